import type {Row} from '../repair/row.js';
import type {LaidOutDialect} from './dialect.js';
import type {FieldLayout, Fields} from './fields.js';
import {findSeparator, readCells} from './read-cells.js';
import {readColumns} from './read-columns.js';
import {expandTabs} from './respell.js';
import {looksLikeNameAndCode} from './words.js';

/**
 * Reads a row by its columns or its cells, and returns false if it does not fit them. A blank
 * coordinate is accepted, and becomes NaN.
 */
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
  // These columns were learned from the sample. If it had no codes, the name's column may be too
  // wide, and take in a code too: "P1   8751". So a name or code with padding inside is refused.
  if (!readColumns(expanded, grid, fields, true)) return false;
  if (/\s\s|\t/.test(`${fields.name}|${fields.fcode}`)) return false;
  // Tabs can bring the numbers of "05 K2 KUM" to their columns, though its code is in the name's.
  return expanded === row || fields.fcode !== '' || !looksLikeNameAndCode(fields.name);
}
