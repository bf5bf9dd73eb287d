import {ByteDecoder, MAX_PUSH_LENGTH} from './byte-decoder.js';
import {CODE_PAGES, isCodePage} from './code-pages.js';

export function canEncode(encoding: string): boolean {
  return isCodePage(encoding) || encoding.startsWith('utf-');
}

/** Puts "?" for each character that the encoding lacks. */
export function replaceUnencodable(text: string, encoding: string): string {
  const isLacking = (character: string): boolean =>
    isCodePage(encoding)
      ? !CODE_PAGES[encoding].includes(character)
      : /[\p{Cs}\ufffd]/u.test(character);
  return text.replace(/\P{ASCII}/gu, character => (isLacking(character) ? '?' : character));
}

/** Encodes text that has been through `replaceUnencodable`. UTF-16 gets a byte-order mark. */
export function encodeText(text: string, encoding: string): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new Uint8Array(new TextEncoder().encode(text));
  if (isCodePage(encoding)) {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      bytes[index] = code < 0x80 ? code : 0x80 + CODE_PAGES[encoding].indexOf(text[index]);
    }
    return bytes;
  }
  const marked = `\ufeff${text}`;
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

/** Whether a reader that has to detect the encoding gets the same text back. */
export function isDetectable(text: string, encoding: string): boolean {
  if (!/\P{ASCII}/u.test(text)) return true;
  const bytes = encodeText(text, encoding);
  // Each piece is compared as it comes, since a second copy of a large text may not fit in memory.
  let matched = 0;
  let isSame = true;
  const push = (piece: {text: string}): void => {
    isSame &&= text.startsWith(piece.text, matched);
    matched += piece.text.length;
  };
  const decoder = new ByteDecoder(null, {push, flush() {}});
  for (let start = 0; start < bytes.length; start += MAX_PUSH_LENGTH) {
    decoder.push(bytes.subarray(start, start + MAX_PUSH_LENGTH));
  }
  decoder.flush();
  return isSame && matched === text.length;
}
