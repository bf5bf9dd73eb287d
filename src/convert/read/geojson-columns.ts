// Chooses the properties that hold the name, the code and the height in other programs' GeoJSON.
// They are treated as a list's columns, but their order says nothing, and lines and areas need
// neither names nor heights.
import type {KOFColumns} from '../../reader/table/metadata.js';
import {suggest} from './checked-list.js';
import {ColumnValues} from './column-values.js';
import {isObject, listGeoJsonParts, type Json} from './geojson-parts.js';
import {chooseName, listHeights} from './headed-columns.js';
import {findColumn, getMetresPerUnit, listColumns} from './headings.js';
import {findGivenColumn} from './list-columns.js';
import type {ListProblem} from './list-problems.js';

const SAMPLE_SIZE = 300;

export interface PropertyChoice {
  /** Each is an index in the headings, or `null` for none. */
  columns: Record<'name' | 'fcode' | 'height', number | null>;
  problems: ListProblem[];
}

export function chooseProperties(
  features: Json[],
  headings: string[],
  given: Partial<KOFColumns>
): PropertyChoice {
  const points = features
    .filter(({geometry}) => isObject(geometry) && geometry.type === 'Point')
    .slice(0, SAMPLE_SIZE);
  // The feature's `id` stands behind the properties, as one more column.
  const rows = points.map(({properties, id}) =>
    [...headings.map(key => isObject(properties) && properties[key]), id].map(value =>
      typeof value === 'string' || typeof value === 'number' ? String(value) : ''
    )
  );
  const valuesOf = (column: number | null): ColumnValues => new ColumnValues(rows, column);
  const ids = valuesOf(headings.length);
  const choose = (field: keyof KOFColumns, found: number | null): number | null => {
    const chosen = findGivenColumn(given[field], headings);
    return chosen === undefined ? found : chosen;
  };
  const findPlain = (field: 'name' | 'fcode'): number | null =>
    headings.includes(field) ? headings.indexOf(field) : findColumn(headings, field);

  const fcode = choose('fcode', findPlain('fcode'));
  const isNamed =
    points.length === 0 ||
    ids.cells.length > 0 ||
    valuesOf(headings.indexOf('name')).cells.length > 0;
  const name = choose('name', isNamed ? findPlain('name') : chooseName(headings, rows, [fcode]));

  const hasZ = points.some(
    ({geometry}) => listGeoJsonParts(geometry)[0]?.positions[0][2] !== undefined
  );
  const heights = listHeights(headings, rows).filter(
    ({column}) => !hasZ && valuesOf(column).size > 0
  );
  // "Høyde" and "height" may tell how tall a mast is, so they are only suggested.
  const unsure = [
    ...listColumns(headings, 'tallness'),
    ...listColumns(headings, 'ellipsoidalHeight')
  ];
  const sure = heights.find(
    ({column, kind}) =>
      kind === 'none' && !unsure.includes(column) && getMetresPerUnit(headings[column]) === 1
  );
  const columns = {name, fcode, height: choose('height', sure?.column ?? null)};

  const taken = [...Object.values(columns), findColumn(headings, 'remark')];
  const free = [...headings.keys()].filter(column => !taken.includes(column));
  const lacksNames =
    given.name === undefined && rows.length > 1 && valuesOf(name).isPoorName && ids.isPoorName;
  const lacksHeights = given.height === undefined && !sure;
  const decimals = heights.map(({column}) => column).filter(column => valuesOf(column).isDecimal);
  const problems = [
    lacksNames &&
      suggest(
        {columns, headings},
        'name',
        free.find(column => valuesOf(column).isDistinctText)
      ),
    lacksHeights &&
      suggest(
        {columns, headings},
        'height',
        decimals.find(column => free.includes(column))
      )
  ];
  return {columns, problems: problems.filter(problem => problem !== false)};
}
