// A row must be shown and written as the reader decodes it, so the decoders come from the package's
// source. A copy could drift from the reader and change a letter without warning, and an export
// would be a promise that only this app needs.
import {isCodePage} from '../../../src/reader/text/code-pages.js';
import {decodeTolerantly} from '../../../src/reader/text/decode-eight-bit.js';
import {encodeText} from '../../../src/reader/text/encode-text.js';

export {decodeText as decodeFile} from '../../../src/convert/read/decode.js';
export {replaceUnencodable} from '../../../src/reader/text/encode-text.js';

export const isUtf16 = (encoding: string): boolean => encoding.startsWith('utf-16');

/** Keeps a byte-order mark. Letters in another encoding, from a joined file, are read too. */
export function decode(bytes: Uint8Array, encoding: string): string {
  if (isUtf16(encoding)) return new TextDecoder(encoding, {ignoreBOM: true}).decode(bytes);
  return decodeTolerantly(bytes, isCodePage(encoding) ? encoding : 'utf-8').text;
}

/** Adds no byte-order mark. */
export function encode(text: string, encoding: string): Uint8Array {
  return encodeText(text, encoding).subarray(isUtf16(encoding) ? 2 : 0);
}
