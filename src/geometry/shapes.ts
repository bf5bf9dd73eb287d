import type {CoordinateSystem} from '../crs/coordinate-system.js';
import type {KOFAttributes} from '../records/attributes.js';

/** A measured position that has found its place. */
export interface Vertex {
  name: string;
  fcode: string;
  line: number;
  /** What `east` and `north` are in; `null` for a grid that is kept without being known. */
  system: CoordinateSystem | null;
  east: number;
  north: number;
  /** False for GNSS rows, whose `east` and `north` are not values of the file's grid. */
  isInGrid: boolean;
  /** NaN when there is none. */
  height: number;
  /** In the system of the result. */
  x: number;
  y: number;
  attributes: KOFAttributes | null;
}

/** A line or a polygon's ring, in the system of the result. */
export interface Path {
  type: 'LineString' | 'Polygon';
  name: string;
  fcode: string;
  line: number;
  dimensions: 2 | 3;
  /** `dimensions` numbers for each position. */
  coordinates: number[];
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
