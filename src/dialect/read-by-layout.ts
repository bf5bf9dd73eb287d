import type {Row} from '../repair/row.js';
import type {LaidOutDialect} from './dialect.js';
import type {FieldLayout, Fields} from './fields.js';
import {findSeparator, readCells} from './read-cells.js';
import {readColumns} from './read-columns.js';
import {expandTabs} from './respell.js';

/** Reads a row by its columns or its cells, or returns false. A coordinate may be blank. */
export function readByLayout(
  row: Row,
  dialect: LaidOutDialect,
  layout: FieldLayout,
  fields: Fields
): boolean {
  if (dialect.kind === 'cells') {
    return findSeparator(row) === dialect.separator && readCells(row, dialect, layout, fields);
  }
  const grid = layout.kind === 'grid' ? dialect.grid : null;
  const expanded = expandTabs(row, dialect.tabWidth);
  if (!grid) return readColumns(expanded, layout, fields, false);
  // A sample without codes does not show where the name's column ends. So a field with padding
  // inside it, as "P1   8751", may be a name and a code, and the row is refused.
  return (
    readColumns(expanded, grid, fields, true) && !/\s\s|\t/.test(`${fields.name}|${fields.fcode}`)
  );
}
