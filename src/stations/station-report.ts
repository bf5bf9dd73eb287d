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

/** A line from the station to a target. The sights of a set to one target are one. */
export interface KOFSight {
  /** The target. */
  name: string;
  line: number;
  /** A `'point'` is measured from this set-up. The others go to known points. */
  kind: 'backsight' | 'check' | 'point';
  /** The target's x and y in the system of the result. */
  position: [number, number];
}

/** A total station set-up, and how well it fits its known points. */
export interface KOFStation {
  name: string;
  /** Its 02 row. */
  line: number;
  method: 'known-station' | 'free-station' | 'unsolved';
  /** The mark below the instrument, in the file's grid. `null` if the set-up is unsolved. */
  northing: number | null;
  easting: number | null;
  height: number | null;
  /** Its x and y in the system of the result. `null` if the set-up is unsolved. */
  position: [number, number] | null;
  /** Where its sights went. A file lists its first 100,000. */
  sights: KOFSight[];
  /** How many `sights` it has, listed or not. */
  sightCount: number;
  /** What it stands on, aims at or is compared with. `source` is a control point's, else `null`. */
  knownPoints: {name: string; source: string | null}[];
  residuals: KOFResidual[];
  /** The first ten names that it needed a position for and found none: candidates for `controlPoints`. */
  missing: string[];
  /** How many of its sights to new points could not be computed. */
  lostSights: number;
}
