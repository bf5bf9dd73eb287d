import {findCandidates} from '../crs/choice/candidates.js';
import {describeChoice} from '../crs/choice/doubts.js';
import {agreesWith, speaksAgainst, type Comment, type Statements} from '../crs/choice/evidence.js';
import {reduceToHints, type Mention} from '../crs/choice/mentions.js';
import type {HeightDatum, KOFCrs, KOFPart} from '../crs/choice/result.js';
import {findSite, thinSample} from '../crs/choice/site.js';
import {createTiledTransform} from '../crs/systems/tiled-transform.js';
import type {Transform, XY} from '../crs/systems/transform.js';
import type {WarningLog} from '../problems/warning-log.js';
import {isGridBlock, type KOFHeader, type KOFRecord} from '../records/records.js';
import type {Stage} from '../stage.js';
import {readGridPosition, type SectionItem} from './section.js';
import {SectionChooser} from './section-chooser.js';
import {isMeasurement, sampleSection} from './section-sample.js';
import type {PlacingSettings} from '../placing/settings.js';

const SAMPLE_POSITIONS = 1000;
/** Keeps memory flat when few of the rows are grid positions. */
const MAX_HELD_RECORDS = 20_000;
const MAX_CRS_COMMENTS = 100;
/** Grid numbers that differ by less than this are likely to be of one survey. */
const SAME_SURVEY_METRES = 10_000;

/**
 * Holds back the first positions of each section until its system is chosen, so that whole and
 * streamed reading agree. A section is one of several files that were joined end to end.
 */
export class SectionBuffer implements Stage<KOFRecord> {
  private readonly chooser: SectionChooser;
  /** By the id of the system, since each keeps the tiles that it has fitted. */
  private readonly transforms = new Map<string, Transform>();
  private header: KOFHeader | null = null;
  private statements: Statements = {header: null, comments: []};
  /** Comments since the last position. They may belong to an 01 row that is still to come. */
  private newComments: Comment[] = [];
  private held: KOFRecord[] = [];
  private heldGridRows = 0;
  private hasPositions = false;
  private firstPosition: XY | null = null;
  private isDecided = false;

  constructor(
    private readonly next: Stage<SectionItem>,
    private readonly settings: PlacingSettings,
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
    const isMeasured = isMeasurement(record);
    if (isMeasured) {
      if (this.newComments.length > 0) this.weighNewComments(record);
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
    this.weighNewComments(null);
    this.release();
  }

  private readHeader(header: KOFHeader, systemText: string | undefined, line: number): void {
    if (this.hasPositions) this.startSection([]);
    this.header = header;
    const code = header.coordinateSystem ?? systemText;
    this.statements.header = code ? {code, date: header.date, line} : null;
  }

  private startSection(comments: Comment[]): void {
    this.release();
    this.statements = {header: this.statements.header, comments};
    this.hasPositions = false;
    this.firstPosition = null;
    this.isDecided = false;
  }

  private weighNewComments(rowAfter: KOFRecord | null): void {
    const comments = this.newComments;
    this.newComments = [];
    if (rowAfter && this.hasPositions) this.splitAt(comments, rowAfter);
    if (!this.isDecided) {
      const all = [...this.statements.comments, ...comments];
      this.statements.comments = all.slice(0, MAX_CRS_COMMENTS);
      return;
    }
    const {choice} = this.chooser;
    for (const comment of comments) {
      if (comment.heightDatum) this.chooser.addHeightDatum(comment.heightDatum);
      if (!choice || !speaksAgainst(comment, choice.system)) continue;
      const message = `This comment names another system than ${describeChoice(choice)}, in which the file is read. If it applies from here, add an 01 row with its K.sys.`;
      this.log.add('crs-conflict', comment.line, message);
    }
  }

  /** Files without 01 rows show that they were joined only by naming one system after another. */
  private splitAt(comments: Comment[], rowAfter: KOFRecord): void {
    const before = this.statements.comments;
    const earlier = findFirstNamed(before)?.system;
    const named = findFirstNamed(comments);
    // "Naboens fil er i UTM33" between two points of one survey starts no other file.
    const later = named?.isInSentence && !this.isFarFromStart(rowAfter) ? undefined : named;
    const isJoined = earlier ? later && !agreesWith(later, earlier) : this.isElsewhere(later);
    if (isJoined) return this.startSection([]);

    const [earlierHeights, laterHeights] = [before, comments].map(
      list => list.find(({heightDatum}) => heightDatum)?.heightDatum
    );
    if (earlierHeights && laterHeights && earlierHeights !== laterHeights) {
      const aboutGrid = before.filter(
        each => each.systems[0] ?? each.datums[0] ?? each.guessedCode
      );
      this.startSection(aboutGrid.map(each => ({...each, heightDatum: null})));
    }
  }

  private findGridPosition(record: KOFRecord): XY | null {
    const isGrid = record.type === 'position' && isGridBlock(record.block);
    return isGrid ? readGridPosition(record, this.header) : null;
  }

  private isFarFromStart(record: KOFRecord): boolean {
    const [start, position] = [this.firstPosition, this.findGridPosition(record)];
    if (!start || !position) return false;
    return Math.hypot(position[0] - start[0], position[1] - start[1]) > SAME_SURVEY_METRES;
  }

  /** Whether the rows so far, which name no system, are in Norway only in another UTM zone. */
  private isElsewhere(later: Mention | undefined): boolean {
    if (later?.system?.entry?.family !== 'utm' || this.statements.header) return false;
    const few = thinSample(sampleSection(this.held, this.header, this.settings).grid);
    const site = findSite(later.system, few);
    return (
      this.settings.inferCrs &&
      site?.offshore === Infinity &&
      findCandidates(few, undefined).some(({offshore}) => offshore === 0)
    );
  }

  private release(): void {
    if (this.isDecided) return;
    const {held, header, chooser} = this;
    this.held = [];
    this.heldGridRows = 0;
    const sample = sampleSection(held, header, this.settings);
    this.isDecided = chooser.choose(this.statements, sample);
    const {choice} = chooser;
    const section = {choice, header, trusted: sample.trusted, toResult: this.project()};
    this.next.push({type: 'section', section});
    for (let index = 0; index < held.length; index++) this.next.push(held[index]);
  }

  private project(): Transform | undefined {
    const system = this.chooser.choice?.system;
    const {targetCrs} = this.settings;
    if (!system || !targetCrs) return undefined;
    const transform = this.transforms.get(system.id) ?? createTiledTransform(system, targetCrs);
    this.transforms.set(system.id, transform);
    return transform;
  }
}

/** The first system that a statement names, or else the first known one in a sentence. */
function findFirstNamed(comments: Comment[]): Mention | undefined {
  const named = comments.flatMap(({systems}) => systems);
  return named.find(({isInSentence}) => !isInSentence) ?? named.find(({system}) => system);
}
