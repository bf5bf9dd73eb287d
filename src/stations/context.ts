import type {KnownPoints} from '../placing/known-points.js';
import type {Systems} from '../placing/vertex.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {StationLog} from './station-log.js';

/** What the stages of this folder are given besides the next stage. */
export interface StationContext {
  /**
   * False under `observations: false`. Position rows then stay as they are written. A sight gives
   * no point, but still takes its turn in a saw or wave.
   */
  isComputing: boolean;
  systems: Systems;
  knownPoints: KnownPoints;
  stationLog: StationLog;
  log: WarningLog;
}
