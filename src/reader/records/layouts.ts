// The specification's columns for headers and quality rows, and its line and calculation codes.
import {layOut} from '../dialect/layouts.js';

export type {Column} from '../dialect/fields.js';
export {FIRST_FIELD_START, GRID_LAYOUT} from '../dialect/layouts.js';

/** Block 01, version 2: job, date, version, K.sys, municipality, units, observer. */
export const HEADER_COLUMNS = layOut(12, 8, 3, 7, 4, 12, 12);
/** Block 01, version 1: job, date, road number, municipality, observer. */
export const OLD_HEADER_COLUMNS = layOut(12, 12, 12, 12, 12);

/** Blocks 44 and 51: three standard deviations, and the upper triangle of their correlations. */
export const DEVIATION_COLUMNS = layOut(8, 8, 8, 7, 7, 7, 7, 7, 7);
/** Block 47: three variances and three covariances. */
export const COVARIANCE_COLUMNS = layOut(12, 12, 12, 12, 12, 12);
/** Block 46: date, time, satellites, PDOP, antenna height, epochs, method. */
export const SESSION_COLUMNS = layOut(8, 8, 2, 5, 6, 3, 3);

/** The program codes of block 09. */
export const LINE_CODES = {
  line: 91,
  spline: 92,
  arc: 93,
  loosePoints: 94,
  close: 96,
  end: 99
} as const;

/** The calculation code that takes a point out of the line around it. */
export const LONE_POINT_CALC_CODE = '37';

/** The calculation code that averages a row with the row before it, if they have the same name. */
export const MEAN_CALC_CODE = '38';
/** The calculation code of a sight that only checks a known point. */
export const CHECK_CALC_CODE = '35';
