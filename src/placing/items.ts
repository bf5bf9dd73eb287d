// The stream that runs from the placer to the feature builder. Each stage uses up the items that
// are its job, and passes on the rest in order.
import type {KOFAttributes} from '../records/attributes.js';
import type {KOFHeader, SetUpRecord, SightRecord} from '../records/records.js';
import type {Vertex} from './vertex.js';

/** A row that gives no position, but still takes its turn in a saw, a mean or an ABC pair. */
export interface MissingVertex {
  type: 'missing-vertex';
  /** `null` for a row that could not be read. */
  name: string | null;
  line: number;
  attributes: KOFAttributes | null;
}

/** What takes a turn in a line. */
export type Turn = Vertex | MissingVertex;

/** A 12 row, which goes to the next feature. */
export interface FeatureText {
  type: 'feature-text';
  line: number;
  text: string;
}

/** What features are built from. */
export type FeatureItem =
  | Turn
  | FeatureText
  | {type: 'line-code'; line: number; code: number}
  /** A GNSS base or a free station: a point of its own, which takes no turn. */
  | {type: 'station'; vertex: Vertex}
  /** Follows the vertex at its far end. */
  | {type: 'baseline'; base: Vertex; far: Vertex}
  /** An 01 row. It ends the file before it, when several were joined. */
  | {type: 'header'; header: KOFHeader};

/** What the checks of the site are given. */
export type SiteItem =
  | FeatureItem
  /** An earlier vertex that a 31 or 41 row makes a GNSS base of. */
  | {type: 'base-found'; vertex: Vertex};

/** An 03 or 04 row that could not be read. */
export interface BadSight {
  type: 'bad-sight';
  name: null;
  line: number;
  attributes: null;
}

/** What the placer gives. The total station's rows are not yet computed. */
export type PlacedItem =
  | SiteItem
  | SetUpRecord
  | SightRecord
  | BadSight
  /** An 02 row that could not be read, or is switched off. */
  | {type: 'bad-set-up'}
  /** A row that names a GNSS base, and gives it no position. */
  | {type: 'base-name'; name: string}
  /** Comes while the systems are still those of the section that ends. */
  | {type: 'section-end'; isGridChanging: boolean};

/** The most items that a stage keeps waiting behind one point, so that memory stays flat. */
export const MAX_WAITING_ITEMS = 1000;

export function createMissingVertex({
  name,
  line,
  attributes
}: Omit<MissingVertex, 'type'>): MissingVertex {
  return {type: 'missing-vertex', name, line, attributes};
}
