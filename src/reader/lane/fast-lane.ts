import {STANDARD_COLUMNS} from '../dialect/dialect.js';
import type {DialectReader} from '../dialect/dialect-reader.js';
import type {Placer} from '../placing/placer.js';
import {Vertex} from '../placing/vertex.js';
import type {AttributeJoiner} from '../records/attribute-joiner.js';
import type {FileSummary} from '../records/file-summary.js';
import type {PositionRecord} from '../records/records.js';
import type {SawCheck} from '../records/saw-check.js';
import type {WrappedRowJoiner} from '../repair/wrapped-rows.js';
import type {SectionBuffer} from '../sections/section-buffer.js';
import type {AbcPoles} from '../stations/abc-poles.js';
import type {KnownPointRecorder} from '../stations/known-point-recorder.js';
import type {Means} from '../stations/means.js';
import type {SightRowPairs} from '../stations/sight-row-pairs.js';
import type {Line, Shortcut} from '../text/line-splitter.js';
import {PlainRows} from './plain-rows.js';

/** The stages between lines and records that the lane uses. A point list has none of them. */
export interface EarlyStages {
  wrappedRows: WrappedRowJoiner;
  dialect: DialectReader;
  sawCheck: SawCheck;
  attributes: AttributeJoiner;
}

/** The stages between records and features that the lane uses. */
export interface LateStages {
  sections: SectionBuffer;
  placer: Placer;
  pairs: SightRowPairs;
  means: Means;
  poles: AbcPoles;
  recorder: KnownPointRecorder;
}

/**
 * Takes plain 05 rows (see `PlainRows`) past the stages that have nothing to do for them. It
 * changes no result.
 *
 * A plain row needs no repair, so it becomes a record at once. Only the rows next to it can give it
 * attributes or make it part of a mean. So a plain row between two other plain rows also becomes a
 * vertex at once, and goes straight to the recorder.
 */
export class FastLane implements Shortcut {
  private readonly rows = new PlainRows();

  constructor(
    private readonly early: EarlyStages,
    private readonly late: LateStages,
    private readonly summary: FileSummary
  ) {}

  read(text: string, bytes: Uint8Array, start: number, line: Line): number {
    if (!this.isOpen) return start;
    const {rows} = this;
    rows.open(text, bytes, start);
    let mayPlace = false;
    // A record to reuse. After `placeAtOnce`, no stage holds on to the row's record.
    let reusable: PositionRecord | null = null;
    let record = rows.read(line.number, reusable);
    while (record !== null) {
      const below = rows.read(++line.number, reusable);
      reusable = null;
      this.summary.counts.positions++;
      if (below === null) this.forwardLast(record);
      else if (mayPlace && this.placeAtOnce(record)) reusable = record;
      else mayPlace = this.forwardAndFlush(record);
      record = below;
    }
    return rows.start;
  }

  /**
   * Whether plain rows may skip the early stages. Those stages must first have seen enough rows to
   * know that the file is KOF in the specification's columns.
   */
  private get isOpen(): boolean {
    const {wrappedRows, dialect} = this.early;
    const isSampling = wrappedRows.isSampling || dialect.isSampling;
    const hasLearned = !isSampling && this.summary.isKof;
    return hasLearned && dialect.reader.dialect === STANDARD_COLUMNS;
  }

  /**
   * Passes on the last of a run of plain rows. It has to wait in the stages, since the next row may
   * give its quality, or have code 38, which makes the two rows one mean.
   */
  private forwardLast(record: PositionRecord): void {
    this.early.dialect.reader.moveSite(record.first, record.second);
    this.early.sawCheck.push(record);
  }

  /**
   * Sends a row through the stages. The next row is plain and cannot change this one, so the stages
   * that would wait for it are flushed. Returns whether the rows that follow may use `placeAtOnce`.
   */
  private forwardAndFlush(record: PositionRecord): boolean {
    const {sawCheck, attributes} = this.early;
    const {sections, pairs, means, poles} = this.late;
    sawCheck.push(record);
    attributes.flush();
    if (!sections.isDecided || pairs.hasTotalStation || poles.pairsLeft !== 0) return false;
    means.flush();
    return true;
  }

  /**
   * Makes the row's vertex, and gives it straight to the recorder. Returns false if the row's
   * numbers are impossible. Such a row must go through the stages, which report it.
   */
  private placeAtOnce(record: PositionRecord): boolean {
    const {placer, recorder} = this.late;
    const vertex = placer.place(record);
    if (!(vertex instanceof Vertex)) return false;
    recorder.push(vertex);
    return true;
  }
}
