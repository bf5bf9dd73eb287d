import type {Path} from '../geometry/shapes.js';
import {PLACE_SIZE, type CleanRun} from '../records/clean-rows.js';
import type {ByteColumn} from './columns.js';

const WKB_TYPES = {Point: 1, LineString: 2, Polygon: 3};
/** ISO WKB adds this to the type of a geometry with heights. */
const WITH_Z = 1000;
const HEADER_BYTES = 5;

function writeHeader(view: DataView, offset: number, type: number, dimensions: number): number {
  view.setUint8(offset, 1);
  view.setUint32(offset + 1, dimensions === 3 ? type + WITH_Z : type, true);
  return offset + HEADER_BYTES;
}

/** Returns where its numbers go. */
function startPoint(column: ByteColumn, dimensions: number): number {
  const start = column.reserve(HEADER_BYTES + 8 * dimensions);
  return writeHeader(column.view, start, WKB_TYPES.Point, dimensions);
}

export function writePoint(column: ByteColumn, x: number, y: number, z: number): void {
  const dimensions = Number.isNaN(z) ? 2 : 3;
  const offset = startPoint(column, dimensions);
  const {view} = column;
  view.setFloat64(offset, x, true);
  view.setFloat64(offset + 8, y, true);
  if (dimensions === 3) view.setFloat64(offset + 16, z, true);
}

/** As `writePoint` for each row, with no call that would put its numbers on the heap. */
export function writePoints(
  column: ByteColumn,
  {places}: CleanRun,
  from: number,
  to: number,
  missingHeight: number
): void {
  for (let at = PLACE_SIZE * from; at < PLACE_SIZE * to; at += PLACE_SIZE) {
    const z = Number.isNaN(places[at + 2]) ? missingHeight : places[at + 2];
    const offset = startPoint(column, Number.isNaN(z) ? 2 : 3);
    const {view} = column;
    view.setFloat64(offset, places[at + 3], true);
    view.setFloat64(offset + 8, places[at + 4], true);
    if (!Number.isNaN(z)) view.setFloat64(offset + 16, z, true);
  }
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
