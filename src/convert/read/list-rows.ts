import {BLANKS, splitIgnoringQuotes, splitListRow} from './cells.js';

export interface ListRow {
  /** The first of its lines, counted from 1. */
  line: number;
  text: string;
  cells: string[];
}

/** A quote that is still open after this many lines is taken as an ordinary character. */
const MAX_LINES_IN_ROW = 20;

/** Joins lines into rows. A row spans several lines when a quoted cell has a line break in it. */
export class RowJoiner {
  private held: {line: number; text: string}[] = [];
  /** Matches a row whose last cell opens a quote and does not close it. */
  private readonly openQuote: RegExp;
  private readonly closingQuote: RegExp;

  constructor(
    private readonly separator: string,
    private readonly onRow: (row: ListRow) => void,
    /** Whether a line's cells are a whole point. Such a line is never part of a quoted cell. */
    private readonly isPoint: (cells: string[]) => boolean = () => false
  ) {
    const cell = `(?:"(?:[^"]|"")*"|[^"${separator}][^${separator}]*)?`;
    this.openQuote = new RegExp(`^(?:${cell}[${separator}])*"(?:[^"]|"")*$`);
    this.closingQuote = new RegExp(`^(?:[^"]|"")*"(?:[${separator}]|$)`);
  }

  push(line: number, text: string): void {
    const {held} = this;
    if (held.length > 0 && this.isRowOfItsOwn(text)) this.flush();
    if (held.length === 0 && !this.isOpen(text)) return this.emit(line, text);
    held.push({line, text});
    if (held.length === 1 || !text.replaceAll('""', '').includes('"')) {
      if (held.length >= MAX_LINES_IN_ROW) this.flush();
      return;
    }
    if (!this.closingQuote.test(text)) return this.flush();
    const joined = held.map(each => each.text).join('\n');
    if (this.isOpen(joined) && held.length < MAX_LINES_IN_ROW) return;
    this.held = [];
    this.emit(held[0].line, joined);
  }

  /** Gives up on the open quote, and passes on each line as a row. */
  flush(): void {
    for (const {line, text} of this.held.splice(0)) this.emit(line, text);
  }

  private isRowOfItsOwn(text: string): boolean {
    const [opening, cells] = [this.held[0].text, text].map(each =>
      splitIgnoringQuotes(each, this.separator)
    );
    // A name with a line break ends in the line that has its coordinates.
    const endsName = /[^"]"$/.test(cells[0]) && !cells[0].startsWith('"') && !this.isPoint(opening);
    return !endsName && (this.isPoint(cells) || this.isPoint(splitListRow(text, this.separator)));
  }

  private isOpen(text: string): boolean {
    return this.separator !== BLANKS && text.includes('"') && this.openQuote.test(text);
  }

  private emit(line: number, text: string): void {
    this.onRow({line, text, cells: splitListRow(text, this.separator)});
  }
}

/** The rows that are not blank. */
export function listRows(lines: string[], separator: string): ListRow[] {
  const rows: ListRow[] = [];
  const joiner = new RowJoiner(separator, row => rows.push(row));
  lines.forEach((text, index) => joiner.push(index + 1, text));
  joiner.flush();
  return rows.filter(({cells}) => cells.some(Boolean));
}
