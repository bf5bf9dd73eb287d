import type {KOFCrs} from '../crs/choice/result.js';
import {KOFError} from '../problems/kof-error.js';
import {WarningLog} from '../problems/warning-log.js';
import type {ShapeReceiver} from '../geometry/shapes.js';
import {RowReader} from '../records/record-maker.js';
import {ByteDecoder, type TextReceiver} from '../text/byte-decoder.js';
import {LineSplitter, type Line, type LineReceiver} from '../text/line-splitter.js';
import {KEEP_GRID, type KOFCounts, type KOFMetadata} from '../table/metadata.js';
import {FastLane} from './fast-lane.js';
import type {Settings} from './options.js';
import {Placer} from '../placing/placer.js';
import {SectionBuffer} from '../sections/section-buffer.js';

/** Drives the stages from bytes to shapes. Whole files, batches and Arrow all go through it. */
export class Engine implements TextReceiver, LineReceiver {
  readonly log = new WarningLog();
  private readonly lines = new LineSplitter(this);
  private readonly placer: Placer;
  private readonly sections: SectionBuffer;
  private readonly rows: RowReader;
  private readonly lane: FastLane;
  private decoder: ByteDecoder | null = null;

  constructor(
    private readonly settings: Settings,
    receiver: ShapeReceiver
  ) {
    this.placer = new Placer(receiver, settings, this.log);
    this.sections = new SectionBuffer(this.placer, settings, this.log);
    this.rows = new RowReader(this.sections, settings.observations, this.log);
    this.lane = new FastLane(this.rows);
  }

  /** Takes a piece from `slicePieces`. */
  push(piece: Uint8Array | string): void {
    if (typeof piece === 'string') {
      this.lines.push(piece);
    } else {
      this.decoder ??= new ByteDecoder(this.settings.encoding, this);
      this.decoder.push(piece);
    }
  }

  finish(): void {
    this.decoder?.finish();
    this.lines.finish();
    this.rows.finish();
    this.sections.flush();
    this.placer.flush();
    this.enforceStrict();
    if (this.placer.shapes.featureCount === 0) {
      const isSwitchedOff = this.rows.switchedOffPositions > 0 && this.rows.counts.positions === 0;
      this.log.report(1, {kind: isSwitchedOff ? 'all-switched-off' : 'no-positions'});
    }
  }

  onText(text: string, source?: Uint8Array): void {
    this.lines.push(text, source);
  }

  onMixedEncoding(): void {
    this.log.report(this.lines.lineNumber, {kind: 'mixed-encoding'});
  }

  onLine(line: Line): void {
    this.rows.readLine(line);
    this.enforceStrict();
  }

  onLineStart(text: string, bytes: Uint8Array, start: number, line: Line): number {
    const end = this.lane.read(text, bytes, start, line);
    this.enforceStrict();
    return end;
  }

  onOverlongLine(line: Line): void {
    this.rows.readOverlongLine(line);
  }

  onDamagedLine(lineNumber: number): void {
    this.log.report(lineNumber, {kind: 'damaged-text'});
  }

  get crs(): KOFCrs | null {
    return this.sections.getCrs(this.placer.hasGnssPositions);
  }

  get parts(): KOFMetadata['parts'] {
    return this.sections.parts;
  }

  /** Describes what has been read so far. */
  getMetadata(): KOFMetadata {
    const {header, comments, jobData, distanceCorrection} = this.rows.notes;
    const {targetCrs, missingHeight, fileName} = this.settings;
    return {
      crs: this.crs,
      heightDatum: this.sections.heightDatum,
      parts: this.sections.parts,
      stations: this.placer.setUps,
      targetCrs: targetCrs?.id ?? KEEP_GRID,
      missingHeight: Number.isNaN(missingHeight) ? null : missingHeight,
      fileName,
      encoding: this.decoder?.encoding ?? null,
      header,
      comments,
      jobData,
      distanceCorrection,
      counts: this.getCounts(),
      warnings: this.log.listByLine()
    };
  }

  private getCounts(): KOFCounts {
    const {counts, unsupportedBlocks} = this.rows;
    const {rejected, shapes} = this.placer;
    return {
      rows: Object.values(counts).reduce((sum, count) => sum + count),
      ...counts,
      positions: counts.positions - rejected.positions,
      bad: counts.bad + rejected.positions,
      features: shapes.featureCount,
      unsupportedBlocks: {...unsupportedBlocks.rowCounts},
      warnings: {...this.log.totals}
    };
  }

  private enforceStrict(): void {
    if (!this.settings.strict || !this.log.totals['bad-row']) return;
    // Other content should fail as such, and a held row may be an earlier bad one.
    if (!this.rows.content.isKof || this.sections.isHolding) return;
    const [{line, message}] = this.log.listByLine().filter(({code}) => code === 'bad-row');
    const reason = message.replace('Row left out', `Bad row on line ${line}`);
    throw new KOFError('bad-row', reason, {line});
  }
}
