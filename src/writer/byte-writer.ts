import {encodeText} from '../reader/text/encode-text.js';

const CHUNK_LENGTH = 2 ** 16;

/**
 * Collects a file's text as bytes. These lie outside the JavaScript heap, which has no room for a
 * large table and its whole text together. A string is also limited to about 500 MB.
 */
export class ByteWriter {
  private readonly chunks: Uint8Array[] = [];
  private pending = '';

  constructor(private readonly encoding: 'utf-8' | 'windows-1252') {}

  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK_LENGTH) this.encodePending();
  }

  /** `start` goes before all that was added. */
  finish(start = ''): Uint8Array<ArrayBuffer> {
    this.encodePending();
    const chunks = [encodeText(start, this.encoding), ...this.chunks];
    const bytes = new Uint8Array(chunks.reduce((sum, {length}) => sum + length, 0));
    let offset = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }

  private encodePending(): void {
    this.chunks.push(encodeText(this.pending, this.encoding));
    this.pending = '';
  }
}
