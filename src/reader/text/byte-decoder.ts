import type {Stage} from '../stage.js';
import {isCodePage} from './code-pages.js';
import {decodeAscii, decodeCodePage, decodeTolerantly} from './decode-eight-bit.js';
import {detectEightBit, detectUtf16, getUtf8Length, type Detection} from './detect-encoding.js';

/** The most bytes that one call of `ByteDecoder.push` may be given. */
export const MAX_PUSH_LENGTH = 32 * 1024;

// Detection looks at fixed stretches of the file, so how it is cut into chunks cannot matter.
const UTF16_SAMPLE_BYTES = 64;
const EIGHT_BIT_SAMPLE_BYTES = 8 * 1024;

export interface TextPiece {
  text: string;
  /** The bytes that `text` came from. Given only when each byte became one character. */
  bytes?: Uint8Array;
  /** The file changes its encoding where `text` starts. Only the first change is marked. */
  changesEncoding?: boolean;
}

/**
 * Turns chunks of bytes into text, in a given or a detected encoding. To detect UTF-16, it holds
 * back the first 64 bytes. To tell UTF-8, Windows and DOS apart, it holds back 8 kB from the first
 * byte that is not ASCII.
 */
export class ByteDecoder implements Stage<Uint8Array | string> {
  private readonly buffer = new Uint8Array(MAX_PUSH_LENGTH + EIGHT_BIT_SAMPLE_BYTES);
  private pendingLength = 0;
  private hasBytes = false;
  private byteBefore = 0;
  private hasSeenStart = false;
  private hasReportedMix = false;
  private streamDecoder: TextDecoder | null = null;
  private detection: Detection = {encoding: 'utf-8', isCertain: false};

  constructor(
    private readonly givenEncoding: string | null,
    private readonly next: Stage<TextPiece>
  ) {}

  /** The encoding that the bytes are decoded with. `null` when the input was a string. */
  get encoding(): string | null {
    if (!this.hasBytes) return null;
    return this.streamDecoder?.encoding ?? this.givenEncoding ?? this.detection.encoding;
  }

  push(piece: Uint8Array | string): void {
    if (typeof piece === 'string') return this.next.push({text: piece});
    this.hasBytes = true;
    this.buffer.set(piece, this.pendingLength);
    this.pendingLength += piece.length;
    this.drain(false);
  }

  flush(): void {
    if (!this.hasBytes) return;
    this.drain(true);
    if (this.streamDecoder) this.next.push({text: this.streamDecoder.decode()});
  }

  private drain(isLast: boolean): void {
    if (!this.hasSeenStart) {
      if (this.pendingLength < UTF16_SAMPLE_BYTES && !isLast) return;
      this.chooseStreamDecoder();
    }
    let start = 0;
    while (start < this.pendingLength) {
      const used = this.decodeSome(this.buffer.subarray(start, this.pendingLength), isLast);
      if (used === 0) break;
      start += used;
      this.byteBefore = this.buffer[start - 1];
    }
    this.buffer.copyWithin(0, start, this.pendingLength);
    this.pendingLength -= start;
  }

  private chooseStreamDecoder(): void {
    this.hasSeenStart = true;
    const head = this.buffer.subarray(0, Math.min(UTF16_SAMPLE_BYTES, this.pendingLength));
    const given = this.givenEncoding;
    // The label "utf-16" says nothing of byte order, so the bytes have the last word.
    const encoding = !given || given.startsWith('utf-16') ? (detectUtf16(head) ?? given) : given;
    if (encoding && !isCodePage(encoding)) this.streamDecoder = new TextDecoder(encoding);
  }

  /** Decodes as much as can be decided so far, and returns how many bytes that was. */
  private decodeSome(bytes: Uint8Array, isLast: boolean): number {
    if (this.streamDecoder) {
      return this.emit(this.streamDecoder.decode(bytes, {stream: true}), bytes);
    }
    if (this.givenEncoding && isCodePage(this.givenEncoding)) {
      return this.emit(decodeCodePage(bytes, this.givenEncoding), bytes);
    }
    if (this.detection.isCertain) return this.decodeDetected(bytes, isLast);

    if (bytes[0] < 0x80) {
      const text = decodeAscii(bytes);
      if (text !== null) return this.emit(text, bytes);
      const asciiLength = bytes.findIndex(byte => byte >= 0x80);
      return this.decodeSome(bytes.subarray(0, asciiLength), isLast);
    }
    if (bytes.length < EIGHT_BIT_SAMPLE_BYTES && !isLast) return 0;
    const sample = bytes.subarray(0, EIGHT_BIT_SAMPLE_BYTES);
    this.detection = detectEightBit(sample, this.byteBefore);
    return this.decodeDetected(sample, sample.length < EIGHT_BIT_SAMPLE_BYTES);
  }

  private decodeDetected(bytes: Uint8Array, isLast: boolean): number {
    const whole = isLast ? bytes : dropUnfinishedCharacter(bytes);
    const {text, strayIndex} = decodeTolerantly(whole, this.detection.encoding);
    if (strayIndex < 0 || this.hasReportedMix) return this.emit(text, whole);
    this.hasReportedMix = true;
    this.next.push({text: text.slice(0, strayIndex)});
    this.next.push({text: text.slice(strayIndex), changesEncoding: true});
    return whole.length;
  }

  private emit(text: string, source: Uint8Array): number {
    const isAligned = !this.streamDecoder && text.length === source.length;
    this.next.push({text, bytes: isAligned ? source : undefined});
    return source.length;
  }
}

function dropUnfinishedCharacter(bytes: Uint8Array): Uint8Array {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (getUtf8Length(byte) > back) return bytes.subarray(0, -back);
    if ((byte & 0xc0) !== 0x80) break;
  }
  return bytes;
}
