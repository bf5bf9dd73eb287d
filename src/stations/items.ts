// What the stages of this folder add to the stream of placing/items.ts.
import type {PlacedItem, SiteItem} from '../placing/items.js';
import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {SightRecord} from '../records/records.js';

/** A sight with the position row that the instrument wrote for the same point. */
export interface PairedSight {
  type: 'paired-sight';
  record: SightRecord;
  row: Vertex;
  isRowAbove: boolean;
}

/** What the total station is given. */
export type ObservedItem =
  | PlacedItem
  | PairedSight
  /** The position row that the instrument wrote for the 02 row just below it. */
  | {type: 'station-row'; row: Vertex};

/** What the total station gives: its sights have become vertices. */
export type ComputedItem =
  | SiteItem
  /**
   * A row that gives no point, such as an 02 row or a backsight. No mean reaches across it, so the
   * point above it is finished, and can be looked up. An 08 130 above it still holds.
   */
  | {type: 'no-point'; attributes: KOFAttributes | null};
