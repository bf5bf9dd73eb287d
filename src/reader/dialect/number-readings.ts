import type {FieldLayout} from './fields.js';
import type {RowStatistics} from './row-statistics.js';
import {MAX_HEIGHT} from './read-cells.js';
import {isNumber, mayBeCalcCode, type Word} from './words.js';

/** The words of a row, as written or with grouped digits put together. */
export interface Spelling {
  words: Word[];
  /** The words that were put together, such as "6541310,125" from "6 541 310,125". */
  joined: Word[];
}

/** One way to take a run of a row's words for its numbers. */
export interface NumberReading {
  layout: FieldLayout;
  rowStatistics: RowStatistics;
  spelling: Spelling;
  /** The index of the first number among the words. */
  first: number;
  numbers: Word[];
  /** For each of `numbers`, its index in `layout.numbers`. In a 05 row, 2 is the height. */
  slots: number[];
  calcCode: Word | null;
  /** The words after the numbers and the calculation code. */
  remark: Word[];
}

/** A gap of more blanks than this has room for a missing number of a set-up or a sight. */
const NUMBER_WIDTH = 8;

/** Every run of words that could be the row's numbers. */
export function listNumberReadings(
  layout: FieldLayout,
  spelling: Spelling,
  rowStatistics: RowStatistics
): NumberReading[] {
  const {kind, numbers: columns, requiredCount} = layout;
  const {words} = spelling;
  const lastSlot = columns.length - 1;
  const readings: NumberReading[] = [];
  const add = (first: number, slots: number[]): void => {
    const end = first + slots.length;
    const calcCode = isCalcCode(words[end], slots[slots.length - 1], layout, rowStatistics)
      ? words[end]
      : null;
    readings.push({
      layout,
      rowStatistics,
      spelling,
      first,
      numbers: words.slice(first, end),
      slots,
      calcCode,
      remark: words.slice(calcCode ? end + 1 : end)
    });
  };

  if (kind === 'set-up') add(words.length, []);
  for (let first = 0; first < words.length; first++) {
    const slots: number[] = [];
    for (let slot = 0; slot <= lastSlot && isNumber(words[first + slots.length]); slot++) {
      const word = words[first + slots.length];
      if (slot >= requiredCount && Math.abs(word.value) >= MAX_HEIGHT) break;
      // A wide gap before a word may mean that a number was left blank. The column that the word
      // ends in then tells which number it is. Columns are measured from the first number, since a
      // long name may push all the numbers to the right.
      const offset = word.end - words[first].end + columns[0].end;
      const column = columns.findIndex(({end}) => end === offset);
      if (column > slot && slot >= requiredCount && word.gap > NUMBER_WIDTH) slot = column;
      slots.push(slot);
      if (slots.length < requiredCount) continue;

      // A set-up with too few numbers is taken to lack the first ones. So a single number is the
      // instrument height, which comes last.
      const skipped = columns.length - slots.length;
      add(first, kind === 'set-up' ? slots.map((_, index) => skipped + index) : [...slots]);
      // A sight may leave out its distance, so its last number is also tried as the target height.
      if (kind === 'sight' && slot > 0 && slot < lastSlot)
        add(first, [...slots.slice(0, -1), lastSlot]);
    }
  }
  return readings;
}

/**
 * Whether the word behind the last number is a calculation code. It must be one or two digits, and
 * not stand where the remark starts.
 */
function isCalcCode(
  word: Word | undefined,
  lastSlot: number,
  {numbers, remark}: FieldLayout,
  {evenGap}: RowStatistics
): boolean {
  if (!word || !mayBeCalcCode(word)) return false;
  if (evenGap > 0) return word.gap <= evenGap * (numbers.length - lastSlot);
  return word.gap !== remark.start - numbers[lastSlot].end;
}
