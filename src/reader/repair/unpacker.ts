import type {Stage} from '../stage.js';
import {BLOCK} from '../text/blocks.js';
import type {Line} from '../text/line-splitter.js';
import {Row} from './row.js';

const [COMMA, SEMICOLON] = [44, 59];
const MAIL_QUOTE = /^(?:[ \t]*>)+ ?/;
/** A whole row that a spreadsheet took for one cell. */
const QUOTED_ROW = /^\s*"((?:[^"]|"")*)"[;,\s]*$/;
/** A block number in a spreadsheet's first cell, as in `5;` or `"09_91",`. "05" may be just "5". */
const FIRST_CELL = /^[;,]?"? ?(-?)(\d\d?)(_\d\d)?"? *([;,\t])/;
/**
 * Matches a line that starts with a decimal number, such as "14,500". It looks like block 14 and a
 * cell, but is the end of a wrapped row. "9,91" does not match, since it is the line code 09 91.
 */
const DECIMAL_COMMA_NUMBER = /^(?!9,\d\d$)\s*-?(?!0\d)\d+,\d+(\s|$)/;

/**
 * Turns each line into a row, and strips what mail and spreadsheets put around it. It holds nothing
 * back.
 */
export class Unpacker implements Stage<Line> {
  private readonly row = new Row(true);

  constructor(private readonly next: Stage<Row>) {}

  push(line: Line): void {
    this.next.push(unpack(this.row.open(line)));
  }

  flush(): void {}
}

/** Takes off mail quotes and a spreadsheet's quotes and empty cells. Changes `row` in place. */
export function unpack(row: Row): Row {
  const {text, origin, end} = row;
  if (origin + 1 >= end) return row;
  // "05 ;P1;8751;…" starts like an ordinary row, because of the blank, but is a row of cells.
  const isPaddedCell =
    origin + 4 < end &&
    text.charCodeAt(origin + 4) === SEMICOLON &&
    row.content.split(';').length > 4;
  if (row.block === BLOCK.none || isPaddedCell) selectInnerRow(row);
  if (row.separator === '') dropEmptyCells(row);
  return row;
}

function selectInnerRow(row: Row): void {
  let text = row.content.replace(MAIL_QUOTE, '');
  text = QUOTED_ROW.exec(text)?.[1].replaceAll('""', '"') ?? text;
  if (/^[;,\s]*$/.test(text)) text = '';

  const [first, dash, digits, code = '', separator] = FIRST_CELL.exec(text.trimStart()) ?? [];
  // A first cell of 6 or 7 is more likely a table's row number than a block without its zero.
  const isBlock = first && digits !== '6' && digits !== '7';
  if (!isBlock || (separator === ',' && DECIMAL_COMMA_NUMBER.test(text))) {
    row.select(text);
    return;
  }
  // Rewrites "5;P1;…" as " 05;P1;…", so that the block number stands where it does in other rows.
  row.select(`${dash || ' '}${digits.padStart(2, '0')}`);
  row.text += code.replace('_', separator) + separator + text.trimStart().slice(first.length);
  row.end = row.text.length;
  row.separator = separator === '\t' ? '' : separator;
  row.mayBeTableRow = separator === ',' || /^[234]$/.test(digits);
}

/** Drops the empty cells that a spreadsheet adds behind a row of one cell: " 09 91;;;". */
function dropEmptyCells(row: Row): void {
  const last = row.end > row.start ? row.text.charCodeAt(row.end - 1) : 0;
  if (last !== SEMICOLON && last !== COMMA) return;
  // A single semicolon behind text, as in "00 ved vei;", is punctuation and is kept.
  const pattern = row.block > BLOCK.comment ? /[\d ;,];$|,,$/ : /;;$|,,$/;
  if (pattern.test(row.content)) row.select(row.content.replace(/(?<![;,])[;,]+$/, ''));
}
