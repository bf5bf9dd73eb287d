import {startsLikeKof} from '../../kof-format.js';
import {isGridBlock} from '../../reader/records/records.js';
import {BLANKS, isNumberCell, splitListRow} from './cells.js';
import {isDegreePair, isGridPair, isNorwegianDegreePair, findGridPair} from './coordinate-pairs.js';
import {decodeHead} from './decode.js';
import {findColumn} from './headings.js';
import {findListLayout, type ListLayout} from './list-layout.js';
import {findOtherFormat} from './other-formats.js';

/** The first cell of a row, if it can be a KOF block number. A spreadsheet turns 05 into 5. */
const FIRST_NUMBER = /^[\s>";,]*(-?\d\d?)(?=[\s_";,]|$)/;
const MEASURED_BLOCKS = [2, 3, 4, 5, 32, 33, 35, 42, 43, 45, 50];
const OTHER_BLOCK = /^(\d\d|[089]|-.*)$/;

/**
 * Tells a point list from KOF. Point number 5 of a list looks like an 05 row, and KOF saved from a
 * spreadsheet looks much like a list. But KOF starts row after row with the same block number,
 * while a list starts each row with another name.
 */
export function isListAndNotKof(lines: string[], layout: ListLayout): boolean {
  const {sample, heading, separator} = layout;
  const startsWithName = findColumn(heading?.cells ?? [], 'name') === 0;
  // If the rows were KOF, the block number would give them one cell more than the heading has.
  const fitsHeading = separator !== BLANKS && sample[0]?.cells.length === heading?.cells.length;
  const getFirst = (text: string): string => FIRST_NUMBER.exec(text)?.[1] ?? '';
  const gridRows = sample.filter(({text}) => isGridBlock(Number(getFirst(text)))).length;
  if (fitsHeading && (startsWithName || gridRows < sample.length / 2)) return true;

  const firsts = lines.map(getFirst).map(Number);
  const kofRows = Math.max(
    ...MEASURED_BLOCKS.map(block => firsts.filter(first => first === block).length)
  );
  const listRows = sample.filter(({text, cells}) => {
    const first = getFirst(text);
    const block = Math.abs(Number(first));
    // A block number followed directly by coordinates, as in "33 6541310.125 312015.750", is a
    // point's name. The exceptions are 05 and 50, where the row can be KOF with a blank name.
    if (MEASURED_BLOCKS.includes(block)) return !isGridBlock(block) && findGridPair(cells) === 1;
    // A row that starts with another block number, such as 08, is a list row only if it has grid
    // coordinates. A 00 row is a KOF comment, whatever it holds.
    return !OTHER_BLOCK.test(first) || (first !== '00' && findGridPair(cells) >= 0);
  }).length;
  if (listRows > kofRows) return true;
  // `listRows` can miss rows in a local grid, since it knows only UTM and NTM. But if every row
  // starts with a different number, as 10, 11, 12 …, those are names and not blocks.
  // A row without a position is left out of that count, unless it looks like KOF.
  const names = new Set(sample.map(({text}) => getFirst(text)));
  const isUnplaced = (line: string): boolean =>
    !getFirst(line).startsWith('0') &&
    splitListRow(line, separator).filter(isNumberCell).length < 3;
  if (names.size > 2 && names.size === lines.filter(line => !isUnplaced(line)).length) return true;
  const hasHeading = heading !== null && getFirst(heading.text) === '';
  return kofRows <= 1 && (hasHeading || listRows > 0) && !startsLikeKof(lines.join('\n'));
}

/**
 * Whether a file is a point list that a reader of ordinary CSV cannot put on a map: one with grid
 * coordinates, or with degrees that have decimal commas, minutes or letters. `head` is the file's
 * first 64 kB, or more.
 */
export function isPointList(head: Uint8Array | string): boolean {
  const lines = decodeHead(head, null);
  if (findOtherFormat(lines) || isJson(lines)) return false;
  const layout = findListLayout(lines, {});
  if (!layout || layout.sample.length === 0 || !isListAndNotKof(lines, layout)) return false;

  const {columns, heading, sample, middle} = layout;
  const hasCommas = (column: number): boolean =>
    sample.some(({cells}) => /^[^.]*,\d+$/.test(cells[column] ?? ''));
  const headings = heading?.cells ?? [];
  const latitude = findColumn(headings, 'latitude');
  const hasDegrees =
    latitude !== null &&
    findColumn(headings, 'longitude') !== null &&
    sample.some(({cells}) => /^-?\d\d?[.,]\d+$/.test(cells[latitude] ?? ''));
  if (hasDegrees) return hasCommas(latitude);

  const isInGrid = isGridPair(...middle) || isGridPair(middle[1], middle[0]);
  if (columns.axes === 'order') {
    const isMostRows = sample.length >= lines.filter(line => /\d/.test(line)).length / 2;
    const isInDegrees = isNorwegianDegreePair(...middle) && hasCommas(columns.northing);
    return isMostRows && (isInGrid || (!heading && isInDegrees));
  }
  const isWrittenOut = !isNumberCell(sample[0].cells[columns.northing]);
  if (isDegreePair(...middle)) return isWrittenOut || hasCommas(columns.northing);
  // Columns headed north and east are coordinates even in a local grid. But any table can have
  // columns X and Y, so they count only if their numbers fit UTM or NTM.
  return isInGrid || columns.axes !== 'x-y';
}

export function isJson(lines: string[]): boolean {
  return /^[\s\x1e]*(\{\s*["}]|\[\s*[{[\]])/.test(lines.join('\n'));
}
