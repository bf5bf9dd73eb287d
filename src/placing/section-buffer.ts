import {findCandidates} from '../crs/choice/candidates.js';
import {chooseCrs, findNamedCrs, type CrsChoice} from '../crs/choice/choose-crs.js';
import {describeSystem} from '../crs/systems/coordinate-system.js';
import {agreesWith, listEvidence, type Statements} from '../crs/choice/evidence.js';
import {EUREF89, type XY} from '../crs/systems/transform.js';
import type {WarningLog} from '../diagnostics/warning-log.js';
import {
  isGridBlock,
  type KOFHeader,
  type KOFRecord,
  type PositionRecord,
  type RecordReceiver
} from '../records/records.js';
import {readGridPosition} from './grid-placer.js';
import type {HeightDatum, KOFCrs, KOFPart} from '../crs/choice/result.js';
import type {PlacingSettings} from './settings.js';
import type {Placer} from './placer.js';

const SAMPLE_POSITIONS = 1000;
/** Keeps memory flat when few of the rows are grid positions. */
const MAX_HELD_RECORDS = 20_000;
const MAX_CRS_COMMENTS = 100;

/**
 * Holds back the first positions of each section until its system is chosen, so that whole and
 * streamed reading agree. A section is one of several files that were joined end to end.
 */
export class SectionBuffer implements RecordReceiver {
  /** The system of the first section. */
  private gridCrs: KOFCrs | null = null;
  heightDatum: HeightDatum | null = null;
  readonly parts: KOFPart[] = [];
  private header: KOFHeader | null = null;
  private statements: Statements = {header: null, comments: []};
  /** Comments since the last position. They may belong to an 01 row that is still to come. */
  private newComments: Statements['comments'] = [];
  private held: KOFRecord[] = [];
  private gridRows: PositionRecord[] = [];
  private hasPositions = false;
  private isDecided = false;
  /** Whether `crs` was chosen for grid positions, and not only named. */
  private hasSampledCrs = false;
  private choice: CrsChoice | null = null;

  constructor(
    private readonly placer: Placer,
    private readonly settings: PlacingSettings,
    private readonly log: WarningLog
  ) {}

  get crs(): KOFCrs | null {
    if (this.gridCrs || !this.placer.hasGnssPositions) return this.gridCrs;
    const {id, name, accuracy} = EUREF89;
    return {id, name, source: 'gnss', accuracy, candidates: [], place: null, places: []};
  }

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  addRecord(record: KOFRecord): void {
    if (record.type === 'crs-comment') {
      if (this.newComments.length < MAX_CRS_COMMENTS) {
        this.newComments.push({...record.mentions, line: record.line});
      }
      return;
    }
    if (record.type === 'header') this.readHeader(record.header, record.line);
    if (record.type === 'position') {
      if (this.newComments.length > 0) this.weighNewComments(true);
      this.hasPositions = true;
    }
    if (this.isDecided || (record.type !== 'position' && !this.isHolding)) {
      this.placer.addRecord(record);
      return;
    }
    this.held.push(record);
    if (record.type === 'position' && isGridBlock(record.block)) this.gridRows.push(record);
    const isFull =
      this.gridRows.length === SAMPLE_POSITIONS ||
      this.held.length === (this.gridRows.length > 0 ? MAX_HELD_RECORDS : SAMPLE_POSITIONS);
    if (isFull) this.release();
  }

  finish(): void {
    this.weighNewComments(false);
    this.release();
  }

  private readHeader(header: KOFHeader, line: number): void {
    if (this.hasPositions) this.startSection();
    this.header = header;
    const code = header.coordinateSystem;
    this.statements.header = code === null ? null : {code, line};
  }

  private startSection(): void {
    this.release();
    this.statements = {header: this.statements.header, comments: []};
    this.hasPositions = false;
    this.isDecided = false;
  }

  private weighNewComments(hasRowsAfter: boolean): void {
    const comments = this.newComments;
    this.newComments = [];
    // Files without 01 rows show that they were joined only by naming one system after another.
    const earlier = this.statements.comments.flatMap(({systems}) => systems)[0]?.system;
    const later = comments.flatMap(({systems}) => systems)[0];
    if (hasRowsAfter && this.hasPositions && earlier && later && !agreesWith(later, earlier)) {
      this.startSection();
    }
    if (!this.isDecided) {
      this.statements.comments = [...this.statements.comments, ...comments].slice(
        0,
        MAX_CRS_COMMENTS
      );
      return;
    }
    const system = this.choice?.system;
    for (const {systems, line} of comments) {
      if (!system || systems.every(mention => agreesWith(mention, system))) continue;
      const message = `Read as ${describeSystem(system)}, though this comment names another system. If it applies from here, add an 01 row.`;
      this.log.add('crs-conflict', line, message);
    }
  }

  private release(): void {
    if (this.isDecided) return;
    const {held, gridRows} = this;
    this.held = [];
    this.gridRows = [];
    const sample = gridRows
      .map(row => readGridPosition(row, this.header))
      .filter(([east, north]) => east !== 0 || north !== 0);
    const trusted = gridRows.find(row => !row.isDoubtful && row.first !== 0 && row.second !== 0);
    this.choose(sample, held);
    this.isDecided = sample.length > 0;
    this.placer.startSection({choice: this.choice, header: this.header, trusted: trusted ?? null});
    for (const record of held) this.placer.addRecord(record);
  }

  private choose(sample: XY[], held: KOFRecord[]): void {
    const {settings, log} = this;
    const evidence = listEvidence(this.statements, settings);
    const previous = this.choice?.system ?? null;
    const positions = held.filter(record => record.type === 'position');
    const line = positions.find(({block}) => isGridBlock(block))?.line ?? 1;
    // GNSS positions can only join a kept grid if it is known.
    const hasGnss = positions.some(({block}) => !isGridBlock(block));
    const isNeeded = sample.length > 0 && (settings.targetCrs !== null || hasGnss);
    const choice = isNeeded
      ? chooseCrs({evidence, sample, line, inferCrs: settings.inferCrs, previous}, log)
      : findNamedCrs(evidence, sample);
    this.choice = choice;
    if (!choice) return;

    const {system, source} = choice;
    if (previous && previous.id !== system.id && sample.length > 0) {
      const message = `From here the file is read as ${describeSystem(system)}, and no longer as ${describeSystem(previous)}. Check that it is meant to hold both.`;
      log.add('crs-conflict', line, message);
    }
    if (this.hasSampledCrs) return;
    this.hasSampledCrs = sample.length > 0;
    const candidates = findCandidates(sample).filter(
      other => other.isInNorway && other.system !== system
    );
    const {id, name, accuracy} = system;
    const places = candidates.map(({place}) => place);
    this.gridCrs = {
      id,
      name,
      source,
      accuracy,
      candidates: places.map(({id}) => id),
      place: null,
      places
    };
  }
}
