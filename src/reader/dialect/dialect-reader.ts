import type {Problem} from '../../problems/warning-log.js';
import {Row} from '../repair/row.js';
import {SamplingStage} from '../repair/sampling-stage.js';
import type {Stage} from '../stage.js';
import {BLOCK, isFreeTextBlock} from '../text/blocks.js';
import {MAX_LINE_LENGTH} from '../text/line-splitter.js';
import {STANDARD_COLUMNS, type Dialect} from './dialect.js';
import {FieldReader} from './field-reader.js';
import type {FieldLayout, Fields} from './fields.js';
import {getLayout, GRID_LAYOUT} from './layouts.js';
import type {Sample} from './collect-statistics.js';
import {holdsSitePosition, restoreBlock} from './lost-positions.js';

/** A row, and what the dialect made of it. The object is reused, so nothing in it may be kept. */
export class ParsedRow {
  row = new Row();
  dialect: Dialect = STANDARD_COLUMNS;
  /** The fields of a position, a set-up or a sight that could be read. Otherwise `null`. */
  fields: Fields | null = null;
  /** Why the row could not be read. */
  fault: Problem | null = null;
}

/**
 * Finds the fields of each position, set-up and sight. It holds back the first rows as a sample,
 * and learns the file's dialect from them.
 */
export class DialectReader extends SamplingStage {
  reader = new FieldReader([]);
  private readonly parsed = new ParsedRow();

  constructor(private readonly next: Stage<ParsedRow>) {
    super();
  }

  protected forwardSample(rows: Row[]): boolean {
    const sample: Sample = [];
    for (const row of rows) {
      const layout = row.isMeasurement && getLayout(row.block);
      if (layout) sample.push([row, layout]);
    }
    if (sample.length > 0 && !this.reader.isContinuedBy(sample)) {
      this.reader = new FieldReader(sample);
      this.parsed.dialect = this.reader.dialect;
    }
    for (const row of rows) this.forward(row);
    return false;
  }

  protected forward(row: Row): void {
    const {reader} = this;
    const layout = getLayout(row.block);
    if (row.isOverlong) this.emit(row, null, {kind: 'overlong-row', limit: MAX_LINE_LENGTH});
    else if (row.isSwitchedOff) this.emit(row, layout && this.readSwitchedOff(row, layout), null);
    else if (!layout) this.readOtherBlock(row);
    else if (reader.follow(row, layout)) this.emitFields(row, layout, reader.fields);
    else this.readIrregularRow(row, layout);
  }

  /**
   * Reads a row that is switched off ("-05 P1 …"). It gives no feature, but warnings can name it:
   * one about a missing point, or one about the order of a saw.
   */
  private readSwitchedOff(row: Row, layout: FieldLayout): Fields | null {
    const {reader} = this;
    if (layout.kind === 'set-up' || !/\d/.test(row.rest)) return null;
    return reader.follow(row, layout) ? reader.fields : reader.readAlone(row, layout).fields;
  }

  private readIrregularRow(row: Row, layout: FieldLayout): void {
    const outcome = this.reader.readAlone(row, layout);
    if (outcome.fields) {
      row.warning = outcome.warning ?? row.warning;
      return this.emitFields(row, layout, outcome.fields);
    }
    const mayBeLost = layout.kind !== 'grid' && holdsSitePosition(row, this.reader);
    if (!mayBeLost || !this.readAsPosition(row)) this.emit(row, null, outcome.fault);
  }

  private readOtherBlock(row: Row): void {
    const isComment = row.warning?.kind === 'comment-holds-row';
    if (isComment || !holdsSitePosition(row, this.reader)) return this.emit(row, null, null);
    if (this.readAsPosition(row)) return;
    // The row seems to hold a position, but its block number may be right all the same. An 09 row
    // with text is a comment, which may hold any numbers. In other blocks, numbers without decimals
    // may be job or station numbers.
    const mayBeItsBlock =
      row.block === BLOCK.programCode || (row.block !== BLOCK.none && !/\d[.,]\d/.test(row.rest));
    if (mayBeItsBlock) return this.emit(row, null, null);
    const text = row.content.trim();
    if (!isFreeTextBlock(row.block))
      return this.emit(row, null, {kind: 'position-lacks-block', text});
    row.warning = {kind: 'text-holds-position', text};
    this.emit(row, null, null);
  }

  /**
   * Reads a row that has lost its 05. Returns false if it breaks the dialect even with 05 put back.
   */
  private readAsPosition(row: Row): boolean {
    const {reader} = this;
    const restored = restoreBlock(row, reader.dialect);
    if (!reader.follow(restored, GRID_LAYOUT)) return false;
    restored.warning = {kind: 'block-restored', name: reader.fields.name};
    this.emit(restored, reader.fields, null);
    return true;
  }

  private emitFields(row: Row, layout: FieldLayout, fields: Fields): void {
    // A coordinate of zero may stand for "no position", and so says nothing about the site.
    const isCertain = layout.kind === 'grid' && row.warning === null && fields.numbers[0] !== 0;
    if (isCertain) this.reader.moveSite(fields.numbers[0], fields.numbers[1]);
    this.emit(row, fields, null);
  }

  private emit(row: Row, fields: Fields | null, fault: Problem | null): void {
    const {parsed} = this;
    parsed.row = row;
    parsed.fields = fields;
    parsed.fault = fault;
    this.next.push(parsed);
  }
}
