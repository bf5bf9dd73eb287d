// Which words are the numbers, in a row of any block.
import type {NumberReading} from '../number-readings.js';
import {isNumber, USUAL_CALC_CODE, type Word} from '../words.js';
import {count, RARE, type Cue} from './cue.js';

export const NUMBER_CUES: Cue<NumberReading>[] = [
  {
    cue: 'digits are seldom grouped by blanks',
    example: '',
    cost: 4,
    applies: ({spelling: {joined}}) => joined.length > 0 && !isPadded(joined)
  },
  {
    cue: 'padding before a group of digits shows that it is no code',
    example: '',
    cost: -2,
    applies: ({spelling: {joined}}) => isPadded(joined)
  },
  {
    cue: 'a set-up has an instrument height, and no other number',
    example: '',
    cost: 3,
    applies: ({layout, numbers}) => layout.kind === 'set-up' && numbers.length !== 1
  },
  {
    cue: 'a sight without a distance seldom has a target height',
    example: '',
    cost: 2,
    applies: ({skipsToTargetHeight}) => skipsToTargetHeight
  },
  {
    cue: 'a number is within the usual range of its field',
    example: '',
    cost: 3,
    applies: ({numbers, slots, layout: {ranges}}) =>
      count(
        numbers,
        ({value}, index) => value < ranges[slots[index]][0] || value > ranges[slots[index]][1]
      )
  },
  {
    cue: 'a number is not many times the most that its field holds',
    example: '',
    cost: 3,
    applies: ({numbers, slots, layout: {ranges}}) =>
      count(numbers, ({value}, index) => Math.abs(value) > 4 * ranges[slots[index]][1])
  },
  {
    cue: 'a number has no leading zeros',
    example: '',
    cost: 4,
    applies: ({numbers}) =>
      count(numbers, ({text}) => text[0] === '0' && /^0\d+$|^0\d\d[.,]/.test(text))
  },
  {
    cue: 'a writer that keeps the zeros of one number gives every number its decimals',
    example: '',
    cost: RARE,
    applies: reading => showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'a coordinate is seldom whole',
    example: '',
    cost: 1.8,
    applies: reading =>
      reading.layout.kind === 'grid' && !showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'a direction, an instrument height or a GNSS coordinate is seldom whole',
    example: '',
    cost: 3,
    applies: reading =>
      reading.layout.kind !== 'grid' && !showsZeros(reading) && countWholeMainNumbers(reading)
  },
  {
    cue: 'most rows end with their numbers',
    example: '',
    cost: 1.5,
    applies: ({calcCode, remark}) => calcCode !== null || remark.length > 0
  },
  {
    cue: 'a calculation code is one of the usual, and ends its row',
    example: '',
    cost: 0.7,
    applies: ({calcCode, remark}) =>
      calcCode !== null && (remark.length > 0 || !USUAL_CALC_CODE.test(calcCode.text))
  },
  {
    cue: 'a remark does not start with numbers',
    example: '',
    cost: 2.5,
    applies: ({remark}) => listLeftOver(remark).length
  },
  {
    cue: 'a remark does not start with numbers that have decimals',
    example: '',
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

/** The whole ones among the numbers that the row is about. 0 in a row without any decimals. */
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
