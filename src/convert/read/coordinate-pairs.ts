// Tells which cells are north and east from their numbers alone, without headings.
import {hasDecimals, readNumberCell} from './cells.js';

/** Most eastings are at least this large. A smaller number is likelier a height or a code. */
const USUAL_EASTING = 10_000;

/** Whether the two can be north and east in UTM or NTM. No pair passes in both orders. */
export function isGridPair(north: number, east: number): boolean {
  const isUtm = north >= 3_500_000 && north <= 9_400_000 && Math.abs(east) <= 1_400_000;
  return isUtm || (north >= 950_000 && north <= 2_550_000 && Math.abs(east) <= 200_000);
}

/** Whether a row has two numbers that can hardly be anything but north and east. */
export function hasPlainGridPair(cells: string[]): boolean {
  const first = findGridPair(cells);
  const isPlain = (cell: string): boolean =>
    hasDecimals(cell) && Math.abs(readNumberCell(cell)) >= USUAL_EASTING;
  return first >= 0 && cells.slice(first, first + 2).every(isPlain);
}

export function isDegreePair(north: number, east: number): boolean {
  return Math.abs(north) <= 90 && Math.abs(east) <= 180;
}

/** Whether the two are a latitude and a longitude in or near Norway, Svalbard included. */
export function isNorwegianDegreePair(north: number, east: number): boolean {
  return north > 57 && north < 81 && east > 4 && east < 34;
}

/**
 * Finds two neighbouring cells that are degrees in Norway, in either order. Returns the index of the
 * first, or -1. A local grid can have such numbers too, but seldom with more than three decimals.
 */
export function findDegreePair(cells: string[]): number {
  const numbers = cells.map(cell => (/[.,]\d{4}/.test(cell) ? readNumberCell(cell) : NaN));
  return numbers.findIndex(
    (first, index) =>
      isNorwegianDegreePair(first, numbers[index + 1]) ||
      isNorwegianDegreePair(numbers[index + 1], first)
  );
}

/**
 * Finds two neighbouring cells that are north and east in UTM or NTM, in either order. Returns the
 * index of the first, or -1. In "17 8751 6541310.125 312015.750 14.500" either neighbour of the
 * northing could be the easting, so each pair gets a score.
 */
export function findGridPair(cells: string[]): number {
  const numbers = cells.map(cell => (/^0\d/.test(cell) ? NaN : readNumberCell(cell)));
  const scores = numbers.map((first, index) => {
    const second = numbers[index + 1];
    const isNorthFirst = isGridPair(first, second);
    if (!isNorthFirst && !isGridPair(second, first)) return 0;
    const isUsual = Math.abs(isNorthFirst ? second : first) >= USUAL_EASTING;
    const isMeasured = hasDecimals(cells[index]) && hasDecimals(cells[index + 1]);
    return 1 + Number(isNorthFirst) + 2 * Number(isUsual) + 2 * Number(isMeasured);
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : -1;
}
