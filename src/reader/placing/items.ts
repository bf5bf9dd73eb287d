// The stream that runs from the placer to the feature builder. Each stage uses up the items that
// are its job, and passes on the rest in order.
import type {KOFAttributes} from '../records/attributes.js';
import type {KOFHeader, SetUpRecord, SightRecord} from '../records/records.js';
import type {Vertex} from './vertex.js';

/**
 * A row that gives no position, but still holds its place in the order. A saw, a mean and an ABC
 * pair all depend on the order of the rows.
 */
export interface MissingVertex {
  type: 'missing-vertex';
  /** `null` for a row that could not be read. */
  name: string | null;
  line: number;
  attributes: KOFAttributes | null;
}

/** A row that uses up a turn when lines are measured by turns, even if it has no position. */
export type Turn = Vertex | MissingVertex;

/** A text row (block 12), whose text goes to the next point or vertex. */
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
  /**
   * A position that always becomes a point, even while a line is open. It is a GNSS base, a free
   * station, or a row that only gives the coordinates of a station, a backsight or a check point.
   */
  | {type: 'station'; vertex: Vertex}
  /** A GNSS vector. It comes just after the vertex at its far end. */
  | {type: 'baseline'; base: Vertex; far: Vertex}
  /** An 01 row. Where files were joined end to end, it marks the start of the next file. */
  | {type: 'header'; header: KOFHeader};

/** The input of the `SiteCheck` stage. */
export type SiteItem =
  | FeatureItem
  /** An earlier vertex that a 31 or 41 row names as the GNSS base. */
  | {type: 'base-found'; vertex: Vertex};

/** An 03 or 04 row that could not be read. */
export interface BadSight {
  type: 'bad-sight';
  name: null;
  line: number;
  attributes: null;
}

/** The output of the `Placer` stage. Set-ups and sights are not yet computed. */
export type PlacedItem =
  | SiteItem
  | SetUpRecord
  | SightRecord
  | BadSight
  /** An 02 row that could not be read, or is switched off. */
  | {type: 'bad-set-up'}
  /** A row that names a GNSS base, and gives it no position. */
  | {type: 'base-name'; name: string}
  /** The end of a section. When it is sent, the shared `Systems` still describe that section. */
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
