/** A zero-based slice of a row. */
export interface Column {
  start: number;
  end: number;
}

/** Column 1, the block number and a blank come before the first field. */
export const FIRST_FIELD_START = 4;

/** Lays fields of these widths side by side, with one blank between them. */
function layOut<const Widths extends number[]>(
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

export interface PositionLayout {
  name: Column;
  code: Column;
  numbers: Column[];
  /** How many of `numbers` a position cannot do without. */
  requiredCount: number;
  calcCode: Column;
  remark: Column;
}

function layOutPosition(requiredCount: number, numberWidths: number[]): PositionLayout {
  const [name, code, ...rest] = layOut(10, 8, ...numberWidths, 2, 7);
  const [calcCode, remark] = rest.slice(-2);
  return {name, code, numbers: rest.slice(0, -2), requiredCount, calcCode, remark};
}

/** Blocks 05 and 50: north, east, height. */
export const GRID_LAYOUT: PositionLayout = layOutPosition(2, [12, 11, 8]);
/** Blocks 32, 33 and 35: latitude, longitude, height, antenna height. */
export const GEODETIC_LAYOUT: PositionLayout = layOutPosition(2, [13, 13, 10, 6]);
/** Blocks 42, 43 and 45: X, Y, Z, antenna height. */
export const GEOCENTRIC_LAYOUT: PositionLayout = layOutPosition(3, [12, 12, 12, 6]);

/**
 * Block 02: instrument number, pressure, temperature, instrument height. Blocks 03 and 04:
 * direction, zenith angle or height difference, distance, target height.
 */
export const OBSERVATION_LAYOUT: PositionLayout = layOutPosition(0, [8, 8, 8, 6]);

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
