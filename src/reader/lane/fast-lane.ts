import {STANDARD_COLUMNS} from '../../dialect/dialect.js';
import type {DialectReader} from '../../dialect/dialect-reader.js';
import type {Placer} from '../../placing/placer.js';
import {Vertex} from '../../placing/vertex.js';
import type {AttributeJoiner} from '../../records/attribute-joiner.js';
import type {FileSummary} from '../../records/file-summary.js';
import type {PositionRecord} from '../../records/records.js';
import type {WrappedRowJoiner} from '../../repair/wrapped-rows.js';
import type {SectionBuffer} from '../../sections/section-buffer.js';
import type {AbcPoles} from '../../stations/abc-poles.js';
import type {KnownPointRecorder} from '../../stations/known-point-recorder.js';
import type {Means} from '../../stations/means.js';
import type {SightRowPairs} from '../../stations/sight-row-pairs.js';
import type {Line, Shortcut} from '../../text/line-splitter.js';
import {PlainRows} from './plain-rows.js';

/** The stages from lines to records that the lane has to do with. Only KOF has them. */
export interface EarlyStages {
  wrappedRows: WrappedRowJoiner;
  dialect: DialectReader;
  attributes: AttributeJoiner;
}

export interface LateStages {
  sections: SectionBuffer;
  placer: Placer;
  pairs: SightRowPairs;
  means: Means;
  poles: AbcPoles;
  recorder: KnownPointRecorder;
}

/**
 * Takes plain 05 rows past the stages that have nothing to do for them. It changes no result.
 *
 * A plain row needs no repair, so it becomes a record at once. One between two others can get no
 * attributes and join no mean either, so it is placed at once, and goes on to the recorder.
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
    let isWayClear = false;
    // No stage keeps the record of a row that was placed at once, so it can serve another row.
    let spare: PositionRecord | null = null;
    let record = rows.read(line.number, spare);
    while (record !== null) {
      const below = rows.read(++line.number, spare);
      spare = null;
      this.summary.counts.positions++;
      if (below === null) this.handOnLast(record);
      else if (isWayClear && this.placeAtOnce(record)) spare = record;
      else isWayClear = this.handOnAndClear(record);
      record = below;
    }
    return rows.start;
  }

  /** A row must not overtake a sample that is held back, or be read in another dialect than the file's. */
  private get isOpen(): boolean {
    const {wrappedRows, dialect} = this.early;
    const isSampling = wrappedRows.isSampling || dialect.isSampling;
    return !isSampling && dialect.reader.dialect === STANDARD_COLUMNS && this.summary.isKof;
  }

  /** A quality row or a row with code 38 may follow it, so it has to wait in the stages. */
  private handOnLast(record: PositionRecord): void {
    this.early.dialect.reader.moveSite(record.first, record.second);
    this.early.attributes.push(record);
  }

  /** For a row with a plain one below it. Returns whether that one may be placed at once. */
  private handOnAndClear(record: PositionRecord): boolean {
    const {attributes} = this.early;
    const {sections, pairs, means, poles} = this.late;
    attributes.push(record);
    attributes.flush();
    if (!sections.isDecided || pairs.hasTotalStation || poles.pairsLeft !== 0) return false;
    means.flush();
    return true;
  }

  /** False for a row that has no position. The stages report it, and keep its turn in a saw. */
  private placeAtOnce(record: PositionRecord): boolean {
    const {placer, recorder} = this.late;
    const vertex = placer.place(record);
    if (!(vertex instanceof Vertex)) return false;
    recorder.push(vertex);
    return true;
  }
}
