// Norwegian (bokmål), for the person at the map. The texts are model-written.
import {EXPORTS} from './exports.js';
import {INPUT} from './input.js';
import {LINES} from './lines.js';
import {LISTS} from './lists.js';
import {POSITIONS} from './positions.js';
import {ROWS} from './rows.js';
import {STATIONS} from './stations.js';
import {SURVEYS} from './surveys.js';
import {SYSTEMS} from './systems.js';
import {WRITER} from './writer.js';

export const NORWEGIAN = {
  ...INPUT,
  ...SYSTEMS,
  ...ROWS,
  ...LISTS,
  ...POSITIONS,
  ...STATIONS,
  ...LINES,
  ...WRITER,
  ...EXPORTS,
  ...SURVEYS
};
