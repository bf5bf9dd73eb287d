import type {CrsOptions} from '../crs/choice/evidence.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';

/** A known point from outside the file, in the file's grid. Another table's properties fit. */
export interface KOFControlPoint {
  name: string;
  northing: number | null;
  easting: number | null;
  height?: number | null;
  /** Where it comes from, such as a file's name. `metadata.stations` hands it back. */
  source?: string;
}

export interface PlacingSettings extends CrsOptions {
  /** `null` keeps the file's grid. */
  targetCrs: CoordinateSystem | null;
  controlPoints: readonly KOFControlPoint[];
}
