import type {GetLayout} from '../dialect/fields.js';
import type {Row} from './row.js';

/** No mail program wraps text at less. */
const MIN_TEXT_WIDTH = 68;
const DECIMAL_NUMBER = /(?<!\S)[-+–−]?\d+[.,]\d+(?!\S)/g;

/**
 * Joins the rows that a mail program has wrapped, or returns `null` if there are none. The sign is
 * a line without a block number, whose first word would have made the row above it the longest of
 * all; or several numbers that stand below rows that lack them.
 */
export function joinWrappedRows(rows: Row[], getLayout: GetLayout): Row[] | null {
  const isBelowFields = (row: Row, index: number): boolean => {
    const above = rows[index - 1];
    return above?.number === row.number - 1 && getLayout(above.block) !== null;
  };
  if (!rows.some((row, index) => row.block < 0 && isBelowFields(row, index))) return null;
  const width = Math.max(...rows.filter(row => getLayout(row.block)).map(measure));
  const ends = rows.map((row, index) =>
    isBelowFields(row, index) && mayBeEnd(row, rows[index - 1], getLayout)
      ? findEnd(row, rows[index - 1], width)
      : null
  );
  const isWrapped =
    ends.some((end, index) => end?.overflows && rows[index].block < 0) ||
    ends.filter(end => end?.isNumber).length > 1;
  if (!isWrapped) return null;

  return rows.flatMap((row, index) => {
    const below = rows[index + 1];
    if (ends[index]) return [];
    if (!ends[index + 1]) return [row];
    const whole = row.with(`${row.content.trimEnd()} ${below.content.trim()}`);
    whole.doubt = `Row seems wrapped, so line ${below.number} is read as its end. That may also be text of its own: send the file as an attachment.`;
    return [whole];
  });
}

function measure(row: Row): number {
  return row.content.trimEnd().length;
}

/** A calculation code at the start of a line looks like a block, but lacks the rows' first blank. */
function mayBeEnd(row: Row, above: Row, getLayout: GetLayout): boolean {
  if (row.block < 0) return /^\s*(?:[^\s!-]|-\d)/.test(row.content);
  return (
    row.block > 9 && !getLayout(row.block) && row.origin < row.start && above.origin >= above.start
  );
}

function findEnd(
  row: Row,
  above: Row,
  width: number
): {isNumber: boolean; overflows: boolean} | null {
  const [word] = row.content.trim().split(/\s/, 1);
  const own: string[] = row.content.match(DECIMAL_NUMBER) ?? [];
  const others = above.rest.trimStart().replace(/^\S+/, '').match(DECIMAL_NUMBER) ?? [];
  const length = measure(above) + 1 + word.length;
  if (own[0] === word && others.length + own.length <= 3)
    return {isNumber: true, overflows: length > width};
  // A position that lacks its block number is no end of another row.
  const isText = own.length < 2 && length > Math.max(width, MIN_TEXT_WIDTH);
  return isText ? {isNumber: false, overflows: true} : null;
}
