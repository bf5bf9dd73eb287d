import type {FieldLayout} from './fields.js';
import {RARE} from './label-readings.js';
import {MIN_NORTHING, type Profile} from './habits.js';
import {isNumber, mayBeCalcCode, USUAL_CALC_CODE, type Word} from './words.js';

/** Which words are a row's numbers, and how unexpected that would be in this file. */
export interface Numbers {
  first: number;
  /** For each word from `first`, which of the layout's numbers it is. */
  slots: number[];
  hasCalcCode: boolean;
  surprise: number;
}

const MAX_HEIGHT = 100_000;

/** Every run of words that could be the row's numbers. */
export function listNumbers(layout: FieldLayout, words: Word[], profile: Profile): Numbers[] {
  const {kind, numbers, requiredCount} = layout;
  const list: Numbers[] = [];
  if (kind === 'set-up')
    list.push({first: words.length, slots: [], hasCalcCode: false, surprise: 3});
  for (let first = 0; first < words.length; first++) {
    const slots: number[] = [];
    for (let slot = 0; slot < numbers.length && isNumber(words[first + slots.length]); slot++) {
      const word = words[first + slots.length];
      if (slot >= requiredCount && Math.abs(word.value) >= MAX_HEIGHT) break;
      // In columns that were only pushed along, a number can stand behind a blank one.
      const offset = word.end - words[first].end + numbers[0].end;
      const column = numbers.findIndex(({end}) => end === offset);
      if (column > slot && slot >= requiredCount && word.gap > 8) slot = column;
      slots.push(slot);
      if (slots.length < requiredCount) continue;

      const last = numbers.length - 1;
      const add = (chosen: number[], surprise: number): number =>
        list.push(weigh(layout, words, first, chosen, surprise, profile));
      if (kind === 'set-up')
        add(
          slots.map((_, index) => last + 1 - slots.length + index),
          slots.length > 1 ? 3 : 0
        );
      else add([...slots], 0);
      // A sight without a distance may still have a target height.
      if (kind === 'sight' && slot > 0 && slot < last) add([...slots.slice(0, -1), last], 2);
    }
  }
  return list;
}

function weigh(
  layout: FieldLayout,
  words: Word[],
  first: number,
  slots: number[],
  base: number,
  profile: Profile
): Numbers {
  const hasDecimals = words.some(word => word.decimals > 0);
  // A writer that keeps the zeros of one number gives every number its decimals.
  const showsZeros = words
    .slice(first, first + slots.length)
    .some(({text, decimals}) => decimals > 1 && text.endsWith('0'));
  let surprise = base;
  for (const [index, slot] of slots.entries()) {
    const {text, value, decimals} = words[first + index];
    const [least, most] = layout.ranges[slot];
    if (value < least || value > most) surprise += Math.abs(value) > 4 * most ? RARE + 1 : 3;
    if (/^0\d+$|^0\d\d[.,]/.test(text)) surprise += RARE - 1;
    if (decimals > 0) continue;
    const isLeading =
      layout.kind === 'set-up' ? slot === 3 : index < Math.max(1, layout.requiredCount);
    if (hasDecimals && isLeading) surprise += showsZeros ? RARE : layout.kind === 'grid' ? 1.8 : 3;
  }
  if (layout.kind === 'grid') {
    // A whole number close behind a name, with padding after it, is the end of that name.
    const [north, east] = words.slice(first);
    if (north.gap === 1 && east.gap > 3 && north.decimals < east.decimals) surprise += RARE;
    surprise += weighPosition(north, east, profile);
    surprise += weighHeight(layout, words, first, slots.length > 2, profile);
  }

  let next = first + slots.length;
  const hasCalcCode = isCalcCode(layout, words, next, slots, profile);
  if (hasCalcCode) next++;
  else if (layout.kind === 'grid') surprise += profile.noCalcCode;
  if (next < words.length) surprise += 1.5;
  if (hasCalcCode)
    surprise += next < words.length ? 0.7 : USUAL_CALC_CODE.test(words[next - 1].text) ? 1.5 : 2.2;
  // A number that is left over has most likely been taken for a remark by mistake.
  for (const [index, word] of words.slice(next, next + 3).entries()) {
    if (!isNumber(word)) break;
    surprise += (index === 0 ? 2.5 : 2) + (word.decimals > 0 ? 3 : 0);
  }
  return {first, slots, hasCalcCode, surprise};
}

function weighPosition(first: Word, second: Word, profile: Profile): number {
  if (profile.hasSite) {
    return Math.min(10, 2.5 * Math.log1p(profile.measureDistance(first.value, second.value) / 2));
  }
  const sizes = [first, second].map(({value}) => Math.abs(value) + 50);
  const [small, large] = [Math.min(...sizes), Math.max(...sizes)];
  if (large > MIN_NORTHING && small > 10_000) return sizes[0] > sizes[1] ? -4 : -2;
  return (
    Math.min(3, 0.6 * Math.log(large / small)) + (first.decimals === second.decimals ? 0 : 0.5)
  );
}

function weighHeight(
  {numbers}: FieldLayout,
  words: Word[],
  first: number,
  hasHeight: boolean,
  profile: Profile
): number {
  const [north, east, word] = words.slice(first, first + 3);
  const {height, heights, hasWholeHeights, evenGap, showsEmptyFields} = profile;
  if (!isNumber(word)) return height.blank;
  const keepsColumns = evenGap === 0 && east.end - north.end === numbers[1].end - numbers[0].end;
  const width = numbers[2].end - numbers[1].end;
  const isInColumn = keepsColumns
    ? word.end - east.end === width
    : showsEmptyFields && word.gap === evenGap;
  const isBeyond =
    evenGap > 0
      ? word.gap > evenGap
      : word.gap > width && word.gap > east.gap + 4 && word.decimals === 0;
  if (!hasHeight) return height.blank + (isInColumn ? RARE : 0);

  let surprise = height.filled + (isBeyond ? RARE + 2 : 0);
  const distance = Math.min(...heights.map(known => Math.abs(known - word.value)));
  if (heights.length === 0) surprise += word.value > 1000 ? 1 : 0;
  else surprise += Math.min(word.decimals > 0 ? 3 : RARE, 1.5 * Math.log1p(distance / 5));
  // 35 among the heights 34.5 and 36 is one of them, unless the file has it as a calculation code.
  const agreesWithHeights = distance <= 5 && !profile.calcCodes.has(word.text);
  if (
    !agreesWithHeights &&
    mayBeCalcCode(word) &&
    word.value > 0 &&
    north.decimals + east.decimals > 0 &&
    !hasWholeHeights
  ) {
    const hasFixedDecimals = hasWholeHeights === false && evenGap > 0 && profile.decimals > 0;
    surprise += hasFixedDecimals ? RARE + 1 : USUAL_CALC_CODE.test(word.text) ? 3.5 : 1.5;
  }
  return surprise;
}

/** One or two digits behind the numbers, unless they stand where the remark starts. */
function isCalcCode(
  {numbers, remark}: FieldLayout,
  words: Word[],
  index: number,
  slots: number[],
  {evenGap}: Profile
): boolean {
  const word = words[index];
  if (!word || !mayBeCalcCode(word)) return false;
  const slot = slots[slots.length - 1];
  if (evenGap > 0) return word.gap <= evenGap * (numbers.length - slot);
  return word.gap !== remark.start - numbers[slot].end;
}
