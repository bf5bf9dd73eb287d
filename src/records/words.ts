import {MAX_LINE_LENGTH} from '../text/line-splitter.js';
import {isDigit, parseDecimal, skipBlanks, skipWord} from '../dialect/scan.js';

const MAX_WORDS = MAX_LINE_LENGTH / 2 + 1;
const EXCLAMATION_MARK = 33;

/** The words of a row up to its `!` comment. One instance is refilled for each row. */
export class Words {
  count = 0;
  readonly starts = new Int32Array(MAX_WORDS);
  readonly ends = new Int32Array(MAX_WORDS);
  /** NaN for a word that is no number. */
  readonly values = new Float64Array(MAX_WORDS);
  /** How many digits follow a number's decimal mark. */
  readonly decimals = new Int32Array(MAX_WORDS);

  read(text: string, from: number, end: number): void {
    let count = 0;
    let start = skipBlanks(text, from, end);
    // The first word is a name, which may start with "!".
    while (start < end && (count === 0 || text.charCodeAt(start) !== EXCLAMATION_MARK)) {
      let wordEnd = skipWord(text, start, end);
      let value = parseDecimal(text, start, wordEnd);
      if (Number.isNaN(value) && count > 1 && !Number.isNaN(this.values[count - 1])) {
        const commentOffset = text.slice(start, wordEnd).indexOf('!');
        if (commentOffset > 0) value = parseDecimal(text, start, start + commentOffset);
        if (!Number.isNaN(value)) wordEnd = start + commentOffset;
      }
      this.starts[count] = start;
      this.ends[count] = wordEnd;
      this.values[count] = value;
      this.decimals[count] = Number.isNaN(value) ? 0 : countDecimals(text, start, wordEnd);
      count++;
      start = skipBlanks(text, wordEnd, end);
    }
    this.count = count;
  }

  isNumber(index: number): boolean {
    return index >= 0 && index < this.count && !Number.isNaN(this.values[index]);
  }

  hasDecimals(index: number): boolean {
    return this.isNumber(index) && this.decimals[index] > 0;
  }

  /** Too large for a height, so a coordinate, or a name or code made of digits. */
  isLarge(index: number): boolean {
    return this.isNumber(index) && Math.abs(this.values[index]) >= 10_000;
  }
}

function countDecimals(text: string, start: number, end: number): number {
  let index = end - 1;
  while (index > start && isDigit(text, index)) index--;
  const code = text.charCodeAt(index);
  return code === 44 || code === 46 ? end - index - 1 : 0;
}
