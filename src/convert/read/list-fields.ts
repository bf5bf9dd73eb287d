// The columns of a list besides name, code and coordinates.
import {findMentions} from '../../crs/choice/mentions.js';
import {parseNumber} from '../../reader/text/scan.js';
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes
} from '../../reader/records/attributes.js';
import {removeGuard} from '../spreadsheet-guards.js';
import {findColumn, getMetresPerUnit, listColumns, spellHeadings} from './headings.js';
import type {ListLayout} from './list-layout.js';
import {COLUMN_NAMES} from './options.js';

/**
 * The headings by which a CSV from `writeSurvey` is recognised, even after someone has moved or
 * deleted other columns.
 */
const OWN_HEADINGS = ['name', 'system'];
/** In the system column, `writeSurvey` writes "local" for a local grid. */
export const LOCAL_GRID = /^(local|lokalt?)$/i;
/** The start of a PROJ string or WKT, which `writeSurvey` writes for a custom system. */
export const DEFINITION = /^\+proj=|^[A-Z_]+\[/;

/**
 * Finds and reads a list's extra columns: the coordinate system, the height system and attributes.
 * It also finds the units of the coordinates, from their headings.
 */
export class ListFields {
  readonly system: number | null;
  readonly heightSystem: number | null;
  /** The factors that turn north, east and height into metres, in that order. */
  readonly metresPerUnit: number[];
  /** All the columns that are read. */
  readonly taken: Set<number | null>;
  private readonly isOwn: boolean;
  private readonly isEllipsoidal: boolean;
  private readonly attributes = new Map<number, AttributeName>();

  constructor({heading, columns, sample}: ListLayout) {
    const headings = heading?.cells ?? [];
    const spellings = spellHeadings(headings);
    this.taken = new Set(COLUMN_NAMES.map(name => columns[name]));
    this.isEllipsoidal =
      columns.height !== null && columns.height === findColumn(spellings, 'ellipsoidalHeight');
    this.metresPerUnit = [columns.northing, columns.easting, columns.height].map(index =>
      getMetresPerUnit(headings[index ?? -1] ?? '')
    );

    this.system =
      listColumns(spellings, 'system').find(column =>
        namesSystem(headings[column], removeGuard(sample[0]?.cells[column] ?? ''))
      ) ?? null;
    this.isOwn =
      this.system !== null &&
      OWN_HEADINGS.every(own => headings.some(text => text.toLowerCase() === own));
    this.heightSystem = findColumn(spellings, 'heightSystem');
    const remark = findColumn(spellings, 'remark');
    headings.forEach((text, index) => {
      if (this.taken.has(index)) return;
      const isAttribute = this.isOwn && Object.hasOwn(ATTRIBUTE_TYPES, text);
      if (isAttribute) this.attributes.set(index, text as AttributeName);
      else if (index === remark) this.attributes.set(index, 'remark');
    });
    // In our own CSV, a `lineNumber` column only gives each point's row in an earlier file. It is
    // ignored, and is not reported as unread.
    const lineNumber = this.isOwn ? headings.indexOf('lineNumber') : null;
    for (const index of [this.system, this.heightSystem, lineNumber, ...this.attributes.keys()]) {
      this.taken.add(index);
    }
  }

  readText(cells: string[], column: number | null): string {
    const cell = cells[column ?? -1] ?? '';
    return this.isOwn ? removeGuard(cell) : cell;
  }

  /** `onUnread` is told of a column whose cell should be a number, and is not. */
  readAttributes(cells: string[], onUnread: (column: number) => void): KOFAttributes | null {
    let attributes: Record<string, string | number> | null = null;
    for (const [column, name] of this.attributes) {
      const text = this.readText(cells, column);
      if (text === '') continue;
      const value = ATTRIBUTE_TYPES[name] === 'utf8' ? text : parseNumber(text);
      if (Number.isNaN(value)) onUnread(column);
      else (attributes ??= {})[name] = value;
    }
    return this.isEllipsoidal ? {...attributes, heightType: 'ellipsoidal'} : attributes;
  }
}

/**
 * Whether a column really names a coordinate system, judged by its first cell. In a list of
 * manholes, a column "System" may instead say which pipes they belong to.
 */
function namesSystem(heading: string, cell: string): boolean {
  if (/^\d+$/.test(cell)) return !/^(system|datum|proje\w+)$/i.test(heading);
  return LOCAL_GRID.test(cell) || DEFINITION.test(cell) || findMentions(cell) !== null;
}
