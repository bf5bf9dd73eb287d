import type {CoordinateSystem} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import type {Clues, CrsOptions} from './evidence.js';
import type {CrsSource} from './result.js';
import type {Site} from './site.js';

/** All that the choice of one section's system is made from. */
export interface CrsQuestion {
  clues: Clues;
  /** East and north of the first positions, in the axis order that the file declares. */
  sample: XY[];
  /** A few positions that stand for the sample, since each is projected in many systems. */
  few: XY[];
  /** The line of the first position. */
  line: number;
  options: CrsOptions;
  /** The system of the section before, in a joined file. */
  previous: CoordinateSystem | null;
}

export interface CrsChoice {
  system: CoordinateSystem;
  source: CrsSource;
  /**
   * False when `sourceCrs` is used although most positions are outside its `limits`. Rows are then
   * not checked against those limits.
   */
  fits: boolean;
  /** `null` when there are no positions, or the system gives them no place. */
  site: Site | null;
}
