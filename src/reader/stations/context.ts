import type {KnownPoints} from '../placing/known-points.js';
import type {Systems} from '../placing/vertex.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {StationLog} from './station-log.js';

/** What the stages of this folder are given besides the next stage. */
export interface StationContext {
  /**
   * False under the option `observations: false`. Position rows then stay as they are written, and
   * sights give no points. A sight still counts as a turn when several lines are measured by turns.
   */
  isComputing: boolean;
  systems: Systems;
  knownPoints: KnownPoints;
  stationLog: StationLog;
  log: WarningLog;
}
