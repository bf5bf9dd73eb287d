import type {Data} from 'apache-arrow';
import type {Path, Vertex} from '../geometry/shapes.js';
import type {BatchBuilder} from '../table/batch-builder.js';
import {Bounds} from '../table/bounds.js';
import {ATTRIBUTE_FIELDS} from '../table/table.js';
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes,
  type PropertyType
} from '../records/attributes.js';
import {ByteColumn, NumberColumn} from './columns.js';
import {writePath, writePoint} from './wkb.js';

function createColumn(type: PropertyType): ByteColumn | NumberColumn {
  return type === 'utf8' ? new ByteColumn(type, 0) : new NumberColumn(type, 0);
}

/** The columns of one batch. */
class Columns {
  length = 0;
  readonly geometry: ByteColumn;
  readonly name: ByteColumn;
  readonly fcode: ByteColumn;
  readonly lineNumber: NumberColumn;
  readonly northing: NumberColumn;
  readonly easting: NumberColumn;
  readonly height: NumberColumn;
  private readonly attributes = new Map<string, ByteColumn | NumberColumn>();

  constructor(capacity: number) {
    this.geometry = new ByteColumn('binary', capacity);
    this.name = new ByteColumn('utf8', capacity);
    this.fcode = new ByteColumn('utf8', capacity);
    this.lineNumber = new NumberColumn('int32', capacity);
    this.northing = new NumberColumn('float64', capacity);
    this.easting = new NumberColumn('float64', capacity);
    this.height = new NumberColumn('float64', capacity);
  }

  setAttributes(row: number, attributes: KOFAttributes): void {
    for (const [name, value] of Object.entries(attributes) as [AttributeName, string | number][]) {
      const column = this.attributes.get(name) ?? createColumn(ATTRIBUTE_TYPES[name]);
      this.attributes.set(name, column);
      if (column instanceof ByteColumn) column.set(row, String(value));
      else column.set(row, Number(value));
    }
  }

  finish(): Data[] {
    const {length, name, fcode, lineNumber, northing, easting, height, geometry} = this;
    // The columns that no feature uses share one run of nulls for each type.
    const nulls: Partial<Record<PropertyType, Data>> = {};
    return [
      ...[name, fcode, lineNumber, northing, easting, height].map(column => column.finish(length)),
      ...ATTRIBUTE_FIELDS.map(
        field =>
          this.attributes.get(field.name)?.finish(length) ??
          (nulls[field.type] ??= createColumn(field.type).finish(length))
      ),
      geometry.finish(length)
    ];
  }
}

/** Fills Arrow columns with the engine's shapes. A batch is one `Data` for each field. */
export class ArrowBuilder implements BatchBuilder<Data[]> {
  readonly bounds = new Bounds();
  private columns: Columns;

  /** Columns grow as needed, but room that is never written to costs less than copying. */
  constructor(expectedRows: number) {
    this.columns = new Columns(expectedRows);
  }

  addPoint(vertex: Vertex, z: number): void {
    const {columns} = this;
    const row = this.addRow(vertex);
    this.bounds.add(vertex.x, vertex.y);
    writePoint(columns.geometry, row, vertex.x, vertex.y, z);
    if (vertex.isInGrid) {
      columns.northing.set(row, vertex.north);
      columns.easting.set(row, vertex.east);
    }
    if (!Number.isNaN(vertex.height)) columns.height.set(row, vertex.height);
  }

  addPath(path: Path): void {
    const {coordinates, dimensions} = path;
    for (let index = 0; index < coordinates.length; index += dimensions) {
      this.bounds.add(coordinates[index], coordinates[index + 1]);
    }
    writePath(this.columns.geometry, this.addRow(path), path);
  }

  takeBatch(): Data[] {
    const {columns} = this;
    this.columns = new Columns(columns.length);
    return columns.finish();
  }

  private addRow({name, fcode, line, attributes}: Vertex | Path): number {
    const {columns} = this;
    const row = columns.length++;
    columns.name.set(row, name);
    columns.fcode.set(row, fcode);
    columns.lineNumber.set(row, line);
    if (attributes) columns.setAttributes(row, attributes);
    return row;
  }
}
