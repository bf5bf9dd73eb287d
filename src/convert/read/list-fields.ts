// The columns of a list besides name, code and coordinates.
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes
} from '../../reader/records/attributes.js';
import {nameExtraFields} from '../../reader/table/extra-fields.js';
import {parseNumber} from '../../reader/text/scan.js';
import {removeGuard} from '../spreadsheet-guards.js';
import {findColumn, getMetresPerUnit, listColumns} from './headings.js';
import type {ListLayout} from './list-layout.js';
import {COLUMN_NAMES} from './options.js';
import {SystemColumns} from './system-columns.js';

/** The extra fields that have had a value, by name. A column that names the system `isRead`. */
export type KeptColumns = Map<string, {column: number; heading: string; isRead: boolean}>;

/** Reads a row's texts, attributes and extra fields, and knows the units of its coordinates. */
export class ListFields {
  readonly systems: SystemColumns;
  /** The factors that turn north, east and height into metres, in that order. */
  readonly metresPerUnit: number[];
  private readonly headings: string[];
  private readonly isEllipsoidal: boolean;
  /** The property for each column. It is `null` if the column needs none. */
  private readonly properties: (string | null)[] = [];

  constructor(
    layout: ListLayout,
    private readonly kept: KeptColumns
  ) {
    const {heading, columns} = layout;
    const headings = (this.headings = heading?.cells ?? []);
    const {properties} = this;
    const systems = (this.systems = new SystemColumns(layout));
    this.isEllipsoidal = listColumns(headings, 'ellipsoidalHeight').includes(columns.height ?? -1);
    this.metresPerUnit = [columns.northing, columns.easting, columns.height].map(index =>
      getMetresPerUnit(headings[index ?? -1] ?? '')
    );

    const remark = systems.isOwn ? null : findColumn(headings, 'remark');
    if (remark !== null) properties[remark] = 'remark';
    if (systems.isOwn) {
      headings.forEach((text, column) => {
        if (Object.hasOwn(ATTRIBUTE_TYPES, text)) properties[column] = text;
        // Older releases wrote `lineNumber`, which is the point's row in an earlier file.
        if (text === 'lineNumber' || systems.columns.includes(column)) properties[column] = null;
      });
    }
    for (const name of COLUMN_NAMES) if (columns[name] !== null) properties[columns[name]] = null;
    const extra = [...headings.keys()].filter(column => properties[column] === undefined);
    nameExtraFields(
      extra.map(column => this.readText(headings, column) || nameByPlace(column))
    ).forEach((name, turn) => (properties[extra[turn]] = name));
  }

  readText(cells: string[], column: number | null): string {
    const cell = cells[column ?? -1] ?? '';
    return this.systems.isOwn ? removeGuard(cell) : cell;
  }

  /** `onUnread` is called with a column whose cell should be a number, and is not. */
  readAttributes(cells: string[], onUnread: (column: number) => void): KOFAttributes | null {
    let attributes: Record<string, string | number> | null = null;
    for (let column = 0; column < cells.length; column++) {
      const {[column]: name = nameByPlace(column)} = this.properties;
      const text = this.readText(cells, column);
      if (name === null || text === '') continue;
      const type = ATTRIBUTE_TYPES[name as AttributeName] as string | undefined;
      if (!type && !this.kept.has(name)) {
        const isRead = this.systems.columns.includes(column);
        this.kept.set(name, {column, heading: this.headings[column] ?? '', isRead});
      }
      const value = !type || type === 'utf8' ? text : parseNumber(text);
      if (Number.isNaN(value)) onUnread(column);
      else (attributes ??= {})[name] = value;
    }
    return this.isEllipsoidal ? {...attributes, heightType: 'ellipsoidal'} : attributes;
  }
}

function nameByPlace(column: number): string {
  return `column ${column + 1}`;
}
