// What the checks of a list's columns are given, and how their warnings name a column.
import type {XY} from '../../crs/systems/transform.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import type {ColumnValues} from './column-values.js';
import {toColumnOption} from './list-columns.js';
import type {ListLayout} from './list-layout.js';
import type {ListProblem} from './list-problems.js';
import type {ListRow} from './list-rows.js';

/** Gives the longitude and latitude that a row was placed at, or `null` if they are unknown. */
export type Locate = (row: ListRow) => XY | null;

export interface CheckedList extends ListLayout {
  headings: string[];
  /** The caller's choice of columns. */
  given: Partial<KOFColumns>;
  /** The columns that are not the name, the code, a coordinate, the height or the remark. */
  free: number[];
  valuesOf(column: number | null): ColumnValues;
  label(column: number): string;
  locate: Locate;
}

/** What a message calls a column. */
export function labelColumn(column: number, headings: string[]): string {
  const text = headings[column] ?? '';
  const isUnique = text !== '' && headings.indexOf(text) === headings.lastIndexOf(text);
  return isUnique ? text : `${text} #${column + 1}`.trim();
}

/** The warning that `other` may be the right column for a field. `false` if there is no other. */
export function suggest(
  {columns, headings}: {columns: Record<'name' | 'height', number | null>; headings: string[]},
  field: 'name' | 'height',
  other: number | undefined
): ListProblem | false {
  if (other === undefined) return false;
  const chosen = columns[field];
  const unread = labelColumn(other, headings);
  const option = {[field]: toColumnOption(other, headings)};
  if (chosen === null) return {kind: 'list-column-missing', field, unread, option};
  return {kind: 'list-rival-column', field, read: labelColumn(chosen, headings), unread, option};
}
