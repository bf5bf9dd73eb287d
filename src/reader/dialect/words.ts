import type {Row} from '../repair/row.js';
import {isDigit, parseDecimal, skipBlanks, skipWord} from '../text/scan.js';

export interface Word {
  text: string;
  start: number;
  end: number;
  /** How many blanks stand before it. */
  gap: number;
  /** NaN for a word that is no number. */
  value: number;
  /** How many digits follow a number's decimal mark. */
  decimals: number;
}

/** The most words to read, which limits the work on a long row. Any more belong to the remark. */
const MAX_WORDS = 24;
const TAB_GAP = 8;
/** The calculation codes that instruments and programs write most: 11, 12 and 31-38. */
export const USUAL_CALC_CODE = /^(1[12]|3[1-8])$/;
/** What may follow the number in a name: "101 A", "P1 topp" or "P657 (0)". */
export const NAME_SUFFIX = /^(\p{L}|\p{Ll}+|\(.*)$/u;
const NEARLY_NUMBER = /^(?=.*\d)[-+]?(?:\d+\D\d{3,}|\D\d*[.,]\d{3,}|(?:\D|[\dOol]+)[.,]+[\dOol]+)$/;

/** The words after the block number, up to a `!` comment. */
export function splitRow({text, origin, end}: Row): Word[] {
  const words: Word[] = [];
  let from = origin + 3;
  while (words.length < MAX_WORDS) {
    const start = skipBlanks(text, from, end);
    // The first word is a name, which may start with "!".
    if (start >= end || (words.length > 0 && text[start] === '!')) break;
    const gap = measureGap(text, from, start);
    let word = makeWord(text, start, skipWord(text, start, end), gap);
    // In "14.500!lokk", the comment starts without a blank.
    if (!isNumber(word) && words.length > 1 && isNumber(words.at(-1))) {
      const beforeComment = makeWord(text, start, start + Math.max(0, word.text.indexOf('!')), gap);
      if (isNumber(beforeComment)) word = beforeComment;
    }
    words.push(word);
    from = word.end;
  }
  return words;
}

export function makeWord(text: string, start: number, end: number, gap: number): Word {
  const value = parseDecimal(text, start, end);
  const decimals = Number.isNaN(value) ? 0 : countDecimals(text, start, end);
  return {text: text.slice(start, end), start, end, gap, value, decimals};
}

/** The width of a gap, in blanks. A tab counts as `TAB_GAP` blanks. */
export function measureGap(text: string, start: number, end: number): number {
  let gap = 0;
  for (let index = start; index < end; index++) gap += text[index] === '\t' ? TAB_GAP : 1;
  return gap;
}

export function countDecimals(text: string, start: number, end: number): number {
  let mark = end - 1;
  while (mark > start && isDigit(text, mark)) mark--;
  return text[mark] === '.' || text[mark] === ',' ? end - mark - 1 : 0;
}

export function isLetters(text: string): boolean {
  return /^\p{L}+[.:]?$/u.test(text);
}

/** Whether a text is a numbered name and one more word, as "K2 KUM" is, and "101 A" is not. */
export function looksLikeNameAndCode(text: string): boolean {
  const lastWord = /^\S*\d (\S+)$/.exec(text)?.[1];
  return lastWord !== undefined && !NAME_SUFFIX.test(lastWord);
}

export function isNumber(word: Word | undefined): boolean {
  return word !== undefined && !Number.isNaN(word.value);
}

/** Whether one wrong character spoils a number with decimals, as in "98:3423" or "x.600". */
export function isNearlyNumber(text: string): boolean {
  return NEARLY_NUMBER.test(text) && Number.isNaN(parseDecimal(text, 0, text.length));
}

export function mayBeCalcCode({text, value, decimals}: Word): boolean {
  return text.length <= 2 && value >= 0 && decimals === 0 && isDigit(text, 0);
}
