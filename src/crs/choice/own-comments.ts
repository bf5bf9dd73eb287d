// The 00 comments that the writer adds and the reader recognizes. Never reword them, since files
// that are already written hold them.
import type {HeightDatum} from '../systems/epsg-codes.js';

/**
 * The writer puts this before a comment that names a system which the coordinates are no longer in:
 * "Before conversion: UTM32". The reader takes no system from such a comment.
 */
export const OUTDATED_PREFIX = 'Before conversion: ';

/**
 * The comment below an 01 row whose K.sys was guessed. It includes the code, so that the reader can
 * ignore the comment once someone has corrected K.sys.
 */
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

/** Follows a guessed system in the system column of our CSV: "EPSG:25832 (guessed)". */
export const GUESSED_SUFFIX = ' (guessed)';

/** Our CSV has "local" in the system column for a local grid. People write "lokalt". */
export const LOCAL_GRID_CELL = /^(local|lokalt?)$/i;
