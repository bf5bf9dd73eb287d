import {Int32, makeData, type Data} from 'apache-arrow';
import type {Path} from '../reader/geometry/feature-receiver.js';
import type {Vertex} from '../reader/placing/vertex.js';
import {estimateRows, type BatchBuilder} from '../reader/table/batch-builder.js';
import {Bounds} from '../reader/table/bounds.js';
import {ATTRIBUTE_FIELDS} from '../reader/table/table.js';
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes,
  type PropertyType
} from '../reader/records/attributes.js';
import {ByteColumn, finishNumbers, grow, SparseColumn} from './columns.js';
import {writePath, writePoint} from './wkb.js';

/** The length of an 05 row in the specification's columns, without a height. */
const SHORT_ROW_BYTES = 48;

/** The columns of one batch. */
class BatchColumns {
  length = 0;
  readonly geometry: ByteColumn;
  private readonly name: ByteColumn;
  private readonly fcode: ByteColumn;
  private lineNumber: Int32Array;
  private northing: Float64Array;
  private easting: Float64Array;
  private height: Float64Array;
  private hasNulls = false;
  private readonly attributes = new Map<string, SparseColumn>();

  constructor(capacity: number) {
    this.geometry = new ByteColumn('binary', capacity);
    this.name = new ByteColumn('utf8', capacity);
    this.fcode = new ByteColumn('utf8', capacity);
    this.lineNumber = new Int32Array(capacity);
    this.northing = new Float64Array(capacity);
    this.easting = new Float64Array(capacity);
    this.height = new Float64Array(capacity);
  }

  /** Adds a feature's value to every column but the geometry. NaN stands for null. */
  addRow(feature: Vertex | Path, north: number, east: number, height: number): void {
    const row = this.length++;
    if (row === this.lineNumber.length) this.makeRoom();
    this.name.addText(feature.name);
    this.fcode.addText(feature.fcode);
    this.lineNumber[row] = feature.line;
    this.northing[row] = north;
    this.easting[row] = east;
    this.height[row] = height;
    if (Number.isNaN(north + height)) this.hasNulls = true;
    if (feature.attributes) this.setAttributes(row, feature.attributes);
  }

  finish(): Data[] {
    const {length, northing, easting, height} = this;
    // Attribute columns that no feature uses are all null, so those of one type share their data.
    const nulls: Partial<Record<PropertyType, Data>> = {};
    return [
      this.name.finish(),
      this.fcode.finish(),
      makeData({
        type: new Int32(),
        length,
        nullCount: 0,
        data: this.lineNumber.subarray(0, length)
      }),
      ...[northing, easting, height].map(values => finishNumbers(values, length, this.hasNulls)),
      ...ATTRIBUTE_FIELDS.map(
        field =>
          this.attributes.get(field.name)?.finish(length) ??
          (nulls[field.type] ??= new SparseColumn(field.type).finish(length))
      ),
      this.geometry.finish()
    ];
  }

  private makeRoom(): void {
    this.lineNumber = grow(this.lineNumber, this.length);
    this.northing = grow(this.northing, this.length);
    this.easting = grow(this.easting, this.length);
    this.height = grow(this.height, this.length);
  }

  private setAttributes(row: number, attributes: KOFAttributes): void {
    for (const [name, value] of Object.entries(attributes) as [AttributeName, string | number][]) {
      const column = this.attributes.get(name) ?? new SparseColumn(ATTRIBUTE_TYPES[name]);
      this.attributes.set(name, column);
      column.set(row, value);
    }
  }
}

/** Fills Arrow columns with the engine's features. A batch is one `Data` for each field. */
export class ArrowBuilder implements BatchBuilder<Data[]> {
  readonly bounds = new Bounds();
  private columns: BatchColumns;

  /**
   * Makes ample room for a file of `inputBytes`. The columns can grow, but copying them costs more
   * than memory that is never written to.
   */
  constructor(inputBytes: number = 0) {
    this.columns = new BatchColumns(estimateRows(inputBytes, SHORT_ROW_BYTES));
  }

  addPoint(vertex: Vertex, z: number): void {
    const {columns} = this;
    const {x, y, isInGrid} = vertex;
    this.bounds.add(x, y);
    columns.addRow(
      vertex,
      isInGrid ? vertex.north : NaN,
      isInGrid ? vertex.east : NaN,
      vertex.height
    );
    writePoint(columns.geometry, x, y, z);
  }

  addPath(path: Path): void {
    const {coordinates, dimensions} = path;
    for (let index = 0; index < coordinates.length; index += dimensions) {
      this.bounds.add(coordinates[index], coordinates[index + 1]);
    }
    this.columns.addRow(path, NaN, NaN, NaN);
    writePath(this.columns.geometry, path);
  }

  takeBatch(): Data[] {
    const {columns} = this;
    this.columns = new BatchColumns(columns.length);
    return columns.finish();
  }
}
