import type {Row} from '../repair/row.js';
import {skipBlanks} from '../text/scan.js';
import {addCosts, MARGIN} from './cues/cue.js';
import {GRID_CUES} from './cues/grid-cues.js';
import {LABEL_CUES} from './cues/label-cues.js';
import {NUMBER_CUES} from './cues/number-cues.js';
import {SPACING_CUES} from './cues/spacing-cues.js';
import {Fields, hasSameCoordinates, hasSameNumbers, type FieldLayout} from './fields.js';
import type {RowStatistics, SampleRow} from './row-statistics.js';
import {listLabelReadings, type LabelReading} from './label-readings.js';
import {listNumberReadings, type NumberReading, type Spelling} from './number-readings.js';
import {joinGroups, partTouching} from './number-words.js';
import {splitRow} from './words.js';

/** The likeliest reading of a row, and how certain it is. */
export interface RowAnalysis extends SampleRow {
  /** How many words are the row's numbers, starting with `words[first]`. */
  count: number;
  hasCertainPosition: boolean;
  /** Another reading that is nearly as likely. */
  alternative: Fields | null;
}

/** One way to divide all the words of a row into its fields. */
interface Reading {
  numbers: NumberReading;
  labels: LabelReading;
  cost: number;
}

/**
 * A reading is dropped early if its numbers alone cost this much more than the best complete
 * reading so far. No choice of name and code could make up for that.
 */
const MAX_COST = 14;

/**
 * Tries every way to read a row's words, and weighs each by the cues (see cues/cue.ts). Returns the
 * likeliest, or `null` if the row cannot be read in any way.
 */
export function analyseRow(
  row: Row,
  standard: FieldLayout,
  rowStatistics: RowStatistics
): RowAnalysis | null {
  const layout = (standard.kind === 'grid' && rowStatistics.grid) || standard;
  const [best, ...others] = listLikelyReadings(row, layout, rowStatistics);
  if (!best) return null;
  const fields = fillFields(row, best);
  const alternatives = others.map(reading => fillFields(row, reading));
  const hasSameLabels = ({name, fcode}: Fields): boolean =>
    name === fields.name && fcode === fields.fcode;
  // A name with a blank is a second reading only in a file that shows such names.
  const hasLikelyName = ({name}: Fields): boolean =>
    rowStatistics.hasBlankInNames || !/\s/.test(name) || /\s/.test(fields.name);
  return {
    layout: standard,
    fields,
    words: best.numbers.spelling.words,
    first: best.numbers.first,
    count: best.numbers.slots.length,
    hasCertainPosition: alternatives.every(alternative => hasSameCoordinates(alternative, fields)),
    hasCertainNumbers: alternatives.every(alternative => hasSameNumbers(alternative, fields)),
    hasCertainLabels: alternatives.every(hasSameLabels),
    alternative:
      alternatives.find(
        alternative =>
          !hasSameNumbers(alternative, fields) ||
          (!hasSameLabels(alternative) && hasLikelyName(alternative))
      ) ?? null
  };
}

/** The cheapest reading, and then those that are within `MARGIN` of it. */
function listLikelyReadings(
  row: Row,
  layout: FieldLayout,
  rowStatistics: RowStatistics
): Reading[] {
  const readings: Reading[] = [];
  let least = Infinity;
  for (const spelling of listSpellings(row, layout, rowStatistics)) {
    const weighed = listNumberReadings(layout, spelling, rowStatistics).map(numbers => ({
      numbers,
      cost:
        addCosts(NUMBER_CUES, numbers) + (layout.kind === 'grid' ? addCosts(GRID_CUES, numbers) : 0)
    }));
    /** The ways to read the name and the code, cached by the index of the first number. */
    const labelCosts: {labels: LabelReading; cost: number}[][] = [];
    for (const {numbers, cost: numberCost} of weighed.sort(byCost)) {
      if (numberCost > least + MAX_COST) break;
      const {first} = numbers;
      labelCosts[first] ??= listLabelReadings(
        row,
        layout,
        spelling.words,
        first,
        rowStatistics
      ).map(labels => ({
        labels,
        cost: addCosts(LABEL_CUES, labels) + addCosts(SPACING_CUES, labels)
      }));
      for (const {labels, cost} of labelCosts[first]) {
        least = Math.min(least, numberCost + cost);
        readings.push({numbers, labels, cost: numberCost + cost});
      }
    }
  }
  return readings.filter(({cost}) => cost < least + MARGIN).sort(byCost);
}

function listSpellings(row: Row, {kind}: FieldLayout, rowStatistics: RowStatistics): Spelling[] {
  if (kind !== 'grid') return [{words: splitRow(row), joined: []}];
  const written = partTouching(row.text, splitRow(row), rowStatistics);
  return [written, joinGroups(written, 1), joinGroups(written, 2)]
    .filter(words => words !== null)
    .map(words => ({words, joined: words.filter(word => !written.includes(word))}));
}

function byCost(a: {cost: number}, b: {cost: number}): number {
  return a.cost - b.cost;
}

function fillFields({text, origin, end}: Row, {labels, numbers: reading}: Reading): Fields {
  const {spelling, first, numbers, slots, calcCode} = reading;
  const fields = new Fields();
  fields.name = labels.name;
  fields.fcode = labels.fcode;
  slots.forEach((slot, index) => (fields.numbers[slot] = numbers[index].value));
  const tailStart = skipBlanks(
    text,
    spelling.words[first + slots.length - 1]?.end ?? origin + 3,
    end
  );
  if (tailStart < end) fields.readTail(text, tailStart, end, calcCode !== null);
  return fields;
}
