// The items that pass between the stages of this folder. They extend those of placing/items.ts.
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

/** The input of the `TotalStation` stage. */
export type ObservedItem =
  | PlacedItem
  | PairedSight
  /** Sights in a row to one target, of which some are in each face. */
  | {type: 'two-faces'; records: SightRecord[]}
  /** The position row that the instrument wrote for the 02 row just below it. */
  | {type: 'station-row'; row: Vertex};

/** The output of the `TotalStation` stage, in which sights have become vertices. */
export type ComputedItem =
  | SiteItem
  /**
   * Stands for a row that gives no point, such as an 02 row or a backsight. On this item, `Means`
   * passes on the point that it holds, which then becomes a known point. `attributes` are passed
   * along for `AbcPoles`, since they may hold the pole lengths (08 130) for the rows below.
   */
  | {type: 'no-point'; attributes: KOFAttributes | null};
