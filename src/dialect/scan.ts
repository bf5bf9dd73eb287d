const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
/** What spreadsheets write in a Norwegian locale. */
const MINUS_SIGN = 0x2212;

/** Up to here a whole number is exact in a double, and one division rounds as `Number` does. */
const MAX_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({length: MAX_EXACT_DIGITS + 1}, (_, power) =>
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

export function countTabs(text: string, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index++) if (text.charCodeAt(index) === 9) count++;
  return count;
}

/** Reads the whole range as a number with a decimal point or comma; NaN if it is anything else. */
export function parseDecimal(text: string, start: number, end: number): number {
  const sign = text.charCodeAt(start);
  const isNegative = sign === HYPHEN || sign === MINUS_SIGN;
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
