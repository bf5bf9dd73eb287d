// Reads words and numbers from a range of a text, without copying it.

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
/** The Unicode minus, which spreadsheets write in a Norwegian locale. */
const MINUS_SIGN = 0x2212;
/** The hyphens and dashes that word processors make of a minus. */
const FIRST_DASH = 0x2010;
const LAST_DASH = 0x2015;

/**
 * A whole number of up to this many digits is exact in a double. Dividing it by a power of ten then
 * gives the same result as `Number` gives for the text.
 */
const MAX_EXACT_DIGITS = 15;
export const POWERS_OF_TEN = Array.from({length: MAX_EXACT_DIGITS + 1}, (_, power) =>
  Number(`1e${power}`)
);

export function isBlank(text: string, index: number): boolean {
  return text.charCodeAt(index) <= SPACE;
}

export function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= ZERO && code <= ZERO + 9;
}

export function skipBlanks(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && isBlank(text, index)) index++;
  return index;
}

export function skipWord(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && !isBlank(text, index)) index++;
  return index;
}

export function sliceTrimmed(text: string, start: number, end: number): string {
  let last = end;
  while (last > start && isBlank(text, last - 1)) last--;
  return text.slice(skipBlanks(text, start, last), last);
}

/** Reads the whole range as a number with a decimal point or comma; NaN if it is anything else. */
export function parseDecimal(text: string, start: number, end: number): number {
  const sign = text.charCodeAt(start);
  const isNegative =
    sign === HYPHEN || sign === MINUS_SIGN || (sign >= FIRST_DASH && sign <= LAST_DASH);
  const digitsStart = isNegative || sign === PLUS ? start + 1 : start;
  let whole = 0;
  let mark = -1;
  for (let index = digitsStart; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
    else if (mark < 0 && (code === POINT || code === COMMA)) mark = index;
    else return NaN;
  }
  const digitCount = end - digitsStart - (mark < 0 ? 0 : 1);
  if (digitCount <= 0) return NaN;
  const value =
    digitCount <= MAX_EXACT_DIGITS
      ? whole / POWERS_OF_TEN[mark < 0 ? 0 : end - mark - 1]
      : parseNumber(text.slice(digitsStart, end));
  // Subtracting from zero keeps "-0.000" from becoming -0.
  return isNegative ? 0 - value : value;
}

/** Like `parseDecimal`, for attributes, where an exponent is also allowed. */
export function parseNumber(word: string): number {
  const value = /^[-+\d.,e]+$/i.test(word) ? Number(word.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function splitWords(text: string): string[] {
  return text.split(/\s+/).filter(word => word !== '');
}

/** The text before a `!` comment. */
export function dropComment(text: string): string {
  return text.split('!', 1)[0];
}

/** Reads a two-digit number that stands alone at `index`, such as a block number. Else -1. */
export function readTwoDigits(text: string, index: number, end: number): number {
  const after = index + 2;
  if (after > end || !isDigit(text, index) || !isDigit(text, index + 1)) return -1;
  const number = (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;
  if (after === end || isBlank(text, after) || text[after] === '!') return number;
  // Blocks 09 and 00 need no blank after them: "09_91", "00Kommentar".
  const isGluedOn = number === 9 ? text[after] === '_' : number === 0 && !isDigit(text, after);
  return isGluedOn && text[after] !== ';' && text[after] !== ',' ? number : -1;
}
