import type {ROW_PROBLEMS} from '../en/rows.js';
import type {Translation} from '../wording.js';

export const ROWS: Translation<typeof ROW_PROBLEMS> = {};
