// Finds positions that have lost their 05. "11 6541310.125 312015.750 14.500" starts like a row of
// block 11, but may be a point named 11.
import type {Row} from '../repair/row.js';
import {unpack} from '../repair/unpacker.js';
import {BLOCK} from '../text/blocks.js';
import {parseDecimal, splitWords} from '../text/scan.js';
import type {Dialect} from './dialect.js';
import type {FieldReader} from './field-reader.js';
import {toWords} from './respell.js';

/**
 * Rows of these blocks are never taken for a lost position, since their names and numbers can be
 * anything: comments, set-ups, profiles (06) and levelling (82, 84, 85).
 */
const TRUSTED_BLOCKS = [BLOCK.comment, BLOCK.setUp, 6, 82, 84, 85];
/** A shorter row, such as " 09 91", has no room for two coordinates. */
const MIN_LENGTH = 9;
/** Two numbers side by side that could be coordinates. This quick test rules out most rows. */
const TWO_NUMBERS = /\d{3}[.,]\d+[\s;,]+-?\d|\d{4}[\s;,]+-?(?:\d+[.,]\d|\d{3})/;
/** Smaller coordinates cannot be distinguished from the values of attributes. */
const MIN_COORDINATE = 500;

/** Whether a row that does not fit its block holds two numbers that are a position at the site. */
export function holdsSitePosition(row: Row, reader: FieldReader): boolean {
  if (row.end - row.start < MIN_LENGTH || fitsItsBlock(row) || !TWO_NUMBERS.test(row.content))
    return false;
  const text =
    row.block === BLOCK.none ? row.content.replaceAll(';', ' ') : toWords(row, reader.dialect).rest;
  const values = splitWords(text).map(word => parseDecimal(word, 0, word.length));
  return values.some(
    (value, index) =>
      Math.max(Math.abs(value), Math.abs(values[index + 1])) >= MIN_COORDINATE &&
      reader.rowStatistics.site.contains(value, values[index + 1])
  );
}

function fitsItsBlock(row: Row): boolean {
  if (row.block === BLOCK.header) return row.content.includes('$');
  if (row.block === BLOCK.attribute) return /^\W+1\d\d\b/.test(row.rest);
  if (row.block === BLOCK.none) return row.content.trimStart().startsWith('!');
  return TRUSTED_BLOCKS.includes(row.block);
}

/** The row with 05 before it. */
export function restoreBlock(row: Row, dialect: Dialect): Row {
  const separator = dialect.kind === 'cells' ? dialect.separator : ' ';
  return unpack(row.with(` 05${separator}${row.content.trim()}`));
}
