// Changes to a file's bytes. Only the letters that differ are written, so that the encoding, the
// line ends and all else stay as they were.
import {decodeFile, encode, replaceUnencodable} from '../rows/encodings.js';
import {splitRows, type FileRows} from '../rows/file-rows.js';

/** What it takes to undo a change: the `length` bytes at `start` were `before`. It is stored. */
export interface Edit {
  line: number;
  start: number;
  length: number;
  before: number[];
}

/** A file as it stands, and the edits that led there, oldest first. */
export interface Draft {
  bytes: Uint8Array;
  edits: Edit[];
}

/** The letters of a typed text that the file cannot hold. */
export interface MissingLetters {
  letters: string[];
}

/** Gives a row another text. `rows` are those of the draft's bytes. */
export function editRow(
  draft: Draft,
  rows: FileRows,
  line: number,
  text: string
): Draft | MissingLetters {
  const edited = replaceText(draft, rows, line, text.replace(/[\r\n]/g, ' '));
  // An empty row vanishes between a CR and an LF, or last in a file with no final line end.
  const vanishes =
    text === '' && 'bytes' in edited && splitRows(edited.bytes, rows.encoding).count < rows.count;
  return vanishes ? replaceText(draft, rows, line, ' ') : edited;
}

function replaceText(
  draft: Draft,
  rows: FileRows,
  line: number,
  wanted: string
): Draft | MissingLetters {
  const {text: former, offsets} = rows.locate(line);
  const [from, to] = [[...former], [...wanted]];
  const head = countShared(from, to);
  const tail = countShared(from.slice(head).reverse(), to.slice(head).reverse());
  const typed = to.slice(head, to.length - tail).join('');
  const [start, end] = [offsets[head], offsets[from.length - tail]];
  if (typed === '' && start === end) return draft;

  const special = [...new Set(typed.match(/\P{ASCII}/gu))];
  let lacking: string[] = [];
  for (const encoding of listEncodings(rows)) {
    lacking = special.filter(letter => replaceUnencodable(letter, encoding) !== letter);
    if (lacking.length > 0) continue;
    const written = encode(typed, encoding);
    const bytes = splice(draft.bytes, start, end, written);
    // The reader guesses the encoding, and takes a lone "’" of Windows for the "Æ" of DOS.
    if (special.length > 0 && !decodeFile(bytes, null).includes(wanted)) continue;
    const before = [...draft.bytes.subarray(start, end)];
    return {bytes, edits: [...draft.edits, {line, start, length: written.length, before}]};
  }
  return {letters: lacking.length > 0 ? lacking : special};
}

export function undoEdit({bytes, edits}: Draft): Draft {
  const {start, length, before} = edits[edits.length - 1];
  return {bytes: splice(bytes, start, start + length, before), edits: edits.slice(0, -1)};
}

/** Whether these are the bytes of a draft as it stands, or as it was before some of its edits. */
export function isVersionOf(draft: Draft, bytes: Uint8Array): boolean {
  let version = draft;
  while (!areEqual(version.bytes, bytes)) {
    if (version.edits.length === 0) return false;
    version = undoEdit(version);
  }
  return true;
}

export function areEqual(bytes: Uint8Array, others: Uint8Array): boolean {
  return bytes.length === others.length && bytes.every((byte, index) => byte === others[index]);
}

/** Plain ASCII has no encoding yet. Programs that count KOF's columns expect one byte a letter. */
function listEncodings({bytes, encoding}: FileRows): string[] {
  const isAscii = encoding === 'utf-8' && bytes.every(byte => byte < 0x80);
  return isAscii ? ['windows-1252', 'utf-8'] : [encoding];
}

function countShared(letters: string[], others: string[]): number {
  const index = letters.findIndex((letter, at) => letter !== others[at]);
  return index < 0 ? letters.length : index;
}

function splice(bytes: Uint8Array, start: number, end: number, put: ArrayLike<number>): Uint8Array {
  const result = new Uint8Array(bytes.length - (end - start) + put.length);
  result.set(bytes.subarray(0, start));
  result.set(put, start);
  result.set(bytes.subarray(end), start + put.length);
  return result;
}
