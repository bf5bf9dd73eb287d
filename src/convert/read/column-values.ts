// What the cells of a column look like. The choice of columns and its checks both ask.
import {hasDecimals, readNumberCell} from './cells.js';

/** A date, a time or a UUID differs from row to row, as a name does. */
const TIME_OR_UUID =
  /\d:\d\d|\d{4}-\d\d-\d\d|^\d\d?[ ./-]\p{L}+[ ./-]+\d{2,4}$|^\{?[\da-f]{8}-[\da-f]{4}/iu;

export class ColumnValues {
  /** The cells that are not blank. */
  readonly cells: string[];
  private readonly rowCount: number;

  constructor(rows: string[][], column: number | null) {
    this.cells = rows.map(cells => cells[column ?? -1]).filter(Boolean);
    this.rowCount = rows.length;
  }

  /** The median of the numbers, without their signs. NaN if most cells are not numbers. */
  get size(): number {
    const numbers = this.cells.map(cell => Math.abs(readNumberCell(cell)));
    const known = numbers.filter(number => !Number.isNaN(number)).sort((a, b) => a - b);
    return known.length > numbers.length / 2 ? known[known.length >> 1] : NaN;
  }

  /** Whether the column is empty or all zeros. */
  get isBlank(): boolean {
    return this.cells.every(cell => readNumberCell(cell) === 0);
  }

  /** Whether it holds numbers, and some have decimals. A spreadsheet drops those of 14.0. */
  get isDecimal(): boolean {
    return this.size >= 0 && this.cells.some(hasDecimals);
  }

  get countsRows(): boolean {
    const first = Number(this.cells[0]);
    return first <= 1 && this.cells.every((cell, row) => Number(cell) === first + row);
  }

  get distinctCount(): number {
    return new Set(this.cells).size;
  }

  /** Whether nearly every row has a cell of its own. A point may be measured twice. */
  get isDistinct(): boolean {
    return this.distinctCount >= 0.9 * this.rowCount;
  }

  /** Whether the rows have different texts, as names are. */
  get isDistinctText(): boolean {
    const texts = this.cells.filter(cell => /\p{L}/u.test(cell) && !TIME_OR_UUID.test(cell));
    return this.isDistinct && texts.length > this.cells.length / 2;
  }

  /** Whether the column cannot tell the points apart, or does so only by order, time or UUID. */
  get isPoorName(): boolean {
    if (this.distinctCount < Math.min(2, this.rowCount) || this.countsRows) return true;
    return this.cells.every(cell => TIME_OR_UUID.test(cell));
  }
}
