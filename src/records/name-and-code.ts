import {GRID_LAYOUT} from './layouts.js';
import {countTabs, isBlank, sliceTrimmed} from '../dialect/scan.js';
import type {Words} from './words.js';

type NameAndCode = [name: string, code: string];

const {name: NAME, code: CODE, numbers: NUMBERS} = GRID_LAYOUT;

/**
 * Divides the words before the coordinates into name and code, in a row that does not fit the
 * columns. `origin` is where column 1 would be, and `count` how many words there are.
 */
export function readNameAndCode(
  text: string,
  origin: number,
  words: Words,
  count: number
): NameAndCode {
  if (count === 0) return ['', ''];
  const {starts, ends} = words;
  const start = starts[0];
  const end = ends[count - 1];
  if (text[origin + 3] === '\t') return readCells(text, origin, words, count);
  if (count === 1) {
    const word = text.slice(start, end);
    return start - origin >= CODE.start ? ['', word] : [word, ''];
  }
  // Two words with only a blank between all fields is the common case, and needs no more thought.
  if (starts[count] - end > 1 || count > 2) {
    const byColumn = readColumns(text.slice(origin, starts[count]));
    if (byColumn) return byColumn;
  }

  let codeIndex = count - 1;
  while (codeIndex > 0 && !isWideGap(text, words, codeIndex)) codeIndex--;
  if (codeIndex === 0) {
    // A long name has pushed the columns along, and has left room for a blank code.
    const isCodeBlank = ends[count] - end > NUMBERS[0].end - CODE.start;
    if (isCodeBlank) return [text.slice(start, end), ''];
    codeIndex = count - 1;
  }
  return [text.slice(start, ends[codeIndex - 1]), text.slice(starts[codeIndex], end)];
}

function isWideGap(text: string, {starts, ends}: Words, index: number): boolean {
  return starts[index] - ends[index - 1] > 1 || text[starts[index] - 1] === '\t';
}

/** A row of tab-separated cells, where a name can hold spaces and a cell can be empty. */
function readCells(text: string, origin: number, words: Words, count: number): NameAndCode {
  const {starts, ends} = words;
  const end = ends[count - 1];
  for (let index = count - 1; index > 0; index--) {
    if (countTabs(text, ends[index - 1], starts[index]) > 0) {
      return [text.slice(starts[0], ends[index - 1]), text.slice(starts[index], end)];
    }
  }
  const cell = text.slice(starts[0], end);
  if (countTabs(text, origin + 3, starts[0]) > 1) return ['', cell];
  // Only the block number had a tab after it.
  if (count > 1 && countTabs(text, end, starts[count]) === 0) {
    return [text.slice(starts[0], ends[count - 2]), text.slice(starts[count - 1], end)];
  }
  return [cell, ''];
}

/** Cuts at the name's column, counted in characters or, as some writers pad, in UTF-8 bytes. */
function readColumns(head: string): NameAndCode | null {
  if (head.includes('\t')) return null;
  const width = head.length + countExtraBytes(head);
  if (width < NUMBERS[0].start) return null;
  let cut = NAME.end;
  if (head.length < NUMBERS[0].start || !isBlank(head, cut)) {
    while (cut + countExtraBytes(head.slice(0, cut)) > NAME.end) cut--;
  }
  if (!isBlank(head, cut)) return null;
  const name = sliceTrimmed(head, NAME.start, cut);
  const code = sliceTrimmed(head, cut, head.length);
  // A code belongs at its column's start. Elsewhere, or with wide gaps, the columns are others.
  const isCodeInPlace = code === '' || !isBlank(head, cut + 1);
  return isCodeInPlace && !name.includes('  ') && !code.includes('  ') ? [name, code] : null;
}

function countExtraBytes(text: string): number {
  let extra = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) extra += code < 0x800 ? 1 : 2;
  }
  return extra;
}
