import type {Row} from '../repair/row.js';
import {isDigit, parseDecimal, skipBlanks, skipWord} from '../text/scan.js';
import type {Fields} from './fields.js';
import type {RowStatistics} from './row-statistics.js';
import {countDecimals, measureGap} from './words.js';

const MAX_WORDS = 5;
/** Where each word of the latest row starts and ends. The arrays are reused to save allocations. */
const starts = new Int32Array(MAX_WORDS);
const ends = new Int32Array(MAX_WORDS);

/**
 * Quickly reads an ordinary 05 row, such as "05 P1 8751 6541310.125 312015.750 14.500". The code
 * may be missing, but if there is one, it must be a known code. Returns false for any other
 * row, which is then left to `analyseRow`.
 */
export function readWords(row: Row, rowStatistics: RowStatistics, fields: Fields): boolean {
  const {text} = row;
  const north = findWords(row, rowStatistics.evenGap) - 3;
  if (north < 1) return false;
  const east = north + 1;
  const height = north + 2;
  // A northing without decimals may be a code, and a height of one or two digits may be a
  // calculation code.
  if (countDecimals(text, starts[north], ends[north]) === 0) return false;
  if (ends[height] - starts[height] <= 2 && isDigit(text, starts[height])) return false;

  const name = text.slice(starts[0], ends[0]);
  const lastLabel = north === 1 ? name : text.slice(starts[1], ends[1]);
  const hasCode = rowStatistics.codes.has(lastLabel);
  if (hasCode !== (north === 2) || (rowStatistics.stems.size > 0 && rowStatistics.stems.has(name)))
    return false;

  const {numbers} = fields;
  numbers[0] = parseDecimal(text, starts[north], ends[north]);
  numbers[1] = parseDecimal(text, starts[east], ends[east]);
  numbers[2] = parseDecimal(text, starts[height], ends[height]);
  if (Number.isNaN(numbers[2]) || !rowStatistics.site.contains(numbers[0], numbers[1]))
    return false;
  fields.name = name;
  fields.fcode = hasCode ? lastLabel : '';
  fields.calcCode = '';
  fields.remark = '';
  return true;
}

/**
 * Fills `starts` and `ends`, and returns the number of words. Returns 0 if there are more than
 * `MAX_WORDS`, or if they are not all `gap` blanks apart.
 */
function findWords({text, origin, end}: Row, gap: number): number {
  let count = 0;
  for (let from = origin + 3; from < end; count++) {
    const start = skipBlanks(text, from, end);
    if (count === MAX_WORDS || start === end || measureGap(text, from, start) !== gap) return 0;
    starts[count] = start;
    ends[count] = from = skipWord(text, start, end);
  }
  return count;
}
