/** How far a sight misses, in metres: measured minus known. `null` for what it does not tell. */
export interface KOFResidual {
  /** The target. */
  name: string;
  line: number;
  kind: 'orientation' | 'check' | 'repeat';
  /** Along the sight. */
  along: number | null;
  /** Across it, positive to the right. */
  across: number | null;
  height: number | null;
}

/** A total station set-up, and how well it fits its known points. */
export interface KOFStation {
  name: string;
  /** Its 02 row. */
  line: number;
  method: 'known-station' | 'free-station' | 'unsolved';
  residuals: KOFResidual[];
  /** The first ten names that it needed a position for and found none: candidates for `controlPoints`. */
  missing: string[];
  /** How many of its sights to new points could not be computed. */
  lostSights: number;
}
