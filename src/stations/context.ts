import type {KnownPoints} from '../placing/known-points.js';
import type {Systems} from '../placing/vertex.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {StationLog} from './station-log.js';

/** What the stages of this folder are given besides the next stage. */
export interface StationContext {
  /**
   * False under `observations: false`. Positions then stay as they are written, and a sight only
   * takes the turn that its point would have had.
   */
  isComputing: boolean;
  systems: Systems;
  knownPoints: KnownPoints;
  stationLog: StationLog;
  log: WarningLog;
}
