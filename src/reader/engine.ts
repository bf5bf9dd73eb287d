import type {KOFCrs} from '../crs/choice/result.js';
import {DialectReader} from '../dialect/dialect-reader.js';
import type {ShapeReceiver} from '../geometry/shapes.js';
import {Placer} from '../placing/placer.js';
import {createBadRowError, KOFError} from '../problems/kof-error.js';
import {WarningLog} from '../problems/warning-log.js';
import {AttributeJoiner} from '../records/attribute-joiner.js';
import {FileSummary} from '../records/file-summary.js';
import {RecordMaker} from '../records/record-maker.js';
import type {KOFRecord} from '../records/records.js';
import {JoinedRowSplitter} from '../repair/joined-rows.js';
import {Unpacker} from '../repair/unpacker.js';
import {WrappedRowJoiner} from '../repair/wrapped-rows.js';
import {SectionBuffer} from '../sections/section-buffer.js';
import type {Stage} from '../stage.js';
import {KEEP_GRID, type KOFCounts, type KOFMetadata} from '../table/metadata.js';
import {ByteDecoder} from '../text/byte-decoder.js';
import {LineSplitter, type Line, type Shortcut} from '../text/line-splitter.js';
import {FastLane} from './fast-lane.js';
import type {Settings} from './options.js';

/** What the stages of one reading share. */
export interface RowContext {
  summary: FileSummary;
  settings: Settings;
  log: WarningLog;
}

/** Makes the stages from lines to records. A point list has others than KOF. */
export type CreateRowStages = (
  next: Stage<KOFRecord>,
  context: RowContext
) => {stages: [Stage<Line>, ...Stage<never>[]]; shortcut?: Shortcut};

const createKofStages: CreateRowStages = (next, {summary, settings, log}) => {
  const attributes = new AttributeJoiner(next, summary, log);
  const records = new RecordMaker(attributes, summary, settings.observations, log);
  const dialect = new DialectReader(records);
  const joinedRows = new JoinedRowSplitter(dialect);
  const wrappedRows = new WrappedRowJoiner(joinedRows);
  const unpacker = new Unpacker(wrappedRows);
  return {
    stages: [
      unpacker, // lines -> rows, without mail quotes and a spreadsheet's wrapping
      wrappedRows, // two lines -> one row
      joinedRows, // one line -> two rows
      dialect, // rows -> fields
      records, // fields -> records
      attributes // 08 and quality rows -> their records
    ],
    shortcut: new FastLane(wrappedRows, dialect, records)
  };
};

/** Drives the stages from bytes to shapes. Whole files, batches and Arrow all go through it. */
export class Engine {
  readonly log = new WarningLog();
  private readonly summary = new FileSummary();
  private readonly decoder: ByteDecoder;
  private readonly sections: SectionBuffer;
  private readonly placer: Placer;
  /** In the order that data flows. */
  private readonly stages: Stage<never>[];

  /** The stages are made last first, since each is given the next. */
  constructor(
    private readonly settings: Settings,
    receiver: ShapeReceiver,
    createRowStages = createKofStages
  ) {
    const {log, summary} = this;
    this.placer = new Placer(receiver, settings, log);
    this.sections = new SectionBuffer(this.placer, settings, log);
    const rows = createRowStages(this.sections, {summary, settings, log});
    const lines = new LineSplitter(this.guard(rows.stages[0]), log, rows.shortcut);
    this.decoder = new ByteDecoder(settings.encoding, lines);
    this.stages = [
      this.decoder, // bytes -> text
      lines, // text -> lines
      ...rows.stages, // lines -> records
      this.sections, // records -> records, each section with its system
      this.placer // records -> shapes
    ];
  }

  /** Takes a piece from `slicePieces`. */
  push(piece: Uint8Array | string): void {
    this.decoder.push(piece);
    this.enforceStrict();
  }

  finish(): void {
    for (const stage of this.stages) stage.flush();
    this.enforceStrict();
    if (this.placer.shapes.featureCount === 0) {
      const {switchedOffPositions, counts} = this.summary;
      const isSwitchedOff = switchedOffPositions > 0 && counts.positions === 0;
      this.log.report(1, {kind: isSwitchedOff ? 'all-switched-off' : 'no-positions'});
    }
  }

  get crs(): KOFCrs | null {
    return this.sections.getCrs(this.placer.hasGnssPositions);
  }

  get parts(): KOFMetadata['parts'] {
    return this.sections.parts;
  }

  /** Describes what has been read so far. */
  getMetadata(): KOFMetadata {
    const {header, comments, jobData, distanceCorrection} = this.summary;
    const {targetCrs, missingHeight, fileName} = this.settings;
    return {
      crs: this.crs,
      heightDatum: this.sections.heightDatum,
      parts: this.sections.parts,
      stations: this.placer.setUps,
      targetCrs: targetCrs?.id ?? KEEP_GRID,
      missingHeight: Number.isNaN(missingHeight) ? null : missingHeight,
      fileName,
      encoding: this.decoder.encoding,
      header,
      comments,
      jobData,
      distanceCorrection,
      counts: this.getCounts(),
      warnings: this.log.listByLine()
    };
  }

  private getCounts(): KOFCounts {
    const {counts, unsupportedBlocks} = this.summary;
    const {rejected, shapes} = this.placer;
    return {
      rows: Object.values(counts).reduce((sum, count) => sum + count),
      ...counts,
      positions: counts.positions - rejected.positions,
      bad: counts.bad + rejected.positions,
      features: shapes.featureCount,
      unsupportedBlocks: {...unsupportedBlocks},
      warnings: {...this.log.totals}
    };
  }

  /** With `strict`, reading stops at the same line however the input is cut into pieces. */
  private guard(stage: Stage<Line>): Stage<Line> {
    if (!this.settings.strict) return stage;
    const push = (line: Line): void => {
      this.enforceStrict();
      stage.push(line);
    };
    return {push, flush() {}};
  }

  private enforceStrict(): void {
    if (!this.settings.strict || !this.log.totals['bad-row']) return;
    // Other content should fail as such, and a held row may be an earlier bad one.
    if (!this.summary.isKof || this.sections.isHolding) return;
    const [{line, message, details}] = this.log.listByLine().filter(({code}) => code === 'bad-row');
    throw details ? createBadRowError(line, details) : new KOFError('bad-row', message, {line});
  }
}
