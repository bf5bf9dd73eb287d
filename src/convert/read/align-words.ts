import {hasDecimals, isNumberCell} from './cells.js';
import {findGridPair} from './coordinate-pairs.js';
import type {ListColumns} from './options.js';

export interface AlignedRow {
  cells: string[];
  /** Whether another way to fill the columns was about as likely. */
  isDoubtful: boolean;
}

/**
 * Sorts the words of a blank-separated row into its columns. Such a row cannot show an empty cell,
 * and a name can have a blank in it, so the words are lined up by the coordinates:
 * "KUM 1 6541310.125 312015.750 VA" has a name of two words and no height.
 */
export function alignWords(words: string[], columns: ListColumns, width?: number): AlignedRow {
  const {northing, easting, height, fcode} = columns;
  const first = Math.min(northing, easting);
  const start = findCoordinates(words, first);
  if (Math.abs(northing - easting) !== 1 || start < 0) return {cells: words, isDoubtful: false};

  const before = words.slice(0, start);
  if (start > first) before.unshift(before.splice(0, start - first + 1).join(' '));
  while (before.length < first) before.push('');

  const after = words.slice(start + 2);
  const hasCodeAfter = height === first + 2 && fcode === height + 1;
  // A lone "8751" behind coordinates with decimals is likelier a code than a height.
  const isWholeNumber =
    after.length === 1 &&
    isNumberCell(after[0]) &&
    !hasDecimals(after[0]) &&
    hasDecimals(words[start]);
  const isCode = hasCodeAfter && isWholeNumber && /^0\d|\d{4}/.test(after[0]);
  if (isCode || (hasCodeAfter && after[0] && !/\d[.,]\d|^\W?\d*$/.test(after[0])))
    after.unshift('');
  // The last column takes the words that are left, as in the code "KUM LOKK". Without headings, a
  // number with decimals or a date ends the code, and starts the columns behind it.
  const last = width === undefined ? (fcode ?? -1) : width - 1;
  if (last > first + 1 && last !== height && after.length > last - first - 2) {
    const rest = after.splice(last - first - 2);
    const end = width === undefined ? rest.findIndex(word => /^-?\d+[-.,:/]\d/.test(word)) : -1;
    after.push(rest.splice(0, end < 0 ? rest.length : Math.max(1, end)).join(' '), ...rest);
  }
  return {
    cells: [...before, words[start], words[start + 1], ...after],
    isDoubtful: isCode || (start > first && first > 1)
  };
}

/**
 * Returns the index of the first coordinate among the words, or -1. `usual` is that index in most
 * rows. It can be later if the name has several words, as "KUM 1" has. A number with decimals is
 * not accepted as such an extra word.
 */
function findCoordinates(words: string[], usual: number): number {
  const inGrid = findGridPair(words);
  const measured = words.findIndex((word, index) => index > 0 && hasDecimals(word));
  const isUsual = isNumberCell(words[usual]) && isNumberCell(words[usual + 1]);
  const start = inGrid >= 0 ? inGrid : isUsual && hasDecimals(words[usual]) ? usual : measured;
  if (start < 0 || !isNumberCell(words[start + 1])) return isUsual ? usual : -1;
  const skipped = words.slice(usual, start);
  const isName = (word: string): boolean => usual > 0 && !/\d[.,]\d/.test(word);
  return skipped.every(isName) ? start : -1;
}
