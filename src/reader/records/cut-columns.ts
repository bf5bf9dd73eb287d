import type {Column} from './layouts.js';

/**
 * The trimmed fields of a row, or `null` if anything stands between or after its columns.
 * `row` starts at column 1.
 */
export function cutColumns(row: string, columns: Column[]): string[] | null {
  const fits =
    !row.includes('\t') &&
    columns.every(({start}) => (row[start - 1] ?? ' ') === ' ') &&
    row.slice(columns[columns.length - 1].end).trim() === '';
  return fits ? columns.map(({start, end}) => row.slice(start, end).trim()) : null;
}
