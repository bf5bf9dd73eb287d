import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';

/** A line or a polygon's ring, in the system of the result. */
export interface Path {
  type: 'LineString' | 'Polygon';
  name: string;
  fcode: string;
  line: number;
  dimensions: 2 | 3;
  /** A flat list, with `dimensions` numbers for each position. The next path overwrites it. */
  coordinates: Float64Array;
  /**
   * The vertices in the order that they were measured. A ring's positions may run the other way.
   */
  measured: Vertex[];
  /** For each vertex of `measured`, its index among the positions. */
  indices: number[];
  attributes: KOFAttributes;
}

/** Where the engine's features go: GeoJSON or Arrow. */
export interface FeatureReceiver {
  /** `z` is the point's height, or NaN to give the point only x and y. */
  addPoint(vertex: Vertex, z: number): void;
  addPath(path: Path): void;
}

export interface GeometryOptions {
  curves: boolean;
  vertices: boolean;
  /** The height for a position that has none. NaN gives such a position only two numbers. */
  missingHeight: number;
}
