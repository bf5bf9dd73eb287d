import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {KOFAttributes} from '../records/attributes.js';
import {isGnssBlock} from '../records/records.js';

/** What a vertex takes from its row. */
export interface VertexRow {
  name: string;
  fcode: string;
  line: number;
  block: number;
  attributes: KOFAttributes | null;
}

/**
 * A measured position that has found its place. A class for the same reason as `PositionRecord`.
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

/** A line or a polygon's ring, in the system of the result. */
export interface Path {
  type: 'LineString' | 'Polygon';
  name: string;
  fcode: string;
  line: number;
  dimensions: 2 | 3;
  /** `dimensions` numbers for each position. They are overwritten by the next path's. */
  coordinates: Float64Array;
  /** In measured order, which a ring's positions may run against. */
  measured: Vertex[];
  /** The place of each of `measured` among the positions. */
  indices: number[];
  attributes: KOFAttributes;
}

/** Where the engine's features go: GeoJSON or Arrow. */
export interface ShapeReceiver {
  /** `z` is the third number of the position, or NaN if it has two. */
  addPoint(vertex: Vertex, z: number): void;
  addPath(path: Path): void;
}

export interface GeometryOptions {
  curves: boolean;
  vertices: boolean;
  /** NaN to leave a missing height out. */
  missingHeight: number;
}
