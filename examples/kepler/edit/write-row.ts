// Puts new texts in the fields of a row, and leaves the rest of it as it is.
import {findOrigin, type Columns} from './find-columns.js';
import {NUMBER_IN_CELL, splitCells, type LocatedRow} from './locate-fields.js';
import {isLabel, type Field} from './points.js';
import {measure, type Ruler} from './rulers.js';

/** The new text of each field that changes. */
export type Changes = Partial<Record<Field, string>>;

/** A field, or other text such as a remark, with the blanks before it. */
interface Piece {
  field: Field | null;
  gap: string;
  text: string;
  /** Where its text stood in the old row. */
  index: number;
}

export function writeCells(
  {text, separator, indices, numbers}: LocatedRow,
  changes: Changes
): string {
  const cells = splitCells(text, separator);
  for (const [field, value] of Object.entries(changes) as [Field, string][]) {
    const index = indices[field] as number;
    while (cells.length <= index) cells.push('');
    const [, before, content, after] = /^( *(?:=?")?)(.*?)("? *)$/.exec(cells[index]) as string[];
    // A unit or a compass letter beside a number stays.
    const filled = numbers[field] && value ? content.replace(NUMBER_IN_CELL, value) : value;
    const quoted = filled.replaceAll('"', '""');
    if (before.includes('"') && after.includes('"')) cells[index] = before + quoted + after;
    else {
      const needsQuotes = filled.includes(separator) || filled.startsWith('"');
      cells[index] = [before, after]
        .map(edge => edge.replace(/\S/g, ''))
        .join(needsQuotes ? `"${quoted}"` : filled);
    }
  }
  return cells.join(separator);
}

/** Each field keeps the gap before it. */
export function writeWords(row: LocatedRow, changes: Changes): string {
  const pieces = listPieces(row, changes);
  const written = pieces.map(({gap, text}) => gap + text).join('');
  const indent = /^\s*/.exec(row.text.slice(row.blockEnd))?.[0] ?? '';
  const trailing = row.text.slice(row.text.trimEnd().length);
  return row.text.slice(0, row.blockEnd) + indent + written.trimStart() + trailing;
}

/**
 * Each field goes in its column, which also straightens a row that had left them. Gives `null` if
 * two texts would touch.
 */
export function writeColumns(row: LocatedRow, changes: Changes, columns: Columns): string | null {
  const {ruler, fields} = columns;
  const origin = findOrigin(row, ruler);
  const measureOld = (index: number): number => measure(row.text.slice(0, index), ruler);
  const place = (field: Field, text: string): number => {
    const {start = NaN, end = NaN, isRightAligned} = fields[field] ?? {};
    return origin + (isRightAligned ? end - measure(text, ruler) : start);
  };
  // What follows the last field moves with it, if that field was out of its column.
  const [lastField, last] = Object.entries(row.spans).at(-1) ?? [];
  const {start = 0, end = 0} = last ?? {};
  const shift = place(lastField as Field, row.text.slice(start, end)) - measureOld(start);

  let written = row.text.slice(0, row.blockEnd);
  for (const {field, gap, text, index} of listPieces(row, changes)) {
    const column = field ? place(field, text) : measureOld(index) + (index >= end ? shift : 0);
    // A closing quote has no gap, and no column.
    if (!field && gap === '') written += text;
    else if (column >= measure(written, ruler) + Math.sign(written.length))
      written = padTo(written, column, gap, ruler) + text;
    else return null;
  }
  const trailing = row.text.slice(row.text.trimEnd().length);
  return trailing ? padTo(written, measure(row.text, ruler), trailing, ruler) : written;
}

/** Keeps the old gap if it still ends at the column, and uses tabs if it had any. */
function padTo(text: string, column: number, gap: string, ruler: Ruler): string {
  if (measure(text + gap, ruler) === column) return text + gap;
  const blanks = gap.length - gap.lastIndexOf('\t') - 1;
  let padded = text;
  while (gap.includes('\t') && measure(`${padded}\t`, ruler) <= column - blanks) padded += '\t';
  return padded + ' '.repeat(Math.max(0, column - measure(padded, ruler)));
}

/** All that follows the block number, with the changes made. */
function listPieces({text, blockEnd, order, spans}: LocatedRow, changes: Changes): Piece[] {
  const pieces: Piece[] = [];
  let end = blockEnd;
  function add(field: Field | null, until: number): void {
    const index = until - text.slice(end, until).trimStart().length;
    const own = text.slice(index, until).trimEnd();
    if (own === '') return;
    pieces.push({field, gap: text.slice(end, index), text: own, index});
    end = index + own.length;
  }
  // A field that was blank gets the gap that the row has between its coordinates.
  const between = Math.max(
    ...order.map(field => (isLabel(field) || field === 'height' ? 0 : (spans[field]?.start ?? 0)))
  );
  const usualGap = /\s*$/.exec(text.slice(0, between))?.[0] ?? ' ';
  for (const field of order) {
    const span = spans[field];
    if (span) {
      add(null, span.start);
      add(field, span.end);
    } else pieces.push({field, gap: usualGap, text: '', index: end});
  }
  add(null, text.length);
  return pieces
    .map(piece => ({...piece, text: (piece.field && changes[piece.field]) ?? piece.text}))
    .filter(piece => piece.text !== '');
}
