import type {CrsChoice} from '../crs/choice/choose-crs.js';
import type {Transform, XY} from '../crs/systems/transform.js';
import type {KOFHeader, KOFRecord, PositionRecord} from '../records/records.js';

/** A stretch of a file with one coordinate system. */
export interface Section {
  choice: CrsChoice | null;
  header: KOFHeader | null;
  /** The first row in which neither coordinate is 0. */
  trusted: PositionRecord | null;
  /** From the section's system to the result's. Left out when the grid is kept. */
  toResult?: Transform;
}

/** The records of a file, with each section's start before its positions. */
export type SectionItem = KOFRecord | {type: 'section'; section: Section};

export const METRES_PER_FOOT = 0.3048;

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
