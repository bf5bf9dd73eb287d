import type {LIST_PROBLEMS} from '../en/lists.js';
import type {Translation} from '../wording.js';

export const LISTS: Translation<typeof LIST_PROBLEMS> = {};
