// Cells as a spreadsheet writes them: quoted or not, and with grouped digits or not.

/**
 * A file's decimal mark. It is known only if the file groups digits with the other mark, as in
 * "6.541.310,125". With `null`, both marks are read as decimal marks.
 */
export type DecimalMark = '.' | ',' | null;

const QUOTED_CELL = /\s*"((?:[^"]|"")*)" */y;
const GROUPED_NUMBER = /^\D?[1-9]\d{0,2}([ \u2009\u202f'.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** The trimmed cells of a text, without their quotes. */
export function splitCells(text: string, separator: string): string[] {
  if (!text.includes('"')) return text.split(separator).map(cell => cell.trim());
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    QUOTED_CELL.lastIndex = start;
    const quoted = text[start] === separator ? null : QUOTED_CELL.exec(text);
    let end = QUOTED_CELL.lastIndex;
    if (quoted && (end === text.length || text[end] === separator)) {
      cells.push(quoted[1].replaceAll('""', '"').trim());
    } else {
      end = (text + separator).indexOf(separator, start);
      cells.push(text.slice(start, end).trim());
    }
    start = end + 1;
  }
  return cells;
}

/** The mark that groups a cell's digits. "1.000" gives `null`, as its point may be decimal. */
function findGroupMark(cell: string): string | null {
  const mark = GROUPED_NUMBER.exec(cell)?.[1] ?? null;
  return mark && /^\D?\d+[.,]\d+$/.test(cell) ? null : mark;
}

/** Finds the decimal mark from how digits are grouped: "6.541.310" implies a decimal comma. */
export function findDecimalMark(rows: string[][]): DecimalMark {
  const cells = rows.flat();
  // Whether another cell shows that `mark` groups digits. In a row with "12,5", the comma is the
  // decimal mark, so "1.000" is a thousand.
  const isMixed = (row: string[], mark: string): boolean =>
    row.some(cell => GROUPED_NUMBER.exec(cell)?.[1] === mark) &&
    row.some(cell => /^-?\d+[.,]\d\d?$/.test(cell) && !cell.includes(mark));
  const marks = ['.', ','];
  const groupMark =
    marks.find(mark => cells.some(cell => findGroupMark(cell) === mark)) ??
    marks.find(mark => rows.filter(row => isMixed(row, mark)).length > 1);
  if (!groupMark) return null;
  return groupMark === '.' ? ',' : '.';
}

/** Turns "6 541 310,125" into "6541310,125". A cell without grouped digits is left as it is. */
export function ungroupDigits(cell: string, decimalMark: DecimalMark): string {
  const mark = decimalMark ? GROUPED_NUMBER.exec(cell)?.[1] : findGroupMark(cell);
  return mark && mark !== decimalMark ? cell.replaceAll(mark, '') : cell;
}
