// Which column of a list holds what: by its headings, or by the order that instruments write.
import type {KOFColumns} from '../../reader/table/metadata.js';
import {BLANKS, hasDecimals, isNumberCell} from './cells.js';
import {ColumnValues} from './column-values.js';
import {hasCoordinates} from './coordinate-cells.js';
import {findDegreePair, findGridPair, hasPlainGridPair} from './coordinate-pairs.js';
import {chooseColumns} from './headed-columns.js';
import {classifySystemHeading} from './headings.js';
import {createListError} from './list-problems.js';
import type {ListRow} from './list-rows.js';
import {COLUMN_NAMES, type ListColumns} from './options.js';

type FoundColumns = Partial<ListColumns>;

/**
 * Finds the columns from a row of headings and the caller's choices in `given`. Returns `null` if
 * they do not give north and east. The `rows` below the headings decide between columns of the same
 * meaning.
 */
export function findColumnsByHeadings(
  headings: string[],
  given: Partial<KOFColumns>,
  rows: string[][] = []
): ListColumns | null {
  // "P2;6650133N;598133Ø" is a point, though its N and Ø would match the headings for the axes.
  if (hasCoordinates(headings)) return null;
  const chosen = findGivenColumn(given.northing ?? given.easting, headings);
  const columns = overrule(chooseColumns(headings, rows, chosen), given, headings);
  const isText = (index: number): boolean => /\p{L}/u.test(headings[index] ?? '');
  return columns && isText(columns.northing) && isText(columns.easting) ? columns : null;
}

/**
 * Finds the columns without headings. The order is taken to be name, north, east, height and code,
 * unless the numbers show that the coordinates are elsewhere.
 */
export function findColumnsByOrder(rows: string[][], separator: string): FoundColumns {
  const isMostly = (test: (cells: string[]) => boolean): boolean =>
    rows.filter(test).length > rows.length / 2;
  const findUsual = (find: (cells: string[]) => number): number | undefined =>
    findMostCommon(rows.map(find).filter(index => index >= 0));
  const isUnnamed = isMostly(cells => hasDecimals(cells[0]) && cells.length <= 3);
  let first = findUsual(findGridPair) ?? findUsual(findDegreePair) ?? (isUnnamed ? 0 : 1);
  // A row can have a second north and east, such as the other end of a pipe. Those two cells must
  // not be read as the height and the code.
  const hasSecondPair = isMostly(cells => hasPlainGridPair(cells.slice(first + 2, first + 4)));
  const hasCellsAfter = (step: number): boolean =>
    !hasSecondPair && rows.some(cells => cells[first + step]);
  const hasHeight = !isMostly(cells => isCode(cells[first + 2]));
  const height = hasHeight && hasCellsAfter(2);
  // Some instruments leave a cell empty between the height and the code.
  const codeStep = (hasHeight ? [3, 4] : [2]).find(hasCellsAfter);
  const hasCodeAfter = codeStep !== undefined;
  // In "KUM 1 6541310.125 312015.750 14.500 VA" the code is last, so the name has two words.
  if (separator === BLANKS && first > 1 && (hasCodeAfter || hasNumberedNames(rows))) first = 1;
  return {
    name: first > 0 ? 0 : null,
    fcode: first > 1 ? 1 : hasCodeAfter ? first + codeStep : null,
    northing: first,
    easting: first + 1,
    height: height ? first + 2 : null,
    axes: 'order'
  };
}

/**
 * Finds the columns under headings that do not tell north and east. An unknown heading can mean
 * anything, such as a depth. So the height and the code are taken by their place only if the list
 * has no more than the usual five columns, in the usual order.
 */
export function findColumnsUnderUnknownHeadings(
  headings: string[],
  rows: string[][],
  separator: string
): FoundColumns {
  const ordered = findColumnsByOrder(rows, separator);
  const {northing = 0, easting, fcode = null} = ordered;
  const isSystem = (heading: string): boolean => classifySystemHeading(heading) !== 'other';
  const isUsual =
    northing <= 1 &&
    headings.length <= northing + 4 &&
    !new ColumnValues(rows, fcode).isDecimal &&
    !headings.slice(northing + 2).some(isSystem);
  const known = chooseColumns(headings, rows);
  const [name, code, height] = [known.name, known.fcode, known.height].map(column =>
    column === northing || column === easting ? null : column
  );
  const unheaded = isUsual ? {} : {fcode: null, height: null};
  const headed = {name, fcode: code ?? undefined, height: height ?? undefined};
  return {...overrule({...ordered, ...unheaded}, headed, headings)};
}

/** The columns that are not the name, the code, a coordinate or the height. */
export function listFreeColumns({
  columns,
  sample
}: {
  columns: ListColumns;
  sample: ListRow[];
}): number[] {
  const width = Math.max(0, ...sample.map(({cells}) => cells.length));
  const taken = COLUMN_NAMES.map(name => columns[name]);
  return [...Array(width).keys()].filter(column => !taken.includes(column));
}

export function startsWithWordAndNumber([word, number]: string[]): boolean {
  return /^\D+$/.test(word) && /^\d+\p{L}?$/u.test(number ?? '');
}

/**
 * Whether the rows start with a name of two words, such as "Kum 1" and "Kum 2". The alternative is
 * a name and a code, such as "A 8292".
 */
function hasNumberedNames(rows: string[][]): boolean {
  const numbered = rows.filter(startsWithWordAndNumber);
  const count = (texts: string[]): number => new Set(texts).size;
  if (numbered.length <= rows.length / 2) return false;
  const words = count(numbered.map(([word]) => word));
  if (count(numbered.map(([word, number]) => `${word} ${number}`)) > words) return true;
  return words === numbered.length && !numbered.some(([, number]) => /^0|\d{4}/.test(number));
}

/**
 * Combines the `found` columns with the caller's choices in `given`, which win. Returns `null` if
 * north or east is still missing.
 */
export function overrule(
  found: FoundColumns,
  given: Partial<KOFColumns>,
  headings: string[]
): ListColumns | null {
  const chosen = COLUMN_NAMES.map(name => findGivenColumn(given[name], headings));
  const [name = null, fcode = null, northing, easting, height = null] = COLUMN_NAMES.map(
    (key, turn) => {
      if (chosen[turn] !== undefined) return chosen[turn];
      return chosen.includes(found[key]) ? null : found[key];
    }
  );
  if (typeof northing !== 'number' || typeof easting !== 'number') return null;
  if (chosen.includes(-1) || northing === easting) return null;
  const isChosen = given.northing !== undefined || given.easting !== undefined;
  return {name, fcode, northing, easting, height, axes: (!isChosen && found.axes) || 'option'};
}

/**
 * Gives a column's heading, or its index if the heading is missing or an earlier column has the
 * same one. The result can be passed back in the option `columns`.
 */
export function toColumnOption(index: number | null, headings: string[]): string | number | null {
  const text = headings[index ?? -1];
  return text && headings.indexOf(text) === index ? text : index;
}

/** Throws when the caller names a column that the file lacks. */
export function checkColumns(given: Partial<KOFColumns>, headings: string[]): void {
  for (const column of Object.values(given)) {
    const index = findGivenColumn(column, headings) ?? null;
    if (index === null || (index >= 0 && index < headings.length)) continue;
    throw createListError({kind: 'column-not-found', column: column ?? '', headings});
  }
}

/** Turns the caller's choice of a column into an index. A heading that the file lacks gives -1. */
export function findGivenColumn(
  column: string | number | null | undefined,
  headings: string[]
): number | null | undefined {
  if (typeof column !== 'string') return column;
  const exact = headings.indexOf(column);
  const wanted = column.trim().toLowerCase();
  return exact >= 0 ? exact : headings.findIndex(heading => heading.toLowerCase() === wanted);
}

/**
 * Whether a cell is a code and not a height: a text, a number with a leading zero such as 07, or a
 * whole number such as 8751, which is higher than any mountain in Norway.
 */
function isCode(cell = ''): boolean {
  return cell !== '' && (!isNumberCell(cell) || /^(0\d+|[3-9]\d{3})$/.test(cell));
}

function findMostCommon(values: number[]): number | undefined {
  const count = (value: number): number => values.filter(other => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0];
}
