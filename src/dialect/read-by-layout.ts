import type {CellsDialect, ColumnsDialect} from './dialect.js';
import type {FieldLayout, Fields} from './fields.js';
import {findSeparator, readCells, splitCells, ungroupDigits} from './read-cells.js';
import {readColumns} from './read-columns.js';
import {expandTabs, type Row} from '../repair/row.js';

/** Reads a row by the places of its fields, or returns false. A coordinate may be blank. */
export function readByPlace(
  row: Row,
  dialect: ColumnsDialect | CellsDialect,
  layout: FieldLayout,
  fields: Fields
): boolean {
  if (dialect.kind === 'cells') {
    return findSeparator(row) === dialect.separator && readCells(row, dialect, layout, fields);
  }
  const grid = layout.kind === 'grid' ? dialect.grid : null;
  const expanded = dialect.tabWidth > 0 ? expandTabs(row, dialect.tabWidth) : row;
  if (!grid) return readColumns(expanded, layout, fields, false);
  // The sample may have shown no codes, and so no border between them and the names.
  return (
    readColumns(expanded, grid, fields, true) && !/\s\s|\t/.test(`${fields.name}|${fields.fcode}`)
  );
}

/** A row of cells as words with tabs between them. Any other row is given back. */
export function toWords(row: Row, decimalMark: CellsDialect['decimalMark']): Row {
  if (row.separator === '' && !/\t.*(?:"|\d[ \u2009\u202f'.,]\d{3}[ .,])/.test(row.content))
    return row;
  const cells = splitCells(row, row.separator || '\t').map((cell, index) =>
    index > 0 ? ungroupDigits(cell, decimalMark) : cell
  );
  return row.with(
    [row.text.slice(Math.max(row.start, row.origin), row.origin + 3), ...cells].join('\t').trimEnd()
  );
}
