import {findMentions} from '../crs/choice/mentions.js';
import {quote} from '../diagnostics/kof-error.js';
import type {WarningLog} from '../diagnostics/warning-log.js';
import {MAX_LINE_LENGTH, type Line} from '../text/line-splitter.js';
import {AttributeJoiner} from './attribute-joiner.js';
import {ContentCheck} from './content-check.js';
import {FileNotes} from './file-notes.js';
import {readHeaderRow} from './header-row.js';
import {LINE_CODES, type PositionLayout} from './layouts.js';
import {getPositionLayout, readObservationRow, readPositionRow} from './position-row.js';
import {isQualityBlock, readQualityRow} from './quality-rows.js';
import type {RecordReceiver} from './records.js';
import {readTwoDigits, undoSpreadsheet} from './row-start.js';
import {dropComment, skipBlanks, sliceTrimmed} from '../dialect/scan.js';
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

/** Sorts lines by block, and turns those that bear on the features into records. */
export class RowReader {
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
  private readonly records: AttributeJoiner;

  constructor(
    receiver: RecordReceiver,
    private readonly readsObservations: boolean,
    private readonly log: WarningLog
  ) {
    this.records = new AttributeJoiner(receiver, log);
  }

  readLine(line: Line): void {
    const {text, end} = line;
    const start = skipBlanks(text, line.start, end);
    const block = readTwoDigits(text, start, end);
    const layout = getPositionLayout(block);
    if (layout) this.readPosition(line, start - 1, block, layout);
    else if (block >= 0) this.counts[this.readBlock(line, start, block)]++;
    else if (start === end) this.counts.blank++;
    else this.readUnnumbered(line, start);
  }

  readOverlongLine(line: Line): void {
    const block = readTwoDigits(line.text, skipBlanks(line.text, line.start, line.end), line.end);
    this.content.addRow(line, block >= 0);
    // Minified JSON and binary data may never end their first line.
    if (block < 0) this.content.decide();
    if (getPositionLayout(block)) this.records.addRecord({type: 'gap', line: line.number, block});
    this.counts[this.reject(line, `it is over ${MAX_LINE_LENGTH} characters long`)]++;
  }

  finish(): void {
    this.content.decide();
    this.records.finish();
    this.unsupportedBlocks.report(this.log);
  }

  private readPosition(line: Line, origin: number, block: number, layout: PositionLayout): void {
    const record = readPositionRow(line, origin, block, layout);
    // Only 05 proves the format: a table's row numbers reach the other blocks by chance.
    if (typeof record !== 'string' && block === 5) this.content.confirm();
    else this.content.addRow(line, typeof record !== 'string' || block === 5);

    if (typeof record === 'string') {
      this.records.addRecord({type: 'gap', line: line.number, block});
      this.counts[this.reject(line, record)]++;
    } else {
      this.counts.positions++;
      this.records.addRecord(record);
    }
  }

  private readUnnumbered(line: Line, start: number): void {
    const {text, end} = line;
    const repaired = text[start] === '-' ? null : undoSpreadsheet(line);
    if (repaired) {
      this.readLine(repaired);
    } else if (text[start] === '-') {
      const block = readTwoDigits(text, start + 1, end);
      this.readSwitchedOff(line, start, block);
      this.content.addRow(line, block >= 0 || /^-+$/.test(sliceTrimmed(text, start, end)));
      this.counts.disabled++;
    } else if (text[start] === '!') {
      this.content.addRow(line, false);
      this.counts[this.readComment(sliceTrimmed(text, start + 1, end), line.number)]++;
    } else {
      this.content.addRow(line, false);
      this.records.releasePosition();
      const reason = `${quote(sliceTrimmed(text, start, end))} has no block number`;
      this.counts[this.reject(line, reason)]++;
    }
  }

  private readSwitchedOff(line: Line, origin: number, block: number): void {
    const layout = getPositionLayout(block);
    if (layout || (block >= 2 && block <= 4)) this.records.releasePosition();
    const record = layout && readPositionRow(line, origin, block, layout);
    if (!record || typeof record === 'string') return;
    this.switchedOffPositions++;
    this.records.addRecord({type: 'switched-off', line: line.number, name: record.name});
  }

  private readObservation(line: Line, origin: number, block: 2 | 3 | 4): RowKind {
    const record = this.readsObservations ? readObservationRow(line, origin, block) : null;
    if (record && typeof record !== 'string') {
      this.records.addRecord(record);
      return 'observations';
    }
    this.records.addRecord({type: 'gap', line: line.number, block});
    if (record) return this.reject(line, record);
    this.unsupportedBlocks.add(block, line.number);
    return 'unsupported';
  }

  private readBlock(line: Line, start: number, block: number): RowKind {
    const rest = sliceTrimmed(line.text, start + 2, line.end);
    const kind = this.readFields(line, start, block, rest);
    const isTypical = kind === 'unsupported' ? isObservationBlock(block) : kind !== 'bad';
    this.content.addRow(line, isTypical);
    return kind;
  }

  private readFields(line: Line, start: number, block: number, rest: string): RowKind {
    const {number} = line;
    switch (block) {
      case 0:
        return this.readComment(rest, number);
      case 1:
        return this.readHeader(line, start);
      case 2:
      case 3:
      case 4:
        return this.readObservation(line, start - 1, block);
      case 8:
        return this.accept(line, 'attributes', this.records.addToNext(rest, number));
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
        return this.accept(line, 'headers', this.notes.addDistanceCorrection(rest));
      case 31:
      case 41:
        this.records.addRecord({type: 'station-name', line: number, name: rest});
        return 'stations';
    }
    if (isQualityBlock(block)) return this.readQuality(line, start, block);
    if (BARE_CODES.includes(block) && dropComment(rest) === '')
      return this.readLineCode(block, number);
    this.records.releasePosition();
    this.unsupportedBlocks.add(block, number);
    return 'unsupported';
  }

  private readComment(text: string, line: number): RowKind {
    this.notes.addComment(text);
    const mentions = findMentions(text);
    if (mentions) this.records.addRecord({type: 'crs-comment', line, mentions});
    return 'comments';
  }

  private readHeader(line: Line, start: number): RowKind {
    const {header, systemText} = readHeaderRow(sliceFromFirstColumn(line, start));
    if (header.units !== '') this.content.confirm();
    this.notes.header ??= header;
    this.records.addRecord({type: 'header', line: line.number, header, systemText});
    return 'headers';
  }

  private readLineCode(code: number, line: number): RowKind {
    this.records.addRecord({type: 'line-code', line, code});
    return 'lineCodes';
  }

  private readQuality(line: Line, start: number, block: number): RowKind {
    const attributes = readQualityRow(sliceFromFirstColumn(line, start), block);
    if (!attributes) return this.reject(line, `its fields are not those of block ${block}`);
    this.records.addToPrevious(attributes, line.number);
    return 'attributes';
  }

  private accept(line: Line, kind: RowKind, fault: string | null): RowKind {
    return fault ? this.reject(line, fault) : kind;
  }

  private reject(line: Line, reason: string): RowKind {
    this.log.addBadRow(line.number, reason);
    return 'bad';
  }
}

function sliceFromFirstColumn({text, end}: Line, blockStart: number): string {
  return ` ${text.slice(blockStart, end)}`;
}
