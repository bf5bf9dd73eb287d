import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {KOFAttributes} from '../records/attributes.js';
import {isGnssBlock} from '../records/records.js';

/**
 * The coordinate systems in use. The placer sets them at each section, and later stages read them.
 */
export interface Systems {
  /** The system of the file's grid. `null` if it is unknown. */
  grid: CoordinateSystem | null;
  /** The system of the features: the target system if there is one, or else the same as `grid`. */
  result: CoordinateSystem | null;
}

/** What a vertex takes from its row. */
export interface VertexRow {
  name: string;
  fcode: string;
  line: number;
  block: number;
  attributes: KOFAttributes | null;
}

/**
 * A position with its coordinates in the result's system. It becomes a point, or a vertex of the
 * line that is open. It is a class because that is faster in V8, as `PositionRecord` explains.
 */
export class Vertex {
  readonly type = 'vertex';
  readonly name: string;
  fcode: string;
  readonly line: number;
  /** False for GNSS rows, whose `east` and `north` are not values of the file's grid. */
  readonly isInGrid: boolean;
  attributes: KOFAttributes | null;

  constructor(
    row: VertexRow,
    /** The system of `east` and `north`; `null` if it is unknown. */
    readonly system: CoordinateSystem | null,
    readonly east: number,
    readonly north: number,
    /** NaN when there is none. */
    readonly height: number,
    /** `x` and `y` are in the system of the result. */
    readonly x: number,
    readonly y: number
  ) {
    this.name = row.name;
    this.fcode = row.fcode;
    this.line = row.line;
    this.isInGrid = !isGnssBlock(row.block);
    this.attributes = row.attributes;
  }
}

/**
 * Whether a position rests on total station sights. A mean or an ABC point counts only if it was
 * made from sights.
 */
export function isComputed({attributes}: Vertex): boolean {
  return attributes !== null && attributes.station !== undefined;
}
