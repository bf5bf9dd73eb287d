import {Binary, Float64, Int32, makeData, Utf8, type Data} from 'apache-arrow';

const encoder = new TextEncoder();

/** A name, and a point with a height. */
const TYPICAL_BYTES = {utf8: 10, binary: 29};

type Buffer = Uint8Array | Int32Array | Float64Array;

/** A copy with room for at least `length` values. */
function grow<Values extends Buffer>(values: Values, length: number): Values {
  const Type = values.constructor as new (length: number) => Values;
  const grown = new Type(Math.max(length, values.length * 2));
  grown.set(values);
  return grown;
}

/** Marks which rows have a value. Rows are set in order, and any may be skipped. */
class Validity {
  private bits = new Uint8Array(0);
  private count = 0;
  /** The rows before the first gap, which in most columns is all. Their bits are set at the end. */
  private unbrokenCount = 0;

  set(row: number): void {
    if (row === this.count++) {
      this.unbrokenCount++;
      return;
    }
    if (row >> 3 >= this.bits.length) this.bits = grow(this.bits, (row >> 3) + 1);
    this.bits[row >> 3] |= 1 << (row & 7);
  }

  finish(length: number): {length: number; nullCount: number; nullBitmap: Uint8Array} {
    const {unbrokenCount} = this;
    const nullBitmap = fit(this.bits, (length + 7) >> 3).fill(0xff, 0, unbrokenCount >> 3);
    if (unbrokenCount & 7) nullBitmap[unbrokenCount >> 3] |= (1 << (unbrokenCount & 7)) - 1;
    return {length, nullCount: length - this.count, nullBitmap};
  }
}

function fit<Values extends Buffer>(values: Values, length: number): Values {
  return (values.length < length ? grow(values, length) : values).subarray(0, length) as Values;
}

export class NumberColumn {
  private values: Float64Array | Int32Array;
  private readonly validity = new Validity();

  constructor(type: 'float64' | 'int32', capacity: number) {
    this.values = type === 'int32' ? new Int32Array(capacity) : new Float64Array(capacity);
  }

  set(row: number, value: number): void {
    if (row >= this.values.length) this.values = grow(this.values, row + 1);
    this.values[row] = value;
    this.validity.set(row);
  }

  finish(length: number): Data {
    const data = fit(this.values, length);
    const validity = this.validity.finish(length);
    return data instanceof Int32Array
      ? makeData({type: new Int32(), ...validity, data})
      : makeData({type: new Float64(), ...validity, data});
  }
}

/** Values of varying length: text or WKB. */
export class ByteColumn {
  view: DataView;
  private bytes: Uint8Array;
  private offsets: Int32Array;
  private rowCount = 0;
  private readonly validity = new Validity();

  constructor(
    private readonly type: 'utf8' | 'binary',
    capacity: number
  ) {
    this.bytes = new Uint8Array(capacity * TYPICAL_BYTES[type]);
    this.view = new DataView(this.bytes.buffer);
    this.offsets = new Int32Array(capacity + 1);
  }

  /** Makes room for a row's value, and returns where to write it. */
  reserve(row: number, size: number): number {
    if (row + 1 >= this.offsets.length) this.offsets = grow(this.offsets, row + 2);
    const start = this.offsets[this.rowCount];
    if (row > this.rowCount) this.offsets.fill(start, this.rowCount, row + 1);
    if (start + size > this.bytes.length) {
      this.bytes = grow(this.bytes, start + size);
      this.view = new DataView(this.bytes.buffer);
    }
    this.offsets[row + 1] = start + size;
    this.rowCount = row + 1;
    this.validity.set(row);
    return start;
  }

  set(row: number, text: string): void {
    const start = this.reserve(row, text.length);
    const {bytes} = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.replaceLast(start, text);
      bytes[start + index] = code;
    }
  }

  finish(length: number): Data {
    const end = this.offsets[this.rowCount];
    const buffers = {
      ...this.validity.finish(length),
      valueOffsets:
        end === 0
          ? fit(this.offsets, length + 1)
          : fit(this.offsets, length + 1).fill(end, this.rowCount),
      data: this.bytes.subarray(0, end)
    };
    return this.type === 'utf8'
      ? makeData({type: new Utf8(), ...buffers})
      : makeData({type: new Binary(), ...buffers});
  }

  private replaceLast(start: number, text: string): void {
    const maxEnd = start + text.length * 3;
    if (maxEnd > this.bytes.length) this.bytes = grow(this.bytes, maxEnd);
    this.offsets[this.rowCount] =
      start + encoder.encodeInto(text, this.bytes.subarray(start)).written;
  }
}
