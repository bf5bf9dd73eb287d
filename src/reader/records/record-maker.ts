import {findMentions} from '../../crs/choice/mentions.js';
import type {Dialect} from '../dialect/dialect.js';
import type {ParsedRow} from '../dialect/dialect-reader.js';
import type {Fields} from '../dialect/fields.js';
import {readText} from '../dialect/read-cells.js';
import {toTextAndCells} from '../dialect/respell.js';
import type {Problem, WarningLog} from '../../problems/warning-log.js';
import type {Row} from '../repair/row.js';
import type {Stage} from '../stage.js';
import {BLOCK, hasFields, isStationNameBlock} from '../text/blocks.js';
import {dropComment, parseNumber, readTwoDigits, splitWords} from '../text/scan.js';
import type {RecordOrAttribute} from './attribute-joiner.js';
import {CodePool} from './code-pool.js';
import {ContentCheck} from './content-check.js';
import {createRecord} from './field-rows.js';
import type {FileSummary, RowKind} from './file-summary.js';
import {readHeaderRow} from './header-row.js';
import {LINE_CODES} from './layouts.js';
import {isQualityBlock, readQualityRow} from './quality-rows.js';
import type {KOFHeader} from './records.js';
import {markInSaw, mayTakeTurn, type SawCheck} from './saw-check.js';
import {isObservationBlock, UnsupportedBlocks} from './unsupported-blocks.js';

/** The line codes that may also stand alone on a row, as " 91" for " 09 91". */
const BARE_CODES: number[] = Object.values(LINE_CODES);
const SKIPPED: RecordOrAttribute = {type: 'skipped'};

/**
 * Reads each row according to its block number, and counts it. A row that affects the features
 * becomes a record. The stage holds nothing back.
 */
export class RecordMaker implements Stage<ParsedRow> {
  private readonly codes = new CodePool();
  private readonly content: ContentCheck;
  private readonly unsupportedBlocks: UnsupportedBlocks;
  /** Some programs write the same 01 row before every point. It is read once. */
  private lastHeader: {
    text: string;
    dialect: Dialect;
    header: KOFHeader;
    systemText?: string;
  } | null = null;

  constructor(
    private readonly next: SawCheck,
    private readonly summary: FileSummary,
    private readonly readsObservations: boolean,
    private readonly log: WarningLog
  ) {
    this.content = new ContentCheck(summary);
    this.unsupportedBlocks = new UnsupportedBlocks(summary.unsupportedBlocks);
  }

  push({row, dialect, fields, fault}: ParsedRow): void {
    const {counts} = this.summary;
    if (fields && !row.isSwitchedOff) this.readMeasurement(row, fields);
    else if (fault) counts[this.readBadRow(row, fault)]++;
    else counts[this.readOther(row, dialect, fields)]++;
  }

  flush(): void {
    this.content.decide();
    this.unsupportedBlocks.report(this.log);
  }

  private readMeasurement(row: Row, fields: Fields): void {
    const {block} = row;
    const {counts, isKof} = this.summary;
    if (!isKof) this.content.addMeasurement(row);
    if (this.isUnreadObservation(block)) {
      counts[this.skipBlock(row)]++;
    } else {
      if (row.warning) this.log.report(row.number, row.warning);
      if (block < BLOCK.position) counts.observations++;
      else counts.positions++;
    }
    fields.fcode = this.codes.share(fields.fcode);
    this.next.push(createRecord(row.number, block, fields));
  }

  /**
   * Handles a row that could not be read. A position, a set-up or a sight leaves a `gap` record in
   * its place. A bad 02 row must still end the previous set-up. Where several lines are measured by
   * turns, a bad 05 row must still use up its turn.
   */
  private readBadRow(row: Row, fault: Problem): RowKind {
    const {number: line} = row;
    const block = row.isSwitchedOff ? BLOCK.none : row.block;
    if (row.isOverlong) this.content.addOverlongRow(row, block !== BLOCK.none);
    else this.content.addRow(row, block === BLOCK.position && !row.mayBeTableRow);

    if (hasFields(block)) this.next.push({type: 'gap', line, block});
    else if (isStationNameBlock(block)) this.readStationName(readText(row), line);
    else if (fault.kind === 'position-lacks-block')
      this.next.push({type: 'gap', line, block: BLOCK.position});
    if (this.isUnreadObservation(block)) return this.skipBlock(row);
    const takesTurn = hasFields(block) ? mayTakeTurn(block) : fault.kind === 'position-lacks-block';
    return this.reject(row, takesTurn && this.next.isInSaw ? markInSaw(fault) : fault);
  }

  private isUnreadObservation(block: number): boolean {
    return !this.readsObservations && block >= BLOCK.setUp && block < BLOCK.position;
  }

  private readOther(row: Row, dialect: Dialect, fields: Fields | null): RowKind {
    if (row.warning) this.log.report(row.number, row.warning);
    if (row.block === BLOCK.none || row.isSwitchedOff) return this.readUnnumbered(row, fields);
    const kind = this.readBlock(row, dialect);
    const isTypical = kind === 'unsupported' ? isObservationBlock(row.block) : kind !== 'bad';
    // A row such as "11,Oslo" may come from a table with numbered rows, so it is no sign of KOF.
    // Comments and line codes always count, since a table seldom has a row 0, or a row "9,91".
    const isNoTableRow = !row.mayBeTableRow || row.block === BLOCK.comment || kind === 'lineCodes';
    this.content.addRow(row, isTypical && isNoTableRow);
    return kind;
  }

  private readUnnumbered(row: Row, fields: Fields | null): RowKind {
    const text = row.content.trim();
    if (text === '') return 'blank';
    const hasBlock = row.block !== BLOCK.none;
    // "-13.714" alone is not switched off: it is a negative number at the end of a wrapped row.
    if (row.isSwitchedOff && (hasBlock || !/^-\d+[.,]\d/.test(text))) {
      this.content.addRow(row, hasBlock || /^-+$/.test(text));
      this.readSwitchedOff(row, fields);
      return 'disabled';
    }
    this.content.addRow(row, false);
    if (text[0] === '!') return this.readComment(text.slice(1).trim(), row.number);
    this.next.push(SKIPPED);
    return this.reject(row, {kind: 'row-lacks-block', text});
  }

  private readSwitchedOff(row: Row, fields: Fields | null): void {
    const {block, number: line} = row;
    if (!hasFields(block)) return this.readBanner(row);
    this.next.push(SKIPPED);
    // A row without digits is a ruler, such as "-05 PPPPPPPPPP".
    if (/\d/.test(row.rest)) {
      const name = fields?.name ?? splitWords(row.rest.replace(/[;,]/g, ' '))[0];
      this.next.addSwitchedOff({line, block, name, calcCode: fields?.calcCode ?? ''});
    }
    if (fields && block >= BLOCK.position) {
      this.summary.switchedOffPositions++;
      this.next.push({type: 'switched-off', line, name: fields.name});
    } else if (block === BLOCK.setUp) {
      // A switched-off set-up still ends the previous one, since the sights below were not taken
      // from the previous station. But "-02 PPPPPPPPPP …" is only a ruler that shows the columns.
      if (!/(\S)\1{5}/.test(row.rest)) this.next.push({type: 'gap', line, block});
    } else if (block >= BLOCK.position && /\d/.test(row.rest)) {
      this.readBanner(row);
    }
  }

  /** Looks for a system's name in a switched-off row, as in "- Koordinatsystem: EUREF89 UTM33". */
  private readBanner({content, number: line}: Row): void {
    const mentions = findMentions(content);
    if (mentions) this.next.push({type: 'crs-comment', line, mentions, isSwitchedOff: true});
  }

  private readBlock(row: Row, dialect: Dialect): RowKind {
    const {number: line, block} = row;
    if (block === BLOCK.header) return this.readHeader(row, dialect);
    if (isQualityBlock(block)) return this.readQuality(row, dialect);
    const text = readText(row);
    switch (block) {
      case BLOCK.comment:
        return this.readComment(text, line);
      case BLOCK.attribute:
        this.next.push({type: 'coded-attribute', line, text});
        return 'attributes';
      case BLOCK.programCode: {
        const code = readTwoDigits(text, Number(text.startsWith('_')), text.length);
        return code < 0 ? this.readComment(text, line) : this.readLineCode(code, line);
      }
      case BLOCK.jobData:
        this.summary.addJobData(text);
        return 'headers';
      case BLOCK.attributeText:
        if (text !== '') this.next.push({type: 'feature-text', line, text});
        return 'attributes';
      case BLOCK.distanceCorrection:
        return this.readDistanceCorrection(row, text);
    }
    if (isStationNameBlock(block)) return this.readStationName(text, line);
    if (BARE_CODES.includes(block) && dropComment(text) === '')
      return this.readLineCode(block, line);
    this.next.push(SKIPPED);
    return this.skipBlock(row);
  }

  private readComment(text: string, line: number): RowKind {
    this.summary.addComment(text);
    const mentions = findMentions(text);
    if (mentions) this.next.push({type: 'crs-comment', line, mentions, isSwitchedOff: false});
    return 'comments';
  }

  private readHeader(row: Row, dialect: Dialect): RowKind {
    const text = row.content;
    if (this.lastHeader?.text !== text || this.lastHeader.dialect !== dialect)
      this.lastHeader = {text, dialect, ...readHeaderRow(...toTextAndCells(row, dialect))};
    const {header, systemText} = this.lastHeader;
    if (header.units !== '') this.content.confirm();
    this.summary.header ??= header;
    this.next.push({type: 'header', line: row.number, header, systemText});
    return 'headers';
  }

  private readLineCode(code: number, line: number): RowKind {
    this.next.push({type: 'line-code', line, code});
    return 'lineCodes';
  }

  private readDistanceCorrection(row: Row, text: string): RowKind {
    const [scale = null, offset = null] = splitWords(dropComment(text)).map(parseNumber);
    if (Number.isNaN(scale) || Number.isNaN(offset))
      return this.reject(row, {kind: 'bad-correction-row'});
    this.summary.distanceCorrection ??= {scale, offset};
    return 'headers';
  }

  private readStationName(name: string, line: number): RowKind {
    this.next.push({type: 'station-name', line, name});
    return 'stations';
  }

  private readQuality(row: Row, dialect: Dialect): RowKind {
    const {block, number: line} = row;
    const [text, cells] = toTextAndCells(row, dialect);
    const attributes = readQualityRow(text, block, cells);
    if (!attributes) return this.reject(row, {kind: 'bad-quality-row', block});
    this.next.push({type: 'quality', line, attributes});
    return 'attributes';
  }

  private skipBlock({block, number}: Row): RowKind {
    this.unsupportedBlocks.add(block, number);
    return 'unsupported';
  }

  private reject(row: Row, fault: Problem): RowKind {
    this.log.report(row.number, fault);
    return 'bad';
  }
}
