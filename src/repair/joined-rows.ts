import type {Stage} from '../stage.js';
import {BLOCK, hasFields} from '../text/blocks.js';
import {isBlank, isDigit} from '../text/scan.js';
import type {Row} from './row.js';
import {isRowBehind, keepsDecimals} from './row-behind.js';
import {unpack} from './unpacker.js';

/** The block numbers that a file can start with. */
const ROW_START = /(?:> *)*(?:"0[0159]"|-?(?:0[012589]|50|[34][25]))(?=[ \t;,_])/g;
/** Keeps the work on a long row bounded. */
const MAX_CUTS = 12;
/** " 09 91 09 99" is the shortest line with two rows. */
const MIN_LENGTH = 9;
const UNITS_COLUMN = 43;
/** An 01 row that ends within its observer's column has no room for another row. */
const SHORT_HEADER_LENGTH = 68;
/**
 * Three to five words that end in three digits, as "P1 8751 10.125 20.750 4.500". Cells between
 * commas are one word, and so prove nothing.
 */
const PLAIN_FIELDS = /[ \t;]*[^\s;]+(?:[ \t;]+[^\s;]+){2,4}(?<=\d{3})/y;

/** One way to cut a line into two rows. */
interface Cut {
  front: Row;
  back: Row;
  /** No blank stands between them, as when rows lack their first blank. */
  isGlued: boolean;
}

/**
 * Parts the rows that ran together, where a file without a last line end had the next one joined
 * to it. It holds nothing back.
 */
export class JoinedRowSplitter implements Stage<Row> {
  /** The first 05 row of the part. It shows what a row that ran into a comment would look like. */
  model: Row | null = null;

  constructor(private readonly next: Stage<Row>) {}

  push(line: Row): void {
    let row = line;
    for (let cut; mayHoldTwoRows(row) && (cut = findCut(row, this.model)); row = cut.back) {
      this.handOn(cut.front);
      if (isDoubtful(cut))
        cut.back.doubt = {kind: 'rows-ran-together', text: cut.back.content.trim()};
    }
    this.handOn(row);
  }

  flush(): void {}

  private handOn(row: Row): void {
    if (row.startsPart) this.model = null;
    else if (!this.model && row.block === BLOCK.position && row.isMeasurement)
      this.model = row.keep();
    this.next.push(row);
  }
}

/** A quick test that nearly all rows fail. */
function mayHoldTwoRows(row: Row): boolean {
  const {text, origin, end} = row;
  if (end - row.start < MIN_LENGTH || row.isOverlong) return false;
  if (row.block === BLOCK.header)
    return text[origin + UNITS_COLUMN] !== '$' || end - origin > SHORT_HEADER_LENGTH;
  return !hasFields(row.block) || !isPlain(row);
}

function isPlain({text, origin, end}: Row): boolean {
  PLAIN_FIELDS.lastIndex = origin + 3;
  return PLAIN_FIELDS.test(text) && PLAIN_FIELDS.lastIndex === end;
}

function findCut(row: Row, model: Row | null): Cut | null {
  const text = row.content;
  ROW_START.lastIndex = row.origin + 3 - row.start;
  const starts: number[] = [];
  for (let match; starts.length < MAX_CUTS && (match = ROW_START.exec(text));) {
    starts.push(match.index);
  }
  const cuts = starts
    .map(start => cutAt(row, text, start))
    .filter(({front, back, isGlued}) => isRowBehind(front, back, isGlued, model));
  return cuts.sort((a, b) => countOddities(a) - countOddities(b))[0] ?? null;
}

function cutAt(row: Row, text: string, start: number): Cut {
  const front = unpack(row.with(text.slice(0, start).trimEnd()));
  const back = unpack(row.with(text.slice(text[start - 1] === ' ' ? start - 1 : start)));
  front.isTerminated = true;
  return {front, back, isGlued: !isBlank(text, start - 1) && isDigit(text, start)};
}

/** Of several cuts, the first with the fewest is taken. */
function countOddities({front, back, isGlued}: Cut): number {
  // "… 312015.750 14.50005 P2 …" keeps its three decimals. "… 14.505 05 P2 …" would lose two.
  // Nor does a row start in the name of another, as in "… 14.50005 P05 7002 …".
  const cutsWord = isGlued && /[\p{L}\d]$/u.test(front.content) && !keepsDecimals(front);
  // In "… 14.500 35 05 P2 …", 35 is a calculation code.
  const isRareBlock = back.block !== BLOCK.position && back.block !== BLOCK.header;
  return Number(cutsWord) + Number(isRareBlock);
}

/** Only a row that follows a number and a blank can be nothing else. */
function isDoubtful({front, back, isGlued}: Cut): boolean {
  // A block number alone is no data, unless it is a line code such as 99.
  const data = front.block > 90 ? front.content : front.rest;
  const endsInData =
    /\d$/.test(data) && front.block > BLOCK.comment && front.block !== BLOCK.attributeText;
  return isGlued || !endsInData || back.block === BLOCK.comment;
}
