import type {Box} from '../../crs/systems/catalogue.js';
import {isInBox, type CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import {keepPosition, type Transform} from '../../crs/systems/transform.js';
import type {Problem, WarningLog} from '../../problems/warning-log.js';
import type {PositionRecord} from '../records/records.js';
import {getScale, type Section} from '../sections/section.js';
import {Vertex} from './vertex.js';

/** As block 05, with an ellipsoidal height. */
const ELLIPSOIDAL_BLOCK = 50;
/**
 * A coordinate of 0 may stand for a missing one. A row with a 0 is accepted only this close to the
 * last row that had no 0.
 */
const NEIGHBOUR_METRES = 10_000;

/** Places the 05 and 50 rows of one section. */
export class GridPlacer {
  private readonly system: CoordinateSystem | null;
  /** The range of valid coordinates. `null` if it is unknown, or if most rows lie outside it. */
  private readonly limits: Box | null;
  private readonly toResult: Transform;
  private readonly isEastFirst: boolean;
  /** The file's unit of length, in metres. */
  private readonly scale: number;
  /** The factor for north and east. It equals `scale`, but is 1 if the system is not in metres. */
  private readonly gridScale: number;
  /** The coordinates of the last row in which neither of them was 0. */
  private trustedFirst: number;
  private trustedSecond: number;
  private wasSwapped = false;

  /**
   * `target` is the system to convert to. If it is `null`, the file's grid is kept, and so are rows
   * with zero or impossible coordinates.
   */
  constructor(
    {choice, header, trusted, toResult = keepPosition}: Section,
    private readonly target: CoordinateSystem | null,
    private readonly log: WarningLog
  ) {
    this.system = choice?.system ?? null;
    this.limits = choice?.fits ? choice.system.limits : null;
    this.toResult = toResult;
    this.isEastFirst = header?.firstAxis === 'east';
    this.scale = getScale(header);
    this.gridScale = !this.system || this.system.isMetric ? this.scale : 1;
    this.trustedFirst = trusted?.first ?? NaN;
    this.trustedSecond = trusted?.second ?? NaN;
  }

  place(row: PositionRecord): Vertex | Problem {
    const {limits, target} = this;
    if (target && row.first === 0 && row.second === 0) return {kind: 'grid-position-zero'};
    const hasZero = target !== null && (row.first === 0 || row.second === 0);
    if (hasZero && this.isFarFromTrusted(row)) return {kind: 'grid-coordinate-zero'};

    const givenEast = (this.isEastFirst ? row.first : row.second) * this.gridScale;
    const givenNorth = (this.isEastFirst ? row.second : row.first) * this.gridScale;
    const isImpossible = limits !== null && !isInBox(limits, givenEast, givenNorth);
    const isSwapped = isImpossible && isInBox(limits, givenNorth, givenEast);
    if (isImpossible && !isSwapped && target) return this.describeImpossible(row);
    const east = isSwapped ? givenNorth : givenEast;
    const north = isSwapped ? givenEast : givenNorth;

    const position = this.toResult(east, north);
    if (Number.isNaN(position[0])) return this.describeImpossible(row);
    if (isSwapped !== this.wasSwapped) this.noteSwap(isSwapped, row.line);
    if (!hasZero) {
      this.trustedFirst = row.first;
      this.trustedSecond = row.second;
    }
    const height = row.third * this.scale;
    const vertex = new Vertex(row, this.system, east, north, height, position[0], position[1]);
    if (row.block === ELLIPSOIDAL_BLOCK) {
      vertex.attributes = {...row.attributes, heightType: 'ellipsoidal'};
    }
    return vertex;
  }

  private isFarFromTrusted({first, second}: PositionRecord): boolean {
    const {trustedFirst, trustedSecond} = this;
    const distance = Math.min(
      Math.hypot(first - trustedFirst, second - trustedSecond),
      Math.hypot(second - trustedFirst, first - trustedSecond)
    );
    return distance > NEIGHBOUR_METRES;
  }

  /** Warns once for each run of rows with swapped axes, so a swapped file gives one warning. */
  private noteSwap(isSwapped: boolean, line: number): void {
    this.wasSwapped = isSwapped;
    const firstAxis = this.isEastFirst ? 'north' : 'east';
    if (isSwapped) this.log.report(line, {kind: 'row-axes-swapped', firstAxis});
  }

  private describeImpossible({first, second}: PositionRecord): Problem {
    const system = this.system && {id: this.system.id, name: this.system.name};
    return {kind: 'impossible-position', first, second, system};
  }
}
