import type {Stage} from '../stage.js';
import {BLOCK, hasFields} from '../text/blocks.js';
import type {Row} from './row.js';
import {SamplingStage} from './sampling-stage.js';
import {unpack} from './unpacker.js';

/** Mail programs are assumed to wrap text at this many characters or more. */
const MIN_TEXT_WIDTH = 68;
const DECIMAL_NUMBER = /(?<!\S)[-+–−]?\d+[.,]\d+(?!\S)/g;

/** A line that may be the end of the row above it. */
interface Ending {
  /** The line starts with a coordinate or a height that the row above lacks. */
  isNumber: boolean;
  /**
   * A sign of wrapping: the line's first word did not fit on the row above. With that word, the row
   * would be longer than every position, set-up and sight in the sample.
   */
  overflows: boolean;
}

/**
 * Puts together the rows that a mail program has wrapped. The stage holds back a sample, since only
 * the other rows show at what width the mail was wrapped. After a sample with wrapped rows, it
 * takes another.
 */
export class WrappedRowJoiner extends SamplingStage {
  constructor(private readonly next: Stage<Row>) {
    super();
  }

  protected forwardSample(rows: Row[]): boolean {
    const joined = joinWrappedRows(rows);
    for (const row of joined ?? rows) this.next.push(row);
    return joined !== null;
  }

  protected forward(row: Row): void {
    this.next.push(row);
  }
}

/** Returns the rows with each wrapped one put together, or `null` if none is wrapped. */
function joinWrappedRows(rows: Row[]): Row[] | null {
  if (!rows.some(isUnnumbered)) return null;
  const isBelowFields = (row: Row, index: number): boolean =>
    index > 0 && hasFields(rows[index - 1].block) && !row.isOverlong;
  if (!rows.some((row, index) => isUnnumbered(row) && isBelowFields(row, index))) return null;

  const width = Math.max(...rows.filter(row => hasFields(row.block)).map(measureLength));
  const endings = rows.map((row, index) =>
    isBelowFields(row, index) ? findEnding(row, rows[index - 1], width) : null
  );
  const isWrapped =
    endings.some((ending, index) => ending?.overflows && isUnnumbered(rows[index])) ||
    endings.filter(ending => ending?.isNumber).length > 1;
  if (!isWrapped) return null;

  return rows.flatMap((row, index) => {
    if (endings[index]) return [];
    if (!endings[index + 1]) return [row];
    const below = rows[index + 1];
    const whole = unpack(row.with(`${row.content.trimEnd()} ${below.content.trim()}`));
    whole.warning = {kind: 'wrapped-row', endLine: below.number};
    return [whole];
  });
}

function isUnnumbered(row: Row): boolean {
  return row.block === BLOCK.none;
}

function measureLength(row: Row): number {
  return row.content.trimEnd().length;
}

function findEnding(row: Row, above: Row, width: number): Ending | null {
  if (!mayBeEnding(row, above)) return null;
  const [word] = row.content.trim().split(/\s/, 1);
  const own: string[] = row.content.match(DECIMAL_NUMBER) ?? [];
  const others = above.rest.trimStart().replace(/^\S+/, '').match(DECIMAL_NUMBER) ?? [];
  const length = measureLength(above) + 1 + word.length;
  if (own[0] === word && others.length + own.length <= 3)
    return {isNumber: true, overflows: length > width};
  // A line with two decimal numbers is no wrapped text, but a position that lacks its block number.
  const isText = own.length < 2 && length > Math.max(width, MIN_TEXT_WIDTH);
  return isText ? {isNumber: false, overflows: true} : null;
}

function mayBeEnding(row: Row, above: Row): boolean {
  if (isUnnumbered(row)) return /^\s*(?:[^\s!-]|-\d)/.test(row.content);
  // "11 lokk" looks like block 11, but may be the calculation code and remark of the row above. The
  // sign is that the row above starts with a blank, and this line does not.
  const lacksFirstBlank = row.origin < row.start && above.origin >= above.start;
  return row.block > BLOCK.programCode && !hasFields(row.block) && lacksFirstBlank;
}
