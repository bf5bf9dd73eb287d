import {slicePieces} from '../../reader/input.js';
import {ByteDecoder} from '../../reader/text/byte-decoder.js';

const HEAD_LENGTH = 64 * 1024;
const MAX_HEAD_LINES = 300;

/** The text as the engine will decode it. */
export function decodeText(content: string | Uint8Array, encoding: string | null): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  let text = '';
  const decoder = new ByteDecoder(encoding, {
    push: piece => (text += piece.text),
    flush: () => {}
  });
  for (const piece of slicePieces(content)) decoder.push(piece as Uint8Array);
  decoder.flush();
  return text.replace(/^\ufeff/, '');
}

/** The first lines, from which the format and a list's layout are found. */
export function decodeHead(content: string | Uint8Array, encoding: string | null): string[] {
  const text = decodeText(content.slice(0, HEAD_LENGTH), encoding);
  const lines = text
    .replaceAll('\xa0', ' ')
    .normalize()
    .split(/\r\n|\r|\n/);
  // The last line of a long file is cut off, and would look like a row of another kind.
  if (content.length >= HEAD_LENGTH && lines.length > 2) lines.pop();
  return lines.slice(0, MAX_HEAD_LINES);
}
