import {canHold, describeSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {keepPosition, type Transform} from '../crs/systems/transform.js';
import type {WarningLog} from '../problems/warning-log.js';
import {Vertex} from '../geometry/shapes.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {PositionRecord} from '../records/records.js';
import {getScale, type Section} from '../sections/section.js';

/** A row with a coordinate of 0 is believed when it is this close to the last trusted one. */
const NEIGHBOUR_METRES = 10_000;

/** Places the 05 and 50 rows of one section. */
export class GridPlacer {
  private readonly system: CoordinateSystem | null;
  /** The system whose limits rows are held to. */
  private readonly limited: CoordinateSystem | null;
  private readonly toResult: Transform;
  private readonly isEastFirst: boolean;
  private readonly scale: number;
  private readonly gridScale: number;
  private trustedFirst: number;
  private trustedSecond: number;
  private wasSwapped = false;

  /** `target` is `null` to keep the grid, and then no row is left out for its numbers. */
  constructor(
    {choice, header, trusted, toResult = keepPosition}: Section,
    private readonly target: CoordinateSystem | null,
    private readonly log: WarningLog
  ) {
    this.system = choice?.system ?? null;
    this.limited = choice?.fits ? choice.system : null;
    this.toResult = toResult;
    this.isEastFirst = header?.firstAxis === 'east';
    this.scale = getScale(header);
    this.gridScale = !this.system || this.system.isMetric ? this.scale : 1;
    this.trustedFirst = trusted?.first ?? NaN;
    this.trustedSecond = trusted?.second ?? NaN;
  }

  /** Returns the vertex, or why the row has no place. */
  place(row: PositionRecord): Vertex | string {
    const {limited, target} = this;
    if (target && row.first === 0 && row.second === 0) return 'north and east are both 0';
    const hasZero = target !== null && (row.first === 0 || row.second === 0);
    if (hasZero && this.isFarFromTrusted(row)) return 'a coordinate seems to be missing';

    let east = (this.isEastFirst ? row.first : row.second) * this.gridScale;
    let north = (this.isEastFirst ? row.second : row.first) * this.gridScale;
    const isImpossible = limited !== null && !canHold(limited, east, north);
    const isSwapped = isImpossible && canHold(limited, north, east);
    if (isImpossible && !isSwapped && target) return this.describeImpossible(row);
    if (isSwapped) [east, north] = [north, east];

    const position = this.toResult(east, north);
    if (Number.isNaN(position[0])) return this.describeImpossible(row);
    this.reportSwap(isSwapped, row.line);
    if (!hasZero) {
      this.trustedFirst = row.first;
      this.trustedSecond = row.second;
    }
    const height = row.third * this.scale;
    const vertex = new Vertex(row, this.system, east, north, height, position[0], position[1]);
    vertex.attributes = this.completeAttributes(row);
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

  /** Once for each run of swapped rows, so that a swapped file gives one warning. */
  private reportSwap(isSwapped: boolean, line: number): void {
    if (isSwapped && !this.wasSwapped) {
      const order = this.isEastFirst ? 'North comes before east' : 'East comes before north';
      const message = `${order} from this row, and the two were put right. Check the point, or set the axis order in the 01 row if all rows are so.`;
      this.log.add('axes-swapped', line, message);
    }
    this.wasSwapped = isSwapped;
  }

  private describeImpossible({first, second}: PositionRecord): string {
    const name = this.system ? describeSystem(this.system) : 'the grid';
    return `${first}, ${second} is no position in ${name}`;
  }

  private completeAttributes({block, attributes}: PositionRecord): KOFAttributes | null {
    return block === 50 ? {...attributes, heightType: 'ellipsoidal'} : attributes;
  }
}
