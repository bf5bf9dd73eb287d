import type {SURVEY_PROBLEMS} from '../en/surveys.js';
import type {Translation} from '../wording.js';

export const SURVEYS: Translation<typeof SURVEY_PROBLEMS> = {};
