import {quote} from '../diagnostics/kof-error.js';
import {
  CUT_OFF,
  Fields,
  hasSameCoordinates,
  MISSING_COORDINATE,
  type FieldLayout
} from './fields.js';
import {listLabels, type Labels} from './label-readings.js';
import {listNumbers, type Numbers} from './number-readings.js';
import {MIN_NORTHING, type Example, type Profile} from './profile.js';
import type {Row} from './row.js';
import {skipBlanks} from './scan.js';
import {joinGroups, partTouching} from './number-words.js';
import {isNumber, splitRow, type Word} from './words.js';

/** The likeliest reading of a row. */
export interface Judgement extends Example {
  /** How many words are numbers, from `first`. */
  count: number;
  surprise: number;
  hasSurePosition: boolean;
  /** Another reading that is nearly as likely. */
  rival: Fields | null;
}

interface Reading {
  words: Word[];
  labels: Labels;
  numbers: Numbers;
  surprise: number;
}

/** A reading is beyond doubt when it is about twenty times as likely as the next. */
const MARGIN = 3;
/** No name and code can make up for numbers that are this much less likely. */
const HOPELESS = 14;
const GROUPED_DIGITS = 4;

/** Tries every way to read a row's words, against what the other rows show. */
export function judgeRow(row: Row, standard: FieldLayout, profile: Profile): Judgement | null {
  const isGrid = standard.kind === 'grid';
  const layout = (isGrid && profile.grid) || standard;
  const written = isGrid ? partTouching(row.text, splitRow(row), profile) : splitRow(row);
  const spellings = isGrid ? [written, joinGroups(written, 1), joinGroups(written, 2)] : [written];
  const readings: Reading[] = [];
  let least = Infinity;
  for (const words of spellings) {
    if (!words) continue;
    // Padding before the first group shows that it is no code.
    const isPadded = words.every(
      word => word.gap > 3 || word.text.length === word.end - word.start
    );
    const base = words === written ? 0 : isPadded ? -2 : GROUPED_DIGITS;
    for (const numbers of listNumbers(layout, words, profile).sort(bySurprise)) {
      if (base + numbers.surprise > least + HOPELESS) break;
      for (const labels of listLabels(row, layout, words, numbers.first, profile)) {
        const surprise = base + numbers.surprise + labels.surprise;
        least = Math.min(least, surprise);
        readings.push({words, labels, numbers, surprise});
      }
    }
  }
  const [best, ...others] = readings
    .filter(({surprise}) => surprise < least + MARGIN)
    .sort(bySurprise);
  if (!best) return null;
  const fields = fillFields(row, best);
  const rivals = others.map(reading => fillFields(row, reading));
  const hasSameNumbers = ({numbers}: Fields): boolean =>
    numbers.every((value, index) => Object.is(value, fields.numbers[index]));
  const hasSameLabels = ({name, fcode}: Fields): boolean =>
    name === fields.name && fcode === fields.fcode;
  return {
    layout: standard,
    fields,
    words: best.words,
    first: best.numbers.first,
    count: best.numbers.slots.length,
    surprise: best.surprise,
    hasSurePosition: rivals.every(rival => hasSameCoordinates(rival, fields)),
    hasSureNumbers: rivals.every(hasSameNumbers),
    hasSureLabels: rivals.every(hasSameLabels),
    rival: rivals.find(rival => !hasSameNumbers(rival) || !hasSameLabels(rival)) ?? null
  };
}

function bySurprise(a: {surprise: number}, b: {surprise: number}): number {
  return a.surprise - b.surprise;
}

function fillFields({text, origin, end}: Row, {words, labels, numbers}: Reading): Fields {
  const {first, slots, hasCalcCode} = numbers;
  const fields = new Fields();
  fields.name = labels.name;
  fields.fcode = labels.fcode;
  slots.forEach((slot, index) => (fields.numbers[slot] = words[first + index].value));
  const tailStart = skipBlanks(text, words[first + slots.length - 1]?.end ?? origin + 3, end);
  if (tailStart < end) fields.readTail(text, tailStart, end, hasCalcCode);
  return fields;
}

/** The likeliest numbers of a row are still the wrong ones when one is lost or mistyped. */
export function findFault(row: Row, judgement: Judgement, profile: Profile): string | null {
  const {layout, words, first, count} = judgement;
  if (layout.requiredCount === 0) return null;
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
  const isBroken =
    north.decimals > 0 && east.decimals === 0 && last.gap === 1 && /^\d{3}$/.test(last.text);
  if (isBroken && count === 3 && next?.decimals > 0) return 'a blank stands inside a coordinate';
  return isCutOff(row, judgement, profile) ? CUT_OFF : null;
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
