import type {SectionBuffer} from '../sections/section-buffer.js';
import {CleanRun} from '../records/clean-rows.js';
import type {RowReader} from '../records/row-reader.js';
import type {Line} from '../text/line-splitter.js';

/**
 * Takes runs of clean rows past the stages that have nothing to do for them. Those stages hold a
 * row back for what may follow it, so the last row of a run still goes through them.
 */
export class FastLane {
  private readonly run = new CleanRun();

  constructor(
    private readonly rows: RowReader,
    private readonly sections: SectionBuffer
  ) {}

  /** Reads the run that starts at `start`, counts it in `line.number`, and returns where it ends. */
  read(text: string, bytes: Uint8Array, start: number, line: Line): number {
    const {run, rows, sections} = this;
    if (!rows.isSettled) return start;
    const end = run.read(text, bytes, start, line.number);
    if (run.length === 0) return start;
    line.number += run.length;
    rows.startRun();
    const last = run.length - 1;
    for (let row = 0; row < last; row++) {
      row = sections.addPoints(run, row, last);
      // Such as a vertex, or a position that gets a warning.
      if (row < last) sections.addRecord(run.toRecord(row));
    }
    rows.endRun(run.toRecord(last), run.length);
    return end;
  }
}
