import {Binary, Float64, Int32, makeData, Utf8, type Data} from 'apache-arrow';
import type {PropertyType} from '../reader/records/attributes.js';

const encoder = new TextEncoder();

/** The bytes to set aside for each row: a name as text, or a point with a height as WKB. */
const TYPICAL_BYTES = {utf8: 10, binary: 29};

type Buffer = Uint8Array | Int32Array | Float64Array;

/** A copy with room for at least `length` values. */
export function grow<Values extends Buffer>(values: Values, length: number): Values {
  const Type = values.constructor as new (length: number) => Values;
  const grown = new Type(Math.max(length, values.length * 2));
  grown.set(values);
  return grown;
}

function fit<Values extends Buffer>(values: Values, length: number): Values {
  return (values.length < length ? grow(values, length) : values).subarray(0, length) as Values;
}

/** Marks which rows have a value, for a column that most rows skip. */
class Validity {
  private bits = new Uint8Array(0);
  private count = 0;

  set(row: number): void {
    if (row >> 3 >= this.bits.length) this.bits = grow(this.bits, (row >> 3) + 1);
    this.bits[row >> 3] |= 1 << (row & 7);
    this.count++;
  }

  finish(length: number): {length: number; nullCount: number; nullBitmap: Uint8Array} {
    return {length, nullCount: length - this.count, nullBitmap: fit(this.bits, (length + 7) >> 3)};
  }
}

/** An attribute's column. Rows are set in order, and any may be skipped. */
export class SparseColumn {
  private values: Float64Array | Int32Array | ByteColumn;
  private readonly validity = new Validity();

  constructor(type: PropertyType) {
    this.values =
      type === 'utf8'
        ? new ByteColumn('utf8', 0)
        : type === 'int32'
          ? new Int32Array(0)
          : new Float64Array(0);
  }

  set(row: number, value: string | number): void {
    this.validity.set(row);
    if (this.values instanceof ByteColumn) {
      this.values.skipTo(row);
      this.values.addText(String(value));
      return;
    }
    if (row >= this.values.length) this.values = grow(this.values, row + 1);
    this.values[row] = Number(value);
  }

  finish(length: number): Data {
    const {values} = this;
    const validity = this.validity.finish(length);
    if (values instanceof Float64Array) {
      return makeData({type: new Float64(), ...validity, data: fit(values, length)});
    }
    if (values instanceof Int32Array) {
      return makeData({type: new Int32(), ...validity, data: fit(values, length)});
    }
    values.skipTo(length);
    return values.finish(validity);
  }
}

/** A column of numbers in which NaN stands for null. */
export function finishNumbers(values: Float64Array, length: number, mayHaveNulls: boolean): Data {
  const data = values.subarray(0, length);
  if (!mayHaveNulls) return makeData({type: new Float64(), length, nullCount: 0, data});
  const validity = new Validity();
  for (let row = 0; row < length; row++) {
    if (Number.isNaN(data[row])) data[row] = 0;
    else validity.set(row);
  }
  return makeData({type: new Float64(), ...validity.finish(length), data});
}

/** Values of varying length, one for each row in turn: text or WKB. */
export class ByteColumn {
  view: DataView;
  private bytes: Uint8Array;
  private offsets: Int32Array;
  private rowCount = 0;
  private size = 0;

  constructor(
    private readonly type: 'utf8' | 'binary',
    capacity: number
  ) {
    this.bytes = new Uint8Array(capacity * TYPICAL_BYTES[type]);
    this.view = new DataView(this.bytes.buffer);
    this.offsets = new Int32Array(capacity + 1);
  }

  /** Makes room for the next row's value, and returns where to write it. */
  reserve(size: number): number {
    const start = this.size;
    const end = start + size;
    const row = ++this.rowCount;
    if (end > this.bytes.length || row >= this.offsets.length) this.makeRoom(row, end);
    this.offsets[row] = this.size = end;
    return start;
  }

  addText(text: string): void {
    const {length} = text;
    const start = this.reserve(length);
    const {bytes} = this;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.replaceLast(start, text);
      bytes[start + index] = code;
    }
  }

  /** Moves on to `row`, and gives the rows that are skipped an empty value. */
  skipTo(row: number): void {
    this.makeRoom(row, 0);
    // Until the column has a value, the offsets are already 0. Filling them would only make the
    // system allocate their memory.
    if (this.size > 0) this.offsets.fill(this.size, this.rowCount + 1, row + 1);
    this.rowCount = row;
  }

  finish(validity?: {nullCount: number; nullBitmap: Uint8Array}): Data {
    const buffers = {
      length: this.rowCount,
      nullCount: 0,
      ...validity,
      valueOffsets: this.offsets.subarray(0, this.rowCount + 1),
      data: this.bytes.subarray(0, this.size)
    };
    return this.type === 'utf8'
      ? makeData({type: new Utf8(), ...buffers})
      : makeData({type: new Binary(), ...buffers});
  }

  private makeRoom(row: number, size: number): void {
    if (row >= this.offsets.length) this.offsets = grow(this.offsets, row + 1);
    if (size <= this.bytes.length) return;
    this.bytes = grow(this.bytes, size);
    this.view = new DataView(this.bytes.buffer);
  }

  private replaceLast(start: number, text: string): void {
    this.makeRoom(0, start + text.length * 3);
    this.size = start + encoder.encodeInto(text, this.bytes.subarray(start)).written;
    this.offsets[this.rowCount] = this.size;
  }
}
