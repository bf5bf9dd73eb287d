import type {Stage} from '../stage.js';
import {BLOCK, hasFields} from '../text/blocks.js';
import {isBlank, isDigit} from '../text/scan.js';
import type {Row} from './row.js';
import {isRowBehind, isRowInComment, keepsDecimals} from './row-behind.js';
import {unpack} from './unpacker.js';

/**
 * Where a second row may start. Such a row was the first of its file, so only the block numbers
 * that can start a file are matched. The number may be in quotation marks, or after a mail's ">".
 */
const ROW_START = /(?:> *)*(?:"0[0159]"|-?(?:0[012589]|50|[34][25]))(?=[ \t;,_])/g;
/** Keeps the work on a long row bounded. */
const MAX_CUTS = 12;
/** A shorter line, such as " 09 91", is not searched for a second row. */
const MIN_LENGTH = 9;
/** Where the "$" of the units stands in an 01 row. */
const UNITS_COLUMN = 43;
/** The length of an 01 row up to the end of its last field. A longer one may hide another row. */
const SHORT_HEADER_LENGTH = 68;
/**
 * The fields of an ordinary single row: three to five words, of which the last ends in three
 * digits, as "P1 8751 10.125 20.750 4.500". A row of cells between commas is one word, and does not
 * match.
 */
const FEW_WORDS = /[ \t;]*[^\s;]+(?:[ \t;]+[^\s;]+){2,4}(?<=\d{3})/y;

/** One way to cut a line into two rows. */
interface Cut {
  front: Row;
  back: Row;
  /** No blank stands between the two rows, as in "… 14.50005 P2 …". */
  isGlued: boolean;
}

/**
 * Splits a line that holds several rows. That happens when files are joined, and one of them lacks
 * its last line end. The stage holds nothing back.
 */
export class JoinedRowSplitter implements Stage<Row> {
  constructor(private readonly next: Stage<Row>) {}

  push(line: Row): void {
    let row = line;
    while (mayHoldTwoRows(row)) {
      const cuts = listCuts(row);
      const [cut] = cuts
        .filter(({front, back, isGlued}) => isRowBehind(front, back, isGlued))
        .sort((a, b) => countAnomalies(a) - countAnomalies(b));
      if (!cut) {
        markRowInComment(row, cuts);
        break;
      }
      markRowInComment(cut.front, listCuts(cut.front));
      this.next.push(cut.front);
      row = cut.back;
      if (isDoubtful(cut)) row.warning = {kind: 'rows-ran-together', text: row.content.trim()};
    }
    this.next.push(row);
  }

  flush(): void {}
}

/** A row in a comment is not read. It gets a warning, since it may be the start of a joined file. */
function markRowInComment(row: Row, cuts: Cut[]): void {
  const cut = cuts.find(({front, back, isGlued}) => isRowInComment(front, back, isGlued));
  if (cut) row.warning = {kind: 'comment-holds-row', text: cut.back.content.trim()};
}

/** A quick test, which spares nearly all rows the search for a cut. */
function mayHoldTwoRows(row: Row): boolean {
  const {text, origin, end} = row;
  if (end - row.start < MIN_LENGTH || row.isOverlong) return false;
  if (row.block === BLOCK.header)
    return text[origin + UNITS_COLUMN] !== '$' || end - origin > SHORT_HEADER_LENGTH;
  return !hasFields(row.block) || !hasFewWords(row);
}

function hasFewWords({text, origin, end}: Row): boolean {
  FEW_WORDS.lastIndex = origin + 3;
  return FEW_WORDS.test(text) && FEW_WORDS.lastIndex === end;
}

function listCuts(row: Row): Cut[] {
  const text = row.content;
  ROW_START.lastIndex = row.origin + 3 - row.start;
  const starts: number[] = [];
  for (let match; starts.length < MAX_CUTS && (match = ROW_START.exec(text));) {
    starts.push(match.index);
  }
  return starts.map(start => cutAt(row, text, start));
}

function cutAt(row: Row, text: string, start: number): Cut {
  const front = unpack(row.with(text.slice(0, start).trimEnd()));
  const back = unpack(row.with(text.slice(text[start - 1] === ' ' ? start - 1 : start)));
  front.isTerminated = true;
  return {front, back, isGlued: !isBlank(text, start - 1) && isDigit(text, start)};
}

/** Counts the signs that a cut is wrong. Of several cuts, the first with the fewest is taken. */
function countAnomalies({front, back, isGlued}: Cut): number {
  // A cut inside a word is odd, as after 14.5 in "… 14.505 05 P2 …", or inside the name "P05". It
  // is not odd if the front then ends in two numbers with equally many decimals, as when
  // "… 312015.750 14.50005 P2 …" is cut after 14.500.
  const cutsWord = isGlued && /[\p{L}\d]$/u.test(front.content) && !keepsDecimals(front);
  // Blocks 05 and 01 are the likeliest. In "… 14.500 35 05 P2 …", 35 is a calculation code.
  const isRareBlock = back.block !== BLOCK.position && back.block !== BLOCK.header;
  return Number(cutsWord) + Number(isRareBlock);
}

/**
 * Whether the cut deserves a warning. It needs none if a blank separates the rows, the first is a
 * data row that ends in a digit, and the second is not a comment.
 */
function isDoubtful({front, back, isGlued}: Cut): boolean {
  // The digits of the block number do not count as data, except in a bare line code such as " 99".
  const data = front.block > 90 ? front.content : front.rest;
  const endsInData =
    /\d$/.test(data) && front.block > BLOCK.comment && front.block !== BLOCK.attributeText;
  return isGlued || !endsInData || back.block === BLOCK.comment;
}
