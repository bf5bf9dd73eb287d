// Checks the choice of a list's columns against their values. A heading can be unknown or
// misleading, and without headings only the usual order is certain.
import type {KOFColumns} from '../../reader/table/metadata.js';
import {BLANKS} from './cells.js';
import {labelColumn, suggest, type CheckedList, type Locate} from './checked-list.js';
import {ColumnValues} from './column-values.js';
import {isGridPair, isNorwegianDegreePair} from './coordinate-pairs.js';
import {hasOwnHeadings, listHeights, MAX_DEVIATION} from './headed-columns.js';
import {classifySystemHeading, findColumn, listColumns, matchHeadings} from './headings.js';
import {listFreeColumns, startsWithWordAndNumber, toColumnOption} from './list-columns.js';
import type {ListLayout} from './list-layout.js';
import type {ListProblem} from './list-problems.js';
import {findDisagreeingDegrees, findOtherHeight, findOtherPosition} from './other-positions.js';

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
    find: findOtherPosition
  },
  {
    rule: 'if the caller chose north alone, east belongs to it',
    field: 'easting',
    find: list => list.given.northing !== undefined && findOtherPosition(list)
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
    rule: 'if the caller chose one of two positions, the height belongs to it',
    field: 'height',
    find: findOtherHeight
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
      return (
        isDecimal && {
          kind: 'list-decimal-label',
          field,
          read: list.label(column),
          text,
          option: {height: toColumnOption(column, list.headings)}
        }
      );
    }
  })),
  {
    rule: 'the names tell the points apart, if any column does',
    field: 'name',
    find(list) {
      const {columns, headings, free, valuesOf, sample} = list;
      const names = valuesOf(columns.name);
      const headed = listColumns(headings, 'name');
      const isHeaded = headed.includes(columns.name ?? -1);
      const isRepeated = names.distinctCount <= sample.length / 2;
      // Under an unknown heading such as "OBJECTID", numbers are likely to be a database's keys.
      const isKey = list.heading !== null && names.size >= 0;
      if (sample.length < 2) return false;
      if (!names.isPoorName && !(!isHeaded && (isRepeated || isKey))) {
        // Points that are measured again repeat their names, so only another name heading counts.
        const other = headed.find(
          column => free.includes(column) && valuesOf(column).isDistinctText
        );
        return isRepeated && suggest(list, 'name', other);
      }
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
    label: column => labelColumn(column, headings),
    given,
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

function labelAxes({columns, label}: CheckedList): {north: string; east: string} {
  return {north: label(columns.northing), east: label(columns.easting)};
}
