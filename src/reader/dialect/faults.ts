// Finds the rows that have a lost or mistyped number. Even the likeliest reading of such a row is
// wrong.
import type {Row} from '../repair/row.js';
import {Fields} from './fields.js';
import type {RowStatistics} from './row-statistics.js';
import type {RowAnalysis} from './analyse-row.js';
import {hasRequiredNumbers, readColumns} from './read-columns.js';
import {MIN_NORTHING} from './site.js';
import {isNearlyNumber, isNumber, type Word} from './words.js';

/** Why a row cannot be read. Adding the point's name turns a `Fault` into a `Problem`. */
export type Fault =
  | {kind: 'mistyped-number'; text: string}
  | {
      kind:
        | 'row-lacks-coordinate'
        | 'row-lacks-measurement'
        | 'row-cut-off'
        | 'too-many-coordinates'
        | 'too-many-numbers'
        | 'blank-in-coordinate';
    };

/** A gap of more blanks than this has room for a missing coordinate. */
const COORDINATE_WIDTH = 12;
/** A word that has more blanks than this before it is past the height's column. */
export const HEIGHT_WIDTH = 9;

export function findFault(
  row: Row,
  analysis: RowAnalysis,
  rowStatistics: RowStatistics
): Fault | null {
  const {layout, words, first, count} = analysis;
  if (layout.requiredCount === 0) return findMeasurementFault(row, analysis);
  const [before, north, east] = [words[first - 1], words[first], words[first + 1]];
  const [last, next] = words.slice(first + count - 1);

  // "05 P1 6541310.125 6541310.125 312015.750 14.500" has a coordinate where the code belongs.
  if (isLarge(before) && before.decimals > 0 && before.decimals === north.decimals)
    return {kind: 'too-many-coordinates'};
  const mistyped = findMistypedCoordinate(analysis, rowStatistics) ?? findMistypedHeight(analysis);
  if (mistyped) return {kind: 'mistyped-number', text: mistyped.text};
  if (layout.kind === 'grid' && lacksCoordinate(row, analysis, rowStatistics))
    return {kind: 'row-lacks-coordinate'};
  // "05 P1 6541310.125 312015 750 14.500" has a blank for the decimal point of its easting.
  const endsInDecimals =
    north.decimals > 0 && east.decimals === 0 && last.gap === 1 && /^\d{3}$/.test(last.text);
  if (endsInDecimals && count === 3 && next?.decimals > 0) return {kind: 'blank-in-coordinate'};
  return isCutOff(row, analysis, rowStatistics) ? {kind: 'row-cut-off'} : null;
}

/** Whether the word read as north could really be a code, or the one read as east a height. */
export function mayLackCoordinate(analysis: RowAnalysis): boolean {
  return (
    mayHaveCodeAsNorth(analysis) || (analysis.layout.kind === 'grid' && isEastLikeHeight(analysis))
  );
}

/** Whether the word read as north could be a code, as 1101 in "05 P3 1101 1005.000 10.000". */
export function mayHaveCodeAsNorth(analysis: RowAnalysis): boolean {
  const {words, first, layout} = analysis;
  return layout.kind === 'grid' && isNorthLikeCode(analysis) && words[first + 1].decimals > 0;
}

/** Whether the word read as north could be a code: it has no decimals, and no code is before it. */
function isNorthLikeCode({words, first}: RowAnalysis): boolean {
  return first < 2 && words[first].decimals === 0;
}

function isEastLikeHeight({words, first, count, layout}: RowAnalysis): boolean {
  const [lowest, highest] = layout.ranges[2];
  const {value} = words[first + 1];
  return count === 2 && value > lowest && value < highest;
}

/** Too large for a height. */
function isLarge(word: Word | undefined): boolean {
  return word !== undefined && Math.abs(word.value) >= 10_000;
}

/** Whether a word looks like a number with a typo, such as "312O15.750" or "14.5.00". */
function isMistyped(word: Word, leastDigits: number): boolean {
  const digitCount = word.text.replace(/\D/g, '').length;
  const isNumeric = /^[-+]?[\dOolI].*[.,]/.test(word.text) && word.text.length - digitCount <= 4;
  return !isNumber(word) && isNumeric && digitCount >= leastDigits;
}

/**
 * Finds a mistyped coordinate beside the numbers. In "05 P1 8751 6541310.125 312O15.750 14.5", the
 * easting with its letter O would pass for a remark, and the code 8751 for north.
 */
function findMistypedCoordinate(
  {layout, words, first, count}: RowAnalysis,
  {site}: RowStatistics
): Word | undefined {
  const [north, east] = words.slice(first);
  if (layout.kind === 'grid' && site.contains(north.value, east.value)) return undefined;
  if (isLarge(north) && isLarge(east) && north.decimals === east.decimals) return undefined;
  const neighbours = [words[first - 1], words[first + count]];
  return neighbours.find(word => word?.text.length >= 8 && isMistyped(word, 7));
}

/**
 * Finds a mistyped height, such as "14.5OO" with the letter O. A number with a unit, such as
 * "2.5m", is a remark and not a typo.
 */
function findMistypedHeight({layout, words, first, count}: RowAnalysis): Word | undefined {
  const next = words[first + count];
  const isInColumn = count < layout.numbers.length && next?.gap <= HEIGHT_WIDTH;
  const hasUnit = isInColumn && /\p{Ll}$/u.test(next.text.replace(/[ol]/g, ''));
  return isInColumn && !hasUnit && isMistyped(next, 2) ? next : undefined;
}

/**
 * Finds a mistyped or surplus number in a set-up or a sight. It would pass for a code or a remark,
 * and shift the other numbers into the wrong fields.
 */
function findMeasurementFault(
  {origin, content}: Row,
  {layout, words, first, count}: RowAnalysis
): Fault | null {
  if (first > 1 && words[first - 1].decimals > 2) return {kind: 'too-many-numbers'};
  const isInColumn = ({text, end, gap}: Word): boolean =>
    gap > 1 &&
    !content.includes('\t') &&
    /\d/.test(text) &&
    layout.numbers.some(column => column.end === end - origin);
  const mistyped = words
    .slice(1, first + count + Number(count < layout.numbers.length))
    .find(
      word =>
        isMistyped(word, 2) || isNearlyNumber(word.text) || (!isNumber(word) && isInColumn(word))
    );
  return mistyped ? {kind: 'mistyped-number', text: mistyped.text} : null;
}

/** Whether a code or a height has been taken for the coordinate that the row lacks. */
function lacksCoordinate(row: Row, analysis: RowAnalysis, rowStatistics: RowStatistics): boolean {
  const [north, east] = analysis.fields.numbers;
  const isAtSite = rowStatistics.site.contains(north, east);
  if (
    isAtSite ? hasHeightAsEast(analysis, rowStatistics) : hasOneCoordinate(analysis, rowStatistics)
  )
    return true;
  if (!mayLackCoordinate(analysis)) return false;
  return hasCodeAsNorth(analysis, rowStatistics) || hasBlankColumn(row, analysis, rowStatistics);
}

/**
 * Whether only one of the two words read as north and east is a coordinate. The other is a code in
 * "05 P1 8751 312015.750", and a height in "05 P1 8751 6541310.125 14.5".
 */
function hasOneCoordinate(analysis: RowAnalysis, {site}: RowStatistics): boolean {
  const [north, east] = analysis.words.slice(analysis.first);
  const mayBeCode = isNorthLikeCode(analysis) && !isLarge(north);
  const mayBeHeight = isEastLikeHeight(analysis);
  if (!site.isKnown)
    return (mayBeCode && isLarge(east)) || (mayBeHeight && north.value > MIN_NORTHING);
  return (
    ((mayBeCode || north.decimals < east.decimals) && site.hasCoordinate(east.value)) ||
    (mayBeHeight && site.hasCoordinate(north.value))
  );
}

/**
 * Whether the row has lost its easting, so that its height was read as east. If the file's eastings
 * are as small as its heights, that false position can still lie at the edge of the site.
 */
function hasHeightAsEast(
  {fields, count}: RowAnalysis,
  {site, heights, heightCosts}: RowStatistics
): boolean {
  const [north, east] = fields.numbers;
  return (
    count === 2 &&
    heightCosts.blank > heightCosts.filled &&
    heights.some(height => Math.abs(height - east) < 10) &&
    site.measureDistance(north, east) > 2
  );
}

/**
 * Whether the word read as north is really the code. That is so for 1101 in
 * "05 P3 1101 1005.000 10.000", if the other rows have a code and coordinates with decimals.
 */
function hasCodeAsNorth(analysis: RowAnalysis, rowStatistics: RowStatistics): boolean {
  const {codes, codeCosts, hasNameAndCode, decimals} = rowStatistics;
  const isCode = hasNameAndCode || codes.has(analysis.words[analysis.first].text);
  return isCode && isNorthLikeCode(analysis) && decimals > 0 && codeCosts.blank > codeCosts.filled;
}

/**
 * Whether a wide gap shows where a coordinate is missing, as the easting is in
 * "05 P3   2418   113950.250               13.000".
 */
function hasBlankColumn(
  row: Row,
  {words, first, layout}: RowAnalysis,
  rowStatistics: RowStatistics
): boolean {
  const [north, east] = words.slice(first);
  const isConfirmed =
    rowStatistics.heights.length > 0 && rowStatistics.site.contains(north.value, east.value);
  if (isLarge(north) && !isLarge(east) && east.gap > COORDINATE_WIDTH && !isConfirmed) return true;
  const fields = new Fields();
  return (
    Math.max(north.gap, east.gap) > COORDINATE_WIDTH &&
    !row.content.includes('\t') &&
    readColumns(row, rowStatistics.grid ?? layout, fields, true) &&
    !hasRequiredNumbers(fields, layout)
  );
}

/**
 * Whether the file is cut off inside the row's last number. The signs are that this number stops
 * short of its column's end and has too few decimals, while the number before it is in its column.
 */
function isCutOff(
  row: Row,
  {layout, words, first, count}: RowAnalysis,
  rowStatistics: RowStatistics
): boolean {
  if (row.isTerminated || first + count < words.length) return false;
  const {numbers} = (layout.kind === 'grid' && rowStatistics.grid) || layout;
  const [previous, last] = words.slice(-2);
  const wasAligned = Math.abs(previous.end - row.origin - numbers[count - 2].end) <= 1;
  const isShort = last.end - row.origin < numbers[count - 1].end;
  return wasAligned && isShort && last.decimals < Math.max(1, Math.min(3, words[first].decimals));
}
