// Finds a list's layout from its first lines. `ListReader` then reads every row by that layout.
import {findDecimalMark, type DecimalMark} from '../../reader/text/cells.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import {alignWords} from './align-words.js';
import {BLANKS, hasDecimals, isNumberCell} from './cells.js';
import {hasCoordinates, readCoordinate} from './coordinate-cells.js';
import {
  findGridPair,
  hasPlainGridPair,
  isGridPair,
  isNorwegianDegreePair
} from './coordinate-pairs.js';
import {findColumn} from './headings.js';
import {
  findColumnsByHeadings,
  findColumnsByOrder,
  findColumnsUnderUnknownHeadings,
  overrule
} from './list-columns.js';
import {listRows, type ListRow} from './list-rows.js';
import type {ListColumns} from './options.js';

export interface ListLayout {
  separator: string;
  decimalMark: DecimalMark;
  columns: ListColumns;
  /** The row of headings; `null` if the list has none. */
  heading: ListRow | null;
  /** Whether the list has headings that are ignored, as they do not stand above their columns. */
  hasMisfitHeading?: boolean;
  /** The columns of latitude and longitude, if the list has them beside its grid coordinates. */
  degrees: [latitude: number, longitude: number] | null;
  /** The first rows that have both coordinates. Their cells are lined up with `columns`. */
  sample: ListRow[];
  /** North and east of a typical row; NaN when there is none. */
  middle: [north: number, east: number];
}

/** If two separators read equally many rows, the first one here wins. */
const SEPARATORS = ['\t', ';', ',', '|', BLANKS];
/** A title such as "Innmålt 12.03.2024 av NN" can have as many words as the list has columns. */
const DATE = /\d[./-]\d\d?[./-]\d/;
const BARE_WIDTH = /^bredde(?!grad)/i;
/** A first line such as "sep=;", which tells Excel the separator. */
export const SEPARATOR_HINT = /^"?sep=(.)"?[;,]*$/i;

/**
 * Tries each separator, and returns the layout that reads the most rows. Returns `null` if no
 * separator gives columns of coordinates.
 */
export function findListLayout(lines: string[], given: Partial<KOFColumns>): ListLayout | null {
  const layouts = SEPARATORS.flatMap(separator => {
    const rows = listRows(lines, separator);
    const headed = followHeading(rows, separator, given);
    if (!headed) return followOrder(rows, separator, given) ?? [];
    const below = rows.filter(({line}) => line > (headed.heading?.line ?? 0));
    const ordered = hasShiftedHeadings(headed, below) && followOrder(below, separator, given);
    return ordered ? {...ordered, hasMisfitHeading: true} : headed;
  });
  const score = ({sample, heading}: ListLayout): number => sample.length + (heading ? 0.5 : 0);
  const [best] = layouts.sort((a, b) => score(b) - score(a));
  return best ? orderAxes(best) : null;
}

/**
 * Finds the cells to show in an error when no layout was found. They come from the first row that
 * is as wide as most rows, split by the likeliest separator.
 */
export function findFirstCells(lines: string[]): string[] {
  const tables = SEPARATORS.map(separator =>
    listRows(lines, separator).map(({cells}) => cells.slice(0, findLastFilled(cells) + 1))
  );
  const rows = tables.find(all => all.filter(cells => cells.length > 1).length > all.length / 2);
  if (!rows) return tables[0][0] ?? [];
  const width = rows.map(cells => cells.length).sort((a, b) => a - b)[rows.length >> 1];
  return rows.find(cells => cells.length >= width) ?? [];
}

function findLastFilled(cells: string[]): number {
  return cells.map(Boolean).lastIndexOf(true);
}

/**
 * Finds a layout from known headings. If several rows could be the heading, the last one above the
 * first point is taken.
 */
function followHeading(
  rows: ListRow[],
  separator: string,
  given: Partial<KOFColumns>
): ListLayout | null {
  let layout: ListLayout | null = null;
  for (const [index, row] of rows.entries()) {
    if (layout?.sample[0] === undefined ? isData(row) : row.line >= layout.sample[0].line) continue;
    const heading = dropCommentMark(row, rows.slice(index + 1));
    if (!findColumnsByHeadings(heading.cells, given)) continue;
    // The rows below help to choose between columns with the same meaning. A row that is split at
    // blanks shows no empty cells, so it helps only if it has a word for each heading.
    const below = listCellsBelow(rows, index).filter(
      cells => separator !== BLANKS || cells.length === heading.cells.length
    );
    const columns = findColumnsByHeadings(heading.cells, given, below);
    // Split at blanks, the title "Liste med nord og øst" (list with north and east) would pass as
    // headings. So in such a list, north and east must stand side by side.
    if (!columns || (separator === BLANKS && !areNeighbours(columns))) continue;
    layout = describeLayout(rows.slice(index + 1), separator, columns, heading);
  }
  return layout && isSizeOfThing(layout) ? null : layout;
}

/**
 * Removes the "#" of "# Punkt Nord Øst", which stands above no column. It stays if the coordinates
 * in the rows `below` show that it is the heading of the points' numbers.
 */
function dropCommentMark(row: ListRow, below: ListRow[]): ListRow {
  const [mark, ...cells] = row.cells;
  const columns = /^[#!%/*;]+$/.test(mark) && findColumnsByHeadings(cells, {});
  if (!columns) return row;
  const starts = below
    .filter(isData)
    .map(({cells: values}) =>
      findGridPair(values) >= 0 ? findGridPair(values) : values.findIndex(hasDecimals)
    );
  const fitting = starts.filter(start => start === Math.min(columns.northing, columns.easting));
  return fitting.length >= starts.length / 2 ? {...row, cells} : row;
}

/**
 * The cells of the rows below `index`. Rows with fewer than two numbers, such as a row of units or
 * a sum, are left out: they would make an empty column seem filled.
 */
function listCellsBelow(rows: ListRow[], index: number): string[][] {
  return rows
    .slice(index + 1)
    .map(({cells}) => cells)
    .filter(cells => cells.filter(cell => /\d/.test(cell)).length >= 2);
}

/**
 * Whether most rows have their coordinates in other columns than the headings say. For example,
 * "Delimiter(,) FileFormat(Name,Northing,Easting)" is also split at the comma in "(,)", so each
 * heading lands one column too far right.
 */
function hasShiftedHeadings({columns, heading, middle}: ListLayout, below: ListRow[]): boolean {
  const {axes, northing, easting} = columns;
  if (axes === 'option' || axes === 'degrees') return false;
  if (isGridPair(...middle) || isGridPair(middle[1], middle[0])) return false;
  const shifted = below.filter(({cells}) => {
    const shift = Math.abs(findGridPair(cells) - Math.min(northing, easting));
    // A row can have local coordinates under the headings, and UTM or NTM further along. So a shift
    // of two or more columns counts only if the row and the heading differ in length.
    const isMoved = shift === 1 || (shift > 1 && cells.length !== heading?.cells.length);
    return isMoved && hasPlainGridPair(cells);
  });
  return shifted.length > below.length / 2;
}

/** "Bredde" and "Lengde" are latitude and longitude, but also the width and length of a trench. */
function isSizeOfThing({columns, heading, middle}: ListLayout): boolean {
  const isBare = BARE_WIDTH.test(heading?.cells[columns.northing] ?? '');
  return columns.axes === 'degrees' && isBare && !isNorwegianDegreePair(...middle);
}

function followOrder(
  rows: ListRow[],
  separator: string,
  given: Partial<KOFColumns>
): ListLayout | null {
  const data = rows.filter(isData).map(({cells}) => cells);
  if (data.length === 0) return null;
  // Rows without a position can stand between the headings and the first point.
  const before = rows.slice(0, rows.findIndex(isData)).reverse();
  const isFull = ({cells}: ListRow): boolean =>
    cells.length === data[0].length && cells.every(Boolean);
  const above = (separator !== BLANKS && before.find(isFull)) || before[0];
  const isHeading =
    above?.cells.filter(Boolean).length >= Math.min(3, data[0].length) &&
    !above.cells.some(isNumberCell) &&
    !hasCoordinates(above.cells) &&
    (separator !== BLANKS || (above.cells.length === data[0].length && !DATE.test(above.text)));
  const heading = isHeading ? above : null;
  const headings = heading?.cells ?? [];
  const found = heading
    ? findColumnsUnderUnknownHeadings(headings, data, separator)
    : findColumnsByOrder(data, separator);
  const columns = overrule(found, given, headings);
  // Under unknown headings, such as "Pris" and "Antall", the table may not be a point list. So
  // most rows must have clear grid coordinates, unless the caller chose the columns.
  const hasGrid = data.filter(hasPlainGridPair).length > data.length / 2;
  if (!columns || (heading && columns.axes !== 'option' && !hasGrid)) return null;
  const layout = describeLayout(rows, separator, columns, heading);
  return layout.sample.length > 0 ? layout : null;
}

function isData({cells}: ListRow): boolean {
  return cells.filter(isNumberCell).length >= 2;
}

function areNeighbours({northing, easting, axes}: ListColumns): boolean {
  return axes === 'option' || Math.abs(northing - easting) === 1;
}

export function describeLayout(
  rows: ListRow[],
  separator: string,
  columns: ListColumns,
  heading: ListRow | null
): ListLayout {
  const {northing, easting, height} = columns;
  let sample = rows
    .map(row =>
      separator === BLANKS
        ? {...row, cells: alignWords(row.cells, columns, heading?.cells.length).cells}
        : row
    )
    .filter(
      ({cells}) =>
        !Number.isNaN(
          readCoordinate(cells[northing], 'north') + readCoordinate(cells[easting], 'east')
        )
    );
  // A title such as "Felt 3 2025" has two numbers too, so skip to the first row in UTM or NTM.
  const firstInGrid = sample.findIndex(({cells}) => findGridPair(cells) >= 0);
  if (!heading && firstInGrid > 0) sample = sample.slice(firstInGrid);
  const decimalMark = findDecimalMark(
    sample.map(({cells}) => [cells[northing], cells[easting], cells[height ?? -1] ?? ''])
  );
  const findMedian = (column: number, axis: 'north' | 'east'): number =>
    sample.map(({cells}) => readCoordinate(cells[column], axis, decimalMark)).sort((a, b) => a - b)[
      sample.length >> 1
    ] ?? NaN;
  const middle: ListLayout['middle'] = [findMedian(northing, 'north'), findMedian(easting, 'east')];
  const latitude = findColumn(heading?.cells ?? [], 'latitude');
  const longitude = findColumn(heading?.cells ?? [], 'longitude');
  // A bare "Bredde" and "Lengde" can be the width and the length of a trench.
  const isBeside =
    latitude !== null &&
    longitude !== null &&
    latitude !== northing &&
    (!BARE_WIDTH.test(heading?.cells[latitude] ?? '') ||
      isNorwegianDegreePair(findMedian(latitude, 'north'), findMedian(longitude, 'east')));
  const degrees: ListLayout['degrees'] = isBeside ? [latitude, longitude] : null;
  return {separator, decimalMark, columns, heading, degrees, sample, middle};
}

/** The latitude and longitude that a row has beside its grid coordinates. NaN if it has none. */
export function readDegrees({degrees}: ListLayout, cells: string[]): [number, number] {
  const [latitude, longitude] = degrees ?? [-1, -1];
  return [readCoordinate(cells[latitude], 'north'), readCoordinate(cells[longitude], 'east')];
}

/**
 * Swaps north and east if the numbers show that east comes first. X is north to a surveyor but east
 * in CAD, and a list without headings can be in either order.
 */
export function orderAxes(layout: ListLayout): ListLayout {
  if (!areAxesAssumed(layout)) return layout;
  const turned = turnAxes(layout);
  return isGridPair(...turned.middle) || isInNorwegianDegrees(turned) ? turned : layout;
}

export function areAxesAssumed({columns}: ListLayout): boolean {
  return columns.axes === 'x-y' || columns.axes === 'order';
}

export function turnAxes(layout: ListLayout): ListLayout {
  const {columns, middle} = layout;
  const turned = {...columns, northing: columns.easting, easting: columns.northing};
  return {...layout, columns: turned, middle: [middle[1], middle[0]]};
}

/**
 * Whether the coordinates are degrees in Norway. A local grid can have numbers such as 59 and 10
 * too, but seldom with more than three decimals.
 */
export function isInNorwegianDegrees({middle, sample, columns}: ListLayout): boolean {
  return (
    isNorwegianDegreePair(...middle) &&
    sample.some(({cells}) => /[.,]\d{4}|°/.test(cells[columns.northing]))
  );
}
