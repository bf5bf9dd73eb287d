import {POWERS_OF_TEN} from '../dialect/scan.js';
import {GRID_LAYOUT} from './layouts.js';
import {PositionRecord} from './records.js';

export const PLACE_SIZE = 5;

const [LINE_FEED, RETURN, SPACE, HYPHEN, POINT, ZERO, SEMICOLON] = [10, 13, 32, 45, 46, 48, 59];
const {start: NAME_START, end: NAME_END} = GRID_LAYOUT.name;
const {start: CODE_START, end: CODE_END} = GRID_LAYOUT.code;
const [NORTH_END, EAST_END, HEIGHT_END] = GRID_LAYOUT.numbers.map(({end}) => end);
/** Blanks that fill a row go no further than this. */
const MAX_ROW_LENGTH = 132;
/** So many digits fit a 32-bit integer. */
const MAX_DIGITS = 9;
const CODE_SLOT_BITS = 10;

/** More than a piece of input has room for. */
const MAX_RUN_LENGTH = 1024;

/**
 * A run of the commonest rows of all, read straight from their bytes: block 05 in the
 * specification's columns, with plain numbers and nothing behind the height. They give what
 * `readColumns` would, in arrays that are used again for the next run.
 */
export class CleanRun {
  length = 0;
  firstLine = 0;
  /** Has a character for each of `bytes`. */
  text = '';
  bytes: Uint8Array = new Uint8Array(0);
  /** Where each name starts and ends. */
  readonly names = new Int32Array(2 * MAX_RUN_LENGTH);
  readonly codes = new Array<string>(MAX_RUN_LENGTH).fill('');
  /** The three numbers of each row, as written. A blank height is NaN. */
  readonly numbers = new Float64Array(3 * MAX_RUN_LENGTH);
  /** Filled when the rows are placed: east, north and height in metres, and the result's x and y. */
  readonly places = new Float64Array(PLACE_SIZE * MAX_RUN_LENGTH);
  /** A million rows have few codes between them, and need not each make a string. */
  private readonly knownCodes = new Array<string>(1 << CODE_SLOT_BITS).fill('');

  /** Reads the run that starts at `start`, and returns where it ends. */
  read(text: string, bytes: Uint8Array, start: number, firstLine: number): number {
    this.text = text;
    this.bytes = bytes;
    this.firstLine = firstLine;
    let end = start;
    let row = 0;
    for (let next; row < MAX_RUN_LENGTH && (next = this.readRow(row, end)) >= 0; row++) end = next;
    this.length = row;
    return end;
  }

  getName(row: number): string {
    return this.text.slice(this.names[2 * row], this.names[2 * row + 1]);
  }

  toRecord(row: number): PositionRecord {
    const {numbers} = this;
    const fields = {
      name: this.getName(row),
      fcode: this.codes[row],
      numbers: [numbers[3 * row], numbers[3 * row + 1], numbers[3 * row + 2]]
    };
    return new PositionRecord(this.firstLine + row, 5, fields, null);
  }

  /** Returns where the next row starts, or -1 if this one is not clean. */
  private readRow(row: number, start: number): number {
    const {bytes, numbers} = this;
    if (start + MAX_ROW_LENGTH + 2 > bytes.length && !hasWholeRow(bytes, start)) return -1;
    const isBlock05 =
      bytes[start] === SPACE &&
      bytes[start + 1] === ZERO &&
      bytes[start + 2] === ZERO + 5 &&
      bytes[start + 3] === SPACE;
    if (!isBlock05 || bytes[start + NAME_START] === SEMICOLON) return -1;

    const nameEnd = findLabelEnd(bytes, start + NAME_START, start + NAME_END);
    const codeEnd = nameEnd < 0 ? -1 : findLabelEnd(bytes, start + CODE_START, start + CODE_END);
    if (codeEnd < 0) return -1;
    const at = 3 * row;
    const hasPlace =
      readNumber(bytes, start + CODE_END, start + NORTH_END, numbers, at) &&
      readNumber(bytes, start + NORTH_END, start + EAST_END, numbers, at + 1);
    // A zero may stand for no position.
    if (!hasPlace || numbers[at] === 0 || numbers[at + 1] === 0) return -1;
    numbers[at + 2] = NaN;
    const hasHeight = readNumber(bytes, start + EAST_END, start + HEIGHT_END, numbers, at + 2);
    let end = start + (hasHeight ? HEIGHT_END : EAST_END);
    while (bytes[end] === SPACE && end < start + MAX_ROW_LENGTH) end++;
    if (bytes[end] === RETURN) end++;
    if (bytes[end] !== LINE_FEED) return -1;

    this.names[2 * row] = start + NAME_START;
    this.names[2 * row + 1] = nameEnd;
    this.codes[row] = this.shareCode(start + CODE_START, codeEnd);
    return end + 1;
  }

  private shareCode(start: number, end: number): string {
    const {bytes} = this;
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash + bytes[index], 0x9e3779b1);
    const slot = hash >>> (32 - CODE_SLOT_BITS);
    const known = this.knownCodes[slot];
    let isSame = known.length === end - start;
    for (let index = start; isSame && index < end; index++) {
      isSame = bytes[index] < 0x80 && known.charCodeAt(index - start) === bytes[index];
    }
    return isSame ? known : (this.knownCodes[slot] = this.text.slice(start, end));
  }
}

/** Near the end of a piece. V8 slows down for good once it has read past the end of an array. */
function hasWholeRow(bytes: Uint8Array, start: number): boolean {
  return bytes.includes(LINE_FEED, start + HEIGHT_END);
}

/** The end of a text that starts at its column and has a blank after it; -1 for any other. */
function findLabelEnd(bytes: Uint8Array, start: number, end: number): number {
  let last = start;
  for (let index = start; index < end; index++) {
    const byte = bytes[index];
    if (byte > SPACE) last = index + 1;
    else if (byte < SPACE) return -1;
  }
  return bytes[end] === SPACE && (last === start || bytes[start] !== SPACE) ? last : -1;
}

/**
 * One or more blanks, then a number such as -12.345 that fills the rest. It is stored, since
 * V8 would put one that is returned on the heap.
 */
function readNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  numbers: Float64Array,
  at: number
): boolean {
  if (bytes[start] !== SPACE) return false;
  let index = start + 1;
  while (index < end && bytes[index] === SPACE) index++;
  const isNegative = bytes[index] === HYPHEN;
  if (isNegative) index++;

  const wholeStart = index;
  let whole = 0;
  for (; index < end; index++) {
    const digit = bytes[index] - ZERO;
    if (digit < 0 || digit > 9) break;
    whole = (whole * 10 + digit) | 0;
  }
  const decimals = end - index - 1;
  if (index === wholeStart || index - wholeStart > MAX_DIGITS) return false;
  if (decimals < 1 || decimals > MAX_DIGITS || bytes[index] !== POINT) return false;
  let fraction = 0;
  for (index++; index < end; index++) {
    const digit = bytes[index] - ZERO;
    if (digit < 0 || digit > 9) return false;
    fraction = (fraction * 10 + digit) | 0;
  }
  const value = (whole * POWERS_OF_TEN[decimals] + fraction) / POWERS_OF_TEN[decimals];
  numbers[at] = isNegative ? 0 - value : value;
  return true;
}
