import type {WarningLog} from '../../problems/warning-log.js';
import type {Stage} from '../stage.js';
import type {TextPiece} from './byte-decoder.js';

export const MAX_LINE_LENGTH = 4096;

/** One line, as a range of a longer text. The object is reused, so that a line costs no copy. */
export interface Line {
  text: string;
  start: number;
  end: number;
  /** Counted from 1. */
  number: number;
  /** False for a last line without a line end, which may have been cut off. */
  isTerminated: boolean;
  /** The line is over `MAX_LINE_LENGTH`, and this is only its beginning. */
  isOverlong: boolean;
}

/**
 * A faster reader that gets the first try at the lines of a text. The splitter handles the lines
 * that it leaves. See reader/lane/fast-lane.ts.
 */
export interface Shortcut {
  /**
   * Reads as many whole lines from `start` as it can, and adds their count to `line.number`.
   * Returns the index where the unread text starts.
   */
  read(text: string, bytes: Uint8Array, start: number, line: Line): number;
}

const LINE_FEED = 10;
/** Combining accents, and U+FFFD, which a failed decoding leaves. */
const COMBINING_OR_DAMAGED = /[\u0300-\u036f\ufffd]/;

/** Cuts text into lines at LF, CRLF or CR. It holds back a line until its end has come. */
export class LineSplitter implements Stage<TextPiece> {
  private readonly line: Line = {
    text: '',
    start: 0,
    end: 0,
    number: 1,
    isTerminated: true,
    isOverlong: false
  };
  private remainder = '';
  private isSkippingLine = false;
  private endedInCarriageReturn = false;

  constructor(
    private readonly next: Stage<Line>,
    private readonly log: WarningLog,
    private readonly shortcut?: Shortcut
  ) {}

  push({text: piece, bytes: source, changesEncoding}: TextPiece): void {
    if (changesEncoding) this.log.report(this.line.number, {kind: 'mixed-encoding'});
    const text = removeInvisibleMarks(piece);
    if (text === '') return;
    const isPlain = !COMBINING_OR_DAMAGED.test(text);
    const bytes = isPlain && text === piece ? source : undefined;
    let start = this.endedInCarriageReturn && text.charCodeAt(0) === LINE_FEED ? 1 : 0;
    this.endedInCarriageReturn = text.endsWith('\r');

    let nextFeed = -1;
    let nextReturn = -1;
    for (;;) {
      const isWhole = this.remainder === '' && !this.isSkippingLine;
      if (isWhole && bytes && this.shortcut)
        start = this.shortcut.read(text, bytes, start, this.line);
      if (nextFeed < start) nextFeed = findOrEnd(text, '\n', start);
      if (nextReturn < start) nextReturn = findOrEnd(text, '\r', start);
      const end = Math.min(nextFeed, nextReturn);
      if (end === text.length) break;
      if (isWhole && isPlain && end - start <= MAX_LINE_LENGTH) {
        this.emit(text, start, end, false);
      } else {
        this.extendRemainder(text.slice(start, end));
        this.emitRemainder();
      }
      this.line.number++;
      start = end === nextReturn && text.charCodeAt(end + 1) === LINE_FEED ? end + 2 : end + 1;
    }
    this.extendRemainder(text.slice(start));
  }

  flush(): void {
    this.line.isTerminated = false;
    if (this.remainder !== '') this.emitRemainder();
  }

  private extendRemainder(text: string): void {
    if (this.isSkippingLine) return;
    this.remainder += text;
    if (this.remainder.length <= MAX_LINE_LENGTH) return;
    this.emit(this.remainder, 0, MAX_LINE_LENGTH, true);
    this.remainder = '';
    this.isSkippingLine = true;
  }

  private emitRemainder(): void {
    if (!this.isSkippingLine) {
      // macOS can store å as two characters, which would shift the columns.
      const text = COMBINING_OR_DAMAGED.test(this.remainder)
        ? this.remainder.normalize()
        : this.remainder;
      if (text.includes('\ufffd')) this.log.report(this.line.number, {kind: 'damaged-text'});
      this.emit(text, 0, text.length, false);
    }
    this.remainder = '';
    this.isSkippingLine = false;
  }

  private emit(text: string, start: number, end: number, isOverlong: boolean): void {
    this.line.text = text;
    this.line.start = start;
    this.line.end = end;
    this.line.isOverlong = isOverlong;
    this.next.push(this.line);
  }
}

function findOrEnd(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}

/**
 * Removes byte-order marks and Ctrl-Z, even in mid-text, where joined files have them. No-break
 * spaces and zero bytes become blanks.
 */
function removeInvisibleMarks(text: string): string {
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replaceAll('\xa0', ' ')
    .replaceAll('\0', ' ');
}

/** Copies a slice, which would otherwise keep its whole chunk in memory. */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
