import type {FieldReader} from './field-reader.js';
import type {FieldLayout} from './fields.js';
import type {Row} from '../repair/row.js';
import {parseDecimal, splitWords} from '../text/scan.js';

/** A cheap test that the rows of other blocks fail. */
const TWO_NUMBERS = /\d{3}[.,]\d+[\s;,]+-?\d|\d{4}[\s;,]+-?(?:\d+[.,]\d|\d{3})/;
/** Smaller coordinates cannot be told from the values of attributes. */
const MIN_COORDINATE = 500;

/** Comments, set-ups, and profile and levelling rows, whose names and numbers can be anything. */
const BELIEVED_BLOCKS = [0, 2, 6, 82, 84, 85];

function isBelieved(row: Row): boolean {
  if (row.isSwitchedOff || BELIEVED_BLOCKS.includes(row.block)) return true;
  if (row.block === 1) return row.content.includes('$');
  return row.block === 8 ? /^\W+1\d\d\b/.test(row.rest) : row.content.trimStart()[0] === '!';
}

/** Whether a row that is no 05 row has coordinates that would put a point on the site. */
export function holdsSitePosition(row: Row, reader: FieldReader): boolean {
  const {content} = row;
  if (!TWO_NUMBERS.test(content) || isBelieved(row)) return false;
  const text = row.block < 0 ? content.replaceAll(';', ' ') : reader.toWords(row).rest;
  const values = splitWords(text).map(word => parseDecimal(word, 0, word.length));
  return values.some(
    (value, index) =>
      Math.max(Math.abs(value), Math.abs(values[index + 1])) >= MIN_COORDINATE &&
      reader.profile.isAtSite(value, values[index + 1])
  );
}

/** The row with the 05 that it lacks, read into `reader.fields`, if it then keeps the dialect. */
export function restoreBlock(row: Row, reader: FieldReader, grid: FieldLayout): Row | null {
  const {dialect} = reader;
  const restored = row.with(
    ` 05${dialect.kind === 'cells' ? dialect.separator : ' '}${row.content.trim()}`
  );
  return reader.follow(restored, grid) ? restored : null;
}
