import {findMentions} from '../crs/choice/mentions.js';
import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {FieldLayout, Fields} from '../dialect/fields.js';
import {readText} from '../dialect/read-cells.js';
import {Row} from '../repair/row.js';
import {Sampler, type RowReceiver} from '../dialect/dialect-reader.js';
import {dropComment, readTwoDigits} from '../text/scan.js';
import {MAX_LINE_LENGTH, type Line} from '../text/line-splitter.js';
import {AttributeJoiner} from './attribute-joiner.js';
import {ContentCheck} from './content-check.js';
import {createRecord} from './field-rows.js';
import {FileNotes} from './file-summary.js';
import {readHeaderRow} from './header-row.js';
import {getLayout, LINE_CODES} from './layouts.js';
import {isQualityBlock, readQualityRow} from './quality-rows.js';
import type {PositionRecord, KOFRecord} from './records.js';
import type {Stage} from '../stage.js';
import {isObservationBlock, UnsupportedBlocks} from './unsupported-blocks.js';

/** Every row of a file is of exactly one kind. */
export type RowKind =
  | 'positions'
  | 'lineCodes'
  | 'attributes'
  | 'stations'
  | 'observations'
  | 'headers'
  | 'comments'
  | 'disabled'
  | 'blank'
  | 'unsupported'
  | 'bad';

const BARE_CODES: number[] = Object.values(LINE_CODES);

/** Sorts rows by block, and turns those that bear on the features into records. */
export class RowReader implements RowReceiver {
  readonly notes = new FileNotes();
  readonly content = new ContentCheck();
  readonly unsupportedBlocks = new UnsupportedBlocks();
  readonly counts: Record<RowKind, number> = {
    positions: 0,
    lineCodes: 0,
    attributes: 0,
    stations: 0,
    observations: 0,
    headers: 0,
    comments: 0,
    disabled: 0,
    blank: 0,
    unsupported: 0,
    bad: 0
  };
  /** How many of the rows that are switched off hold a position. */
  switchedOffPositions = 0;
  private readonly sampler = new Sampler(getLayout, this);
  private readonly records: AttributeJoiner;

  constructor(
    receiver: Stage<KOFRecord>,
    private readonly readsObservations: boolean,
    private readonly log: WarningLog
  ) {
    this.records = new AttributeJoiner(receiver, log);
  }

  /** Whether the fast lane may read 05 rows in the specification's columns. */
  get isSettled(): boolean {
    return this.sampler.isStandard && this.content.isKof;
  }

  /** For a row that the fast lane has read. */
  addCleanRow(record: PositionRecord): void {
    this.counts.positions++;
    this.sampler.notePosition(record.first, record.second);
    this.records.addRecord(record);
  }

  readLine(line: Line): void {
    this.sampler.addLine(line);
  }

  readOverlongLine(line: Line): void {
    this.sampler.flush();
    const row = new Row().open(line);
    const block = row.isSwitchedOff ? -1 : row.block;
    this.content.addRow(line, block >= 0);
    // Minified JSON and binary data may never end their first line.
    if (block < 0) this.content.decide();
    if (getLayout(block)) this.records.addRecord({type: 'gap', line: line.number, block});
    this.counts[this.reject(row, `it is over ${MAX_LINE_LENGTH} characters long`)]++;
  }

  finish(): void {
    this.sampler.flush();
    this.content.decide();
    this.records.finish();
    this.unsupportedBlocks.report(this.log);
  }

  onFields(row: Row, layout: FieldLayout, fields: Fields): void {
    const {block} = row;
    // Only 05 proves the format: a table's row numbers reach the other blocks by chance.
    if (row.mayBeTableRow) this.content.addNumberedRow(row, block);
    else if (block === 5) this.content.confirm();
    else this.content.addRow(row, true);
    if (!this.readsObservations && block < 5) {
      this.unsupportedBlocks.add(block, row.number);
      this.counts.unsupported++;
    } else {
      this.reportDoubt(row);
      if (block < 5) this.counts.observations++;
      else this.counts.positions++;
    }
    this.records.addRecord(createRecord(row.number, block, layout, fields));
  }

  onFault(row: Row, fault: string): void {
    const {block, number} = row;
    this.content.addRow(row, block === 5 && !row.mayBeTableRow);
    this.records.addRecord({type: 'gap', line: number, block});
    const isUnsupported = !this.readsObservations && block < 5;
    if (isUnsupported) this.unsupportedBlocks.add(block, number);
    this.counts[isUnsupported ? 'unsupported' : this.reject(row, fault)]++;
  }

  onLostPosition(row: Row): void {
    const text = quote(row.content.trim());
    if (row.block === 9) return this.onRow(row);
    if (row.block === 11 || row.block === 12) {
      row.doubt = `Text holds a position on the site: ${text} is read as text, but may be a point. If it is, start it with 05.`;
      return this.onRow(row);
    }
    this.content.addRow(row, false);
    // The vectors below a bad 31 or 41 row are not from the station above it.
    if (row.block === 31 || row.block === 41) this.readFields(row, readText(row));
    else this.records.addRecord({type: 'gap', line: row.number, block: 5});
    this.counts[this.reject(row, `a position lacks the block number 05 in ${text}`)]++;
  }

  onRow(row: Row): void {
    this.reportDoubt(row);
    this.counts[
      row.block < 0 || row.isSwitchedOff ? this.readUnnumbered(row) : this.readBlock(row)
    ]++;
  }

  private reportDoubt({doubt, number}: Row): void {
    if (doubt !== null) this.log.add('doubtful-row', number, doubt);
  }

  private readUnnumbered(row: Row): RowKind {
    const text = row.content.trim();
    if (text === '') return 'blank';
    // A negative number alone is the end of a wrapped row.
    if (row.isSwitchedOff && (row.block >= 0 || !/^-\d+[.,]\d/.test(text))) {
      this.content.addRow(row, row.block >= 0 || /^-+$/.test(text));
      this.readSwitchedOff(row);
      return 'disabled';
    }
    this.content.addRow(row, false);
    if (text[0] === '!') return this.readComment(text.slice(1).trim(), row.number);
    this.records.releasePosition();
    return this.reject(row, `${quote(text)} has no block number`);
  }

  private readSwitchedOff(row: Row): void {
    const {block, number: line} = row;
    const layout = getLayout(block);
    if (!layout) return this.readBanner(row);
    this.records.releasePosition();
    if (layout.kind === 'set-up') {
      // The sights below it are not from the station above it. A ruler repeats its letters.
      if (!/(\S)\1{5}/.test(row.rest)) this.records.addRecord({type: 'gap', line, block});
    } else if (layout.kind !== 'sight' && /\d/.test(row.rest)) {
      const fields = this.sampler.reader.read(row, layout);
      if (!fields) return this.readBanner(row);
      this.switchedOffPositions++;
      this.records.addRecord({type: 'switched-off', line, name: fields.name});
    }
  }

  /** Such as "- Koordinatsystem: EUREF89 UTM33". */
  private readBanner({content, number: line}: Row): void {
    const mentions = findMentions(content);
    if (mentions)
      this.records.addRecord({type: 'crs-comment', line, mentions, isSwitchedOff: true});
  }

  private readBlock(row: Row): RowKind {
    const kind = this.readFields(row, readText(row));
    const isTypical = kind === 'unsupported' ? isObservationBlock(row.block) : kind !== 'bad';
    const isTelling = !row.mayBeTableRow || row.block === 0 || kind === 'lineCodes';
    this.content.addRow(row, isTypical && isTelling);
    return kind;
  }

  private readFields(row: Row, rest: string): RowKind {
    const {number, block} = row;
    switch (block) {
      case 0:
        return this.readComment(rest, number);
      case 1:
        return this.readHeader(row);
      case 8:
        return this.accept(row, 'attributes', this.records.addToNext(rest, number));
      case 9: {
        const codeStart = Number(rest.startsWith('_'));
        const code = readTwoDigits(rest, codeStart, rest.length);
        return code < 0 ? this.readComment(rest, number) : this.readLineCode(code, number);
      }
      case 11:
        this.notes.addJobData(rest);
        return 'headers';
      case 12:
        if (rest !== '') this.records.addRecord({type: 'feature-text', line: number, text: rest});
        return 'attributes';
      case 20:
        return this.accept(row, 'headers', this.notes.addDistanceCorrection(rest));
      case 31:
      case 41:
        this.records.addRecord({type: 'station-name', line: number, name: rest});
        return 'stations';
    }
    if (isQualityBlock(block)) return this.readQuality(row);
    if (BARE_CODES.includes(block) && dropComment(rest) === '')
      return this.readLineCode(block, number);
    this.records.releasePosition();
    this.unsupportedBlocks.add(block, number);
    return 'unsupported';
  }

  private readComment(text: string, line: number): RowKind {
    this.notes.addComment(text);
    const mentions = findMentions(text);
    if (mentions)
      this.records.addRecord({type: 'crs-comment', line, mentions, isSwitchedOff: false});
    return 'comments';
  }

  private readHeader(row: Row): RowKind {
    const [text, cells] = this.sampler.reader.spell(row);
    const {header, systemText} = readHeaderRow(text, cells);
    if (header.units !== '') this.content.confirm();
    this.notes.header ??= header;
    this.records.addRecord({type: 'header', line: row.number, header, systemText});
    return 'headers';
  }

  private readLineCode(code: number, line: number): RowKind {
    this.records.addRecord({type: 'line-code', line, code});
    return 'lineCodes';
  }

  private readQuality(row: Row): RowKind {
    const [text, cells] = this.sampler.reader.spell(row);
    const attributes = readQualityRow(text, row.block, cells);
    if (!attributes) return this.reject(row, `its fields are not those of block ${row.block}`);
    this.records.addToPrevious(attributes, row.number);
    return 'attributes';
  }

  private accept(row: Row, kind: RowKind, fault: string | null): RowKind {
    return fault ? this.reject(row, fault) : kind;
  }

  private reject(row: Row, reason: string): RowKind {
    this.log.addBadRow(row.number, reason);
    return 'bad';
  }
}
