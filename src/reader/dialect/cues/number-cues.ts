// Which words are the numbers, in a row of any block.
import type {NumberReading} from '../number-readings.js';
import {isNumber, USUAL_CALC_CODE, type Word} from '../words.js';
import {count, RARE, type Cue} from './cue.js';

export const NUMBER_CUES: Cue<NumberReading>[] = [
  {
    cue: 'digits are seldom grouped by blanks',
    example: '05 P9 12 121.045 161.918 16.266',
    cost: 4,
    applies: ({spelling: {joined}}) => joined.length > 0 && !isPadded(joined)
  },
  {
    cue: 'padding before a group of digits shows that it is no code',
    example: ' 05 TS 22501   KANT VEI    386 528,031      248,852    135,260',
    cost: -2,
    applies: ({spelling: {joined}}) => isPadded(joined)
  },
  {
    cue: 'a set-up has an instrument height, and no other number',
    example: '02 S 10 1.550',
    cost: 3,
    applies: ({layout, numbers}) => layout.kind === 'set-up' && numbers.length !== 1
  },
  {
    cue: 'a number is within the usual range of its field',
    example: '05 P9 7002 5010 4020',
    cost: 3,
    applies: ({numbers, slots, layout: {ranges}}) =>
      count(
        numbers,
        ({value}, index) => value < ranges[slots[index]][0] || value > ranges[slots[index]][1]
      )
  },
  {
    cue: 'a number is not many times the most that its field holds',
    example: '05 KUM 1 1000 91370 -41320',
    cost: 3,
    applies: ({numbers, slots, layout: {ranges}}) =>
      count(numbers, ({value}, index) => Math.abs(value) > 4 * ranges[slots[index]][1])
  },
  {
    cue: 'a number has no leading zeros',
    example: '05 P9 07 120 60',
    cost: 4,
    applies: ({numbers}) =>
      count(numbers, ({text}) => text[0] === '0' && /^0\d+$|^0\d\d[.,]/.test(text))
  },
  {
    cue: 'a writer that keeps the zeros of one number gives every number its decimals',
    example: '05 P9 1000 1020.000 983.000',
    cost: RARE,
    applies: reading => showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'a coordinate is seldom whole',
    example: '05 P9 1000 1022.443 775.582',
    cost: 1.8,
    applies: reading =>
      reading.layout.kind === 'grid' && !showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'a direction, an instrument height or a GNSS coordinate is seldom whole',
    example: '03 P9 101 50.1234',
    cost: 3,
    applies: reading =>
      reading.layout.kind !== 'grid' && !showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'most rows end with their numbers',
    example: '05 P9 7002 6541310 312015 14',
    cost: 1.5,
    applies: ({calcCode, remark}) => calcCode !== null || remark.length > 0
  },
  {
    cue: 'a calculation code is one of the usual, and ends its row',
    example: '05 P9 7002 6541310 312015 14',
    cost: 0.7,
    applies: ({calcCode, remark}) =>
      calcCode !== null && (remark.length > 0 || !USUAL_CALC_CODE.test(calcCode.text))
  },
  {
    cue: 'a remark does not start with numbers',
    example: '05 P9 7002 6541310 312015 140',
    cost: 2.5,
    applies: ({remark}) => listLeftOver(remark).length
  },
  {
    cue: 'a remark does not start with numbers that have decimals',
    example: ' 05 07-181 8250  486887.176 449.948  -14.812 31',
    cost: 3,
    applies: ({remark}) => count(listLeftOver(remark), word => word.decimals > 0)
  }
];

function isPadded(joined: Word[]): boolean {
  return joined.every(word => word.gap > 1) && joined.some(word => word.gap > 3);
}

function showsZeros({numbers}: NumberReading): boolean {
  return numbers.some(({text, decimals}) => decimals > 1 && text.endsWith('0'));
}

/**
 * Counts the main numbers that lack decimals. The main numbers are a position's coordinates, a
 * sight's direction and a set-up's instrument height. Returns 0 if no word in the row has decimals.
 */
function countWholeMainNumbers({layout, numbers, slots, spelling}: NumberReading): number {
  if (!spelling.words.some(word => word.decimals > 0)) return 0;
  const isMain = (index: number): boolean =>
    layout.kind === 'set-up' ? slots[index] === 3 : index < Math.max(1, layout.requiredCount);
  return count(numbers, (word, index) => word.decimals === 0 && isMain(index));
}

/** The numbers that a remark starts with, up to three. */
function listLeftOver(remark: Word[]): Word[] {
  let end = 0;
  while (end < 3 && isNumber(remark[end])) end++;
  return remark.slice(0, end);
}
