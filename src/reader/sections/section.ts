import type {CrsOptions} from '../../crs/choice/evidence.js';
import type {CrsChoice} from '../../crs/choice/input.js';
import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {Transform, XY} from '../../crs/systems/transform.js';
import type {KOFHeader, KOFRecord, PositionRecord} from '../records/records.js';

export interface SectionSettings extends CrsOptions {
  /** The system to convert to. `null` leaves the coordinates in the file's own system. */
  targetCrs: CoordinateSystem | null;
  /** Points with known coordinates. They show where the site is when a file has only sights. */
  controlPoints: readonly {name: string; northing: number | null; easting: number | null}[];
}

/** A stretch of a file with one coordinate system. */
export interface Section {
  /**
   * The section's system. It may be `null` when none is needed: the coordinates are not converted,
   * or there are only GNSS rows.
   */
  choice: CrsChoice | null;
  header: KOFHeader | null;
  /**
   * The first grid row in which neither coordinate is 0. A row that has a 0 for north or east is
   * accepted only if it lies near such a row.
   */
  trusted: PositionRecord | null;
  /** Converts from the section's system to the result's. Left out when the file's grid is kept. */
  toResult?: Transform;
}

/** A record, or the 'section' item that comes before a section's positions. */
export type SectionItem =
  Exclude<KOFRecord, {type: 'row-system'}> | {type: 'section'; section: Section};

export const METRES_PER_FOOT = 0.3048;

/** The length of the file's distance unit, in metres. */
export function getScale(header: KOFHeader | null): number {
  return header?.distanceUnit === 'feet' ? METRES_PER_FOOT : 1;
}

/**
 * A row's east and north, by the header's axis order and unit. If both numbers are within ±180,
 * they may be degrees, and are not converted from feet.
 */
export function readGridPosition({first, second}: PositionRecord, header: KOFHeader | null): XY {
  const scale = Math.abs(first) > 180 || Math.abs(second) > 180 ? getScale(header) : 1;
  return header?.firstAxis === 'east'
    ? [first * scale, second * scale]
    : [second * scale, first * scale];
}
