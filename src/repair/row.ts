import type {Line} from '../text/line-splitter.js';
import {readTwoDigits, skipBlanks} from '../text/scan.js';

const SEMICOLON = 59;
const MAIL_QUOTE = /^(?:[ \t]*>)+ ?/;
/** A block number as a cell. A spreadsheet drops its zero, and may quote it. */
const FIRST_CELL = /^[;,]?"? ?(-?)(\d\d?)(_\d\d)?"? *([;,\t])/;

/** A line, rid of what mail and spreadsheets put around it, with its block number found. */
export class Row implements Line {
  text = '';
  start = 0;
  end = 0;
  number = 0;
  isTerminated = true;
  /** Where column 1 would be, since a row may be indented or lack its first blank. */
  origin = 0;
  /** -1 when there is none. */
  block = -1;
  isSwitchedOff = false;
  /** What stands between the cells, in a row that can be nothing but cells. */
  separator = '';
  /** A table with row numbers has rows that start like this one. */
  mayBeTableRow = false;
  /** Why the row may not have been cut from its neighbours as it was meant. */
  doubt: string | null = null;

  open(line: Line): this {
    this.number = line.number;
    this.isTerminated = line.isTerminated;
    this.doubt = null;
    this.select(line.text, line.start, line.end);
    if (this.block < 0 || line.text.charCodeAt(this.origin + 4) === SEMICOLON) this.unpack();
    return this;
  }

  /** Another text on the same line. */
  with(text: string): Row {
    const {number, isTerminated} = this;
    const row = new Row().open({text, start: 0, end: text.length, number, isTerminated});
    row.doubt = this.doubt;
    return row;
  }

  get content(): string {
    return this.text.slice(this.start, this.end);
  }

  /** All that follows the block number. */
  get rest(): string {
    return this.text.slice(this.origin + 3, this.end);
  }

  private select(text: string, start: number, end: number): void {
    const first = skipBlanks(text, start, end);
    this.text = text;
    this.start = start;
    this.end = end;
    this.separator = '';
    this.mayBeTableRow = false;
    this.isSwitchedOff = first < end && text[first] === '-';
    this.origin = this.isSwitchedOff ? first : first - 1;
    this.block = readTwoDigits(text, this.origin + 1, end);
  }

  private unpack(): void {
    if (this.origin + 1 >= this.end) return;
    let text = this.content.replace(MAIL_QUOTE, '');
    const isCells = this.block < 0 || text.split(';').length > 4;
    if (!isCells) return;
    // A row that a spreadsheet took for one cell.
    const quoted = /^\s*"((?:[^"]|"")*)"[;,\s]*$/.exec(text);
    if (quoted) text = quoted[1].replaceAll('""', '"');
    if (/^[;,\s]*$/.test(text)) text = '';

    const [first, dash, digits, code = '', separator] = FIRST_CELL.exec(text.trimStart()) ?? [];
    const isBlock = first && (digits.length === 2 || !/[67]/.test(digits));
    // A number with a decimal comma, alone or before a remark, is the end of a wrapped row.
    const isNumber =
      separator === ',' && /^\s*-?(?!0\d)\d+,\d+(\s|$)/.test(text) && !/^9,\d\d$/.test(text);
    if (!isBlock || isNumber) return this.select(text, 0, text.length);
    const cells = code.replace('_', separator) + separator + text.trimStart().slice(first.length);
    text = `${dash || ' '}${digits.padStart(2, '0')}`;
    this.select(text, 0, text.length);
    this.text = text + cells;
    this.end = this.text.length;
    this.separator = separator === '\t' ? '' : separator;
    this.mayBeTableRow = separator === ',' || /^[234]$/.test(digits);
  }
}

/** Puts blanks in place of an editor's tabs. */
export function expandTabs(row: Row, tabWidth: number): Row {
  const [first, ...pieces] = row.content.split('\t');
  if (pieces.length === 0) return row;
  const pad = (text: string): string => text + ' '.repeat(tabWidth - (text.length % tabWidth));
  return row.with(pieces.reduce((text, piece) => pad(text) + piece, first));
}
