import {createError, type ErrorProblem} from '../../problems/kof-error.js';
import type {Row} from '../repair/row.js';
import {BLOCK} from '../text/blocks.js';
import type {FileSummary} from './file-summary.js';

const ROWS_TO_LOOK_AT = 200;

/** Tells KOF from other content by its first rows. */
export class ContentCheck {
  private typicalRows = 0;
  private otherRows = 0;
  private lastBlock: number = BLOCK.none;
  private firstOtherRow = '';

  constructor(private readonly summary: FileSummary) {}

  /** Settles that the content is KOF. Call it for a row that no other format would have. */
  confirm(): void {
    this.summary.isKof = true;
  }

  /** Counts a row as evidence for KOF if `isTypical`, or else against. Do not pass blank rows. */
  addRow(row: Row, isTypical: boolean): void {
    if (this.summary.isKof) return;
    if (isTypical) this.typicalRows++;
    else if (this.otherRows++ === 0) this.firstOtherRow = row.content;
    if (this.typicalRows + this.otherRows >= ROWS_TO_LOOK_AT) this.decide();
  }

  /**
   * Counts a position, a set-up or a sight. Of these blocks only 05 proves KOF by itself, since the
   * others can be the row numbers of a table, as in "2,Oslo,59.9,10.7".
   */
  addMeasurement(row: Row): void {
    const isPosition = row.block === BLOCK.position;
    if (row.mayBeTableRow) {
      // A table numbers each row differently. The same number twice running must be a block number.
      if (row.block === this.lastBlock) this.confirm();
      this.lastBlock = row.block;
    } else if (isPosition) {
      this.confirm();
    }
    this.addRow(row, isPosition || !row.mayBeTableRow);
  }

  /**
   * Counts an overlong row. If it has no block number, the check decides at once: the input may be
   * minified JSON or binary data, where a second row may never come.
   */
  addOverlongRow(row: Row, hasBlock: boolean): void {
    this.addRow(row, hasBlock);
    if (!hasBlock) this.decide();
  }

  /** Throws `not-kof` unless the rows so far look like KOF. */
  decide(): void {
    this.summary.isKof ||= this.typicalRows > 0 && this.typicalRows >= this.otherRows;
    if (!this.summary.isKof) throw createError(this.identifyContent());
  }

  private identifyContent(): ErrorProblem {
    const row = this.firstOtherRow;
    if (this.otherRows === 0) return {kind: 'not-kof-but-empty'};
    if (row.startsWith('PK\x03\x04')) return {kind: 'not-kof-but-zip'};
    if (/[^\P{Cc}\t]/u.test(row)) return {kind: 'not-kof-but-binary'};
    return {kind: 'not-kof-but-text', text: row.trim()};
  }
}
