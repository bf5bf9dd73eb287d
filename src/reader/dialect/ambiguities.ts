// Why a row that could be read may still be misread.
import type {FieldName, FieldValues} from '../../problems/en/rows.js';
import type {Problem} from '../../problems/warning-log.js';
import type {Row} from '../repair/row.js';
import {HEIGHT_WIDTH} from './faults.js';
import type {FieldLayout, Fields} from './fields.js';
import type {RowStatistics} from './row-statistics.js';
import type {RowAnalysis} from './analyse-row.js';
import {isNearlyNumber} from './words.js';

const NUMBER_NAMES: Record<FieldLayout['kind'], FieldName[]> = {
  grid: ['first', 'second', 'height'],
  gnss: ['first', 'second', 'third', 'antennaHeight'],
  'set-up': ['instrument', 'pressure', 'temperature', 'instrumentHeight'],
  sight: ['direction', 'vertical', 'distance', 'targetHeight']
};

/** Lists the fields in which two readings of a row differ. */
export function compareReadings(chosen: Fields, alternative: Fields, layout: FieldLayout): Problem {
  const [chosenValues, otherValues] = [listValues(chosen, layout), listValues(alternative, layout)];
  const differs = (_: unknown, index: number): boolean =>
    chosenValues[index][1] !== otherValues[index][1];
  return {
    kind: 'two-readings',
    name: chosen.name,
    chosen: chosenValues.filter(differs),
    rival: otherValues.filter(differs)
  };
}

function listValues({name, fcode, numbers, calcCode}: Fields, {kind}: FieldLayout): FieldValues {
  return [
    ['name', name || null],
    ['fcode', fcode || null],
    ...NUMBER_NAMES[kind].map((field, index): FieldValues[0] => [
      field,
      Number.isNaN(numbers[index]) ? null : numbers[index]
    ]),
    ['calcCode', calcCode || null]
  ];
}

/**
 * Finds what is doubtful about a row that was read by its words: a second reading, or a word
 * behind the numbers that looks like a number too.
 */
export function findAmbiguity(analysis: RowAnalysis): Problem | null {
  const {layout, fields, alternative, words, first, count} = analysis;
  if (alternative) return compareReadings(fields, alternative, layout);
  const [last, next] = words.slice(first + count - 1);
  if (count === 0 || !next) return null;
  // In "… 312015.750 14 500", 500 may be the decimals of the height.
  const continuesNumber =
    next.gap === 1 && last.decimals === 0 && /^\d{3}([.,]\d+)?$/.test(next.text);
  // In "… 312015.750 14:500", the last word may be a mistyped height.
  const mayBeHeight =
    count < layout.numbers.length &&
    next.gap <= HEIGHT_WIDTH &&
    (/^-?\d+[.,]\d/.test(next.text) || isNearlyNumber(next.text));
  const isCloseNumber = next.decimals > 0 && next.gap < 4;
  return continuesNumber || mayBeHeight || isCloseNumber
    ? {kind: 'number-left-over', name: fields.name, text: next.text}
    : null;
}

/**
 * Warns of a last row without a line end, if its last number has fewer decimals than in the other
 * rows. The file may have been cut off there.
 */
export function findTruncation(
  row: Row,
  {name, numbers}: Fields,
  rowStatistics: RowStatistics
): Problem | null {
  const [text, decimals = ''] = /\d+(?:[.,](\d*))?$/.exec(row.content) ?? [];
  const usual = Number.isNaN(numbers[2]) ? rowStatistics.decimals : rowStatistics.heightDecimals;
  if (text === undefined || decimals.length >= usual) return null;
  return {kind: 'last-number-short', name, text};
}
