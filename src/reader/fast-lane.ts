import type {SectionBuffer} from '../placing/section-buffer.js';
import {CleanRowReader} from '../records/clean-rows.js';
import {PositionRecord} from '../records/records.js';
import type {RowReader} from '../records/row-reader.js';
import type {Line} from '../text/line-splitter.js';

/**
 * Takes runs of clean rows past the stages that have nothing to do for them. Those stages hold a
 * row back for what may follow it, so the last row of a run still goes through them.
 */
export class FastLane {
  private readonly reader = new CleanRowReader();

  constructor(
    private readonly rows: RowReader,
    private readonly sections: SectionBuffer
  ) {}

  /** Reads the run that starts at `start`, counts it in `line.number`, and returns where it ends. */
  read(text: string, bytes: Uint8Array, start: number, line: Line): number {
    const {reader, rows, sections} = this;
    if (!rows.isSettled) return start;
    const firstLine = line.number;
    let end = start;
    let record: PositionRecord | null = null;
    for (let next; (next = reader.read(text, bytes, end)) >= 0; end = next) {
      if (record) sections.addPlainPosition(record);
      else rows.startRun();
      record = new PositionRecord(line.number++, 5, reader.fields, null);
    }
    if (record) rows.endRun(record, line.number - firstLine);
    return end;
  }
}
