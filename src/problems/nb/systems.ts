import type {SYSTEM_PROBLEMS} from '../en/systems.js';
import type {Translation} from '../wording.js';

export const SYSTEMS: Translation<typeof SYSTEM_PROBLEMS> = {};
