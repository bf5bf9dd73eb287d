// Checks the choice of a list's columns against their values. A heading can be unknown or
// misleading, and without headings only the usual order is certain.
import {KILOMETRES_PER_DEGREE, measureKilometres} from '../../crs/choice/near.js';
import type {XY} from '../../crs/systems/transform.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import {BLANKS} from './cells.js';
import {ColumnValues} from './column-values.js';
import {readCoordinate} from './coordinate-cells.js';
import {isGridPair, isNorwegianDegreePair} from './coordinate-pairs.js';
import {hasOwnHeadings, listHeights, MAX_DEVIATION} from './headed-columns.js';
import {classifySystemHeading, findColumn, listColumns, matchHeadings} from './headings.js';
import {listFreeColumns, startsWithWordAndNumber} from './list-columns.js';
import {readDegrees, type ListLayout} from './list-layout.js';
import type {ListProblem} from './list-problems.js';
import type {ListRow} from './list-rows.js';

/** Gives the longitude and latitude that a row was placed at, or `null` if they are unknown. */
export type Locate = (row: ListRow) => XY | null;

interface CheckedList extends ListLayout {
  headings: string[];
  /** The columns that are not the name, the code, a coordinate, the height or the remark. */
  free: number[];
  valuesOf(column: number | null): ColumnValues;
  /** What a message calls a column. */
  label(column: number): string;
  locate: Locate;
}

interface ColumnCheck {
  /** What is true of an ordinary list. */
  rule: string;
  /** The check is skipped if the caller chose this column. */
  field: keyof KOFColumns;
  /** Returns the warning if the list breaks the rule. */
  find(list: CheckedList): ListProblem | false | undefined;
}

/** No height on land is larger, in metres. */
const MAX_HEIGHT = 9000;
/** A second position is near the first within this distance, in metres. */
const NEAR_METRES = 1000;
/** In a local grid and in degrees, it must also be within this share of the coordinates' size. */
const NEAR_SHARE = 0.02;
/** Degrees agree with the grid within this distance, in metres. It allows for a datum shift's error. */
const AGREE_METRES = 15;

/** Only the first rule that is broken for each field gives a warning. */
const COLUMN_CHECKS: ColumnCheck[] = [
  {
    rule: 'the headings stand above their columns',
    field: 'northing',
    find: ({hasMisfitHeading}) => hasMisfitHeading && {kind: 'list-headings-misfit'}
  },
  {
    rule: 'no two other columns hold a position near the chosen one',
    field: 'northing',
    find(list) {
      const {northing, easting} = list.columns;
      const north = list.free.find(column => isNear(list, column, northing));
      const east = list.free.find(column => column !== north && isNear(list, column, easting));
      if (north === undefined || east === undefined) return false;
      const isCopy = list.sample.every(
        ({cells}) => cells[north] === cells[northing] && cells[east] === cells[easting]
      );
      return !isCopy && suggest(list, 'northing', north);
    }
  },
  {
    rule: 'degrees beside the grid coordinates agree with them',
    field: 'northing',
    find: findDisagreeingDegrees
  },
  {
    rule: 'the headings say which columns are north and east',
    field: 'northing',
    find: list =>
      list.columns.axes === 'order' &&
      list.heading !== null && {kind: 'list-headings-unknown', ...labelAxes(list)}
  },
  {
    rule: 'without headings, north comes before east',
    field: 'easting',
    find: ({columns: {axes, northing, easting}, heading}) =>
      axes === 'order' && !heading && northing > easting && {kind: 'list-east-first'}
  },
  {
    rule: 'under X and Y, the numbers show which is north',
    field: 'easting',
    find: list =>
      list.columns.axes === 'x-y' &&
      !isGridPair(...list.middle) && {kind: 'list-axes-assumed', ...labelAxes(list)}
  },
  {
    rule: 'degrees are not in Norway only when swapped',
    field: 'easting',
    find: list =>
      list.columns.axes === 'degrees' &&
      isNorwegianDegreePair(list.middle[1], list.middle[0]) && {
        kind: 'list-degrees-swapped',
        ...labelAxes(list)
      }
  },
  {
    rule: 'a list without heights has no column of decimal numbers left',
    field: 'height',
    find(list) {
      const {columns, headings, free, valuesOf} = list;
      if (valuesOf(columns.height).cells.length > 0) return false;
      const decimals = free.filter(column => {
        const {isDecimal, size} = valuesOf(column);
        const isSystem = classifySystemHeading(headings[column]) !== 'other';
        return isDecimal && size < MAX_HEIGHT && !isSystem && !list.degrees?.includes(column);
      });
      const named = listColumns(headings, 'height').find(column => free.includes(column));
      return suggest(list, 'height', decimals.find(column => column === named) ?? decimals[0]);
    }
  },
  {
    rule: 'of several heights, one alone has a plain heading or belongs to the position',
    field: 'height',
    find(list) {
      const {columns, headings, sample, free, valuesOf} = list;
      const rows = sample.map(({cells}) => cells);
      const heights = listHeights(headings, rows);
      const ellipsoidal = listColumns(headings, 'ellipsoidalHeight');
      const chosen = heights.find(({column}) => column === columns.height);
      const axes = [...matchHeadings(headings, 'north'), ...matchHeadings(headings, 'x')];
      if (!chosen || axes.some(({qualifier}) => qualifier && qualifier === chosen.qualifier))
        return false;
      const {size} = valuesOf(chosen.column);
      const other = heights.find(({column, kind}) => {
        const values = valuesOf(column);
        // Two plain headings over nearly the same numbers are one height in two height systems.
        const isOther =
          chosen.kind !== 'none' ||
          (kind === 'none' && Math.abs(values.size - size) > MAX_DEVIATION);
        return isOther && free.includes(column) && !values.isBlank && !ellipsoidal.includes(column);
      });
      return suggest(list, 'height', other?.column);
    }
  },
  ...(['name', 'fcode'] as const).map((field): ColumnCheck => ({
    rule: `the ${field === 'name' ? 'name' : 'code'} has no decimals, unless a heading names it`,
    field,
    find(list) {
      const column = list.columns[field];
      if (column === null || listColumns(list.headings, field).includes(column)) return false;
      const {isDecimal, cells} = list.valuesOf(column);
      const [text] = cells;
      return isDecimal && {kind: 'list-decimal-label', field, read: list.label(column), text};
    }
  })),
  {
    rule: 'the names tell the points apart, if any column does',
    field: 'name',
    find(list) {
      const {columns, headings, free, valuesOf, sample} = list;
      const names = valuesOf(columns.name);
      const isHeaded = listColumns(headings, 'name').includes(columns.name ?? -1);
      const isRepeated = names.distinctCount <= sample.length / 2;
      // Under an unknown heading such as "OBJECTID", numbers are likely to be a database's keys.
      const isKey = list.heading !== null && names.size >= 0;
      if (sample.length < 2 || !(names.isPoorName || (!isHeaded && (isRepeated || isKey))))
        return false;
      // Without headings, the column that was taken as the code may hold the names.
      const {fcode, northing} = columns;
      const mayBeName =
        fcode !== null &&
        !list.heading &&
        (fcode < northing || columns.name === null) &&
        (names.distinctCount < 2 || valuesOf(fcode).cells.some(cell => /\d/.test(cell)));
      const others = mayBeName ? [fcode, ...free] : free;
      return suggest(
        list,
        'name',
        others.find(column => valuesOf(column).isDistinctText)
      );
    }
  },
  {
    rule: 'between blanks, a name and a code do not look like one name, as "Kum 8292" does',
    field: 'fcode',
    find({separator, heading, columns, sample}) {
      const [name, fcode] = sample[0].cells;
      const isUnclear = separator === BLANKS && !heading && columns.fcode === 1;
      const looksLikeName = sample.every(({cells}) => startsWithWordAndNumber(cells));
      return isUnclear && looksLikeName && {kind: 'list-words-doubtful', name, fcode};
    }
  }
];

export function checkChoice(
  layout: ListLayout,
  given: Partial<KOFColumns>,
  locate: Locate
): ListProblem[] {
  const headings = layout.heading?.cells ?? [];
  if (layout.sample.length === 0 || hasOwnHeadings(headings)) return [];
  const rows = layout.sample.map(({cells}) => cells);
  const remark = findColumn(headings, 'remark');
  const list: CheckedList = {
    ...layout,
    headings,
    free: listFreeColumns(layout).filter(column => column !== remark),
    valuesOf: column => new ColumnValues(rows, column),
    label(column) {
      const text = headings[column] ?? '';
      const isUnique = text !== '' && headings.indexOf(text) === headings.lastIndexOf(text);
      return isUnique ? text : `${text} #${column + 1}`.trim();
    },
    locate
  };
  const problems = new Map<keyof KOFColumns, ListProblem>();
  for (const check of COLUMN_CHECKS) {
    const {field} = check;
    const problem = given[field] === undefined && !problems.has(field) && check.find(list);
    if (problem) problems.set(field, problem);
  }
  return [...problems.values()];
}

/** The warning that `other` may be the right column for a field. `false` if there is no other. */
function suggest(
  {columns, label}: CheckedList,
  field: 'name' | 'northing' | 'height',
  other: number | undefined
): ListProblem | false {
  if (other === undefined) return false;
  const [chosen, unread] = [columns[field], label(other)];
  if (chosen !== null) return {kind: 'list-rival-column', field, read: label(chosen), unread};
  return {kind: 'list-column-missing', field: field as 'name' | 'height', unread};
}

function labelAxes({columns, label}: CheckedList): {north: string; east: string} {
  return {north: label(columns.northing), east: label(columns.easting)};
}

/** Whether a column holds nearly the same coordinates as `chosen`. */
function isNear(
  {sample, columns, middle, valuesOf}: CheckedList,
  column: number,
  chosen: number
): boolean {
  const axis = chosen === columns.northing ? 'north' : 'east';
  // The position of a base station or a set-up is the same for many points.
  const {distinctCount, cells: filled} = valuesOf(column);
  if (distinctCount <= Math.min(valuesOf(chosen).distinctCount, filled.length) / 2) return false;
  const gaps = sample
    .filter(({cells}) => cells[column])
    .map(({cells}) => readCoordinate(cells[column], axis) - readCoordinate(cells[chosen], axis));
  const limit = Math.min(NEAR_METRES, Math.hypot(...middle) * NEAR_SHARE);
  return gaps.filter(gap => Math.abs(gap) < limit).length > gaps.length / 2;
}

function findDisagreeingDegrees(list: CheckedList): ListProblem | undefined {
  const {columns, degrees, label} = list;
  if (!degrees) return undefined;
  for (const row of list.sample) {
    const [north, east] = readDegrees(list, row.cells);
    const placed = north && east ? list.locate(row) : null;
    if (!placed) continue;
    const metres = Math.round(1000 * measureKilometres(placed, [east, north]));
    const decimals = Math.max(
      ...[north, east].map(each => /\.(\d+)/.exec(`${each}`)?.[1].length ?? 0)
    );
    const rounding = (1000 * KILOMETRES_PER_DEGREE) / 10 ** decimals;
    if (metres <= AGREE_METRES + rounding) continue;
    const [name = '', read, unread] = [
      row.cells[columns.name ?? -1],
      label(columns.northing),
      label(degrees[0])
    ];
    return {kind: 'list-degrees-disagree', name, read, unread, metres};
  }
  return undefined;
}
