/** How far a sight misses, in metres: measured minus known. `null` for what was not measured. */
export interface KOFResidual {
  /** The target. */
  name: string;
  line: number;
  kind: 'orientation' | 'check' | 'repeat';
  /** Measured minus known, in metres along the sight. */
  along: number | null;
  /** Across the sight, positive to the right. */
  across: number | null;
  height: number | null;
}

/** A line from the station to a target. Repeated sights to one target in a set are listed once. */
export interface KOFSight {
  /** The target. */
  name: string;
  line: number;
  /** A `'point'` is measured from this set-up. The others go to known points. */
  kind: 'backsight' | 'check' | 'point';
  /** Where the target is, in the system of the result. East or longitude comes first. */
  position: [number, number];
}

/** A total station set-up, and how well it fits its known points. */
export interface KOFStation {
  name: string;
  /** The line number of its 02 row. */
  line: number;
  method: 'known-station' | 'free-station' | 'unsolved';
  /** The mark below the instrument, in the file's grid. `null` if the set-up is unsolved. */
  northing: number | null;
  easting: number | null;
  height: number | null;
  /** Its x and y in the system of the result. `null` if the set-up is unsolved. */
  position: [number, number] | null;
  /** The lines from the station to its targets. Only the first 100,000 of a file are listed. */
  sights: KOFSight[];
  /** How many `sights` it has, listed or not. */
  sightCount: number;
  /**
   * The known points that it stands on, aims at or is compared with. `source` is copied from a
   * control point that has one, and is otherwise `null`.
   */
  knownPoints: {name: string; source: string | null}[];
  residuals: KOFResidual[];
  /** The first ten names for which it found no position: candidates for `controlPoints`. */
  missing: string[];
  /** How many of its sights to new points could not be computed. */
  lostSights: number;
}
