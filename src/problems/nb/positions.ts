import type {POSITION_PROBLEMS} from '../en/positions.js';
import type {Translation} from '../wording.js';

export const POSITIONS: Translation<typeof POSITION_PROBLEMS> = {};
