import type {Problem} from '../../problems/warning-log.js';
import {BLOCK, hasFields} from '../text/blocks.js';
import type {Line} from '../text/line-splitter.js';
import {readTwoDigits, skipBlanks} from '../text/scan.js';

const HYPHEN = 45;

/** A line, or a part of one, with its block number found. */
export class Row implements Line {
  text = '';
  start = 0;
  end = 0;
  number = 0;
  isTerminated = true;
  isOverlong = false;
  /**
   * The index in `text` where column 1 would be. It differs from `start` if the row is indented or
   * lacks its first blank.
   */
  origin = 0;
  block: number = BLOCK.none;
  isSwitchedOff = false;
  /**
   * The ";" or "," between the row's cells, or `''` if it has none. A tab gives `''` too, since it
   * may be only spacing.
   */
  separator = '';
  /** True if the block number may really be a table's row number, as in "2,Oslo,59.9,10.7". */
  mayBeTableRow = false;
  /** A warning that the row may have been misread. */
  warning: Problem | null = null;

  /** If `isReused` is set, the next line overwrites this row. Call `keep` to hold on to the row. */
  constructor(private readonly isReused = false) {}

  open(line: Line): this {
    this.number = line.number;
    this.isTerminated = line.isTerminated;
    this.isOverlong = line.isOverlong;
    this.warning = null;
    return this.select(line.text, line.start, line.end);
  }

  /** Gives the row another text, and finds its block number. */
  select(text: string, start = 0, end = text.length): this {
    const first = skipBlanks(text, start, end);
    this.text = text;
    this.start = start;
    this.end = end;
    this.separator = '';
    this.mayBeTableRow = false;
    this.isSwitchedOff = first < end && text.charCodeAt(first) === HYPHEN;
    this.origin = this.isSwitchedOff ? first : first - 1;
    this.block = readTwoDigits(text, this.origin + 1, end);
    return this;
  }

  /** The row in a form that can be held back while later lines are read. */
  keep(): Row {
    if (!this.isReused) return this;
    const row = new Row();
    row.text = this.text;
    row.start = this.start;
    row.end = this.end;
    row.number = this.number;
    row.isTerminated = this.isTerminated;
    row.isOverlong = this.isOverlong;
    row.origin = this.origin;
    row.block = this.block;
    row.isSwitchedOff = this.isSwitchedOff;
    row.separator = this.separator;
    row.mayBeTableRow = this.mayBeTableRow;
    row.warning = this.warning;
    return row;
  }

  /** Makes a row with another text, but with this row's line number and doubt. */
  with(text: string): Row {
    const row = new Row().select(text);
    row.number = this.number;
    row.isTerminated = this.isTerminated;
    row.warning = this.warning;
    return row;
  }

  get content(): string {
    return this.text.slice(this.start, this.end);
  }

  /** All that follows the block number. */
  get rest(): string {
    return this.text.slice(this.origin + 3, this.end);
  }

  /** An 01 row starts a part: one of several files that were joined end to end. */
  get startsPart(): boolean {
    return this.block === BLOCK.header && !this.isSwitchedOff;
  }

  /** Whether it is a position, a set-up or a sight that is to be read. */
  get isMeasurement(): boolean {
    return hasFields(this.block) && !this.isSwitchedOff && !this.isOverlong;
  }
}
