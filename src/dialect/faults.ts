import {quote} from '../problems/quote.js';
import {CUT_OFF, Fields, MISSING_COORDINATE} from './fields.js';
import type {Judgement} from './judge-row.js';
import {MIN_NORTHING, type Profile} from './habits.js';
import {hasRequiredNumbers, readColumns} from './read-columns.js';
import type {Row} from '../repair/row.js';
import {isNearlyNumber, isNumber, type Word} from './words.js';

const COORDINATE_WIDTH = 12;

/** The likeliest numbers of a row are still the wrong ones when one is lost or mistyped. */
export function findFault(row: Row, judgement: Judgement, profile: Profile): string | null {
  const {layout, words, first, count} = judgement;
  if (layout.requiredCount === 0) return findMistypedMeasurement(row, judgement);
  const [north, east] = words.slice(first, first + 2);
  const [before, last, next] = [words[first - 1], words[first + count - 1], words[first + count]];
  const isGrid = layout.kind === 'grid';
  const isAtSite = isGrid && profile.isAtSite(north.value, east.value);
  const isWholePair = isLarge(north) && isLarge(east) && north.decimals === east.decimals;

  if (isLarge(before) && before.decimals > 0 && before.decimals === north.decimals) {
    return 'it has more coordinates than its block';
  }
  const suspects = isAtSite || isWholePair ? [] : [before, next];
  const mistyped = suspects.find(word => word?.text.length >= 8 && isMistyped(word, 7));
  if (mistyped) return `${quote(mistyped.text)} is no number`;
  if (
    count < layout.numbers.length &&
    next?.gap <= 9 &&
    isMistyped(next, 2) &&
    !/\p{Ll}$/u.test(next.text.replace(/[ol]/g, ''))
  ) {
    return `${quote(next.text)} is no number`;
  }
  if (
    isGrid &&
    (isAtSite ? isHeightOfSite(judgement, profile) : standsInForCoordinate(judgement, profile))
  )
    return MISSING_COORDINATE;
  if (isGrid && isCoordinateLeftBlank(row, judgement, profile)) return MISSING_COORDINATE;
  const isBroken =
    north.decimals > 0 && east.decimals === 0 && last.gap === 1 && /^\d{3}$/.test(last.text);
  if (isBroken && count === 3 && next?.decimals > 0) return 'a blank stands inside a coordinate';
  return isCutOff(row, judgement, profile) ? CUT_OFF : null;
}

/** One that passes for a code or a remark would move the others to the wrong fields. */
function findMistypedMeasurement(
  {origin, content}: Row,
  {layout, words, first, count}: Judgement
): string | null {
  if (first > 1 && words[first - 1].decimals > 2) return 'it has more numbers than its block';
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
  return mistyped ? `${quote(mistyped.text)} is no number` : null;
}

/** Too large for a height. */
function isLarge(word: Word | undefined): boolean {
  return word !== undefined && Math.abs(word.value) >= 10_000;
}

/** Such as "312O15.750" or "14.5.00". */
function isMistyped(word: Word, leastDigits: number): boolean {
  const digitCount = word.text.replace(/\D/g, '').length;
  const isNumeric = /^[-+]?[\dOolI].*[.,]/.test(word.text) && word.text.length - digitCount <= 4;
  return !isNumber(word) && isNumeric && digitCount >= leastDigits;
}

/** Whether the first coordinate could be a code, or the second a height. */
export function mayLackCoordinate({words, first, count, layout}: Judgement): boolean {
  if (layout.kind !== 'grid') return false;
  const [north, east] = words.slice(first, first + 2);
  const [lowest, highest] = layout.ranges[2];
  return (
    (first < 2 && north.decimals === 0 && east.decimals > 0) ||
    (count === 2 && east.value > lowest && east.value < highest)
  );
}

/** Whether the row's own columns, or the file's codes, show a coordinate to be another field. */
function isCoordinateLeftBlank(row: Row, judgement: Judgement, profile: Profile): boolean {
  if (!mayLackCoordinate(judgement)) return false;
  const {words, first, layout} = judgement;
  const [north, east] = words.slice(first);
  const isCode =
    first < 2 && north.decimals === 0 && (profile.hasPlainLabels || profile.codes.has(north.text));
  if (isCode && profile.decimals > 0 && profile.code.blank > profile.code.filled) return true;
  const isWitnessed = profile.heights.length > 0 && profile.isAtSite(north.value, east.value);
  if (isLarge(north) && !isLarge(east) && east.gap > COORDINATE_WIDTH && !isWitnessed) return true;
  const fields = new Fields();
  return (
    readColumns(row, profile.grid ?? layout, fields, true) &&
    !hasRequiredNumbers(fields, layout) &&
    !row.content.includes('\t') &&
    words.slice(first, first + 2).some(word => word.gap > COORDINATE_WIDTH)
  );
}

/** Whether a code or a height has been taken for the coordinate that the row lacks. */
function standsInForCoordinate(
  {words, first, count, layout}: Judgement,
  profile: Profile
): boolean {
  const [north, east] = words.slice(first, first + 2);
  const mayBeCode = first < 2 && north.decimals === 0 && !isLarge(north);
  const [lowest, highest] = layout.ranges[2];
  const mayBeHeight = count === 2 && east.value > lowest && east.value < highest;
  if (!profile.hasSite)
    return (mayBeCode && isLarge(east)) || (mayBeHeight && north.value > MIN_NORTHING);
  return (
    ((mayBeCode || north.decimals < east.decimals) && profile.isSiteCoordinate(east.value)) ||
    (mayBeHeight && profile.isSiteCoordinate(north.value))
  );
}

/** Near a grid's axis, a height would also pass for an easting at the edge of the site. */
function isHeightOfSite({fields, count}: Judgement, profile: Profile): boolean {
  const [first, second] = fields.numbers;
  return (
    count === 2 &&
    profile.height.blank > profile.height.filled &&
    profile.heights.some(height => Math.abs(height - second) < 10) &&
    profile.measureDistance(first, second) > 2
  );
}

/** A last number that stops short of its column, after one that filled its own. */
function isCutOff(row: Row, {layout, words, first, count}: Judgement, profile: Profile): boolean {
  if (row.isTerminated || first + count < words.length) return false;
  const {numbers} = (layout.kind === 'grid' && profile.grid) || layout;
  const [previous, last] = words.slice(-2);
  const wasAligned = Math.abs(previous.end - row.origin - numbers[count - 2].end) <= 1;
  const isShort = last.end - row.origin < numbers[count - 1].end;
  return wasAligned && isShort && last.decimals < Math.max(1, Math.min(3, words[first].decimals));
}
