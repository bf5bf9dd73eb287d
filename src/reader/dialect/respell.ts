// Rewrites a row of any dialect into the form that the reader of columns, or of words, expects.
import type {Row} from '../repair/row.js';
import {ungroupDigits, type DecimalMark} from '../text/cells.js';
import type {CellsDialect, Dialect} from './dialect.js';
import {findSeparator, listCells, readText} from './read-cells.js';

const TABS_WITH_QUOTES_OR_GROUPS = /\t.*(?:"|\d[ \u2009\u202f'.,]\d{3}[ .,])/;

/** Puts blanks instead of an editor's tabs, if `tabWidth` is over 0. */
export function expandTabs(row: Row, tabWidth: number): Row {
  if (tabWidth === 0 || row.separator !== '') return row;
  const [first, ...pieces] = row.content.split('\t');
  if (pieces.length === 0) return row;
  const pad = (text: string): string => text + ' '.repeat(tabWidth - (text.length % tabWidth));
  return row.with(pieces.reduce((text, piece) => pad(text) + piece, first));
}

/** Rewrites a row of cells as words with tabs between them. Any other row is returned as it is. */
export function cellsToWords(row: Row, decimalMark: DecimalMark): Row {
  if (row.separator === '' && !TABS_WITH_QUOTES_OR_GROUPS.test(row.content)) return row;
  const cells = listCells(row, row.separator || '\t').map((cell, index) =>
    index > 0 ? ungroupDigits(cell, decimalMark) : cell
  );
  const block = row.text.slice(Math.max(row.start, row.origin), row.origin + 3);
  return row.with([block, ...cells].join('\t').trimEnd());
}

/** The row with blanks or tabs between its fields, and none inside its numbers. */
export function toWords(row: Row, dialect: Dialect): Row {
  const tabWidth = getTabWidth(dialect);
  if (tabWidth > 0 && row.separator === '') return expandTabs(row, tabWidth);
  return cellsToWords(row, dialect.kind === 'cells' ? dialect.decimalMark : null);
}

/**
 * How to read the row as cells, even in a file of another dialect. `null` if the row has no cells.
 */
export function findCellsDialect(row: Row, dialect: Dialect): CellsDialect | null {
  const separator = findSeparator(row);
  if (dialect.kind === 'cells' && dialect.separator === separator) return dialect;
  if (separator === '' || (separator === '\t' && getTabWidth(dialect) > 0)) return null;
  return {kind: 'cells', separator, decimalMark: null, hasCodeCell: true};
}

/**
 * Prepares a header or a quality row for reading. Returns the row's text from column 1, and its
 * cells. The cells are `null` if the row has no separator.
 */
export function toTextAndCells(row: Row, dialect: Dialect): [text: string, cells: string[] | null] {
  const cells = findCellsDialect(row, dialect);
  if (cells) return [` 00 ${readText(row)}`, listCells(row, cells.separator)];
  const {text, origin, end} = expandTabs(row, getTabWidth(dialect));
  return [` ${text.slice(origin + 1, end)}`, null];
}

function getTabWidth(dialect: Dialect): number {
  return dialect.kind === 'columns' ? dialect.tabWidth : 0;
}
