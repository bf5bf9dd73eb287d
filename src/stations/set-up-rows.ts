import type {Vertex} from '../placing/vertex.js';
import {LONE_POINT_CALC_CODE} from '../records/layouts.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import type {ComputedItem} from './items.js';

/**
 * Keeps an open line clear of the position rows that an instrument writes for its station, its
 * backsights and its checks. Here F and T would be a spike between A and B:
 *
 *     09 91, 03 A, 05 A, 02 F, 05 F, 03 T, 05 T, 03 B, 05 B, 09 99
 */
export class SetUpRows {
  isLineOpen = false;
  /** The last row that is accounted for: a line start, a sight, or a row that belongs to one. */
  lastSettledLine = 0;
  private hasWarned = false;

  constructor(
    private readonly next: Stage<ComputedItem>,
    private readonly context: StationContext
  ) {}

  /** In a line the row gives a loose point, or nothing if it only repeats a row above. */
  push(row: Vertex): void {
    const {knownPoints} = this.context;
    if (!this.isLineOpen) return this.next.push(row);
    const above = knownPoints.findInFile(row.name);
    const isRepeat =
      above?.east === row.east &&
      above.north === row.north &&
      Object.is(above.height, row.height) &&
      (!row.fcode || row.fcode === above.fcode) &&
      Object.keys(row.attributes ?? {}).every(key => key === 'calcCode');
    if (isRepeat) return;
    this.next.push({type: 'station', vertex: row});
    knownPoints.add(row);
    this.lastSettledLine = Math.max(this.lastSettledLine, row.line);
  }

  /** At an 02 row. A row in the line that no sight measured may be there only for the station. */
  checkStation(name: string): void {
    this.hasWarned = false;
    const above = this.isLineOpen && this.context.knownPoints.findInFile(name);
    if (above && above.line > this.lastSettledLine) this.doubt(name, above.line, above.vertex);
  }

  /**
   * For a row that stays a vertex, since it may be one. It warns once in a set-up: where no backsight
   * is written, every point would be in doubt.
   */
  doubt(name: string, line: number, row: Vertex | null): void {
    if (this.isLineOpen && !this.hasWarned && row?.attributes?.calcCode !== LONE_POINT_CALC_CODE) {
      this.hasWarned = true;
      this.context.log.report(line, {kind: 'vertex-in-doubt', name});
    }
  }
}
