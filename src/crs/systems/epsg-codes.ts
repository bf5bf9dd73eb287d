export type HeightDatum = 'NN2000' | 'NN1954';

/**
 * A run of EPSG codes that give the same north and east as a run of built-in codes. In `[3041,
 * 3048, 25829]`, 3041 is read as 25829, 3042 as 25830, and so on.
 */
type Alias = [first: number, last: number, horizontal: number, heights?: HeightDatum];

const ALIASES: Alias[] = [
  // UTM zones that EPSG defines with north before east.
  [3041, 3048, 25829],
  [11012, 11018, 25830],
  // Norway's own codes for EUREF89.
  [11020, 11026, 25830],
  [10874, 10874, 4258],
  [10875, 10875, 4258],
  [11399, 11399, 4258, 'NN2000'],
  [11400, 11400, 25831, 'NN2000'],
  [11403, 11407, 25832, 'NN2000'],
  [11408, 11430, 5108, 'NN2000'],
  [11435, 11437, 5105, 'NN2000'],
  [11558, 11558, 4258, 'NN2000'],
  [11560, 11560, 4258, 'NN1954'],
  // ETRS89 with ellipsoidal, chart datum, NN2000 and NN54 heights.
  [4937, 4937, 4258],
  [9883, 9883, 4258],
  [5942, 5942, 4258, 'NN2000'],
  [5945, 5970, 5105, 'NN2000'],
  [5971, 5976, 25831, 'NN2000'],
  [6144, 6144, 4258, 'NN1954'],
  [6145, 6170, 5105, 'NN1954'],
  [6171, 6176, 25831, 'NN1954'],
  [4979, 4979, 4326]
];

const HEIGHT_CODES: Record<number, HeightDatum | undefined> = {
  5941: 'NN2000',
  11394: 'NN2000',
  5776: 'NN1954'
};
/** EPSG codes that have no north and east. The first row is heights, and the second geocentric. */
const NOT_HORIZONTAL = [
  ...[5941, 11394, 5776, 9672, 3855, 5773, 5798, 5714, 5715, 5621, 5730, 5613, 5799, 3900],
  ...[4936, 4978, 10873, 7789, 9988]
];

function findAlias(code: number): Alias | undefined {
  return ALIASES.find(alias => code >= alias[0] && code <= alias[1]);
}

/**
 * Turns an alias into the built-in code that gives a place the same coordinates: 5972, which is
 * UTM 32 with NN2000 heights, becomes 25832. Any other code is returned as it is.
 */
export function findHorizontalCode(code: number): number {
  const alias = findAlias(code);
  return alias ? alias[2] + code - alias[0] : code;
}

export function findHeightDatum(code: number): HeightDatum | null {
  return HEIGHT_CODES[code] ?? findAlias(code)?.[3] ?? null;
}

/** Whether a code can name the system of a file's north and east. */
export function isHorizontalCode(code: number): boolean {
  return code > 0 && !NOT_HORIZONTAL.includes(code);
}

/** The codes of latitude and longitude with ellipsoidal heights, in which GNSS works. */
export function isGnssCode(code: number): boolean {
  return code === 4937 || code === 4979 || code === 10874;
}
