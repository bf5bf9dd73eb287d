import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';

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
export interface FeatureReceiver {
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
