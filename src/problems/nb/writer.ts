import type {WRITER_PROBLEMS} from '../en/writer.js';
import type {Translation} from '../wording.js';

export const WRITER: Translation<typeof WRITER_PROBLEMS> = {};
