import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {KOFAttributes} from '../records/attributes.js';
import {isGnssBlock} from '../records/records.js';

/**
 * The systems in force. The placer sets them at each section, and the stages after it read them.
 * `null` is a grid that is kept without being known.
 */
export interface Systems {
  grid: CoordinateSystem | null;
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
 * line that is open. A class for the same reason as `PositionRecord`.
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
    /** What `east` and `north` are in; `null` for a grid that is kept without being known. */
    readonly system: CoordinateSystem | null,
    readonly east: number,
    readonly north: number,
    /** NaN when there is none. */
    readonly height: number,
    /** In the system of the result. */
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

/** Whether a position rests on sights. A mean or an ABC point of position rows counts as given. */
export function isComputed({attributes}: Vertex): boolean {
  return attributes !== null && attributes.station !== undefined;
}
