import type {CrsOptions} from '../crs/choice/evidence.js';
import type {CrsChoice} from '../crs/choice/question.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {Transform, XY} from '../crs/systems/transform.js';
import type {KOFHeader, KOFRecord, PositionRecord} from '../records/records.js';

export interface SectionSettings extends CrsOptions {
  /** `null` keeps the file's grid. */
  targetCrs: CoordinateSystem | null;
  /** They show where the site is when a file has only sights. */
  controlPoints: readonly {name: string; northing: number | null; easting: number | null}[];
}

/** A stretch of a file with one coordinate system. */
export interface Section {
  /** `null` for a grid that is kept without being known, and for GNSS rows alone. */
  choice: CrsChoice | null;
  header: KOFHeader | null;
  /** The first row in which neither coordinate is 0. A row with a 0 is believed only near it. */
  trusted: PositionRecord | null;
  /** From the section's system to the result's. Left out when the grid is kept. */
  toResult?: Transform;
}

/** The records of a file, with each section's start before its positions. */
export type SectionItem = KOFRecord | {type: 'section'; section: Section};

export const METRES_PER_FOOT = 0.3048;

/** Metres for each of the file's units. */
export function getScale(header: KOFHeader | null): number {
  return header?.distanceUnit === 'feet' ? METRES_PER_FOOT : 1;
}

/** East and north as the header declares them. Degrees are too small to be taken for feet. */
export function readGridPosition({first, second}: PositionRecord, header: KOFHeader | null): XY {
  const scale = Math.abs(first) > 180 || Math.abs(second) > 180 ? getScale(header) : 1;
  return header?.firstAxis === 'east'
    ? [first * scale, second * scale]
    : [second * scale, first * scale];
}
