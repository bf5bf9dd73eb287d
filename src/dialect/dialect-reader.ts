import {quote} from '../problems/quote.js';
import type {Line} from '../text/line-splitter.js';
import type {Sample} from './find-dialect.js';
import {STANDARD_COLUMNS} from './dialect.js';
import {FieldReader, type Outcome} from './field-reader.js';
import type {FieldLayout, Fields, GetLayout} from './fields.js';
import {splitJoinedRows} from '../repair/joined-rows.js';
import {holdsSitePosition, restoreBlock} from './lost-positions.js';
import {Row} from '../repair/row.js';
import {joinWrappedRows} from '../repair/wrapped-rows.js';

export interface RowReceiver {
  /** A row with a name and numbers. Neither argument may be kept. */
  onFields(row: Row, layout: FieldLayout, fields: Fields): void;
  /** Such a row that cannot be read. */
  onFault(row: Row, fault: string): void;
  /** A row of another block, or of none, that has the coordinates of a point on the site. */
  onLostPosition(row: Row): void;
  /** Any other row, and one that is switched off. */
  onRow(row: Row): void;
}

const SAMPLE_SIZE = 32;
/** Keeps memory flat, and lets other content than KOF be refused early. */
const MAX_HELD_ROWS = 200;
const HEADER_BLOCK = 1;
const UNITS_START = 43;
/** An 01 row that ends within its observer's column has no room for another row. */
const SHORT_HEADER_LENGTH = 68;
const GRID_BLOCK = 5;
/** " 09 91 09 99" is the shortest line with two rows. */
const MIN_JOINED_LENGTH = 9;

/**
 * Holds back the first rows of a file, and of each part that starts with an 01 row, until their
 * dialect is known. Then it hands on each row as it comes.
 */
export class Sampler {
  reader = new FieldReader([]);
  private readonly row = new Row();
  private isSampling = true;
  private held: Row[] = [];
  private sampleSize = 0;
  private hasReadFields = false;

  constructor(
    private readonly getLayout: GetLayout,
    private readonly receiver: RowReceiver
  ) {}

  /** Whether rows are read as they come, by the specification's columns. */
  get isStandard(): boolean {
    return !this.isSampling && this.reader.dialect === STANDARD_COLUMNS;
  }

  addLine(line: Line): void {
    if (this.isSampling) return this.add(new Row().open(line));
    const row = this.row.open(line);
    if (row.block === HEADER_BLOCK) this.add(row);
    else this.read(row);
  }

  /** For a 05 row that was read past the sampler. */
  notePosition(first: number, second: number): void {
    this.reader.latest[0] = first;
    this.reader.latest[1] = second;
    this.hasReadFields = true;
  }

  /** Reads all that is held. */
  flush(): void {
    while (this.held.length > 0) this.release();
  }

  private add(row: Row): void {
    const isHeader = row.block === HEADER_BLOCK && !row.isSwitchedOff;
    if (!this.isSampling) {
      if (!isHeader || !this.hasReadFields) return this.read(row);
      this.isSampling = true;
    }
    const isSampled = this.getLayout(row.block) !== null && !row.isSwitchedOff;
    // Ending just before such a row keeps a wrapped one whole.
    if (isHeader ? this.sampleSize > 0 : isSampled && this.sampleSize === SAMPLE_SIZE) {
      this.release();
      return this.add(row);
    }
    this.held.push(row === this.row ? new Row().open(row) : row);
    if (isSampled) this.sampleSize++;
    const mayHoldHeader = !isHeader && this.sampleSize > 0 && row.content.includes('$');
    const endsPart = mayHoldHeader && /01\W.*\$\d{3}/.test(row.rest);
    if (endsPart || this.held.length >= MAX_HELD_ROWS) this.release();
  }

  private release(): void {
    const unwrapped = joinWrappedRows(this.held, this.getLayout);
    const rows = unwrapped ?? this.held;
    const sample: Sample = [];
    for (const row of rows) {
      const layout = row.isSwitchedOff ? null : this.getLayout(row.block);
      if (layout) sample.push([row, layout]);
    }
    if (sample.length > 0 && !this.reader.isContinuedBy(sample))
      this.reader = new FieldReader(sample);
    this.held = [];
    this.sampleSize = 0;
    this.isSampling = false;
    this.hasReadFields = false;
    for (const row of rows) this.add(row);
    // Wrapped rows can only be joined while they are held.
    if (unwrapped || sample.length === 0) this.isSampling = true;
  }

  private read(row: Row): void {
    const {reader} = this;
    const layout = row.isSwitchedOff ? null : this.getLayout(row.block);
    if (layout && reader.follow(row, layout)) {
      const {calcCode, remark} = reader.fields;
      if (remark === '' && (calcCode === '' || row.separator === ''))
        return this.accept(row, layout, reader.fields);
      const mayHideRow =
        /\d/.test(remark) || calcCode[0] === '0' || reader.dialect !== STANDARD_COLUMNS;
      const tail = reader.dialect === STANDARD_COLUMNS ? layout.calcCode.start : 4;
      if (mayHideRow && this.split(row, row.origin + tail)) return;
      if (mayHideRow) reader.follow(row, layout);
      return this.accept(row, layout, reader.fields);
    }
    this.readOther(row, layout);
  }

  private readOther(row: Row, layout: FieldLayout | null): void {
    const {reader} = this;
    // A spreadsheet also gives empty cells to a row that it took for one cell.
    const mayHaveCells = layout !== null || row.block === 9 || reader.dialect.kind === 'cells';
    if (mayHaveCells && row.separator === '' && /;$|,,$/.test(row.content)) {
      return this.add(row.with(row.content.replace(/(?<![;,])[;,]+$/, '')));
    }
    const isPlainHeader =
      row.block === HEADER_BLOCK &&
      row.text[row.origin + UNITS_START] === '$' &&
      row.end - row.origin <= SHORT_HEADER_LENGTH;
    const mayHoldMore = row.end - row.start >= MIN_JOINED_LENGTH && !isPlainHeader;
    if (mayHoldMore && this.split(row, row.origin + 3)) return;
    if (layout) {
      const outcome = reader.readAlone(row, layout);
      const mayBeLost = typeof outcome === 'string' && layout.kind !== 'grid';
      if (mayBeLost && holdsSitePosition(row, reader) && this.rescue(row)) return;
      return this.pass(row, layout, outcome);
    }
    if (mayHoldMore && holdsSitePosition(row, reader)) {
      if (this.rescue(row)) return;
      if (row.block < 0 || /\d[.,]\d/.test(row.rest)) return this.receiver.onLostPosition(row);
    }
    this.receiver.onRow(row);
  }

  private rescue(row: Row): boolean {
    const {reader} = this;
    const grid = this.getLayout(GRID_BLOCK);
    const restored = grid && restoreBlock(row, reader, grid);
    if (!grid || !restored) return false;
    restored.doubt = `Row seems to lack its block number: it is read as the point ${quote(reader.fields.name)}, but may be no point. Start it with 05.`;
    this.accept(restored, grid, reader.fields);
    return true;
  }

  private split(row: Row, from: number): boolean {
    const rows = splitJoinedRows(row, from, this.reader, this.getLayout);
    for (const part of rows ?? []) this.add(part);
    return rows !== null;
  }

  private pass(row: Row, layout: FieldLayout, outcome: Outcome): void {
    if (typeof outcome === 'string') return this.receiver.onFault(row, outcome);
    row.doubt = outcome.doubt ?? row.doubt;
    this.accept(row, layout, outcome.fields);
  }

  private accept(row: Row, layout: FieldLayout, fields: Fields): void {
    const {numbers} = fields;
    if (layout.kind === 'grid' && row.doubt === null && numbers[0] !== 0) {
      this.reader.latest[0] = numbers[0];
      this.reader.latest[1] = numbers[1];
    }
    this.hasReadFields = true;
    this.receiver.onFields(row, layout, fields);
  }
}
