import type {FieldLayout} from './fields.js';

export interface ColumnsDialect {
  kind: 'columns';
  /** Where the fields of a 05 row are, when not where the specification has them. */
  grid: FieldLayout | null;
  /** The distance between an editor's tab stops, or 0. */
  tabWidth: number;
}

export interface CellsDialect {
  kind: 'cells';
  separator: string;
  /** Known only in a file that groups digits with the other mark. Otherwise both are read. */
  decimalMark: '.' | ',' | null;
  hasCodeCell: boolean;
}

export interface WordsDialect {
  kind: 'words';
}

/** How one program, or one person, lays out rows. */
export type Dialect = ColumnsDialect | CellsDialect | WordsDialect;

export const STANDARD_COLUMNS: ColumnsDialect = {kind: 'columns', grid: null, tabWidth: 0};
export const WORDS: WordsDialect = {kind: 'words'};
