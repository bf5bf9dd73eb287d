import type {STATION_PROBLEMS} from '../en/stations.js';
import type {Translation} from '../wording.js';

export const STATIONS: Translation<typeof STATION_PROBLEMS> = {};
