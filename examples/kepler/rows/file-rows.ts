import {decode, encode, isUtf16} from './encodings.js';

/** A file's rows, counted from 1 like the lines of warnings. Only those looked at are decoded. */
export interface FileRows {
  bytes: Uint8Array;
  encoding: string;
  count: number;
  /** The beginning of a row, which is all of an ordinary one. */
  read(line: number): string;
  /** The whole row, and the byte that each of its letters starts at. The last is where it ends. */
  locate(line: number): {text: string; offsets: number[]};
}

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const MAX_SHOWN_BYTES = 800;

/** Byte-order marks and Ctrl-Z are no part of a row. Joined files have them in the middle too. */
const MARKS_BEFORE = /^[\ufeff\x1a]*/;
const MARKS_AFTER = /[\r\n\x1a]*$/;

export function splitRows(bytes: Uint8Array, encoding: string): FileRows {
  const starts = findStarts(bytes, encoding);
  const cut = (line: number): Uint8Array => bytes.subarray(starts[line - 1], starts[line]);
  const decodeRow = (row: Uint8Array): string => decode(row, encoding).replace(MARKS_AFTER, '');
  const read = (line: number): string =>
    decodeRow(cut(line).subarray(0, MAX_SHOWN_BYTES)).replace(MARKS_BEFORE, '');

  function locate(line: number): ReturnType<FileRows['locate']> {
    const marked = decodeRow(cut(line));
    const text = marked.replace(MARKS_BEFORE, '');
    let offset = starts[line - 1];
    const offsets = [offset];
    for (const letter of marked)
      offsets.push((offset += measureLetter(letter, bytes.subarray(offset), encoding)));
    return {text, offsets: offsets.slice(marked.length - text.length)};
  }

  // What follows the last line end is a row only if it has text.
  const count = read(starts.length) === '' ? starts.length - 1 : starts.length;
  return {bytes, encoding, count, read, locate};
}

/** A row ends in LF, CRLF or CR. */
function findStarts(bytes: Uint8Array, encoding: string): number[] {
  const step = isUtf16(encoding) ? 2 : 1;
  const [low, high] = encoding === 'utf-16be' ? [1, 0] : [0, 1];
  const readUnit = (at: number): number =>
    step === 1 ? bytes[at] : bytes[at + low] + 256 * bytes[at + high];
  const starts = [0];
  for (let at = 0; at < bytes.length; at += step) {
    const unit = readUnit(at);
    if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && readUnit(at + step) !== LINE_FEED))
      starts.push(at + step);
  }
  return starts;
}

/** How many of `bytes` their first letter takes. One file can have both UTF-8 and single bytes. */
function measureLetter(letter: string, bytes: Uint8Array, encoding: string): number {
  if (isUtf16(encoding)) return 2 * letter.length;
  const inUtf8 = encode(letter, 'utf-8');
  return inUtf8.every((byte, index) => byte === bytes[index]) ? inUtf8.length : 1;
}
