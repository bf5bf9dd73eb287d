// The specification's columns for the rows that have a name, a code and numbers.
import type {Column, FieldLayout, Range} from './fields.js';

/** Column 1, the block number and a blank come before the first field. */
export const FIRST_FIELD_START = 4;

/** Lays fields of these widths side by side, with one blank between them. */
export function layOut<const Widths extends number[]>(
  ...widths: Widths
): {[Index in keyof Widths]: Column} {
  let start = FIRST_FIELD_START;
  const columns = widths.map(width => {
    const column = {start, end: start + width};
    start = column.end + 1;
    return column;
  });
  return columns as {[Index in keyof Widths]: Column};
}

/**
 * Lays out a row: a name 10 characters wide, a code (8), the numbers, a calculation code (2) and a
 * remark (7).
 */
function layOutFields(
  kind: FieldLayout['kind'],
  requiredCount: number,
  numberWidths: number[],
  ranges: Range[]
): FieldLayout {
  const [name, code, ...rest] = layOut(10, 8, ...numberWidths, 2, 7);
  const [calcCode, remark] = rest.slice(-2);
  return {kind, name, code, numbers: rest.slice(0, -2), ranges, requiredCount, calcCode, remark};
}

const COORDINATE: Range = [-1e7, 1e7];
const DEGREES: Range = [-180, 180];
const HEIGHT: Range = [-500, 2500];
const POLE: Range = [-3, 5];
const DIRECTION: Range = [0, 400];
const DISTANCE: Range = [0, 5000];

/** Blocks 05 and 50: north, east, height. */
export const GRID_LAYOUT: FieldLayout = layOutFields(
  'grid',
  2,
  [12, 11, 8],
  [COORDINATE, COORDINATE, HEIGHT]
);
/** Blocks 32, 33 and 35: latitude, longitude, height, antenna height. */
const GEODETIC_LAYOUT: FieldLayout = layOutFields(
  'gnss',
  2,
  [13, 13, 10, 6],
  [DEGREES, DEGREES, HEIGHT, POLE]
);
/** Blocks 42, 43 and 45: X, Y, Z, antenna height. */
const GEOCENTRIC_LAYOUT: FieldLayout = layOutFields(
  'gnss',
  3,
  [12, 12, 12, 6],
  [COORDINATE, COORDINATE, COORDINATE, POLE]
);
/** Block 02: instrument number, pressure, temperature, instrument height. */
const SET_UP_LAYOUT = layOutFields(
  'set-up',
  0,
  [8, 8, 8, 6],
  [[0, 1e8], [500, 1100], [-50, 50], POLE]
);
/** Block 03: direction, zenith angle, slope distance, target height. */
const SIGHT_LAYOUT = layOutFields('sight', 0, [8, 8, 8, 6], [DIRECTION, [20, 380], DISTANCE, POLE]);
/** Block 04: direction, height difference, horizontal distance, target height. */
const LEVEL_SIGHT_LAYOUT = layOutFields(
  'sight',
  0,
  [8, 8, 8, 6],
  [DIRECTION, [-200, 200], DISTANCE, POLE]
);

/** The layout of a block that has a name, a code and numbers; `null` for any other. */
export function getLayout(block: number): FieldLayout | null {
  if (block === 5 || block === 50) return GRID_LAYOUT;
  if (block === 32 || block === 33 || block === 35) return GEODETIC_LAYOUT;
  if (block === 42 || block === 43 || block === 45) return GEOCENTRIC_LAYOUT;
  if (block === 2) return SET_UP_LAYOUT;
  if (block === 3) return SIGHT_LAYOUT;
  return block === 4 ? LEVEL_SIGHT_LAYOUT : null;
}
