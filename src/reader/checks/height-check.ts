import type {WarningLog} from '../../problems/warning-log.js';
import type {Vertex} from '../placing/vertex.js';
import {METRES_PER_FOOT} from '../sections/section.js';

const MAX_WAITING = 100;
/** Matches a height in millimetres that is all nines, such as -99000 (-99 m) or 999999. */
const NINES = /^-?9+0{0,3}$/;

/**
 * Whether a height looks like a stand-in for a missing one: -500, or nines such as -99 and 999.999.
 * Other round numbers, such as a depth of -100, are real heights.
 */
function isPlaceholder(height: number): boolean {
  const millimetres = Math.round(height * 1000);
  if (millimetres === -500_000) return true;
  return Math.floor(Math.abs(millimetres) / 1000) % 100 === 99 && NINES.test(String(millimetres));
}

/** How far a height must be from its neighbours' heights to be suspect. 0 means it never is. */
function getSuspectGap(height: number): number {
  if (isPlaceholder(height) || isPlaceholder(height / METRES_PER_FOOT)) {
    return Math.min(Math.abs(height) / 2, 200);
  }
  // Few surveys go below -500 m or above 3,000 m. Such a height is suspect after a 1,000 m jump.
  return height < -500 || height > 3000 ? 1000 : 0;
}

/** A height between -99 and 999 m is always ordinary, which settles nearly every row quickly. */
function isOrdinary(height: number): boolean {
  return (height > -99 && height < 999) || getSuspectGap(height) === 0;
}

/**
 * Reports heights that look like stand-ins for a missing height, such as -999. Each is compared
 * with the nearest ordinary heights before and after it.
 */
export class HeightCheck {
  private previous = NaN;
  /** Odd heights that wait for the next ordinary one. */
  private waiting: Vertex[] = [];

  constructor(private readonly log: WarningLog) {}

  add(vertex: Vertex): void {
    const {height} = vertex;
    if (Number.isNaN(height)) return;
    if (isOrdinary(height)) {
      if (this.waiting.length > 0) this.checkWaiting(height);
      this.previous = height;
    } else if (this.waiting.push(vertex) === MAX_WAITING) {
      this.checkWaiting(NaN);
    }
  }

  finish(): void {
    if (this.waiting.length > 0) this.checkWaiting(NaN);
    this.previous = NaN;
  }

  private checkWaiting(next: number): void {
    const neighbours = [this.previous, next].filter(height => !Number.isNaN(height));
    for (const {name, height, line} of this.waiting) {
      // A height is suspect if it is far from all its neighbours. If it has none, it is suspect
      // only as a stand-in that cannot be a real ground height, such as -999 or 9999.
      const isSuspect =
        neighbours.length > 0
          ? neighbours.every(other => Math.abs(height - other) > getSuspectGap(height))
          : /^(-999|9999)/.test(String(height)) && isPlaceholder(height);
      if (!isSuspect) continue;
      this.log.report(line, {kind: 'suspect-height', name, height: Number(height.toFixed(3))});
    }
    this.waiting = [];
  }
}
