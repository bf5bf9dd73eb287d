export type KOFErrorCode =
  | 'not-kof'
  | 'crs-unknown'
  | 'crs-unsupported'
  | 'bad-row'
  | 'bad-option'
  | 'too-large'
  | 'cannot-write';

/** Where a candidate coordinate system would put the site. */
export interface CrsPlace {
  id: string;
  name: string;
  longitude: number;
  latitude: number;
  /** The nearest town, or `null` far from any. */
  place: string | null;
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

  constructor(
    code: KOFErrorCode,
    message: string,
    details: {line?: number | null; places?: CrsPlace[]} = {}
  ) {
    super(message);
    this.code = code;
    this.line = details.line ?? null;
    this.places = details.places ?? [];
    this.candidates = this.places.map(place => place.id);
  }
}

const MAX_QUOTED_LENGTH = 60;

/** Shows a user's value in a message, on one short line. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const shortened = value.slice(0, MAX_QUOTED_LENGTH).replace(/\p{Cc}/gu, ' ');
  return `"${shortened}${value.length > MAX_QUOTED_LENGTH ? '…' : ''}"`;
}

export function createOptionError(option: string, value: unknown, expected: string): KOFError {
  return new KOFError('bad-option', `Bad option ${option}: ${quote(value)}. Give ${expected}.`);
}
