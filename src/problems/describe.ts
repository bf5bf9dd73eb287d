import {EXPORT_PROBLEMS} from './en/exports.js';
import {READER_PROBLEMS} from './en/index.js';
import {LIST_PROBLEMS} from './en/lists.js';
import {SURVEY_PROBLEMS} from './en/surveys.js';
import {WRITER_PROBLEMS} from './en/writer.js';
import {formatBadRowHeading} from './nb/format.js';
import {NORWEGIAN} from './nb/index.js';
import {formatMessage, type ProblemDetails, type Translation, type Wording} from './wording.js';

export type KOFLanguage = 'en' | 'nb';

const ENGLISH = {
  ...READER_PROBLEMS,
  ...LIST_PROBLEMS,
  ...WRITER_PROBLEMS,
  ...EXPORT_PROBLEMS,
  ...SURVEY_PROBLEMS
};
const TRANSLATIONS: Record<string, Translation<typeof ENGLISH> | undefined> = {nb: NORWEGIAN};

interface Described {
  code?: string;
  message: string;
  details?: ProblemDetails | null;
}

/**
 * Puts a warning or an error into words for the user of a map app, who cannot set options. A
 * problem without known `details`, such as a warning in a map that an older release saved, keeps
 * its `message`.
 */
export function describeKofProblem(problem: Described, options?: {language?: KOFLanguage}): string {
  const language = options?.language ?? 'en';
  const heading = findEntry(problem)?.heading;
  // `details.note` is a second problem, shown after the first. It says why the points of another
  // open file were not used.
  const note = {message: '', details: problem.details?.note as ProblemDetails | undefined};
  const text = [problem, note]
    .map(each => describeWithoutHeading(each, language))
    .filter(Boolean)
    .join(' ');
  if (!heading) return text;
  const cause = language === 'nb' ? formatBadRowHeading : heading;
  return `${formatMessage({cause}, problem.details ?? {}, 'map')} ${text}`;
}

/** Describes a problem without the heading "Row left out:", for a caller that has its own. */
export function describeWithoutHeading(problem: Described, language: KOFLanguage = 'en'): string {
  const {message, details} = problem;
  const entry = findEntry(problem);
  if (!details || !entry) return message;
  const text = TRANSLATIONS[language]?.[details.kind as keyof typeof ENGLISH];
  if (text === undefined) return formatMessage({...entry, heading: undefined}, details, 'map');
  return typeof text === 'string' ? text : text(details as never);
}

function findEntry({details}: Described): Wording<never> | null {
  const isKnown = details && Object.hasOwn(ENGLISH, details.kind);
  return isKnown ? ENGLISH[details.kind as keyof typeof ENGLISH] : null;
}
