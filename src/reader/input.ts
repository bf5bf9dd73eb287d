import {createError} from '../problems/kof-error.js';
import {quote} from '../problems/quote.js';
import {MAX_PUSH_LENGTH} from './text/byte-decoder.js';

/** The text or the bytes of a KOF file. Bytes are better, since their encoding is detected. */
export type KOFInput = string | ArrayBufferLike | ArrayBufferView;

/** A chunk can be a number, since loaders.gl may hand over a Uint8Array one byte at a time. */
type Chunk = KOFInput | number;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

export function toTextOrBytes(input: KOFInput): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Not instanceof, which fails for a buffer from another realm.
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input);
  throw createError({kind: 'not-text-or-bytes', value: quote(input)});
}

/** Cuts input into pieces that are quick to read and cheap to decode. */
export function* slicePieces(input: string | Uint8Array): Generator<string | Uint8Array> {
  for (let start = 0; start < input.length; start += MAX_PUSH_LENGTH) {
    const end = start + MAX_PUSH_LENGTH;
    yield typeof input === 'string' ? input.slice(start, end) : input.subarray(start, end);
  }
}

/** Passes chunks on, but joins the single characters or bytes that loaders.gl may hand over. */
export async function* gatherChunks(chunks: Chunks): AsyncGenerator<string | Uint8Array> {
  if (typeof chunks === 'string' || ArrayBuffer.isView(chunks)) {
    yield toTextOrBytes(chunks);
    return;
  }
  let text = '';
  let bytes: number[] = [];
  for await (const chunk of chunks) {
    if (typeof chunk === 'number') bytes.push(chunk);
    else if (typeof chunk === 'string' && chunk.length <= 2) text += chunk;
    else {
      yield text + (typeof chunk === 'string' ? chunk : '');
      text = '';
      if (typeof chunk !== 'string') yield toTextOrBytes(chunk);
    }
    if (text.length + bytes.length >= MAX_PUSH_LENGTH) {
      yield text || Uint8Array.from(bytes);
      [text, bytes] = ['', []];
    }
  }
  yield text || Uint8Array.from(bytes);
}
