// Decides whether the end of a line (`back`) is a row of its own, which ran into the row before it
// (`front`). The dialect is not known yet, so this goes by what any row must have.
import {BLOCK, hasFields, isFreeTextBlock} from '../text/blocks.js';
import {splitCells, ungroupDigits} from '../text/cells.js';
import {dropComment, parseDecimal, splitWords} from '../text/scan.js';
import type {Row} from './row.js';

/**
 * Matches an 01 row by either of two signs. One is a date with a version or units after it, as in
 * "01 VEG 03112025 2 …". The other is a "$" in the column or cell where the units belong.
 */
const HEADER =
  /^01(?:(?:(?!\d[.,]\d{3}).){0,24}[\s;,]\d{7,8}[\s;,]+(?:0*[12][\s;,]|.*\$\d{3})|[^.]{40}\$\d|([\t;,])(?:[^\t;,]*\1){5}\$)/;
/**
 * The other rows that a file may start with: "09 91", "08 140 0.3", "00 Eksportert …", or a ruler
 * that shows the columns, as "-05 PPPPPPPPPP".
 */
const OPENING_ROW =
  /^(?:09[ \t;,_]+(?:9[1-4]|[78][2-9])(?:[\s;,]*$|\s+0\d\s)|08[\s;,]+1\d\d[\s;,]+\S|00[\s;,]+\p{L}.{7}|-0[15]\s+\D{6})/u;
/** A position or a set-up whose numbers end where the specification's columns do. */
const ROW_IN_COLUMNS =
  /^(?:(?:05|50) .{10} .{8} [ \d.,+-]{11}\d [ \d.,+-]{10}\d|02 \S.{9} .{8} [ \d.,-]{31}\d\d)(?!\S)/;
const LINE_CODE_ROW = /^\s*(09[\s;,_]+)?\d\d[;,\s]*$/;
/** A number this large is usually a coordinate, rather than a height or a code. */
const LARGE = 10_000;

/** How likely two neighbouring words are to be coordinates. A higher value is likelier. */
const PAIR = {none: 0, whole: 1, withDecimals: 2, large: 3} as const;

/** The likeliest coordinates among the words of a row. */
interface Pair {
  strength: number;
  /** The words before the coordinates: the name and the code. */
  labels: string[];
  hasHeight: boolean;
}

/**
 * Whether `back`, the end of a line, is a row of its own. `front` is the text before it, and
 * `isGlued` is true if no blank stands between them.
 */
export function isRowBehind(front: Row, back: Row, isGlued: boolean): boolean {
  // A comment never gives a point, since people put rejected rows there.
  if (hasFields(back.block) && endsInComment(front)) return false;
  // The end of "6541305,125" looks like block 05 and a cell, but the comma is a decimal comma.
  if (back.separator === ',' && front.separator !== ',' && hasFields(front.block)) return false;
  // The 05 of "7010814,05" is the decimals of a number.
  if (isGlued && front.separator !== ',' && /\d[.,]$/.test(front.content)) return false;
  const pair = hasFields(back.block) ? findPair(back) : null;
  if (!pair || pair.strength === PAIR.none) {
    const isRow = back.startsPart ? isHeader(front, back) : isOpeningRow(front, back, isGlued);
    return (isRow || isInColumns(back)) && isWhole(front, PAIR.withDecimals);
  }
  if (!isWhole(front, Math.min(pair.strength, PAIR.withDecimals))) return false;
  if (isInColumns(back)) return true;
  return looksLikePositionRow(back, pair, cutsNumber(front, isGlued) && !keepsCoordinates(front));
}

/** Whether `front` ends in a comment, and `back`, the rest of that comment, is a whole row. */
export function isRowInComment(front: Row, back: Row, isGlued: boolean): boolean {
  if (!back.isMeasurement || !endsInComment(front)) return false;
  // "- 05 P1 …" is only a row that is switched off.
  if (front.isSwitchedOff && !/\p{L}/u.test(front.content)) return false;
  if (isInColumns(back)) return true;
  const pair = findPair(back);
  if (pair.strength === PAIR.none || !looksLikePositionRow(back, pair, cutsNumber(front, isGlued)))
    return false;
  // A lower-case word just before the coordinates is a sign of prose, as in "05 juni fra
  // 6541310.125 312015.750" (5 June from). A row that is padded or has cells is no prose.
  const isSpacedAsRow = back.separator !== '' || /\s\s|\t/.test(back.rest.trim());
  return isSpacedAsRow || !/^\p{Ll}+$/u.test(pair.labels[pair.labels.length - 1]);
}

/** Whether `front`, the text before a cut, is a complete row by itself. */
function isWhole(front: Row, leastStrength: number): boolean {
  const {block, rest, content} = front;
  if (block === BLOCK.header) return /\$|\d{6}/.test(rest);
  if (hasFields(block) && (!front.isSwitchedOff || /\d/.test(rest))) {
    return block < BLOCK.position
      ? /\d[.,]\d/.test(rest)
      : findPair(front).strength >= leastStrength;
  }
  // In "# 05 P1 …" and "00 01 VEG …", the front is no row. It only comments out the rest.
  if (block === BLOCK.none) return content.trim().length >= 4;
  return block > BLOCK.attributeText || /[^\s;,]/.test(rest);
}

function isHeader(front: Row, back: Row): boolean {
  // A header's job name or date may contain "01". A second header must come after the units ("$").
  const isOwnField = front.block === BLOCK.header && !front.content.includes('$');
  return !isOwnField && HEADER.test(back.content.trim());
}

function isOpeningRow(front: Row, back: Row, isGlued: boolean): boolean {
  // The front must be a row of data, since a comment or other free text may mention "09 91".
  const isData = hasFields(front.block) || LINE_CODE_ROW.test(front.content);
  if (!isData || front.content.includes('!')) return false;
  if (back.separator !== '' && back.separator !== front.separator) return false;
  if (!OPENING_ROW.test(back.content.trim())) return false;
  if (!cutsNumber(front, isGlued) || !hasFields(front.block) || keepsDecimals(front)) return true;
  // The cut is inside a number, so only an 09 row after a height is trusted. "…;14,509;91" is the
  // height 14,5 and the row "09;91", since no calculation code is 91. But "…;312015,708;136;12"
  // hides no row "08;136;12": 136 is its height, and 12 its calculation code.
  return back.block === BLOCK.programCode && findPair(front).hasHeight;
}

function cutsNumber(front: Row, isGlued: boolean): boolean {
  return isGlued && /\d$/.test(front.content);
}

/**
 * Whether a row's last two numbers have equally many decimals, and at least two, as in
 * "… 312015.750 14.500".
 */
export function keepsDecimals({content}: Row): boolean {
  const [before, last] = [...content.matchAll(/\d[.,](\d+)/g)].slice(-2);
  if (!last || !content.endsWith(last[0])) return false;
  return last[1].length > 1 && last[1].length === before[1].length;
}

/** Whether a cut inside a number leaves both coordinates of `front` with all their digits. */
function keepsCoordinates(front: Row): boolean {
  const hasTwoBeforeCut = /\d[.,]\d+[\s;,]+-?\d+[.,]\d+[\s;,]/.test(front.rest);
  return !hasFields(front.block) || keepsDecimals(front) || hasTwoBeforeCut;
}

function isInColumns({content}: Row): boolean {
  const text = content.trim().replace(/^-/, '');
  return ROW_IN_COLUMNS.test(text) && /\p{L}|^\d*$/u.test(text.slice(3, 13).trim());
}

/**
 * Whether `back` looks like a position. The smaller its coordinates, the more other signs it needs.
 * `isInNumber` says that the cut would take digits from a coordinate of the front row.
 */
function looksLikePositionRow(
  back: Row,
  {strength, labels, hasHeight}: Pair,
  isInNumber: boolean
): boolean {
  // A cut at the 05 of "… 6541310.105 312015.750 14.500" would make the easting a name.
  if (labels.some(label => /^[-+]?\d+[.,]\d{3}/.test(label))) return false;
  if (back.block === BLOCK.setUp) return false;
  if (strength === PAIR.large) return true;
  if (back.block !== BLOCK.position) return /\d[.,]\d{6}/.test(back.rest);
  // This "05" may be just the last digits of a coordinate, and then more numbers follow it. A real
  // block number is followed by a name, which usually has a letter.
  if (isInNumber && !/\p{L}/u.test(labels.join(''))) return false;
  return strength === PAIR.withDecimals || hasHeight;
}

function endsInComment({block, content, rest, isSwitchedOff}: Row): boolean {
  const isBanner = isSwitchedOff && block === BLOCK.none;
  const isComment = block === BLOCK.programCode && /\p{L}/u.test(rest);
  return isBanner || isComment || isFreeTextBlock(block) || content.includes('!');
}

function findPair(row: Row): Pair {
  const words = row.separator
    ? splitCells(row.rest.slice(1), row.separator).map(cell => ungroupDigits(cell, null))
    : splitWords(dropComment(row.rest));
  const values = words.map(word => parseDecimal(word, 0, word.length));
  let pair: Pair = {strength: PAIR.none, labels: [], hasHeight: false};
  for (let index = 1; index + 1 < words.length; index++) {
    const smaller = Math.min(Math.abs(values[index]), Math.abs(values[index + 1]));
    if (Number.isNaN(smaller)) continue;
    const hasDecimals = /[.,]/.test(words[index] + words[index + 1]);
    const strength = smaller >= LARGE ? PAIR.large : hasDecimals ? PAIR.withDecimals : PAIR.whole;
    if (strength <= pair.strength) continue;
    pair = {strength, labels: words.slice(0, index), hasHeight: Number.isFinite(values[index + 2])};
  }
  return pair;
}
