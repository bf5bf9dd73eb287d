// Finds from the first lines how a list is written. The reader then only follows it.
import {findDecimalMark, type DecimalMark} from '../../text/cells.js';
import type {KOFColumns} from '../../table/metadata.js';
import {alignWords} from './align-words.js';
import {BLANKS, isNumberCell} from './cells.js';
import {hasCoordinates, readCoordinate} from './coordinate-cells.js';
import {
  findGridPair,
  hasPlainGridPair,
  isGridPair,
  isNorwegianDegreePair
} from './coordinate-pairs.js';
import {
  findColumnsByHeadings,
  findColumnsByOrder,
  findLabelColumns,
  overrule,
  type ListColumns
} from './list-columns.js';
import {listRows, type ListRow} from './list-rows.js';

export interface ListLayout {
  separator: string;
  decimalMark: DecimalMark;
  columns: ListColumns;
  /** `null` for a list without one. */
  heading: ListRow | null;
  /** Whether the list is read without its headings, which do not stand above their columns. */
  hasMisfitHeading?: boolean;
  /** The lines above the heading. */
  titles: string[];
  /** The first rows that have both coordinates, with their cells in the columns. */
  sample: ListRow[];
  /** North and east of a typical row; NaN when there is none. */
  middle: [north: number, east: number];
}

/** Where two read equally many rows, the first wins. */
const SEPARATORS = ['\t', ';', ',', '|', BLANKS];
/** Excel's hint, as a first line. */
export const SEPARATOR_HINT = /^"?sep=(.)"?[;,]*$/i;

/** `null` when no separator gives columns of coordinates. */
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
  return best ? {...orderAxes(best), titles: lines.slice(0, (best.heading?.line ?? 1) - 1)} : null;
}

/** For an error: the cells of the first row that is as wide as most, by the likeliest separator. */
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

/** The heading is the last row that could be one, before the first row that fits it. */
function followHeading(
  rows: ListRow[],
  separator: string,
  given: Partial<KOFColumns>
): ListLayout | null {
  let layout: ListLayout | null = null;
  for (const [index, heading] of rows.entries()) {
    if (layout?.sample[0] === undefined ? isData(heading) : heading.line >= layout.sample[0].line)
      continue;
    if (!findColumnsByHeadings(heading.cells, given)) continue;
    // Between blanks, no column is empty, and the words of a row are not yet in their columns.
    const below = separator === BLANKS ? [] : listCellsBelow(rows, index);
    const columns = findColumnsByHeadings(heading.cells, given, below);
    // Between blanks, a title such as "Liste med nord og øst" has both words too.
    if (!columns || (separator === BLANKS && !areNeighbours(columns))) continue;
    layout = describe(rows.slice(index + 1), separator, columns, heading);
  }
  return layout && isSizeOfThing(layout) ? null : layout;
}

/** Without rows of units and sums, which would make an empty column seem filled. */
function listCellsBelow(rows: ListRow[], index: number): string[][] {
  return rows
    .slice(index + 1)
    .map(({cells}) => cells)
    .filter(cells => cells.filter(cell => /\d/.test(cell)).length >= 2);
}

/** In "Delimiter(,) FileFormat(Name,Northing,Easting)", a comma too many moves the headings. */
function hasShiftedHeadings({columns, heading, middle}: ListLayout, below: ListRow[]): boolean {
  const {axes, northing, easting} = columns;
  if (axes === 'option' || axes === 'degrees') return false;
  if (isGridPair(...middle) || isGridPair(middle[1], middle[0])) return false;
  const shifted = below.filter(({cells}) => {
    const shift = Math.abs(findGridPair(cells) - Math.min(northing, easting));
    // Further off, and with a heading for each cell, the pair is one beside a local grid.
    const isMoved = shift === 1 || (shift > 1 && cells.length !== heading?.cells.length);
    return isMoved && hasPlainGridPair(cells);
  });
  return shifted.length > below.length / 2;
}

/** "Bredde" and "Lengde" are latitude and longitude, but also the width and length of a trench. */
function isSizeOfThing({columns, heading, middle}: ListLayout): boolean {
  const isBare = /^bredde(?!grad)/i.test(heading?.cells[columns.northing] ?? '');
  return columns.axes === 'degrees' && isBare && !isNorwegianDegreePair(...middle);
}

function followOrder(
  rows: ListRow[],
  separator: string,
  given: Partial<KOFColumns>
): ListLayout | null {
  const data = rows.filter(isData).map(({cells}) => cells);
  if (data.length === 0) return null;
  const above = rows[rows.findIndex(isData) - 1];
  const isHeading =
    above?.cells.filter(Boolean).length >= Math.min(3, data[0].length) &&
    !above.cells.some(isNumberCell) &&
    !hasCoordinates(above.cells) &&
    (separator !== BLANKS || above.cells.length === data[0].length);
  const heading = isHeading ? above : null;
  const headings = heading?.cells ?? [];
  const known = {...findLabelColumns(headings), ...given};
  const columns = overrule(findColumnsByOrder(data, separator), known, headings);
  // Under headings that we do not know, such as "Pris" and "Antall", only the numbers can tell.
  const isTold = !heading || columns?.axes === 'option' || data.every(hasPlainGridPair);
  if (!columns || !isTold) return null;
  const layout = describe(rows, separator, columns, heading);
  return layout.sample.length > 0 ? layout : null;
}

function isData({cells}: ListRow): boolean {
  return cells.filter(isNumberCell).length >= 2;
}

function areNeighbours({northing, easting, axes}: ListColumns): boolean {
  return axes === 'option' || Math.abs(northing - easting) === 1;
}

function describe(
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
  // A title such as "Felt 3 2025" has two numbers too.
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
  return {separator, decimalMark, columns, heading, titles: [], sample, middle};
}

/** X is north to a surveyor and east in CAD, and a list without headings can be in either order. */
function orderAxes(layout: ListLayout): ListLayout {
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

/** A local grid can have such numbers too, but seldom more than three decimals. */
export function isInNorwegianDegrees({middle, sample, columns}: ListLayout): boolean {
  return (
    isNorwegianDegreePair(...middle) &&
    sample.some(({cells}) => /[.,]\d{4}|°/.test(cells[columns.northing]))
  );
}
