import type {CellsDialect} from './dialect.js';
import type {FieldLayout, Fields} from './fields.js';
import type {Row} from '../repair/row.js';
import {parseDecimal} from '../text/scan.js';
import {isNearlyNumber} from './words.js';

const QUOTED_CELL = /\s*"((?:[^"]|"")*)" */y;
const GROUPED_NUMBER = /^\D?[1-9]\d{0,2}([ \u2009\u202f'.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
/** A height of this size is a coordinate in the wrong cell. */
const MAX_HEIGHT = 100_000;

/** What stands between the row's cells, or `''`. Tabs may also be mere spacing. */
export function findSeparator({separator, text, origin, end}: Row): string {
  return separator || (origin + 3 < end && text[origin + 3] === '\t' ? '\t' : '');
}

/** Only an empty cell shows that tabs keep a field's place, and are no mere spacing. */
export function showsCells(row: Row): boolean {
  return row.separator !== '' || /\t *(?:\t|$)/.test(row.rest);
}

/** The cells after the block number, without their quotes. */
export function splitCells(row: Row, separator: string): string[] {
  const text = row.rest.slice(1);
  if (!text.includes('"')) return text.split(separator).map(cell => cell.trim());
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    QUOTED_CELL.lastIndex = start;
    const quoted = text[start] === separator ? null : QUOTED_CELL.exec(text);
    let end = QUOTED_CELL.lastIndex;
    if (quoted && (end === text.length || text[end] === separator)) {
      cells.push(quoted[1].replaceAll('""', '"').trim());
    } else {
      end = (text + separator).indexOf(separator, start);
      cells.push(text.slice(start, end).trim());
    }
    start = end + 1;
  }
  return cells;
}

/** The mark that groups the digits of a cell, when it can be no decimal mark. */
function findGroupMark(cell: string): string | null {
  const mark = GROUPED_NUMBER.exec(cell)?.[1] ?? null;
  return mark && /^\D?\d+[.,]\d+$/.test(cell) ? null : mark;
}

/** The decimal mark of a file that groups its digits with the other one. */
export function findDecimalMark(rows: string[][]): CellsDialect['decimalMark'] {
  const cells = rows.flat();
  // "1.000" beside "12,5" is a thousand.
  const isMixed = (row: string[], mark: string): boolean =>
    row.some(cell => GROUPED_NUMBER.exec(cell)?.[1] === mark) &&
    row.some(cell => /^-?\d+[.,]\d\d?$/.test(cell) && !cell.includes(mark));
  const marks = ['.', ','];
  const groupMark =
    marks.find(mark => cells.some(cell => findGroupMark(cell) === mark)) ??
    marks.find(mark => rows.filter(row => isMixed(row, mark)).length > 1);
  if (!groupMark) return null;
  return groupMark === '.' ? ',' : '.';
}

export function ungroupDigits(cell: string, decimalMark: CellsDialect['decimalMark']): string {
  const mark = decimalMark ? GROUPED_NUMBER.exec(cell)?.[1] : findGroupMark(cell);
  return mark && mark !== decimalMark ? cell.replaceAll(mark, '') : cell;
}

/** Reads each cell by its place. False if one holds what does not belong there. */
export function readCells(
  row: Row,
  {separator, decimalMark, hasCodeCell}: CellsDialect,
  layout: FieldLayout,
  fields: Fields
): boolean {
  const cells = splitCells(row, separator);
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
  // Blanks between the fields leave them all in the first cell.
  if (!hasNumber && row.separator === '') return false;

  // A row that lacks its code cell has a coordinate there.
  if (hasCodeCell && row.separator === '' && /^-?\d+[.,]\d{3,}$/.test(cells[1])) return false;
  // A mistyped measurement can stand there too, and the numbers behind it would still fit.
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

/** What follows the block number, with tabs between any cells. Free text keeps its commas. */
export function readText(row: Row): string {
  if (row.separator === '') return row.rest.trim();
  const cells = splitCells(row, row.separator);
  while (cells.at(-1) === '') cells.pop();
  const isFreeText = row.block === 0 || row.block === 11 || row.block === 12;
  return cells.join(isFreeText ? `${row.separator} ` : '\t').trim();
}
