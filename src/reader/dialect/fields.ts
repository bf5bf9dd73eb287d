import {isBlank, isDigit, skipBlanks, sliceTrimmed} from '../text/scan.js';

/** A zero-based slice of a row. */
export interface Column {
  start: number;
  end: number;
}

export type Range = readonly [least: number, most: number];

/** Where the fields stand in a row that has a name, a code and numbers. */
export interface FieldLayout {
  kind: 'grid' | 'gnss' | 'set-up' | 'sight';
  name: Column;
  code: Column;
  numbers: Column[];
  /**
   * The usual range of each of `numbers`. It only helps to guess which word is which number. A
   * value in a column or a cell may lie outside the range.
   */
  ranges: readonly Range[];
  /** How many of `numbers` the row cannot do without. */
  requiredCount: number;
  calcCode: Column;
  remark: Column;
}

/** The values in a row. The readers of columns and cells refill one instance for every row. */
export class Fields {
  name = '';
  fcode = '';
  /** One for each number of the layout, NaN when blank. */
  readonly numbers: number[] = [NaN, NaN, NaN, NaN];
  calcCode = '';
  remark = '';

  /**
   * Reads the calculation code and the remark, as in "11 lokk". `start` is their first character.
   */
  readTail(text: string, start: number, end: number, mayHaveCalcCode: boolean): void {
    const codeEnd = mayHaveCalcCode ? skipCalcCode(text, start, end) : start;
    const remarkStart = skipBlanks(text, codeEnd, end);
    this.calcCode = text.slice(start, codeEnd);
    this.remark = sliceTrimmed(text, remarkStart + Number(text[remarkStart] === '!'), end);
  }
}

/**
 * Returns the index behind the calculation code at `start`, which is a word of one or two digits.
 * Returns `start` if there is none.
 */
export function skipCalcCode(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && index < start + 2 && isDigit(text, index)) index++;
  return index === end || isBlank(text, index) || text[index] === '!' ? index : start;
}

export function hasSameNumbers(a: Fields, b: Fields): boolean {
  return a.numbers.every((value, index) => Object.is(value, b.numbers[index]));
}

export function hasSameCoordinates(a: Fields, b: Fields): boolean {
  return Object.is(a.numbers[0], b.numbers[0]) && Object.is(a.numbers[1], b.numbers[1]);
}
