// Gives a row the text that was typed, and warns if it is laid out unlike the rows around it.
import {parseKOF} from 'loaders.gl-kof';
import type {Phrase} from '../language/texts.js';
import type {FileRows} from '../rows/file-rows.js';
import {editRow, type Draft} from './edits.js';
import {splitCells} from './locate-fields.js';
import {checkName, proposeText, type Outcome} from './outcome.js';
import {listPoints, readAsWritten, type PointFile} from './points.js';
import {getLayout} from './reader-rules.js';
import {expand, listRulers} from './rulers.js';
import {isSwitchedOff, switchOff, switchOn} from './switch-row.js';

const SAMPLE_REACH = 30;
const HEADER_BLOCK = 1;
const BLOCK = /^[\s>"]*(\d\d?)(?=[\s";,])/;
const DECIMAL_NUMBER = /^[-+]?\d*[.,]\d+$/;

const readBlock = (text: string): number => Number(BLOCK.exec(text)?.[1]);

/** `file` is that of the draft's bytes. */
export function editText(draft: Draft, file: PointFile, line: number, text: string): Outcome {
  const {rows, metadata} = file;
  const outcome = proposeText(draft, rows, line, text);
  if ('refusal' in outcome || outcome.draft === draft) return outcome;
  const isList = metadata.format === 'list';
  const old = rows.locate(line).text;
  const warnings = [...outcome.warnings];
  const isEmptied = text.trim() === '';
  const isOff = !isList && isSwitchedOff(text);
  const isSwitch = !isList && (isEmptied || isOff !== isSwitchedOff(old));
  if (isSwitch) {
    // An emptied row moves the same points as one that is switched off, but leaves no trace.
    const probe = isEmptied ? editRow(draft, rows, line, switchOff(old)) : outcome.draft;
    if ('bytes' in probe && shiftsSaw(file, probe.bytes))
      warnings.push(({edit}) => edit.movesInSaw);
  }
  if (!isEmptied && !isOff && text !== switchOn(old))
    warnings.push(...checkLayout(file, line, old, text));
  if (!isEmptied && !isOff && file.points.has(line))
    warnings.push(...checkName(file, line, readName(file, outcome.draft, line)));
  return {...outcome, warnings};
}

function readName(file: PointFile, {bytes}: Draft, line: number): string {
  try {
    return listPoints(readAsWritten(file, bytes)).get(line)?.name ?? '';
  } catch {
    // The user is shown the error when the file fails to open.
    return '';
  }
}

/** Whether the reader finds a new row that is switched off, and so shifts a saw or a wave. */
function shiftsSaw({metadata, options}: PointFile, bytes: Uint8Array): boolean {
  const listLines = ({warnings}: PointFile['metadata']): number[] =>
    warnings.filter(({details}) => details?.kind === 'saw-row-switched-off').map(({line}) => line);
  try {
    return listLines(parseKOF(bytes, options).metadata).some(
      line => !listLines(metadata).includes(line)
    );
  } catch {
    // The user is shown the error when the file fails to open.
    return false;
  }
}

function checkLayout(
  {rows, metadata, points}: PointFile,
  line: number,
  old: string,
  text: string
): Phrase[] {
  const isList = metadata.format === 'list';
  const block = readBlock(text);
  // Comments, titles and other free text have no layout.
  const hasLayout = isList
    ? points.has(line) || (text.match(/\d{3}/g) ?? []).length > 2
    : block === HEADER_BLOCK || getLayout(block) !== null;
  if (!hasLayout) return [];
  const near = listNear(rows, line).filter(each =>
    isList ? points.has(each) : getLayout(readBlock(rows.read(each))) !== null
  );
  const others = near.map(each => rows.read(each));
  const peers = [old, ...others.filter(other => isList || readBlock(other) === block)];
  const separator = [';', '\t', '|', ','].find(each =>
    peers.every(peer => hasCells(peer, each, isList))
  );

  const warnings: Phrase[] = [];
  const keepsLayout = separator
    ? peers.some(peer => splitCells(peer, separator).length === splitCells(text, separator).length)
    : keepsColumns(text, peers, isList ? [] : [old, ...others], rows.encoding);
  if (!keepsLayout) warnings.push(({edit}) => (separator ? edit.leavesCells : edit.leavesColumns));
  const listMarks = (row: string): string[] =>
    row
      .split(separator === ',' ? /[\s",]/ : /[\s";|]/)
      .flatMap(word => (DECIMAL_NUMBER.test(word) ? word.replace(/[^.,]/g, '') : []))
      // Any further numbers are in a remark.
      .slice(0, isList ? undefined : getLayout(block)?.numbers.length);
  const marks = new Set([old, ...others].flatMap(listMarks));
  const [usual] = marks;
  if (usual && listMarks(text).some(mark => !marks.has(mark)))
    warnings.push(({edit}) => edit.otherMark(usual));
  return warnings;
}

function listNear(rows: FileRows, line: number): number[] {
  return Array.from(
    {length: 2 * SAMPLE_REACH + 1},
    (_, index) => line - SAMPLE_REACH + index
  ).filter(each => each >= 1 && each <= rows.count && each !== line);
}

/** A comma may also be a decimal mark, and a tab may also pad a column. */
function hasCells(text: string, separator: string, isList: boolean): boolean {
  if (!isList) return text.replace(BLOCK, '').replace(/^"? ?/, '').startsWith(separator);
  return text.includes(separator) && (separator !== ',' || !/\d,\d+\s+-?\d+,\d/.test(text));
}

/** `peers` are the old text, and rows of the same block. `kofRows` may be of any block. */
function keepsColumns(text: string, peers: string[], kofRows: string[], encoding: string): boolean {
  const views = listRulers([text, ...peers], encoding).map(ruler => {
    const count = kofRows.filter(row => fitsStandard(expand(row, ruler))).length;
    return {count, own: expand(text, ruler), rows: peers.map(peer => expand(peer, ruler))};
  });
  const most = Math.max(...views.map(({count}) => count));
  if (most > 0 && most * 2 >= kofRows.length && getLayout(readBlock(text)))
    return views.some(({count, own}) => count === most && fitsStandard(own));
  const isPadded = peers.some(peer => new Set(peer.trim().match(/\s+/g)).size > 1);
  return !isPadded || views.some(({own, rows}) => linesUp(own, rows));
}

/** Whether each field of a row is within its column of the specification. */
function fitsStandard(text: string): boolean {
  const layout = getLayout(readBlock(text));
  if (!layout) return false;
  const row = ` 00${text.replace(BLOCK, '')}`;
  const {name, code, numbers} = layout;
  const borders = [name.start - 1, ...[name, code, ...numbers].map(({end}) => end)];
  const isRightAligned = (field: string): boolean => /^\s*[^\s]*$/.test(field);
  return (
    /^\s*$/.test(borders.map(index => row[index] ?? '').join('')) &&
    !/\d[.,]\d{3}/.test(row.slice(0, code.end)) &&
    numbers.every(({start, end}) => isRightAligned(row.padEnd(end).slice(start, end)))
  );
}

/** Whether each number ends where a peer's does, and no old word has moved to a new place. */
function linesUp(text: string, peers: string[]): boolean {
  const listWords = (row: string): {word: string; start: number; end: number}[] =>
    [...row.matchAll(/\S+/g)].map(({0: word, index}) => ({
      word,
      start: index,
      end: index + word.length
    }));
  const known = peers.flatMap(listWords);
  const old = listWords(peers[0]);
  const width = Math.max(...known.map(({end}) => end));
  return listWords(text).every(({word, start, end}) => {
    if (start > width || known.some(other => other.end === end)) return true;
    if (DECIMAL_NUMBER.test(word)) return false;
    return known.some(other => other.start === start) || !old.some(other => other.word === word);
  });
}
