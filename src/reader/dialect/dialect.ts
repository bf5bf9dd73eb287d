import type {DecimalMark} from '../text/cells.js';
import type {FieldLayout} from './fields.js';

/** Fields in fixed columns: " 05 P1         8751      6541310.125  312015.750   14.500". */
export interface ColumnsDialect {
  kind: 'columns';
  /** The columns of the file's 05 rows, or `null` if they are the specification's. */
  grid: FieldLayout | null;
  /** The distance between an editor's tab stops, or 0. */
  tabWidth: number;
}

/** Fields with a separator between them: "05;P1;8751;6541310,125;312015,75;14,5". */
export interface CellsDialect {
  kind: 'cells';
  separator: string;
  decimalMark: DecimalMark;
  hasCodeCell: boolean;
}

/**
 * Fields with only blanks between them: "05 P1 8751 6541310.125 312015.750 14.500". An empty field
 * may leave no trace.
 */
export interface WordsDialect {
  kind: 'words';
}

/** How one program, or one person, lays out rows. */
export type Dialect = ColumnsDialect | CellsDialect | WordsDialect;

/** The dialects in which a field is known by where it stands, whatever it looks like. */
export type LaidOutDialect = ColumnsDialect | CellsDialect;

export const STANDARD_COLUMNS: ColumnsDialect = {kind: 'columns', grid: null, tabWidth: 0};
export const WORDS: WordsDialect = {kind: 'words'};
