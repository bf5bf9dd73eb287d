// Checks a list's position against any other that its rows have: a planned one, or one in degrees.
import {KILOMETRES_PER_DEGREE, measureKilometres} from '../../crs/choice/near.js';
import {suggest, type CheckedList} from './checked-list.js';
import {readCoordinate} from './coordinate-cells.js';
import {findPartner, MAX_DEVIATION} from './headed-columns.js';
import {toColumnOption} from './list-columns.js';
import {readDegrees} from './list-layout.js';
import type {ListProblem} from './list-problems.js';

/** A second position is near the first within this distance, in metres. */
const NEAR_METRES = 1000;
/** In a local grid and in degrees, it must also be within this share of the coordinates' size. */
const NEAR_SHARE = 0.02;
/** Degrees agree with the grid within this distance, in metres. It allows for a datum shift's error. */
const AGREE_METRES = 15;

/** If the caller chose one of north and east, only the other is in doubt. */
export function findOtherPosition(list: CheckedList): ListProblem | false {
  const {columns, given, headings, label} = list;
  const other = findNearPair(list);
  if (!other) return false;
  const isChosen = (given.northing ?? given.easting) !== undefined;
  if (isChosen && belongsToNorth(list, 'easting')) return false;
  const north = given.northing === undefined ? other[0] : columns.northing;
  const east = given.easting === undefined ? other[1] : columns.easting;
  if (north === columns.northing && east === columns.easting) return false;
  return {
    kind: 'list-rival-column',
    field: 'northing',
    read: label(columns.northing),
    unread: label(north),
    east: {read: label(columns.easting), unread: label(east)},
    option: {northing: toColumnOption(north, headings), easting: toColumnOption(east, headings)}
  };
}

export function findOtherHeight(list: CheckedList): ListProblem | false {
  const {columns, given, free, valuesOf} = list;
  const isChosen = (given.northing ?? given.easting) !== undefined;
  if (!isChosen || belongsToNorth(list, 'height') || !findNearPair(list)) return false;
  const {size} = valuesOf(columns.height);
  const other = free.find(column => Math.abs(valuesOf(column).size - size) < MAX_DEVIATION);
  return suggest(list, 'height', other);
}

function belongsToNorth({columns, headings}: CheckedList, field: 'easting' | 'height'): boolean {
  return findPartner(headings, columns.northing, field) === columns[field];
}

/** Two free columns with a position near the chosen one. A mere copy of it does not count. */
function findNearPair(list: CheckedList): [north: number, east: number] | null {
  const {northing, easting} = list.columns;
  const north = list.free.find(column => isNear(list, column, northing));
  const east = list.free.find(column => column !== north && isNear(list, column, easting));
  if (north === undefined || east === undefined) return null;
  const isCopy = list.sample.every(
    ({cells}) => cells[north] === cells[northing] && cells[east] === cells[easting]
  );
  return isCopy ? null : [north, east];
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

export function findDisagreeingDegrees(list: CheckedList): ListProblem | undefined {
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
    const [northing, easting] = degrees.map(column => toColumnOption(column, list.headings));
    return {kind: 'list-degrees-disagree', name, read, unread, metres, option: {northing, easting}};
  }
  return undefined;
}
