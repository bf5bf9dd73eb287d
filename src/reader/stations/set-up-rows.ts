import type {Vertex} from '../placing/vertex.js';
import {LONE_POINT_CALC_CODE} from '../records/layouts.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import type {ComputedItem} from './items.js';

/**
 * Keeps an open line clear of the position rows that an instrument writes for its station, its
 * backsights and its checks. Here the station F and its backsight T would otherwise become vertices
 * between A and B:
 *
 *     09 91, 03 A, 05 A, 02 F, 05 F, 03 T, 05 T, 03 B, 05 B, 09 99
 */
export class SetUpRows {
  isLineOpen = false;
  /**
   * The line number of the latest sight, start or end of a line, or position row of a set-up. A
   * position row further down has no sight, so it might not be a measured point.
   */
  lastSettledLine = 0;
  private hasWarned = false;

  constructor(
    private readonly next: Stage<ComputedItem>,
    private readonly context: StationContext
  ) {}

  /**
   * Passes on the position row of a station, backsight or check. If a line is open, the row becomes
   * a separate point, outside that line. It is dropped instead if it only repeats an earlier row.
   */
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

  /**
   * Called at an 02 row. Warns if the station is a vertex of the open line that no sight measured,
   * like V in "09 91, 05 V, 05 U, 02 V". Its row may be there just to position the station.
   */
  checkStation(name: string): void {
    this.hasWarned = false;
    const above = this.isLineOpen && this.context.knownPoints.findInFile(name);
    if (above && above.line > this.lastSettledLine)
      this.warnOfVertex(name, above.line, above.vertex);
  }

  /**
   * Warns that a row is drawn as a vertex of the open line, though it might be just a station or a
   * backsight. It warns once for each set-up: if the file leaves out the backsight, every point of
   * the set-up could be mistaken for one.
   */
  warnOfVertex(name: string, line: number, row: Vertex | null): void {
    if (this.isLineOpen && !this.hasWarned && row?.attributes?.calcCode !== LONE_POINT_CALC_CODE) {
      this.hasWarned = true;
      this.context.log.report(line, {kind: 'vertex-in-doubt', name});
    }
  }
}
