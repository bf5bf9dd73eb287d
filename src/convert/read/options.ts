import {checkOptions, type OptionRule} from '../../problems/option-checks.js';
import type {KOFOptions} from '../../reader/options.js';
import type {KOFColumns} from '../../reader/table/metadata.js';

export type KOFSurveyOptions = KOFOptions & {
  /**
   * For a point list: the columns to read instead of those that are found, each as a heading or an
   * index from 0. `null` for a column, as in `{height: null}`, leaves it unread.
   */
  columns?: Partial<KOFColumns> | null;
  /** The options can also stand here, as the loader takes them. */
  kof?: (KOFOptions & Pick<KOFSurveyOptions, 'columns'>) | null;
};

export const COLUMN_NAMES = ['name', 'fcode', 'northing', 'easting', 'height'] as const;

/** The index of each column, counted from 0. */
export interface ListColumns {
  name: number | null;
  fcode: number | null;
  northing: number;
  easting: number;
  height: number | null;
  /** What shows which column is north: the caller's option, the headings, or their order. */
  axes: 'option' | 'north-east' | 'x-y' | 'degrees' | 'order';
}

function isColumn([name, column]: [string, unknown]): boolean {
  const isIndex = Number.isInteger(column) && (column as number) >= 0;
  const isKnown = COLUMN_NAMES.some(known => known === name);
  return isKnown && (isIndex || typeof (column ?? '') === 'string');
}

const COLUMNS_RULE: OptionRule = {
  accepts: value => typeof value === 'object' && Object.entries(value as object).every(isColumn),
  expected: '{name, fcode, northing, easting, height}, each a heading or an index from 0'
};

/** An option outside `kof` beats the same one inside it. */
export function flattenOptions(options?: KOFSurveyOptions): KOFSurveyOptions | undefined {
  if (!options?.kof) return options;
  const outer = Object.entries(options).filter(([, value]) => value !== undefined);
  return {...options.kof, ...Object.fromEntries(outer)};
}

export function resolveColumns(options?: KOFSurveyOptions | null): Partial<KOFColumns> {
  type Own = Pick<KOFSurveyOptions, 'columns'>;
  return checkOptions<Own>(options, {columns: COLUMNS_RULE}).columns ?? {};
}
