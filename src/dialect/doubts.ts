import {quote} from '../problems/quote.js';
import type {FieldLayout, Fields} from './fields.js';
import type {Judgement} from './judge-row.js';
import type {Profile} from './habits.js';
import type {Row} from '../repair/row.js';
import {isNearlyNumber} from './words.js';

const NUMBER_NAMES: Record<FieldLayout['kind'], string[]> = {
  grid: ['first coordinate', 'second coordinate', 'height'],
  gnss: ['first coordinate', 'second coordinate', 'third number', 'antenna height'],
  'set-up': ['instrument number', 'pressure', 'temperature', 'instrument height'],
  sight: ['direction', 'second number', 'distance', 'target height']
};

/** Says how two readings of a row differ. */
export function describeReadings(chosen: Fields, rival: Fields, {kind}: FieldLayout): string {
  const [ours, theirs] = [chosen, rival].map(({name, fcode, numbers, calcCode}) => [
    describeField('name', name),
    describeField('code', fcode),
    ...NUMBER_NAMES[kind].map((label, index) => describeField(label, numbers[index])),
    describeField('calculation code', calcCode)
  ]);
  const differences = (fields: string[]): string =>
    fields.filter((_, index) => ours[index] !== theirs[index]).join(', ');
  return `Row can be read in two ways: ${quote(chosen.name)} is read with ${differences(ours)}, but may have ${differences(theirs)}. Put its fields in their columns.`;
}

function describeField(label: string, value: string | number): string {
  return value === '' || Number.isNaN(value) ? `no ${label}` : `${label} ${quote(value)}`;
}

/** Why a row that was judged alone may still be misread, or `null`. */
export function findDoubt(judgement: Judgement): string | null {
  const {layout, fields, rival, words, first, count} = judgement;
  if (rival) return describeReadings(fields, rival, layout);
  if (count === 0) return null;
  const [last, next] = words.slice(first + count - 1);
  const point = quote(fields.name);
  const continuesNumber =
    next?.gap === 1 && last.decimals === 0 && /^\d{3}([.,]\d+)?$/.test(next.text);
  const mayBeHeight =
    count < layout.numbers.length &&
    next?.gap <= 9 &&
    (/^-?\d+[.,]\d/.test(next.text) || isNearlyNumber(next.text));
  if (continuesNumber || mayBeHeight || (next?.decimals > 0 && next.gap < 4)) {
    return `A number is left over in the row of ${point}: ${quote(next.text)} is read as a remark, but may belong to the numbers before it. Correct them, or put "!" before the remark.`;
  }
  return null;
}

/** Why the last row of a file without a line end may have lost digits, or `null`. */
export function findCutOffDoubt(
  row: Row,
  {name, numbers}: Fields,
  profile: Profile
): string | null {
  const [last, decimals = ''] = /\d+(?:[.,](\d*))?$/.exec(row.content) ?? [];
  const usual = Number.isNaN(numbers[2]) ? profile.decimals : profile.heightDecimals;
  if (last === undefined || decimals.length >= usual) return null;
  return `The file may be cut off in its last number: ${quote(name)} ends in ${last}, where other rows have more decimals. Check it, and end the row with a line end.`;
}
