// The facts that messages give about a coordinate system and where it puts the site, as plain JSON.

export interface SystemLabel {
  /** `'EPSG:n'`, or the definition that an option gave. */
  id: string;
  name: string;
}

/**
 * The name of a system that a file mentions, such as "SWEREF 99 TM" or "K.sys 101". We may have no
 * definition of that system.
 */
export interface BareName {
  label: string;
  isLocalGrid?: boolean;
}

/** Where a system can be named. */
export type NamingSource = 'option' | 'header' | 'comment' | 'file-name' | 'default';

export interface SiteLocation {
  /** The nearest town, or `null` far from any. */
  town: string | null;
  /** The distance to `town`. It is `null` if there is no town, or if the site is near it. */
  kilometres: number | null;
  longitude: number;
  latitude: number;
  isAbroad: boolean;
}

/** A system, and where it puts the site. `where` is `null` if it cannot hold the coordinates. */
export interface Placement {
  system: SystemLabel;
  where: SiteLocation | null;
}

export interface GuessFacts {
  /** The town nearest to the site in the guessed system, or `null` far from any. */
  town: string | null;
  chosen: Placement;
  /** The other candidates, likeliest first. */
  others: Placement[];
}

/**
 * The facts of a warning such as "read as UTM 32, though a comment says UTM 33". `chosen` is the
 * system that the file is read in. `source` is where the doubted system is named: here, a comment.
 */
export interface ConflictFacts {
  chosen: Placement;
  source: NamingSource;
}

/**
 * Whether exactly one of two conflicting systems is ED50. A message may then name the same town for
 * both, so it adds that they are about 200 m apart.
 */
export function isAboutEd50(facts: {
  chosen: Placement;
  other?: Placement;
  datum?: string;
}): boolean {
  const {chosen, other, datum} = facts;
  const alternative = other?.system.name ?? datum;
  return (
    alternative !== undefined &&
    alternative.startsWith('ED50') !== chosen.system.name.startsWith('ED50')
  );
}

/** A list of systems in a message is cut after this many. The problem's `details` have them all. */
export const MAX_LISTED_SYSTEMS = 4;
