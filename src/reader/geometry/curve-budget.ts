import {MAX_ADDED_VERTICES, type BendFinder} from './curves.js';

const ADDED_PER_FILE = 500_000;
const ADDED_PER_LINE = 250_000;
/** Each measured vertex adds this to the budget, so that a long file's last curves still bend. */
const ADDED_PER_VERTEX = 2;

/** Limits the positions that curves add to a file, since each segment can ask for a thousand. */
export class CurveBudget {
  private left = ADDED_PER_FILE;

  /**
   * Curves are drawn by adding positions to a line. Returns the fraction of those positions that
   * the budget has room for: 1 if all of them fit.
   */
  findShare(findBend: BendFinder, vertexCount: number): number {
    const own = vertexCount * ADDED_PER_VERTEX;
    this.left += own;
    const room = Math.min(this.left, ADDED_PER_LINE);
    if (vertexCount * MAX_ADDED_VERTICES <= room) return 1;
    let wanted = 0;
    for (let index = 1; index < vertexCount; index++) wanted += findBend(index)?.count ?? 0;
    // A line that asks for too many gets half of what is left, so that later lines still curve.
    return wanted <= room ? 1 : Math.min(room, Math.max(own, this.left / 2)) / wanted;
  }

  spend(count: number): void {
    this.left -= count;
  }
}
