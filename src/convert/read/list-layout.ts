// Finds from the first lines how a list is written. The reader then only follows it.
import {findDecimalMark, type DecimalMark} from '../../text/cells.js';
import type {KOFColumns} from '../../table/metadata.js';
import {alignWords} from './align-words.js';
import {BLANKS, isNumber, readNumber} from './cells.js';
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
    return followHeading(rows, separator, given) ?? followOrder(rows, separator, given) ?? [];
  });
  const score = ({sample, heading}: ListLayout): number => sample.length + (heading ? 0.5 : 0);
  const [best] = layouts.sort((a, b) => score(b) - score(a));
  return best ? {...turnAxes(best), titles: lines.slice(0, (best.heading?.line ?? 1) - 1)} : null;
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
    const columns = findColumnsByHeadings(heading.cells, given);
    // Between blanks, a title such as "Liste med nord og øst" has both words too.
    if (!columns || (separator === BLANKS && !areNeighbours(columns))) continue;
    layout = describe(rows.slice(index + 1), separator, columns, heading);
  }
  return layout && isSizeOfThing(layout) ? null : layout;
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
    !above.cells.some(isNumber) &&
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
  return cells.filter(isNumber).length >= 2;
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
    .filter(({cells}) => isNumber(cells[northing]) && isNumber(cells[easting]));
  // A title such as "Felt 3 2025" has two numbers too.
  const firstInGrid = sample.findIndex(({cells}) => findGridPair(cells) >= 0);
  if (!heading && firstInGrid > 0) sample = sample.slice(firstInGrid);
  const decimalMark = findDecimalMark(
    sample.map(({cells}) => [cells[northing], cells[easting], cells[height ?? -1] ?? ''])
  );
  const findMedian = (column: number): number =>
    sample.map(({cells}) => readNumber(cells[column], decimalMark)).sort((a, b) => a - b)[
      sample.length >> 1
    ] ?? NaN;
  const middle: ListLayout['middle'] = [findMedian(northing), findMedian(easting)];
  return {separator, decimalMark, columns, heading, titles: [], sample, middle};
}

/** X is north to a surveyor and east in CAD, and a list without headings can be in either order. */
function turnAxes(layout: ListLayout): ListLayout {
  const {columns, sample} = layout;
  const [north, east] = layout.middle;
  if (columns.axes !== 'x-y' && columns.axes !== 'order') return layout;
  const isInDegrees =
    isNorwegianDegreePair(east, north) &&
    sample.some(({cells}) => /[.,]\d{4}/.test(cells[columns.northing]));
  if (!isGridPair(east, north) && !isInDegrees) return layout;
  const turned = {...columns, northing: columns.easting, easting: columns.northing};
  return {...layout, columns: turned, middle: [east, north]};
}
