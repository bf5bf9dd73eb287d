import {quote} from '../problems/quote.js';
import type {FieldReader} from '../dialect/field-reader.js';
import type {GetLayout} from '../dialect/fields.js';
import type {Judgement} from '../dialect/judge-row.js';
import {findSeparator} from '../dialect/read-cells.js';
import type {Row} from './row.js';
import {isBlank} from '../text/scan.js';

/** What a file can start with. */
const ROW_START = /(?:> *)*(?:"0[0159]"|-?(?:0[012589]|50|[34][25]))(?=[ \t;,_])/g;
const HEADER =
  /^01(?:(?:(?!\d[.,]\d{3}).){0,24}[\s;,]\d{7,8}[\s;,]+(?:0*[12][\s;,]|.*\$\d{3})|[^.]{40}\$\d|([\t;,])(?:[^\t;,]*\1){5}\$)/;
const OTHER_ROW =
  /^(?:09[ \t;,_]+(?:9[1-4]|[78][2-9])(?:[\s;,]*$|\s+0\d\s)|08[\s;,]+1\d\d[\s;,]+\S|00[\s;,]+\p{L}.{7}|-0[15]\s+\D{6})/u;
const MAX_CANDIDATES = 12;
/** Less likely than a cut at a blank, though it is what rows without their first blank give. */
const GLUED = 3;

/**
 * Finds the row behind another, where a file without a last line end had the next one joined to
 * it. Looks from `from`, an index in the row's text.
 */
export function splitJoinedRows(
  row: Row,
  from: number,
  reader: FieldReader,
  getLayout: GetLayout
): [Row, Row] | null {
  const text = row.content;
  let best: {rows: [Row, Row]; surprise: number; isGlued: boolean} | null = null;
  ROW_START.lastIndex = from - row.start;
  const starts: number[] = [];
  for (let match; starts.length < MAX_CANDIDATES && (match = ROW_START.exec(text));) {
    starts.push(match.index);
  }
  const layout = getLayout(row.block);
  const whole = layout?.kind === 'grid' && starts.length > 0 ? reader.read(row, layout) : null;
  const [first, second] = whole?.numbers ?? [];
  const isPoint = whole !== null && reader.profile.isAtSite(first, second);
  // Only "09;91" hides in a height and a calculation code.
  if (isPoint && whole.remark === '' && Number(whole.calcCode) < 72) return null;
  const separator = isPoint ? findSeparator(row) : '';

  for (const start of starts) {
    // The name, the code and the first coordinate are the row's own cells.
    if (separator !== '' && text.slice(0, start).split(separator).length < 5) continue;
    const isGlued = !isBlank(text, start - 1) && /\d/.test(text[start]);
    const front = row.with(text.slice(0, start).trimEnd());
    const back = row.with(text.slice(front.end > 0 && text[start - 1] === ' ' ? start - 1 : start));
    front.isTerminated = true;
    const backSurprise = weighBack(front, back, isGlued, reader, getLayout);
    if (backSurprise === Infinity) continue;
    const surprise = backSurprise + weighFront(front, reader, getLayout) + (isGlued ? GLUED : 0);
    if (surprise < (best?.surprise ?? Infinity)) best = {rows: [front, back], surprise, isGlued};
  }
  if (!best) return null;

  const [front, back] = best.rows;
  const endsInData = /\d$/.test(front.content) && front.block > 0 && front.block !== 12;
  if (best.isGlued || !endsInData || back.block === 0) {
    back.doubt = `Two rows seem to have run together: ${quote(back.content.trim())} is read as a row of its own, but may belong to the one before it. Put a line end between them.`;
  }
  return best.rows;
}

/** Infinity unless the text could be a whole row. */
function weighFront(front: Row, reader: FieldReader, getLayout: GetLayout): number {
  const layout = getLayout(front.block);
  if (layout && !(front.isSwitchedOff && !/\d/.test(front.rest))) {
    if (reader.fitsStandard(front, layout)) return /\d/.test(reader.fields.remark) ? GLUED : 0;
    const judgement = reader.judge(front, layout);
    if (!judgement || judgement.count === 0) return Infinity;
    const {numbers} = judgement.fields;
    const isLost =
      layout.kind === 'grid' &&
      reader.profile.hasSite &&
      !reader.profile.isAtSite(numbers[0], numbers[1]);
    return isLost ? Infinity : Math.max(0, judgement.surprise);
  }
  if (front.block === 1) return /\$|\d{6}/.test(front.rest) ? 0 : Infinity;
  // A row behind a bare "00" or "#" has been commented out.
  const isMark =
    front.block < 0
      ? front.content.trim().length < 4
      : front.block < 13 && !/[^\s;,]/.test(front.rest);
  return isMark ? Infinity : 0;
}

/** Infinity unless the text is unmistakably a row. */
function weighBack(
  front: Row,
  back: Row,
  isGlued: boolean,
  reader: FieldReader,
  getLayout: GetLayout
): number {
  const text = back.content.trim();
  if (back.block === 1 && !back.isSwitchedOff) {
    const isOwnField = front.block === 1 && !front.content.includes('$');
    if (isOwnField || !HEADER.test(text)) return Infinity;
    return text[42] === '$' ? -GLUED : 0;
  }
  const layout = getLayout(back.block);
  if (!layout || !/\d\D+\d/.test(back.rest)) {
    // Free text may well speak of "09 91".
    const isData = !!getLayout(front.block) || /^\s*(09[\s;,_]+)?\d\d[;,\s]*$/.test(front.content);
    // The last digits of a number are often zeros, and a remark may follow them.
    const isNumberEnd = isGlued && back.block === 0 && !/(?:[.,]\d{3}|9\d)$/.test(front.content);
    const isAlike = back.separator === front.separator || back.separator === '';
    return isData && isAlike && !isNumberEnd && !front.content.includes('!') && OTHER_ROW.test(text)
      ? GLUED
      : Infinity;
  }
  if (reader.fitsStandard(back, layout) && /\p{L}|^\d+$/u.test(reader.fields.name)) return -GLUED;
  const judgement = layout.kind === 'grid' && reader.judge(back, layout);
  if (!judgement || judgement.first === 0) return Infinity;
  const followsLetter = isGlued && /\p{L}$/u.test(front.content);
  if (endsInFreeText(front) && !followsLetter && !isInDialect(back, judgement, reader))
    return Infinity;
  const [first, second] = judgement.fields.numbers;
  const isPlain =
    reader.profile.isAtSite(first, second) || Math.min(Math.abs(first), Math.abs(second)) >= 10_000;
  const isWhole = judgement.count > 2 && judgement.words[judgement.first].decimals > 0 && !isGlued;
  if (!isWhole && (!isPlain || judgement.words[0].decimals > 2)) return Infinity;
  return Math.max(0, judgement.surprise);
}

function endsInFreeText({block, content, rest}: Row): boolean {
  const isComment = block === 0 || (block === 9 && /\p{L}/u.test(rest));
  return isComment || block === 11 || block === 12 || content.includes('!');
}

/** "05 juni fra 6541310.125 312015.750" lacks the spacing, the code or the height of the rows around it. */
function isInDialect(
  row: Row,
  {layout, fields, words, first}: Judgement,
  reader: FieldReader
): boolean {
  const {dialect, profile} = reader;
  if (dialect.kind !== 'words' && reader.follow(row, layout)) return true;
  const isPadded = words.slice(0, first + 2).some(word => word.gap > 1);
  const isSpacedAlike = isPadded ? profile.evenGap !== 1 : dialect.kind === 'words';
  const hasUsualCode =
    fields.fcode === '' ? profile.code.blank < 2.5 : profile.codes.has(fields.fcode);
  const hasUsualHeight = !Number.isNaN(fields.numbers[2]) || profile.height.blank < 2.5;
  const isProse = /^\p{Ll}+$/u.test(words[first - 1].text) && !profile.codes.has(fields.fcode);
  return isSpacedAlike && (isPadded || (hasUsualCode && hasUsualHeight && !isProse));
}
