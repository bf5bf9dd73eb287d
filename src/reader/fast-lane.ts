import {STANDARD_COLUMNS} from '../dialect/dialect.js';
import {ParsedRow, type DialectReader} from '../dialect/dialect-reader.js';
import {Fields} from '../dialect/fields.js';
import {GRID_LAYOUT} from '../dialect/layouts.js';
import type {SamplingStage} from '../repair/sampling-stage.js';
import type {Stage} from '../stage.js';
import {BLOCK} from '../text/blocks.js';
import type {Line, Shortcut} from '../text/line-splitter.js';
import {POWERS_OF_TEN} from '../text/scan.js';

const [LINE_FEED, RETURN, SPACE, HYPHEN, POINT, ZERO, SEMICOLON] = [10, 13, 32, 45, 46, 48, 59];
const {start: NAME_START, end: NAME_END} = GRID_LAYOUT.name;
const {start: CODE_START, end: CODE_END} = GRID_LAYOUT.code;
const [NORTH_END, EAST_END, HEIGHT_END] = GRID_LAYOUT.numbers.map(({end}) => end);
/** Blanks that fill a row go no further than this. */
const MAX_ROW_LENGTH = 132;
/** So many digits fit a 32-bit integer. */
const MAX_DIGITS = 9;
const CODE_SLOT_BITS = 10;

/**
 * Reads the commonest row of all straight from its bytes: block 05 in the specification's columns,
 * with plain numbers and nothing behind the height. Such a row needs no repair, so the lane goes
 * from the line splitter past the dialect reader, and hands on what that would have.
 */
export class FastLane implements Shortcut {
  private readonly fields = new Fields();
  private readonly parsed = new ParsedRow();
  /** A million rows have few codes between them, and need not each make a string. */
  private readonly knownCodes = new Array<string>(1 << CODE_SLOT_BITS).fill('');

  constructor(
    private readonly wrappedRows: SamplingStage,
    private readonly dialect: DialectReader,
    private readonly next: Stage<ParsedRow>
  ) {
    this.parsed.row.block = BLOCK.position;
    this.parsed.fields = this.fields;
  }

  /** Reads such rows from `start`, counts them in `line.number`, and returns where they end. */
  read(text: string, bytes: Uint8Array, start: number, line: Line): number {
    const {parsed, dialect} = this;
    // A row must not overtake those that a stage holds back.
    const isHolding = this.wrappedRows.isSampling || dialect.isSampling;
    if (isHolding || dialect.reader.dialect !== STANDARD_COLUMNS) return start;
    let end = start;
    for (let next; (next = this.readRow(text, bytes, end)) >= 0; end = next) {
      parsed.row.number = line.number++;
      dialect.reader.moveSite(this.fields);
      this.next.push(parsed);
    }
    return end;
  }

  /** Returns where the next row starts, or -1 if this one is not clean. */
  private readRow(text: string, bytes: Uint8Array, start: number): number {
    const {fields} = this;
    const {numbers} = fields;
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
    const hasPosition =
      readNumber(bytes, start + CODE_END, start + NORTH_END, numbers, 0) &&
      readNumber(bytes, start + NORTH_END, start + EAST_END, numbers, 1);
    // A zero may stand for no position.
    if (!hasPosition || numbers[0] === 0 || numbers[1] === 0) return -1;
    numbers[2] = NaN;
    const hasHeight = readNumber(bytes, start + EAST_END, start + HEIGHT_END, numbers, 2);
    let end = start + (hasHeight ? HEIGHT_END : EAST_END);
    while (bytes[end] === SPACE && end < start + MAX_ROW_LENGTH) end++;
    if (bytes[end] === RETURN) end++;
    if (bytes[end] !== LINE_FEED) return -1;

    fields.name = text.slice(start + NAME_START, nameEnd);
    fields.fcode = this.shareCode(text, bytes, start + CODE_START, codeEnd);
    return end + 1;
  }

  private shareCode(text: string, bytes: Uint8Array, start: number, end: number): string {
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash + bytes[index], 0x9e3779b1);
    const slot = hash >>> (32 - CODE_SLOT_BITS);
    const known = this.knownCodes[slot];
    let isSame = known.length === end - start;
    for (let index = start; isSame && index < end; index++) {
      isSame = bytes[index] < 0x80 && known.charCodeAt(index - start) === bytes[index];
    }
    return isSame ? known : (this.knownCodes[slot] = text.slice(start, end));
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
  numbers: number[],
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
