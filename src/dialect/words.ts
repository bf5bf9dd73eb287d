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

/** More than any row has before its remark. Keeps the work on a long row bounded. */
const MAX_WORDS = 24;
const TAB_GAP = 8;
export const USUAL_CALC_CODE = /^(1[12]|3[1-8])$/;
const NEARLY_NUMBER = /^(?=.*\d)[-+]?(?:\d+\D\d{3,}|\D\d*[.,]\d{3,}|(?:\D|[\dOol]+)[.,]+[\dOol]+)$/;

/** The words after the block number, up to a `!` comment. */
export function splitRow({text, origin, end}: Row): Word[] {
  const words: Word[] = [];
  let from = origin + 3;
  while (words.length < MAX_WORDS) {
    const start = skipBlanks(text, from, end);
    // The first word is a name, which may start with "!".
    if (start >= end || (words.length > 0 && text[start] === '!')) break;
    let gap = 0;
    for (let index = from; index < start; index++) gap += text[index] === '\t' ? TAB_GAP : 1;
    let word = makeWord(text, start, skipWord(text, start, end), gap);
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
  let mark = end - 1;
  while (mark > start && isDigit(text, mark)) mark--;
  const hasMark = !Number.isNaN(value) && (text[mark] === '.' || text[mark] === ',');
  return {
    text: text.slice(start, end),
    start,
    end,
    gap,
    value,
    decimals: hasMark ? end - mark - 1 : 0
  };
}

export function isNumber(word: Word | undefined): boolean {
  return word !== undefined && !Number.isNaN(word.value);
}

/** A number with decimals but for one wrong character, such as "98:3423" or "x.600". */
export function isNearlyNumber(text: string): boolean {
  return NEARLY_NUMBER.test(text) && Number.isNaN(parseDecimal(text, 0, text.length));
}

export function mayBeCalcCode({text, value, decimals}: Word): boolean {
  return text.length <= 2 && value >= 0 && decimals === 0 && isDigit(text, 0);
}
