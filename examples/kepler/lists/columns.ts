import type {KOFTable} from 'loaders.gl-kof';
import type {KOFColumns} from 'loaders.gl-kof/convert';

export type Field = keyof KOFColumns;

/** Each field's column, counted from 0. A heading can be missing or repeated. */
export type ColumnIndices = Record<Field, number | null>;

export const NO_COLUMNS: ColumnIndices = {
  name: null,
  northing: null,
  easting: null,
  height: null,
  fcode: null
};

/** GeoJSON has north and east in its geometry. */
export function listFields(isGeoJson: boolean): Field[] {
  return isGeoJson ? ['name', 'height', 'fcode'] : (Object.keys(NO_COLUMNS) as Field[]);
}

export function findIndices({metadata: {columns, headings = []}}: KOFTable): ColumnIndices {
  const indices = {...NO_COLUMNS};
  for (const field of listFields(false)) {
    const column = columns?.[field] ?? null;
    indices[field] = typeof column === 'string' ? headings.indexOf(column) : column;
  }
  return indices;
}

/** Gives `field` a column. If another field had that column, the two swap. */
export function assignColumn(
  indices: ColumnIndices,
  field: Field,
  index: number | null
): ColumnIndices {
  const holder = listFields(false).find(each => index !== null && indices[each] === index);
  return {...indices, ...(holder && {[holder]: indices[field]}), [field]: index};
}

/** Whether columns that were chosen for one version of a list suit the other. */
export function haveSameColumns({metadata: one}: KOFTable, {metadata: other}: KOFTable): boolean {
  // Without headings, `headings` are the cells of the first point.
  const hasNoHeadings = [one, other].every(({columns}) => typeof columns?.northing === 'number');
  return hasNoHeadings
    ? one.headings?.length === other.headings?.length
    : JSON.stringify(one.headings) === JSON.stringify(other.headings);
}
