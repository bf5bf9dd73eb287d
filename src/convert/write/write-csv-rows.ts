import {CellFormatter, encodeRows, formatNumberCell} from './csv-cells.js';

/**
 * Writes your own rows, such as those of a comparison, in the same CSV format as `writeSurvey`.
 * Text stays text in a spreadsheet: `=1+1` gets an apostrophe before it, and `0042` a tab. A number
 * gets at least three decimals, and `null` is an empty cell.
 */
export function writeCsvRows(rows: readonly (readonly (string | number | null)[])[]): ArrayBuffer {
  const cells = new CellFormatter(true);
  const format = (value: string | number | null): string =>
    typeof value === 'number' ? formatNumberCell(value, 3) : cells.format(value);
  return encodeRows(rows.map(row => row.map(format))).buffer;
}
