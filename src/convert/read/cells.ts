// Cuts the rows of a list into cells, and reads their numbers.
import {splitCells, ungroupDigits, type DecimalMark} from '../../reader/text/cells.js';
import {parseDecimal, parseNumber} from '../../reader/text/scan.js';

/** The separator of a list that has blanks between its cells. */
export const BLANKS = ' ';

/** A quoted text, or a word with any unit behind it, as in "Nord [m]". */
const WORD = /"([^"]*)"|\S+(?: +[([][^)\]]*[)\]])?/g;
/** A coordinate with blanks between its thousands, such as "6 541 310,125" or "312 015,750". */
const GROUPED_COORDINATE = /(?<!\S)(?:[167] \d{3} \d{3}|-?\d{2,3} \d{3})[.,]\d+/g;
/**
 * A whole row that a spreadsheet has saved as one quoted cell, because it expected another
 * separator: `"P1,6541310.125,312015.750";;`
 */
const ONE_QUOTED_CELL = /^"((?:[^"]|"")*)"[;,]*$/;

export function splitListRow(text: string, separator: string): string[] {
  if (separator === BLANKS) return splitAtBlanks(text.trim());
  const cells = splitCells(
    ONE_QUOTED_CELL.exec(text)?.[1].replaceAll('""', '"') ?? text,
    separator
  );
  // ="0042" is how programs keep Excel from dropping the zeros.
  return text.includes('="') ? cells.map(cell => cell.replace(/^="([^"]*)"$/, '$1')) : cells;
}

/** Splits a row whose quotes are text, such as ditto marks. */
export function splitIgnoringQuotes(text: string, separator: string): string[] {
  return text.split(separator).map(cell => cell.trim());
}

/**
 * Splits a row into words. If two or more blanks pad the columns, a single blank stays in its cell:
 * "KUM 1  6541310.125  312015.750" has the name "KUM 1".
 */
function splitAtBlanks(row: string): string[] {
  const isGrouped = /(?<!\S)[167] \d{3} \d{3}[.,]\d/.test(row);
  const text = isGrouped
    ? row.replace(GROUPED_COORDINATE, number => number.replaceAll(' ', ''))
    : row;
  const padded = text.split(/\s{2,}|\t/);
  const isPadded = padded.length > 2 && !/"|\d[.,]\d+ \S|\S -?\d+[.,]\d/.test(text);
  return isPadded ? padded : Array.from(text.matchAll(WORD), ([word, quoted]) => quoted ?? word);
}

/** Reads a number such as "14,5" or "14.5 m". Gives NaN if the cell is blank or not a number. */
export function readNumberCell(cell = '', decimalMark: DecimalMark = null): number {
  const plain = decimalMark ? NaN : parseDecimal(cell, 0, cell.length);
  if (!Number.isNaN(plain) || cell === '') return plain;
  if (hasFullExponent(cell)) return parseNumber(cell);
  const digits = ungroupDigits(cell.replace(/(?<=\d) ?(m|moh\.?|°)$/, ''), decimalMark);
  return parseDecimal(digits, 0, digits.length);
}

/**
 * Whether a number with an exponent has digits down to the centimetre, as a script's
 * 6.541310125e+06 has. A spreadsheet's 6,54E+06 is rounded too far to be a position.
 */
function hasFullExponent(cell: string): boolean {
  const [, decimals, exponent] = /^-?\d[.,](\d+)e([+-]?\d+)$/i.exec(cell) ?? [];
  return decimals?.length >= Number(exponent) + 2;
}

export function isNumberCell(cell: string | undefined): boolean {
  return !Number.isNaN(readNumberCell(cell));
}

export function hasDecimals(cell = ''): boolean {
  return /\d[.,]\d+$/.test(cell) && isNumberCell(cell);
}
