/** Where a candidate coordinate system would put the site. */
export interface CrsPlace {
  id: string;
  name: string;
  longitude: number;
  latitude: number;
  /** The nearest town, or `null` far from any. */
  place: string | null;
}
