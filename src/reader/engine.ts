import {SiteCheck} from './checks/site-check.js';
import type {KOFCrs} from '../crs/choice/result.js';
import {DialectReader} from './dialect/dialect-reader.js';
import {FeatureBuilder} from './geometry/feature-builder.js';
import type {FeatureReceiver} from './geometry/feature-receiver.js';
import {KnownPoints} from './placing/known-points.js';
import {Placer} from './placing/placer.js';
import {createBadRowError} from '../problems/kof-error.js';
import {WarningLog} from '../problems/warning-log.js';
import {AttributeJoiner} from './records/attribute-joiner.js';
import {FileSummary} from './records/file-summary.js';
import {RecordMaker} from './records/record-maker.js';
import type {KOFRecord} from './records/records.js';
import {SawCheck} from './records/saw-check.js';
import {JoinedRowSplitter} from './repair/joined-rows.js';
import {Unpacker} from './repair/unpacker.js';
import {WrappedRowJoiner} from './repair/wrapped-rows.js';
import {SectionBuffer} from './sections/section-buffer.js';
import type {Stage} from './stage.js';
import {AbcPoles} from './stations/abc-poles.js';
import {KnownPointRecorder} from './stations/known-point-recorder.js';
import {Means} from './stations/means.js';
import {SightRowPairs} from './stations/sight-row-pairs.js';
import {StationLog} from './stations/station-log.js';
import {TotalStation} from './stations/total-station.js';
import {KEEP_GRID, type KOFCounts, type KOFMetadata} from './table/metadata.js';
import {ByteDecoder} from './text/byte-decoder.js';
import {LineSplitter, type Line} from './text/line-splitter.js';
import {FastLane, type EarlyStages} from './lane/fast-lane.js';
import type {Settings} from './options.js';

/** What the stages of one reading share. */
export interface RowContext {
  summary: FileSummary;
  settings: Settings;
  log: WarningLog;
}

/** Makes the stages from lines to records. KOF, point lists and GeoJSON each have their own. */
export type CreateRowStages = (
  next: Stage<KOFRecord>,
  context: RowContext
) => {stages: [Stage<Line>, ...Stage<never>[]]; forLane?: EarlyStages};

const createKofStages: CreateRowStages = (next, {summary, settings, log}) => {
  const attributes = new AttributeJoiner(next, summary, log);
  const sawCheck = new SawCheck(attributes, log);
  const records = new RecordMaker(sawCheck, summary, settings.observations, log);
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
      sawCheck, // warns of switched-off rows that shift a saw or wave
      attributes // 08 and quality rows -> their records
    ],
    forLane: {wrappedRows, dialect, sawCheck, attributes}
  };
};

/** Drives the stages from bytes to features. Whole files, batches and Arrow all go through it. */
export class Engine {
  readonly log = new WarningLog();
  private readonly summary = new FileSummary();
  private readonly decoder: ByteDecoder;
  private readonly sections: SectionBuffer;
  private readonly placer: Placer;
  private readonly stationLog: StationLog;
  private readonly features: FeatureBuilder;
  /** In the order that data flows. */
  private readonly stages: Stage<never>[];

  /** The stages are made in reverse order, since each needs the one that follows it. */
  constructor(
    private readonly settings: Settings,
    receiver: FeatureReceiver,
    createRowStages = createKofStages
  ) {
    const {log, summary} = this;
    const systems = {grid: null, result: settings.targetCrs};
    // Known points flow backwards: the recorder adds each finished point, and earlier stages look
    // points up. A station is added by the stage that finds its position.
    const knownPoints = new KnownPoints(settings, systems);
    const stationLog = (this.stationLog = new StationLog(knownPoints, log));
    const context = {isComputing: settings.observations, systems, knownPoints, stationLog, log};

    this.features = new FeatureBuilder(receiver, settings, systems, log);
    const checks = new SiteCheck(this.features, settings.targetCrs !== null, log);
    const recorder = new KnownPointRecorder(checks, context);
    const poles = new AbcPoles(recorder, context);
    const means = new Means(poles, context);
    const totalStation = new TotalStation(means, context);
    const pairs = new SightRowPairs(totalStation, context);
    const placer = (this.placer = new Placer(pairs, {settings, systems, knownPoints, log}));
    const sections = (this.sections = new SectionBuffer(placer, settings, log));
    const rows = createRowStages(sections, {summary, settings, log});
    // The fast lane takes plain 05 rows past most stages. If you add a stage that must see such
    // rows, add it to `isOpen` or `forwardAndFlush` in `FastLane`.
    const late = {sections, placer, pairs, means, poles, recorder};
    const lane = rows.forLane && new FastLane(rows.forLane, late, summary);
    const lines = new LineSplitter(this.stopIfStrict(rows.stages[0]), log, lane);
    this.decoder = new ByteDecoder(settings.encoding, lines);
    this.stages = [
      this.decoder, // bytes -> text
      lines, // text -> lines
      ...rows.stages, // lines -> records
      sections, // records -> records, each section with its system
      placer, // grid and GNSS rows -> vertices
      pairs, // a sight and its own position row -> one point
      totalStation, // set-ups and sights -> vertices
      means, // rows that code 38 joins -> their mean
      poles, // two prisms -> the tip of an ABC pole
      recorder, // vertices -> known points
      checks, // warns of outliers, sites in other zones and suspect heights
      this.features // vertices -> points, lines and polygons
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
    if (this.features.featureCount === 0) {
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
      stations: this.stationLog.stations,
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
    const {badRowCount} = this.placer;
    return {
      rows: Object.values(counts).reduce((sum, count) => sum + count),
      ...counts,
      positions: counts.positions - badRowCount,
      bad: counts.bad + badRowCount,
      features: this.features.featureCount,
      unsupportedBlocks: {...unsupportedBlocks},
      warnings: {...this.log.totals}
    };
  }

  /**
   * With `strict`, checks for a bad row before each line, so that reading stops at the same line
   * however the input is cut into pieces.
   */
  private stopIfStrict(stage: Stage<Line>): Stage<Line> {
    if (!this.settings.strict) return stage;
    const push = (line: Line): void => {
      this.enforceStrict();
      stage.push(line);
    };
    return {push, flush() {}};
  }

  private enforceStrict(): void {
    if (!this.settings.strict || !this.log.totals['bad-row']) return;
    // Wait until the input is known to be KOF, so that another format fails as `not-kof`. Also wait
    // while `sections` holds rows back, since one of them may prove to be an earlier bad row.
    if (!this.summary.isKof || this.sections.isHolding) return;
    const [{line, details}] = this.log.listByLine().filter(({code}) => code === 'bad-row');
    if (details) throw createBadRowError(this.log.entries[details.kind], line, details);
  }
}
