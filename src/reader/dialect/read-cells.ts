import type {Row} from '../repair/row.js';
import {isFreeTextBlock} from '../text/blocks.js';
import {splitCells, ungroupDigits} from '../text/cells.js';
import {parseDecimal} from '../text/scan.js';
import type {CellsDialect} from './dialect.js';
import type {FieldLayout, Fields} from './fields.js';
import {isNearlyNumber} from './words.js';

/** A height of this size or more is a coordinate in the wrong field. */
export const MAX_HEIGHT = 100_000;

/** What stands between the row's cells, or `''`. Tabs may also be mere spacing. */
export function findSeparator({separator, text, origin, end}: Row): string {
  return separator || (origin + 3 < end && text[origin + 3] === '\t' ? '\t' : '');
}

/** Whether the row is certainly in cells. Tabs may be mere spacing, unless a cell is empty. */
export function showsCells(row: Row): boolean {
  return row.separator !== '' || /\t *(?:\t|$)/.test(row.rest);
}

/** The cells after the block number, without their quotes. */
export function listCells(row: Row, separator: string): string[] {
  return splitCells(row.rest.slice(1), separator);
}

/** Reads the cells into `fields`. Returns false if a cell does not suit its field. */
export function readCells(
  row: Row,
  {separator, decimalMark, hasCodeCell}: CellsDialect,
  layout: FieldLayout,
  fields: Fields
): boolean {
  const cells = listCells(row, separator);
  const first = hasCodeCell ? 2 : 1;
  let hasNumber = false;
  for (let index = 0; index < layout.numbers.length; index++) {
    const cell = cells[first + index] ?? '';
    let value = decimalMark ? NaN : parseDecimal(cell, 0, cell.length);
    if (Number.isNaN(value) && cell !== '') {
      const digits = ungroupDigits(cell, decimalMark);
      value = parseDecimal(digits, 0, digits.length);
      if (Number.isNaN(value)) return false;
    }
    if (index >= layout.requiredCount && layout.kind === 'grid' && Math.abs(value) >= MAX_HEIGHT) {
      return false;
    }
    fields.numbers[index] = value;
    hasNumber ||= cell !== '';
  }
  // A row may have a tab after its block number, but blanks between its other fields. Those fields
  // then all land in the first cell, and no number is found.
  if (!hasNumber && row.separator === '') return false;

  // If a row with tabs leaves out the code's cell, a coordinate stands in its place.
  if (hasCodeCell && row.separator === '' && /^-?\d+[.,]\d{3,}$/.test(cells[1])) return false;
  // In a sight without a code, a mistyped direction such as "340O3791" would pass for the code. The
  // numbers behind it would then be read into the wrong fields.
  if (layout.requiredCount === 0 && isNearlyNumber(cells[1] ?? '') && !showsCells(row))
    return false;

  const [calcCode = '', ...remarks] = cells.slice(first + layout.numbers.length);
  if (calcCode.length > 2 && !Number.isNaN(parseDecimal(calcCode, 0, calcCode.length)))
    return false;
  const tail = [calcCode, ...remarks].filter(cell => cell !== '').join(' ');
  fields.readTail(tail, 0, tail.length, calcCode !== '');
  fields.name = cells[0];
  fields.fcode = hasCodeCell ? (cells[1] ?? '') : '';
  return true;
}

/**
 * The text after the block number. If the row is in cells, they are joined by tabs. In a block of
 * free text they are joined by ", " or "; " instead, since the separator may be punctuation.
 */
export function readText(row: Row): string {
  if (row.separator === '') return row.rest.trim();
  const cells = listCells(row, row.separator);
  while (cells.at(-1) === '') cells.pop();
  return cells.join(isFreeTextBlock(row.block) ? `${row.separator} ` : '\t').trim();
}
