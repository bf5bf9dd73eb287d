// What messages tell of a system and of where it puts the site, as plain JSON.

export interface SystemLabel {
  /** `'EPSG:n'`, or the definition that an option gave. */
  id: string;
  name: string;
}

/** A system by its bare name, such as "SWEREF 99 TM" or "K.sys 101". It may lack a definition. */
export interface BareName {
  label: string;
  isLocalGrid?: boolean;
}

/** Where a system can be named. */
export type NamingSource = 'option' | 'header' | 'comment' | 'file-name' | 'default';

export interface Whereabouts {
  /** The nearest town, or `null` far from any. */
  town: string | null;
  /** The distance to the town, or `null` for a site that is near it. */
  kilometres: number | null;
  longitude: number;
  latitude: number;
  isAbroad: boolean;
}

/** A system, and where it puts the site. `where` is `null` if it gives the positions no place. */
export interface Placement {
  system: SystemLabel;
  where: Whereabouts | null;
}

export interface GuessFacts {
  /** The town nearest to the site in the guessed system, or `null` far from any. */
  town: string | null;
  chosen: Placement;
  /** The other candidates, likeliest first. */
  others: Placement[];
}

/** The system that the file is read in, and what it is that says otherwise. */
export interface ConflictFacts {
  chosen: Placement;
  source: NamingSource;
}

/** Whether one side of a conflict is ED50, so that the two can be near the same town and still differ. */
export function isAboutEd50(facts: {
  chosen: Placement;
  other?: Placement;
  datum?: string;
}): boolean {
  const {chosen, other, datum} = facts;
  const rival = other?.system.name ?? datum;
  return rival !== undefined && rival.startsWith('ED50') !== chosen.system.name.startsWith('ED50');
}

/** A message names no more systems than this. Its details have them all. */
export const MAX_LISTED_SYSTEMS = 4;
