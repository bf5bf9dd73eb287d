// The comments that the writer adds and the reader knows. Stored files hold them: never reword.
import type {HeightDatum} from '../systems/epsg-codes.js';

/** Starts a comment that was written of a system which the file is no longer in. */
export const OUTDATED_PREFIX = 'Before conversion: ';

/** Follows an 01 row. It has the code, so that it lapses when someone corrects K.sys. */
export function formatGuessComment(code: number): string {
  return `K.sys ${code} is a guess. Check the place, then delete this row.`;
}

/** The K.sys that a comment marks as a guess, or `null`. */
export function readGuessComment(text: string): number | null {
  return Number(/^K\.sys (\d+) is a guess\./.exec(text)?.[1]) || null;
}

export function formatHeightComment(datum: HeightDatum): string {
  return `Height system: ${datum}`;
}

/** Tells the reader that K.sys 32, 33 or 35 is meant as ED50, and not as a zone's number. */
export const ED50_COMMENT = 'Datum: ED50';
