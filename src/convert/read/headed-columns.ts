// Chooses a list's columns by their headings. Where several headings fit, the cells decide.
import {ColumnValues} from './column-values.js';
import {isLikeCoordinate} from './coordinate-cells.js';
import {isGridPair} from './coordinate-pairs.js';
import {
  classifySystemHeading,
  findColumn,
  listColumns,
  matchHeadings,
  type HeadingMatch
} from './headings.js';
import type {ListColumns} from './options.js';

/** A grid is preferred to degrees, since its numbers are the ones that were measured. */
const AXES = [
  ['north-east', 'north', 'east'],
  ['x-y', 'x', 'y'],
  ['degrees', 'latitude', 'longitude']
] as const;
/** The first headings of a CSV from `writeSurvey`. Its later columns can have any heading. */
const OWN_HEADINGS = /^name;code;(north;east|latitude;longitude);height;system(;|$)/;
/** Deviations and accuracies, as under "Std N" and "Delta Z", are smaller than this, in metres. */
export const MAX_DEVIATION = 1;
/** Trees, antennas and the geoid are lower than this, in metres. */
const MAX_TALLNESS = 50;

type Position = Pick<ListColumns, 'axes' | 'northing' | 'easting'> & {qualifier: string};

export function hasOwnHeadings(headings: string[]): boolean {
  return OWN_HEADINGS.test(headings.join(';'));
}

/**
 * `rows` has the cells of the first rows below the headings. It may be empty. If the caller has
 * `chosen` a column for north or east, the other coordinates are those that belong to it.
 */
export function chooseColumns(
  headings: string[],
  rows: string[][],
  chosen?: number | null
): Partial<ListColumns> {
  if (hasOwnHeadings(headings)) {
    const axes = headings[2] === 'north' ? 'north-east' : 'degrees';
    return {name: 0, fcode: 1, northing: 2, easting: 3, height: 4, axes};
  }
  const positions = listPositions(headings, rows);
  const position =
    positions.find(({northing, easting}) => northing === chosen || easting === chosen) ??
    positions[0];
  const isChosen = position && [position.northing, position.easting].includes(chosen ?? -1);
  const ownHeight =
    isChosen && positions.length > 1
      ? findPartner(headings, position.northing, 'height')
      : undefined;
  const codes = matchHeadings(headings, 'fcode').filter(({kind}) => kind === 'none');
  const found = {
    axes: position?.axes,
    // A lone heading for north or east is kept, since the caller may give the other column.
    northing: position?.northing ?? findColumn(headings, 'north') ?? undefined,
    easting: position?.easting ?? findColumn(headings, 'east') ?? undefined,
    fcode: chooseFilled(codes, rows),
    height: ownHeight ?? chooseFilled(listHeights(headings, rows, position), rows)
  };
  const taken = [...Object.values(found), findColumn(headings, 'remark')];
  const first = classifySystemHeading(headings[0]) === 'other' ? [0] : [];
  return {...found, name: chooseName(headings, rows, taken, first)};
}

/**
 * The pairs of north and east whose headings have the same other words, as "Staked N" and
 * "Staked E". The likeliest is first.
 */
function listPositions(headings: string[], rows: string[][]): Position[] {
  const positions = AXES.flatMap(([axes, north, east]) => {
    const easts = matchHeadings(headings, east);
    return matchHeadings(headings, north).flatMap(({column: northing, qualifier, kind}) => {
      const partners = easts.filter(
        other => other.qualifier === qualifier && other.column !== northing
      );
      const easting = findPartner(headings, northing, 'easting') ?? chooseFilled(partners, rows);
      if (easting === null) return [];
      const [first, second] = [northing, easting].map(column => new ColumnValues(rows, column));
      const isInGrid = isGridPair(first.size, second.size) || isGridPair(second.size, first.size);
      // Beside an unknown word, as in "Std N" or "Sales North", the numbers must look measured.
      const isUnknown = kind === 'unknown' && rows.length > 0;
      const isMeasured =
        Math.max(first.size, second.size) > MAX_DEVIATION &&
        first.cells.some(isLikeCoordinate) &&
        first.isDecimal;
      if (isUnknown && !isInGrid && !isMeasured) return [];
      // A base station's position is the same in every row, and is not that of the points.
      const isFixed = first.distinctCount < rows.length / 2;
      const isBlank = first.isBlank && second.isBlank;
      const rank = 2 * Number(isBlank) + Number(isUnknown && (isFixed || !isInGrid));
      return {axes, northing, easting, qualifier, rank};
    });
  });
  return positions.sort((a, b) => a.rank - b.rank);
}

/**
 * The east or the height whose heading has the same other words as that of `northing`. If several
 * positions have the same words, as "N1" and "N2" do, the second north goes with the second east.
 */
export function findPartner(
  headings: string[],
  northing: number,
  field: 'easting' | 'height'
): number | undefined {
  for (const [, north, east] of AXES) {
    const own = matchHeadings(headings, north).find(({column}) => column === northing);
    if (!own) continue;
    const [norths, others] = [north, field === 'height' ? field : east].map(meaning =>
      matchHeadings(headings, meaning)
        .filter(({qualifier}) => qualifier === own.qualifier)
        .map(({column}) => column)
        .sort((a, b) => a - b)
    );
    const partner = others[norths.indexOf(northing)];
    if (norths.length === others.length && partner !== northing) return partner;
  }
  return undefined;
}

/** The columns that may hold the height, likeliest first. */
export function listHeights(
  headings: string[],
  rows: string[][],
  position?: Position
): HeadingMatch[] {
  const ellipsoidal = matchHeadings(headings, 'ellipsoidalHeight');
  const tallness = listColumns(headings, 'tallness');
  const isLikely = ({column, kind, qualifier}: HeadingMatch): boolean =>
    kind !== 'unknown' ||
    qualifier === position?.qualifier ||
    new ColumnValues(rows, column).size >
      (tallness.includes(column) ? MAX_TALLNESS : MAX_DEVIATION);
  // Beside X and Y, Z ranks first, since "Høyde" (height) may then tell how tall a tree is.
  const zs = position?.axes === 'x-y' ? matchHeadings(headings, 'z') : [];
  const heights = [...zs.filter(({kind}) => kind === 'none'), ...matchHeadings(headings, 'height')]
    .filter(isLikely)
    .filter(({column}) => !ellipsoidal.some(other => other.column === column));
  const partners = heights.filter(({qualifier}) => qualifier && qualifier === position?.qualifier);
  return [...partners, ...heights, ...ellipsoidal];
}

/** The columns in `fallback` are tried if no heading is about names. */
export function chooseName(
  headings: string[],
  rows: string[][],
  taken: unknown[],
  fallback: number[] = []
): number | null {
  const valuesOf = (column: number): ColumnValues => new ColumnValues(rows, column);
  const matches = matchHeadings(headings, 'name');
  const plain = matches.filter(({kind}) => kind === 'none').map(({column}) => column);
  const numbers = listColumns(headings, 'rowNumber');
  // A column such as "Kum" (manhole) names the points only if its cells differ. If they repeat, it
  // gives the kind of manhole.
  const things = listColumns(headings, 'thing').filter(column => valuesOf(column).isDistinct);
  const qualified = matches.map(({column}) => column).filter(each => valuesOf(each).isDistinct);
  const candidates = [
    ...plain.filter(column => !numbers.includes(column) || valuesOf(column).isDistinctText),
    ...things.filter(column => valuesOf(column).isDistinctText),
    ...(plain.length > 0 ? [...plain, ...things] : [...things, ...qualified, ...fallback])
  ].filter(column => !taken.includes(column));
  const isGood = (column: number): boolean =>
    plain.includes(column) && !numbers.includes(column)
      ? valuesOf(column).cells.length > 0
      : !valuesOf(column).isPoorName;
  return (
    candidates.find(isGood) ??
    candidates.find(column => valuesOf(column).cells.length > 0) ??
    candidates[0] ??
    null
  );
}

/** The first column that holds more than zeros, or else the first that is not empty, or the first. */
function chooseFilled(matches: HeadingMatch[], rows: string[][]): number | null {
  const values = matches.map(({column}) => new ColumnValues(rows, column));
  const best = values.find(({isBlank}) => !isBlank) ?? values.find(({cells}) => cells.length > 0);
  return matches[best ? values.indexOf(best) : 0]?.column ?? null;
}
