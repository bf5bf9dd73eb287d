// Which words are north, east and height, in a row of block 05 or 50.
import type {RowStatistics} from '../row-statistics.js';
import type {NumberReading} from '../number-readings.js';
import {MIN_NORTHING} from '../site.js';
import {mayBeCalcCode, USUAL_CALC_CODE, type Word} from '../words.js';
import {RARE, type Cue} from './cue.js';

/** Two heights agree if they differ by no more than this. */
const NEAR_HEIGHT = 5;
/** The cost of something that happens in one row of seven: ln 7 is about 2. */
const ONE_IN_SEVEN = 2;

export const GRID_CUES: Cue<NumberReading>[] = [
  {
    cue: 'a whole number close behind a name, with padding after it, is the end of that name',
    example: ' 05 Kum nord 1 1        346672.294  -766.632             12 ved vei',
    cost: RARE,
    applies: ({numbers: [north, east]}) =>
      north.gap === 1 && east.gap > 3 && north.decimals < east.decimals
  },
  {
    cue: 'a position lies near the others',
    example: '05 9 1010 2015 15',
    cost: 2.5,
    applies: ({numbers: [north, east], rowStatistics: {site}}) =>
      site.isKnown && Math.min(4, Math.log1p(site.measureDistance(north.value, east.value) / 2))
  },
  {
    cue: 'outside UTM and NTM, the coordinates are of like size',
    example: '05 P9 8751 110 211',
    cost: 0.6,
    applies: reading =>
      !reading.rowStatistics.site.isKnown &&
      !looksLikeUtm(reading) &&
      Math.min(5, compareSizes(reading))
  },
  {
    cue: 'outside UTM and NTM, the coordinates have equally many decimals',
    example: '05 P9 8250 292558.263 -1150.606',
    cost: 0.5,
    applies: reading =>
      !reading.rowStatistics.site.isKnown &&
      !looksLikeUtm(reading) &&
      reading.numbers[0].decimals !== reading.numbers[1].decimals
  },
  {
    cue: 'a row has a height as often as the other rows do',
    example: '05 P9 7002 6541310.125 312015.750 12',
    cost: 1,
    applies: ({numbers, rowStatistics: {heightCosts}}) =>
      numbers.length > 2 ? heightCosts.filled : heightCosts.blank
  },
  {
    cue: 'a number past where the height belongs is no height',
    example: '05 P9 7002 6541310.125 312015.750  2',
    cost: 7,
    applies: reading => reading.numbers.length > 2 && isHeightPastItsField(reading)
  },
  {
    cue: 'a height is near the other heights',
    example: '05 P9 7002 6541310.125 312015.750 64',
    cost: 1.5,
    applies: reading => {
      const {numbers, rowStatistics} = reading;
      if (numbers.length === 2 || rowStatistics.heights.length === 0) return false;
      const most = numbers[2].decimals > 0 ? 2 : RARE / 1.5;
      return Math.min(
        most,
        Math.log1p(measureToNearest(rowStatistics.heights, numbers[2].value) / NEAR_HEIGHT)
      );
    }
  },
  {
    cue: 'one or two digits that agree with no other height are seldom a height',
    example: '05 P9 7002 6541310.125 312015.750 37',
    cost: 1.5,
    applies: mayHeightBeCalcCode
  },
  {
    cue: 'a usual calculation code that agrees with no height is seldom a height',
    example: '05 P9 7002 6541310.125 312015.750 37',
    cost: 2,
    applies: reading =>
      mayHeightBeCalcCode(reading) &&
      !hasFixedDecimals(reading) &&
      USUAL_CALC_CODE.test(reading.numbers[2].text)
  },
  {
    cue: 'where all numbers have their decimals, one or two digits are no height',
    example: '05 P9 7002 6541310.125 312015.750 37',
    cost: 4.5,
    applies: reading => hasFixedDecimals(reading) && mayHeightBeCalcCode(reading)
  },
  {
    cue: 'a row has a calculation code when the other rows do',
    example: '05 P9 7002 6541310.5 312015.75 12',
    cost: 1,
    applies: ({calcCode, rowStatistics}) => calcCode === null && rowStatistics.calcCodeCosts.blank
  }
];

function looksLikeUtm({numbers: [north, east]}: NumberReading): boolean {
  const [first, second] = [Math.abs(north.value), Math.abs(east.value)];
  return Math.max(first, second) > MIN_NORTHING && Math.min(first, second) > 10_000;
}

/**
 * The logarithm of how many times larger one coordinate is than the other. Near 0 that ratio says
 * little, so 50 m is added to both.
 */
function compareSizes({numbers: [north, east]}: NumberReading): number {
  return Math.abs(Math.log((Math.abs(north.value) + 50) / (Math.abs(east.value) + 50)));
}

function isHeightPastItsField({
  numbers: [, east, height],
  layout,
  rowStatistics
}: NumberReading): boolean {
  if (rowStatistics.evenGap > 0) return height.gap > rowStatistics.evenGap;
  const width = layout.numbers[2].end - layout.numbers[1].end;
  return height.decimals === 0 && height.gap > width && height.gap > east.gap + 4;
}

function measureToNearest(heights: number[], height: number): number {
  let least = Infinity;
  for (const known of heights) least = Math.min(least, Math.abs(known - height));
  return least;
}

function mayHeightBeCalcCode({
  numbers: [north, east, height],
  rowStatistics
}: NumberReading): boolean {
  if (!height || !mayBeCalcCode(height) || height.value === 0) return false;
  if (rowStatistics.hasWholeHeights || north.decimals + east.decimals === 0) return false;
  return !agreesWithHeights(height, rowStatistics);
}

/**
 * Whether a number of one or two digits is near the file's heights, as 35 is near 34.5. The answer
 * is always no if the number may well be a calculation code. That is so in three cases:
 * - The file uses this very number as a calculation code.
 * - Most rows have a calculation code.
 * - Some rows have a calculation code, and the height is often missing.
 */
function agreesWithHeights({text, value}: Word, rowStatistics: RowStatistics): boolean {
  const {calcCodes, calcCodeCosts, heightCosts, plainHeights} = rowStatistics;
  const oftenHasCalcCode = calcCodeCosts.filled < calcCodeCosts.blank;
  const oftenLacksHeight = heightCosts.blank < ONE_IN_SEVEN;
  if (calcCodes.has(text) || oftenHasCalcCode || (calcCodes.size > 0 && oftenLacksHeight))
    return false;
  return measureToNearest(plainHeights, value) <= NEAR_HEIGHT;
}

function hasFixedDecimals({rowStatistics}: NumberReading): boolean {
  return (
    rowStatistics.hasWholeHeights === false &&
    rowStatistics.evenGap > 0 &&
    rowStatistics.decimals > 0
  );
}
