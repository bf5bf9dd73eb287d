// Repairs a row's words where blanks are missing between numbers, or stand inside them.
import type {RowStatistics} from './row-statistics.js';
import {isNumber, makeWord, type Word} from './words.js';

const MAX_COORDINATE = 1e7;
/** Two or three numbers with no blank between them, perhaps behind a code. */
const TOUCHING = /\d[.,]\d{2,}-?\d+[.,]\d{2,}$/;
/** A northing of UTM or NTM behind a code. */
const CODE_AND_NORTHING = /^.+?([167]\d{6}[.,]\d+)$/;

/**
 * Splits a word in which a code and numbers touch, because they fill their columns.
 * "87516541310.125312015.750" becomes 8751, 6541310.125 and 312015.750.
 */
export function partTouching(text: string, words: Word[], rowStatistics: RowStatistics): Word[] {
  if (words.every(word => word.text.length < 8 || Math.abs(word.value) < MAX_COORDINATE)) {
    return words;
  }
  const separated = words.flatMap(word => splitNumbers(text, word, rowStatistics));
  return separated.flatMap((word, index) =>
    partCode(text, word, separated[index + 1], rowStatistics)
  );
}

function splitNumbers(text: string, word: Word, rowStatistics: RowStatistics): Word[] {
  if (!TOUCHING.test(word.text)) return [word];
  const marks = [...word.text.matchAll(/(?<=\d)[.,](\d+)(-?)/g)].slice(-3);
  const decimals = rowStatistics.decimals || marks[marks.length - 1][1].length;
  const cuts = marks.slice(0, -1).flatMap(({index, 1: digits, 2: minus}) => {
    const length = minus ? digits.length : decimals;
    return minus || digits.length > decimals ? [word.start + index + 1 + length] : [];
  });
  return cutWord(text, word, cuts);
}

function partCode(
  text: string,
  word: Word,
  next: Word | undefined,
  rowStatistics: RowStatistics
): Word[] {
  const number = /-?\d+[.,]\d+$/.exec(word.text)?.[0];
  if (!number || !next || !isNumber(next) || Math.abs(word.value) < MAX_COORDINATE) return [word];
  if (!rowStatistics.site.isKnown) {
    // "87516541310.125" is cut into the code 8751 and a northing. A number with fewer than ten
    // digits before its decimal mark is left whole, since a Web Mercator northing can have eight.
    const mayHaveCode = !isNumber(word) || word.value >= 100 * MAX_COORDINATE;
    const northing =
      mayHaveCode && Math.abs(next.value) >= 10_000 && CODE_AND_NORTHING.exec(word.text)?.[1];
    return northing ? cutWord(text, word, [word.end - northing.length]) : [word];
  }
  for (let start = word.end - number.length; start < word.end - 6; start++) {
    if (rowStatistics.site.contains(makeWord(text, start, word.end, 0).value, next.value)) {
      return start > word.start ? cutWord(text, word, [start]) : [word];
    }
  }
  return [word];
}

function cutWord(text: string, {start, end, gap}: Word, cuts: number[]): Word[] {
  return [start, ...cuts].map((from, index) =>
    makeWord(text, from, cuts[index] ?? end, index === 0 ? gap : 0)
  );
}

/**
 * Puts together numbers whose digits are grouped by blanks. `groupCount` is the most blanks to take
 * out of one number: 2 for "6 541 310,125". Returns `null` if no number has that many.
 */
export function joinGroups(words: Word[], groupCount: number): Word[] | null {
  const joined: Word[] = [];
  let deepest = 0;
  for (let word of words) {
    for (let count = 1; count <= groupCount && word.decimals > 0 && word.gap === 1; count++) {
      const before = joined[joined.length - 1];
      const isWholeGroups = word.text.search(/[.,]/) === 3 * count && /^\d/.test(word.text);
      if (joined.length < 2 || !isWholeGroups || !/^-?\d{1,3}$/.test(before.text)) break;
      const text = before.text + word.text;
      word = {...makeWord(text, 0, text.length, before.gap), start: before.start, end: word.end};
      joined.pop();
      deepest = Math.max(deepest, count);
    }
    joined.push(word);
  }
  return deepest === groupCount ? joined : null;
}
