import type {CrsChoice} from '../crs/choice/choose-crs.js';
import {canHold, describeSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {keepPosition, type Transform, type XY} from '../crs/systems/transform.js';
import type {WarningLog} from '../problems/warning-log.js';
import {Vertex} from '../geometry/shapes.js';
import type {KOFAttributes} from '../records/attributes.js';
import {PLACE_SIZE, type CleanRun} from '../records/clean-rows.js';
import type {KOFHeader, PositionRecord} from '../records/records.js';

export interface Section {
  choice: CrsChoice | null;
  header: KOFHeader | null;
  /** The first row in which neither coordinate is 0. */
  trusted: PositionRecord | null;
  /** From the section's system to the result's. Left out when the grid is kept. */
  toResult?: Transform;
}

export const METRES_PER_FOOT = 0.3048;
/** A row with a coordinate of 0 is believed when it is this close to the last trusted one. */
const NEIGHBOUR_METRES = 10_000;

function getScale(header: KOFHeader | null): number {
  return header?.distanceUnit === 'feet' ? METRES_PER_FOOT : 1;
}

/** East and north as the header declares them. Degrees are too small to be taken for feet. */
export function readGridPosition({first, second}: PositionRecord, header: KOFHeader | null): XY {
  const scale = Math.abs(first) > 180 || Math.abs(second) > 180 ? getScale(header) : 1;
  return header?.firstAxis === 'east'
    ? [first * scale, second * scale]
    : [second * scale, first * scale];
}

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

  /** Fills `run.places` as `place` would, or returns false for a row that is swapped or has none. */
  placeClean({numbers, places}: CleanRun, row: number): boolean {
    const first = numbers[3 * row];
    const second = numbers[3 * row + 1];
    const east = (this.isEastFirst ? first : second) * this.gridScale;
    const north = (this.isEastFirst ? second : first) * this.gridScale;
    if (this.limited !== null && !canHold(this.limited, east, north)) return false;
    const position = this.toResult(east, north);
    if (Number.isNaN(position[0])) return false;
    this.wasSwapped = false;
    this.trustedFirst = first;
    this.trustedSecond = second;
    const at = PLACE_SIZE * row;
    places[at] = east;
    places[at + 1] = north;
    places[at + 2] = numbers[3 * row + 2] * this.scale;
    places[at + 3] = position[0];
    places[at + 4] = position[1];
    return true;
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
