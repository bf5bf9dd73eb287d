import type {KOFErrorCode} from './codes.js';
import type {CrsPlace} from './crs-place.js';
import {READER_PROBLEMS} from './en/index.js';
import {quote} from './quote.js';
import {
  toMessage,
  type Entry,
  type ProblemDetails,
  type ProblemOf,
  type Wording
} from './wording.js';

/** Optional facts for an error: the line at fault, and where each possible system puts the site. */
export interface ErrorContext {
  line?: number | null;
  places?: CrsPlace[];
}

/** Why a file could not be read or written. The message gives the cause, then what to do. */
export class KOFError extends Error {
  override readonly name: string = 'KOFError';
  readonly code: KOFErrorCode;
  /** The line at fault, counted from 1, or `null` when no one line is. */
  readonly line: number | null;
  /** EPSG ids of the systems that the file could be in, likeliest first. */
  readonly candidates: string[];
  /** Where each of `candidates` would put the site. */
  readonly places: CrsPlace[];
  /** What `describeKofProblem` needs, as plain JSON. */
  readonly details?: ProblemDetails;

  constructor(
    code: KOFErrorCode,
    message: string,
    context: ErrorContext & {details?: ProblemDetails} = {}
  ) {
    super(message);
    this.code = code;
    this.line = context.line ?? null;
    this.places = context.places ?? [];
    this.candidates = this.places.map(place => place.id);
    this.details = context.details;
  }
}

/** An error of reading, before it has words. */
export type ErrorProblem = ProblemOf<typeof READER_PROBLEMS, KOFErrorCode>;

export function createError(problem: ErrorProblem, context?: ErrorContext): KOFError {
  return createErrorFrom(READER_PROBLEMS[problem.kind], problem, context);
}

/** Like `createError`, but takes an entry from any catalogue, such as the writer's. */
export function createErrorFrom(
  entry: Entry<KOFErrorCode, never>,
  problem: {kind: string},
  context?: ErrorContext
): KOFError {
  const {code, message, details} = toMessage(entry, problem);
  return new KOFError(code, message, {...context, details});
}

/** Turns a `bad-row` warning into the error that the option `strict` throws. */
export function createBadRowError(
  wording: Wording<never>,
  line: number,
  details: ProblemDetails
): KOFError {
  const problem = {...details, stoppedAt: line};
  return createErrorFrom({...wording, code: 'bad-row'}, problem, {line});
}

/** `expected` completes the sentence "Give …", as in "Give true or false." */
export function createOptionError(option: string, value: unknown, expected: string): KOFError {
  return createError({kind: 'bad-option', option, value: quote(value), expected});
}
