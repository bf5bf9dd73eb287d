import {Fields, hasSameCoordinates, hasSameNumbers, type FieldLayout} from './fields.js';
import {listLabels, type Labels} from './label-readings.js';
import {listNumbers, type Numbers} from './number-readings.js';
import type {Example, Profile} from './habits.js';
import type {Row} from '../repair/row.js';
import {skipBlanks} from '../text/scan.js';
import {joinGroups, partTouching} from './number-words.js';
import {splitRow, type Word} from './words.js';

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
    const gaps = words.filter(word => !written.includes(word)).map(word => word.gap);
    const isPadded = Math.min(...gaps) > 1 && Math.max(...gaps) > 3;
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
    hasSureNumbers: rivals.every(rival => hasSameNumbers(rival, fields)),
    hasSureLabels: rivals.every(hasSameLabels),
    rival: rivals.find(rival => !hasSameNumbers(rival, fields) || !hasSameLabels(rival)) ?? null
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
