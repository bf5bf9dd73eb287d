import {KOFError} from '../problems/kof-error.js';
import {quote} from '../problems/quote.js';
import type {Line} from '../text/line-splitter.js';

const ROWS_TO_LOOK_AT = 200;

/** Tells KOF from other content by its first rows. */
export class ContentCheck {
  isKof = false;
  private typicalRows = 0;
  private otherRows = 0;
  private lastBlock = -1;
  private firstOtherRow = '';

  /** For a row that nothing but KOF would have. */
  confirm(): void {
    this.isKof = true;
  }

  /** For any other row that is not blank. */
  addRow(line: Line, isTypical: boolean): void {
    if (this.isKof) return;
    if (isTypical) this.typicalRows++;
    else if (this.otherRows++ === 0) this.firstOtherRow = line.text.slice(line.start, line.end);
    if (this.typicalRows + this.otherRows >= ROWS_TO_LOOK_AT) this.decide();
  }

  /** For a row whose block could be a table's row number, which never comes twice. */
  addNumberedRow(line: Line, block: number): void {
    if (block === this.lastBlock) this.confirm();
    this.lastBlock = block;
    this.addRow(line, block === 5);
  }

  /** Throws `not-kof` unless the rows so far speak for KOF. */
  decide(): void {
    this.isKof ||= this.typicalRows > 0 && this.typicalRows >= this.otherRows;
    if (!this.isKof) throw new KOFError('not-kof', `Not a KOF file: ${this.describeContent()}`);
  }

  private describeContent(): string {
    const row = this.firstOtherRow;
    if (this.otherRows === 0) return 'it is empty. Export it again.';
    if (row.startsWith('PK\x03\x04')) return 'it is a zip archive. Unpack it first.';
    if (/[^\P{Cc}\t]/u.test(row)) return 'it is binary. Export the survey as KOF text.';
    return `it has no KOF rows. They start with a block number such as 05, not ${quote(row.trim())}.`;
  }
}
