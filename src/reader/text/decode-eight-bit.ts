import {CODE_PAGES, type CodePage} from './code-pages.js';
import {measureUtf8Character, NORWEGIAN_LETTERS} from './detect-encoding.js';

export interface DecodedText {
  text: string;
  /** Where the first letter in another encoding stands in `text`; -1 if there is none. */
  strayIndex: number;
}

const utf8 = new TextDecoder('utf-8', {ignoreBOM: true});
const utf16 = new TextDecoder('utf-16le', {ignoreBOM: true});

/** å, Å, ø and Ø in DOS. These bytes make no sense in a Windows text. */
const DOS_ONLY_LETTERS = [0x86, 0x8f, 0x9b, 0x9d];
/** Å, Æ, Ø and å in Windows. These bytes make no sense in a DOS text. */
const WINDOWS_ONLY_LETTERS = [0xc5, 0xc6, 0xd8, 0xe5];

/** The text of `bytes`, or `null` if they are not plain ASCII. */
export function decodeAscii(bytes: Uint8Array): string | null {
  const text = utf8.decode(bytes);
  return text.length === bytes.length && !text.includes('\ufffd') ? text : null;
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const upperHalf = CODE_PAGES[page];
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) {
    if (units[index] >= 0x80) units[index] = upperHalf.charCodeAt(units[index] - 0x80);
  }
  return utf16.decode(units);
}

/**
 * Decodes bytes in the detected encoding. Letters in another one, as in joined files, are read too.
 */
export function decodeTolerantly(bytes: Uint8Array, encoding: 'utf-8' | CodePage): DecodedText {
  if (encoding === 'utf-8') {
    const text = utf8.decode(bytes);
    if (!text.includes('\ufffd')) return {text, strayIndex: -1};
  }
  const units = new Uint16Array(bytes.length);
  let length = 0;
  let strayIndex = -1;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte < 0x80) {
      units[length++] = byte;
      continue;
    }
    const source = chooseEncoding(bytes, index, encoding);
    if (source !== encoding && strayIndex < 0) strayIndex = length;
    if (source === 'utf-8') {
      const size = measureUtf8Character(bytes, index);
      const character = utf8.decode(bytes.subarray(index, index + size));
      for (let unit = 0; unit < character.length; unit++) {
        units[length++] = character.charCodeAt(unit);
      }
      index += size - 1;
    } else {
      units[length++] = CODE_PAGES[source].charCodeAt(byte - 0x80);
    }
  }
  return {text: utf16.decode(units.subarray(0, length)), strayIndex};
}

function chooseEncoding(
  bytes: Uint8Array,
  index: number,
  expected: 'utf-8' | CodePage
): 'utf-8' | CodePage {
  const byte = bytes[index];
  if (measureUtf8Character(bytes, index) > 0) {
    const isByteOrderMark = byte === 0xef && bytes[index + 1] === 0xbb;
    if (expected === 'utf-8' || byte === 0xc3 || isByteOrderMark) return 'utf-8';
  }
  if (expected === 'utf-8') {
    return NORWEGIAN_LETTERS.includes(CODE_PAGES.cp865[byte - 0x80]) ? 'cp865' : 'windows-1252';
  }
  if (expected === 'windows-1252') return DOS_ONLY_LETTERS.includes(byte) ? 'cp865' : expected;
  return expected === 'cp865' && WINDOWS_ONLY_LETTERS.includes(byte) ? 'windows-1252' : expected;
}
