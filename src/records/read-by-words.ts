import {quote} from '../diagnostics/kof-error.js';
import type {Line} from '../text/line-splitter.js';
import {findCoordinates} from './find-coordinates.js';
import type {PositionLayout} from './layouts.js';
import {readNameAndCode} from './name-and-code.js';
import {skipCalcCode, type PositionFields} from './position-fields.js';
import {countTabs, skipBlanks} from '../dialect/scan.js';
import {Words} from './words.js';

const MISSING_COORDINATE = 'a coordinate is missing or is no number';
/** The deepest and highest that a height in Norway is likely to be. */
const HEIGHT_RANGE = [-500, 2500];

const words = new Words();

/**
 * Reads a position row that does not fit the columns, by finding its coordinates and reading the
 * fields on each side of them. Returns why it cannot be read, or `null`.
 */
export function readByWords(
  line: Line,
  origin: number,
  layout: PositionLayout,
  fields: PositionFields
): string | null {
  const {text, end} = line;
  words.read(text, origin + 3, end);
  const first = findCoordinates(words, layout.requiredCount);
  if (first < 0) return MISSING_COORDINATE;
  const last = first + layout.requiredCount - 1;
  const fault = findCoordinateFault(text, origin, layout, first, last);
  if (fault) return fault;

  for (let index = first; index <= last; index++)
    fields.numbers[index - first] = words.values[index];
  let next = last + 1;
  let blankWidth = 0;
  for (let column = layout.requiredCount; column < layout.numbers.length; column++) {
    if (isNumberOfColumn(line, layout, first, next, column)) {
      fields.numbers[column] = words.values[next++];
      blankWidth = 0;
    } else {
      if (blankWidth === 0 && isMistypedHeight(text, next)) return describeWord(text, next);
      fields.numbers[column] = NaN;
      blankWidth += layout.numbers[column].end - layout.numbers[column - 1].end;
    }
  }
  if (!line.isTerminated && isCutOff(origin, layout, first, next - 1)) {
    return 'the file ends in the middle of a coordinate';
  }

  readTail(line, words.ends[next - 1], blankWidth, fields);
  const [name, code] = readNameAndCode(text, origin, words, first);
  fields.name = name;
  fields.fcode = code;
  fields.isDoubtful = layout.requiredCount === 2 && isDoubtful(first);
  return null;
}

function describeWord(text: string, index: number): string {
  return `${quote(text.slice(words.starts[index], words.ends[index]))} is no number`;
}

/** The best numbers of a row are still the wrong ones when a coordinate is blank or mistyped. */
function findCoordinateFault(
  text: string,
  origin: number,
  {numbers, code, requiredCount}: PositionLayout,
  first: number,
  last: number
): string | null {
  const {starts, ends, decimals} = words;
  const before = first - 1;
  if (words.isLarge(before) && words.hasDecimals(before) && decimals[before] === decimals[first]) {
    return 'it has more coordinates than its block';
  }
  if (words.isLarge(first) && words.isLarge(last) && decimals[first] === decimals[last])
    return null;

  if (isMistypedCoordinate(text, before)) return describeWord(text, before);
  if (isMistypedCoordinate(text, last + 1)) return describeWord(text, last + 1);
  const isFirstACode =
    first <= 1 && !words.hasDecimals(first) && !words.isLarge(first) && words.isLarge(first + 1);
  const firstEnd = ends[first] - origin;
  const startsInCodeColumn =
    firstEnd <= code.end &&
    numbers.some(column => column.end === ends[first + 1] - origin) &&
    starts[first + 1] - ends[first] > 1;
  const startsInSecondColumn =
    firstEnd === numbers[1].end && (first === 0 || ends[before] - origin <= code.end);
  let hasBlankColumn = false;
  for (let index = 1; index < requiredCount; index++) {
    const [gapStart, gapEnd] = [ends[first + index - 1], starts[first + index]];
    hasBlankColumn ||=
      gapStart - origin === numbers[index - 1].end && gapEnd - origin > numbers[index].end;
    hasBlankColumn ||= countTabs(text, gapStart, gapEnd) > 1 && !words.isLarge(first + index);
  }
  return isFirstACode || startsInCodeColumn || startsInSecondColumn || hasBlankColumn
    ? MISSING_COORDINATE
    : null;
}

function sliceIfText(text: string, index: number): string {
  const isText = index >= 0 && index < words.count && !words.isNumber(index);
  return isText ? text.slice(words.starts[index], words.ends[index]) : '';
}

/** Such as "312O15.750". */
function isMistypedCoordinate(text: string, index: number): boolean {
  const word = sliceIfText(text, index);
  if (word.length < 8) return false;
  const digitCount = word.replace(/\D/g, '').length;
  return /[.,]/.test(word) && digitCount >= 7 && word.length - digitCount <= 3;
}

/** Such as "14.5OO", "l4.500" or "14.5.00", close behind the coordinates. */
function isMistypedHeight(text: string, index: number): boolean {
  const word = sliceIfText(text, index);
  if (word === '' || word.length > 12 || words.starts[index] - words.ends[index - 1] > 9) {
    return false;
  }
  const digitCount = word.replace(/\D/g, '').length;
  return /[.,]/.test(word) && digitCount >= 2 && /^[-+]?[\dOolI]/.test(word);
}

/** Whether word `index` is the number of an optional column, and not what follows a blank one. */
function isNumberOfColumn(
  {text, end}: Line,
  {numbers, requiredCount, remark}: PositionLayout,
  first: number,
  index: number,
  column: number
): boolean {
  if (!words.isNumber(index) || Math.abs(words.values[index]) >= 100_000) return false;
  const {starts, ends} = words;
  const mayBeCalcCode = skipCalcCode(text, starts[index], end) === ends[index];
  const tabCount = countTabs(text, ends[index - 1], starts[index]);
  if (tabCount > 0) return tabCount === 1 || (!mayBeCalcCode && tabCount === 2);

  // Measured from the last coordinate, so that it also holds for columns that were pushed along.
  const shift = ends[first + requiredCount - 1] - numbers[requiredCount - 1].end;
  if (starts[index] - shift <= numbers[column].end) return true;
  if (mayBeCalcCode) return !words.hasDecimals(first) && ends[index] - shift > remark.start;
  const isInLaterColumn = numbers.slice(column).some(later => later.end === ends[index] - shift);
  return !isInLaterColumn && starts[index] - shift !== remark.start;
}

/** A last number that stops short of its column, after one that filled its own. */
function isCutOff(origin: number, layout: PositionLayout, first: number, last: number): boolean {
  const {ends, decimals} = words;
  const column = last - first;
  if (last !== words.count - 1) return false;
  const wasAligned = Math.abs(ends[last - 1] - origin - layout.numbers[column - 1].end) <= 1;
  const isShort = ends[last] - origin < layout.numbers[column].end;
  return wasAligned && isShort && decimals[last] < Math.max(1, Math.min(3, decimals[first]));
}

function readTail(
  {text, end}: Line,
  from: number,
  blankWidth: number,
  fields: PositionFields
): void {
  const start = skipBlanks(text, from, end);
  if (start >= end) {
    fields.clearTail();
    return;
  }
  const tabCount = countTabs(text, from, start);
  const remarkGap = blankWidth + 4;
  const isAlone = skipBlanks(text, skipCalcCode(text, start, end), end) === end;
  const mayHaveCalcCode =
    tabCount > 0
      ? tabCount <= (blankWidth > 0 ? 2 : 1)
      : start - from < remarkGap || (start - from > remarkGap && isAlone);
  fields.readTail(text, start, end, mayHaveCalcCode);
}

/** Whether the pair could as well be a code and a northing, or a coordinate and a height. */
function isDoubtful(first: number): boolean {
  const second = first + 1;
  if (words.hasDecimals(second + 1)) return false;
  const {values} = words;
  const mayBeCode =
    !words.hasDecimals(first) && words.hasDecimals(second) && values[first] < values[second];
  return mayBeCode || (values[second] > HEIGHT_RANGE[0] && values[second] < HEIGHT_RANGE[1]);
}
