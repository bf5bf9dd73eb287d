import {GRID_LAYOUT} from '../dialect/layouts.js';
import {PositionRecord} from '../records/records.js';
import {BLOCK} from '../text/blocks.js';
import {readNumber} from './numbers.js';

const [LINE_FEED, RETURN, SPACE, SEMICOLON] = [10, 13, 32, 59];
/** The four bytes of " 05 ". */
const ROW_START = 0x20303520;
const {start: NAME_START, end: NAME_END} = GRID_LAYOUT.name;
const {start: CODE_START, end: CODE_END} = GRID_LAYOUT.code;
const [NORTH_END, EAST_END, HEIGHT_END] = GRID_LAYOUT.numbers.map(({end}) => end);
/** A plain row may be padded with blanks up to this length. */
const MAX_ROW_LENGTH = 132;
const CODE_SLOT_BITS = 10;

interface KnownCode {
  firstBytes: number;
  lastBytes: number;
  fcode: string;
}

/**
 * Reads plain rows straight from their bytes. A plain row is an 05 row in the specification's
 * columns, with plain numbers and nothing behind the height:
 *
 *      05 P1         8751      6541310.125  312015.750   14.500
 */
export class PlainRows {
  /** Where the next row starts. */
  start = 0;
  private readonly numbers = [NaN, NaN, NaN];
  /**
   * A cache of feature codes, keyed by the eight bytes of their column. Even a file of a million
   * rows has few different codes.
   */
  private readonly knownCodes = new Array<KnownCode | null>(1 << CODE_SLOT_BITS).fill(null);
  /**
   * The piece of input that is being read: as text, as bytes, and as a view that reads four bytes
   * at a time.
   */
  private text = '';
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);

  open(text: string, bytes: Uint8Array, start: number): void {
    this.start = start;
    if (bytes === this.bytes) return;
    this.text = text;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /**
   * Reads the row at `start` and moves past it, or returns `null` if the row is not plain. If
   * `reusable` is given, that record is filled in place of a fresh one.
   */
  read(line: number, reusable: PositionRecord | null): PositionRecord | null {
    const {start, bytes, view, numbers} = this;
    if (start + MAX_ROW_LENGTH + 2 > bytes.length && !hasWholeRow(bytes, start)) return null;
    if (view.getInt32(start) !== ROW_START || bytes[start + NAME_START] === SEMICOLON) return null;

    const nameEnd = findLabelEnd(view, start + NAME_START, start + NAME_END);
    const fcode = nameEnd < 0 ? null : this.readCode(start + CODE_START);
    if (fcode === null) return null;
    const hasPosition =
      readNumber(view, start + CODE_END, start + NORTH_END, numbers, 0) &&
      readNumber(view, start + NORTH_END, start + EAST_END, numbers, 1);
    // A coordinate of 0 may mean "no position", so such a row is left to the ordinary stages.
    if (!hasPosition || numbers[0] === 0 || numbers[1] === 0) return null;
    numbers[2] = NaN;
    const hasHeight = readNumber(view, start + EAST_END, start + HEIGHT_END, numbers, 2);
    let end = start + (hasHeight ? HEIGHT_END : EAST_END);
    while (bytes[end] === SPACE && end < start + MAX_ROW_LENGTH) end++;
    if (bytes[end] === RETURN) end++;
    if (bytes[end] !== LINE_FEED) return null;

    this.start = end + 1;
    const name = this.text.slice(start + NAME_START, nameEnd);
    if (reusable !== null) return reusable.fill(line, name, fcode, numbers);
    return new PositionRecord(line, BLOCK.position, {name, fcode, numbers}, null);
  }

  /** Returns the feature code in the column at `start`, or `null` if `findLabelEnd` refuses it. */
  private readCode(start: number): string | null {
    const firstBytes = this.view.getInt32(start);
    const lastBytes = this.view.getInt32(start + 4);
    const slot = Math.imul(firstBytes ^ (lastBytes >>> 1), 0x9e3779b1) >>> (32 - CODE_SLOT_BITS);
    const known = this.knownCodes[slot];
    // A cached code needs no check for a blank after it: reading the northing checks that byte.
    if (known?.firstBytes === firstBytes && known.lastBytes === lastBytes) return known.fcode;
    const end = findLabelEnd(this.view, start, start + CODE_END - CODE_START);
    if (end < 0) return null;
    const fcode = this.text.slice(start, end);
    // Only ASCII codes are cached: other bytes can change meaning where files of different
    // encodings were joined.
    const isAscii = ((firstBytes | lastBytes) & 0x80808080) === 0;
    if (isAscii) this.knownCodes[slot] = {firstBytes, lastBytes, fcode};
    return fcode;
  }
}

/**
 * Whether a row near the end of a piece can be read without going past the last byte. Once code has
 * read past the end of an array, V8 runs it more slowly for good.
 */
function hasWholeRow(bytes: Uint8Array, start: number): boolean {
  return bytes.includes(LINE_FEED, start + HEIGHT_END);
}

/**
 * Returns where the name or code in a column ends, without its padding. Returns -1 if the text is
 * not left-aligned, if it holds a control character, or if no blank follows the column.
 */
function findLabelEnd(view: DataView, start: number, end: number): number {
  if (view.getUint8(end) !== SPACE) return -1;
  for (let index = start; index < end; index += 4) {
    const four = view.getInt32(index);
    // Finds control characters such as a tab. A byte below 0x20 gets its top bit set when 0x20 is
    // subtracted.
    if (((four - 0x20202020) & ~four & 0x80808080) !== 0) return -1;
  }
  let last = end;
  while (last > start && view.getUint8(last - 1) === SPACE) last--;
  return last === start || view.getUint8(start) !== SPACE ? last : -1;
}
