import type {EXPORT_PROBLEMS} from '../en/exports.js';
import type {Translation} from '../wording.js';

export const EXPORTS: Translation<typeof EXPORT_PROBLEMS> = {};
