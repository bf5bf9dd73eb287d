import {EXPORT_PROBLEMS} from './en/exports.js';
import {READER_PROBLEMS} from './en/index.js';
import {SURVEY_PROBLEMS} from './en/surveys.js';
import {WRITER_PROBLEMS} from './en/writer.js';
import {NORWEGIAN} from './nb/index.js';
import {putInWords, type ProblemDetails, type Translation} from './wording.js';

export type KOFLanguage = 'en' | 'nb';

const ENGLISH = {...READER_PROBLEMS, ...WRITER_PROBLEMS, ...EXPORT_PROBLEMS, ...SURVEY_PROBLEMS};
const TRANSLATIONS: Record<string, Translation<typeof ENGLISH> | undefined> = {nb: NORWEGIAN};

/**
 * Words a warning or an error for the person at the map, who can set no option. One without known
 * `details`, such as a warning in a map that an older release saved, keeps its message.
 */
export function describeKofProblem(
  {message, details}: {code?: string; message: string; details?: ProblemDetails | null},
  options?: {language?: KOFLanguage}
): string {
  if (!details || !Object.hasOwn(ENGLISH, details.kind)) return message;
  const kind = details.kind as keyof typeof ENGLISH;
  const text = TRANSLATIONS[options?.language ?? 'en']?.[kind];
  if (text === undefined) return putInWords(ENGLISH[kind], details, 'map');
  return typeof text === 'string' ? text : text(details as never);
}
