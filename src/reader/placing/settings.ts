import type {SectionSettings} from '../sections/section.js';

/**
 * A known point from outside the file, in the file's grid. The properties of a feature from another
 * KOF table can be used as they are.
 */
export interface KOFControlPoint {
  name: string;
  northing: number | null;
  easting: number | null;
  height?: number | null;
  /** Where the point comes from, such as a file's name. It is copied to `metadata.stations`. */
  source?: string;
}

export interface PlacingSettings extends SectionSettings {
  controlPoints: readonly KOFControlPoint[];
}
