// Several headings can claim one meaning, as "Nr" and "Kumnr" both claim the point's name. The
// cells below them decide which column is read.
import {readNumberCell} from './cells.js';
import {listColumns, type Meaning} from './headings.js';

export type AlternativeField = 'name' | 'northing' | 'height';

export class AlternativeColumns {
  constructor(
    private readonly spellings: string[][],
    /** The cells of the first rows below the headings. */
    private readonly rows: string[][]
  ) {}

  /** The columns that have one of these meanings, likeliest first. */
  list(...meanings: Meaning[]): number[] {
    return [...new Set(meanings.flatMap(meaning => listColumns(this.spellings, meaning)))];
  }

  /**
   * The columns that may hold the point's name, likeliest first. If no heading says "name", the
   * first column is a candidate, unless it is `taken` for something else.
   */
  listNames(taken: unknown[]): number[] {
    const names = this.list('name');
    if (names.length === 0 && !taken.includes(0)) names.push(0);
    // A column such as "Kum" (manhole) names the points only if its cells all differ. If they
    // repeat, it gives the kind of manhole.
    const things = this.list('thing').filter(column => {
      const cells = this.listCells(column);
      return new Set(cells).size === this.rows.length && !names.includes(column);
    });
    return [...names, ...things];
  }

  /**
   * The columns that may hold the height, likeliest first. If the coordinates are headed X and Y, Z
   * ranks first, since "Høyde" (height) may then tell how tall a tree or a mast is.
   */
  listHeights(isBesideXY: boolean): number[] {
    return isBesideXY ? this.list('z', 'height') : this.list('height');
  }

  /**
   * Chooses the first of `columns` that holds more than zeros or row numbers. Failing that, it
   * takes the first that is not empty, or else the very first.
   */
  choose(columns: number[]): number | null {
    if (columns.length < 2) return columns[0] ?? null;
    return (
      columns.find(column => !this.isPlaceholder(column)) ??
      columns.find(column => this.listCells(column).length > 0) ??
      columns[0]
    );
  }

  /** Whether a column says nothing: it is empty, all zeros, or a "Nr" that only counts the rows. */
  isPlaceholder(column: number): boolean {
    const numbers = this.listCells(column).map(cell => readNumberCell(cell));
    if (numbers.every(number => number === 0)) return true;
    const isCount = numbers[0] <= 1 && numbers.every((number, row) => number === numbers[0] + row);
    return isCount && this.list('rowNumber').includes(column);
  }

  /**
   * Finds one of `columns` that the user may have wanted instead of `chosen`. An empty column does
   * not count, nor does one with the same cells as a column that is read (`taken`).
   */
  findPassedOver(columns: number[], chosen: number, taken: (number | null)[]): number | undefined {
    const read = taken.map(column => this.listCells(column ?? -1).join('\n'));
    return columns.find((column, rank) => {
      const cells = this.listCells(column);
      if (cells.length === 0 || read.includes(cells.join('\n'))) return false;
      return rank < columns.indexOf(chosen) || !this.isPlaceholder(column);
    });
  }

  private listCells(column: number): string[] {
    return this.rows.map(cells => cells[column]).filter(Boolean);
  }
}
