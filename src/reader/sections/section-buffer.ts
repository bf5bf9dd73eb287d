import {contradicts} from '../../crs/choice/agreement.js';
import type {Comment, HeaderAndComments} from '../../crs/choice/evidence.js';
import {reduceToHints} from '../../crs/choice/mentions.js';
import type {HeightDatum, KOFCrs, KOFPart} from '../../crs/choice/result.js';
import type {RowSystem} from '../../crs/choice/row-system.js';
import {toPlacement} from '../../crs/choice/site.js';
import {createTiledTransform} from '../../crs/systems/tiled-transform.js';
import type {Transform, XY} from '../../crs/systems/transform.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {isGridBlock, type KOFHeader, type KOFRecord} from '../records/records.js';
import type {Stage} from '../stage.js';
import {
  dropHeights,
  startsOtherHeights,
  startsOtherSystem,
  type FileBoundary
} from './joined-files.js';
import {readGridPosition, type SectionItem, type SectionSettings} from './section.js';
import {SectionChooser} from './section-chooser.js';
import {isMeasurement, sampleSection} from './section-sample.js';

const SAMPLE_POSITIONS = 1000;
/** Limits memory use when few of the rows are grid positions. */
const MAX_HELD_RECORDS = 20_000;
const MAX_CRS_COMMENTS = 100;

/**
 * Cuts the records into sections, and passes on each section's system ahead of its positions. A
 * section ends at an 01 row below a position, at a comment that starts another, joined file, or
 * where a row of a list names another system.
 *
 * Records are held back from the section's first measurement, even one that a "-" has switched off.
 * The system is chosen at 1,000 grid positions, at 20,000 records, or at the section's end. These
 * limits are fixed, so whole and streamed reading agree.
 *
 * If 1,000 records are held and none is a grid position, they are passed on, and the choice is made
 * again later. Records of type 'crs-comment' and 'row-system' are used here, and go no further.
 */
export class SectionBuffer implements Stage<KOFRecord> {
  /** Whether the current section has its system. Its records then go on as they come. */
  isDecided = false;
  private readonly chooser: SectionChooser;
  /** The transforms, by system id. Sections share them, since each builds up a cache. */
  private readonly transforms = new Map<string, Transform>();
  private header: KOFHeader | null = null;
  /** What the section's rows have said of its system so far. */
  private stated: HeaderAndComments = {header: null, row: null, comments: []};
  /** Comments since the last position. They may belong to an 01 row that is still to come. */
  private newComments: Comment[] = [];
  private held: Exclude<SectionItem, {type: 'section'}>[] = [];
  private heldGridRows = 0;
  /** Whether the current section has had a position, a set-up or a sight. */
  private hasPositions = false;
  /** The current section's first grid position. */
  private firstPosition: XY | null = null;

  constructor(
    private readonly next: Stage<SectionItem>,
    private readonly settings: SectionSettings,
    private readonly log: WarningLog
  ) {
    this.chooser = new SectionChooser(settings, log);
  }

  getCrs(hasGnssPositions: boolean): KOFCrs | null {
    return this.chooser.getCrs(hasGnssPositions);
  }

  get heightDatum(): HeightDatum | null {
    return this.chooser.heightDatum;
  }

  get parts(): KOFPart[] {
    return this.chooser.parts;
  }

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  push(record: KOFRecord): void {
    if (record.type === 'row-system') return this.readRowSystem(record.evidence, record.line);
    const isMeasured = isMeasurement(record);
    if (isMeasured) {
      if (this.newComments.length > 0) this.takeNewComments(record);
      this.hasPositions = true;
      this.firstPosition ??= this.findGridPosition(record);
    } else if (record.type === 'crs-comment') {
      if (this.newComments.length < MAX_CRS_COMMENTS) {
        const {mentions, isSwitchedOff, line} = record;
        this.newComments.push({...(isSwitchedOff ? reduceToHints(mentions) : mentions), line});
      }
      return;
    } else if (record.type === 'header') {
      this.readHeader(record.header, record.systemText, record.line);
    }
    if (this.isDecided || !(isMeasured || this.isHolding || record.type === 'switched-off')) {
      this.next.push(record);
      return;
    }
    this.held.push(record);
    if (record.type === 'position' && isGridBlock(record.block)) this.heldGridRows++;
    const isFull =
      this.heldGridRows === SAMPLE_POSITIONS ||
      this.held.length === (this.heldGridRows > 0 ? MAX_HELD_RECORDS : SAMPLE_POSITIONS);
    if (isFull) this.release();
  }

  flush(): void {
    this.takeNewComments(null);
    this.release();
  }

  private readHeader(header: KOFHeader, systemText: string | undefined, line: number): void {
    if (this.hasPositions) this.startSection([]);
    this.header = header;
    const code = header.coordinateSystem ?? systemText;
    this.stated.header = code ? {code, date: header.date, line} : null;
  }

  private readRowSystem(evidence: RowSystem, line: number): void {
    // A list's titles and headings hold for all its rows, until a joined list brings its own.
    if (this.hasPositions)
      this.startSection(this.newComments.length > 0 ? [] : this.stated.comments);
    this.stated.row = {...evidence, line};
  }

  private startSection(comments: Comment[]): void {
    this.release();
    this.stated = {...this.stated, comments};
    this.hasPositions = false;
    this.firstPosition = null;
    this.isDecided = false;
  }

  /**
   * Keeps the new comments as evidence for the choice of system. If the system is already chosen, a
   * comment that disagrees with it gets a warning.
   */
  private takeNewComments(rowAfter: KOFRecord | null): void {
    const comments = this.newComments;
    this.newComments = [];
    if (rowAfter && this.hasPositions) this.splitIfJoined(comments, rowAfter);
    if (!this.isDecided) {
      const all = [...this.stated.comments, ...comments];
      this.stated.comments = all.slice(0, MAX_CRS_COMMENTS);
      return;
    }
    const {choice} = this.chooser;
    for (const comment of comments) {
      if (comment.heightDatum) this.chooser.addHeightDatum(comment.heightDatum, comment.line);
      if (!choice || !contradicts(comment, choice.system)) continue;
      const chosen = toPlacement(choice.system, choice.site);
      this.log.report(comment.line, {kind: 'system-named-late', chosen});
    }
  }

  private splitIfJoined(comments: Comment[], rowAfter: KOFRecord): void {
    const {stated, settings} = this;
    const isGuessed = settings.inferCrs && !stated.header && !stated.row?.cells.length;
    const boundary: FileBoundary = {
      commentsAbove: stated.comments,
      comments,
      start: this.firstPosition,
      next: this.findGridPosition(rowAfter),
      listUnnamedAbove: () =>
        isGuessed ? sampleSection(this.held, this.header, settings).grid : []
    };
    if (startsOtherSystem(boundary)) this.startSection([]);
    else if (startsOtherHeights(boundary)) this.startSection(dropHeights(stated.comments));
  }

  private findGridPosition(record: KOFRecord): XY | null {
    const isGrid = record.type === 'position' && isGridBlock(record.block);
    return isGrid ? readGridPosition(record, this.header) : null;
  }

  /** Chooses the system, then passes on a 'section' item and the held records. */
  private release(): void {
    if (this.isDecided) return;
    const {held, header, chooser} = this;
    this.held = [];
    this.heldGridRows = 0;
    const sample = sampleSection(held, header, this.settings);
    this.isDecided = chooser.choose(this.stated, sample);
    const {choice} = chooser;
    const section = {choice, header, trusted: sample.trusted, toResult: this.getTransform()};
    this.next.push({type: 'section', section});
    for (let index = 0; index < held.length; index++) this.next.push(held[index]);
  }

  private getTransform(): Transform | undefined {
    const system = this.chooser.choice?.system;
    const {targetCrs} = this.settings;
    if (!system || !targetCrs) return undefined;
    const transform = this.transforms.get(system.id) ?? createTiledTransform(system, targetCrs);
    this.transforms.set(system.id, transform);
    return transform;
  }
}
