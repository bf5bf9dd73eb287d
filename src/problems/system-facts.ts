// What messages tell of a system and of where it puts the site, as plain JSON.

export interface SystemLabel {
  /** `'EPSG:n'`, or the definition that an option gave. */
  id: string;
  name: string;
}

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
