import {INPUT_PROBLEMS} from './input.js';
import {LINE_PROBLEMS} from './lines.js';
import {POSITION_PROBLEMS} from './positions.js';
import {ROW_PROBLEMS} from './rows.js';
import {STATION_PROBLEMS} from './stations.js';
import {SYSTEM_PROBLEMS} from './systems.js';

/**
 * The problems of reading KOF. Those of point lists, writing, exports and surveys are kept apart,
 * so that a program that only reads KOF does not bundle their texts.
 */
export const READER_PROBLEMS = {
  ...INPUT_PROBLEMS,
  ...SYSTEM_PROBLEMS,
  ...ROW_PROBLEMS,
  ...POSITION_PROBLEMS,
  ...STATION_PROBLEMS,
  ...LINE_PROBLEMS
};
