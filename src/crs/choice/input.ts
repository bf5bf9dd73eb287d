import type {CoordinateSystem} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import type {Clues, CrsOptions} from './evidence.js';
import type {CrsSource} from './result.js';
import type {Site} from './site.js';

/** All that the choice of one section's system is made from. */
export interface CrsInput {
  clues: Clues;
  /** The section's first positions as [east, north]. The 01 row says which column is which. */
  sample: XY[];
  /** A few positions from `sample`. They are kept few, as each is projected in many systems. */
  smallSample: XY[];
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
   * Whether at least half of the positions are within the system's `limits`. Only the `sourceCrs`
   * option can force a system that does not fit. Rows are then not checked against its limits.
   */
  fits: boolean;
  /** `null` when there are no positions, or the system gives them no place. */
  site: Site | null;
}
