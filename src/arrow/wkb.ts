import type {Path} from '../reader/geometry/feature-receiver.js';
import type {ByteColumn} from './columns.js';

const WKB_TYPES = {Point: 1, LineString: 2, Polygon: 3};
/** ISO WKB adds this to the type of a geometry with heights. */
const WITH_Z = 1000;
const HEADER_BYTES = 5;

function writeHeader(view: DataView, offset: number, type: number, dimensions: number): number {
  // Chosen before the call: V8 does not inline `setUint32` when its argument is a condition.
  const code = dimensions === 3 ? type + WITH_Z : type;
  view.setUint8(offset, 1);
  view.setUint32(offset + 1, code, true);
  return offset + HEADER_BYTES;
}

export function writePoint(column: ByteColumn, x: number, y: number, z: number): void {
  const dimensions = Number.isNaN(z) ? 2 : 3;
  const start = column.reserve(HEADER_BYTES + 8 * dimensions);
  const {view} = column;
  const offset = writeHeader(view, start, WKB_TYPES.Point, dimensions);
  view.setFloat64(offset, x, true);
  view.setFloat64(offset + 8, y, true);
  if (dimensions === 3) view.setFloat64(offset + 16, z, true);
}

export function writePath(column: ByteColumn, {type, dimensions, coordinates}: Path): void {
  const positionCount = coordinates.length / dimensions;
  const counts = type === 'Polygon' ? [1, positionCount] : [positionCount];
  const start = column.reserve(HEADER_BYTES + 4 * counts.length + 8 * coordinates.length);
  const {view} = column;
  const countsStart = writeHeader(view, start, WKB_TYPES[type], dimensions);
  counts.forEach((count, index) => view.setUint32(countsStart + 4 * index, count, true));
  const numbersStart = countsStart + 4 * counts.length;
  coordinates.forEach((value, index) => view.setFloat64(numbersStart + 8 * index, value, true));
}
