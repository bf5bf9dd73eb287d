import type {CrsPlace} from '../../problems/crs-place.js';
import type {NamingSource} from '../../problems/system-facts.js';
import type {HeightDatum} from '../systems/epsg-codes.js';

export type {HeightDatum};

/** Why a coordinate system was chosen. */
export type CrsSource = NamingSource | 'inferred' | 'gnss';

/** The system that a file was read in. For joined files, it is the first file's system. */
export interface KOFCrs {
  /** `'EPSG:n'`, or the definition that an option gave. */
  id: string;
  name: string;
  /** Why it was chosen. */
  source: CrsSource;
  /** How well it converts to WGS84, in metres; `null` for a system that the app defined. */
  accuracy: number | null;
  /** The EPSG ids of other systems that put the site in Norway, likeliest first. */
  candidates: string[];
  /** The town nearest to the site, or `null` far from any. */
  place: string | null;
  /** Where each of `candidates` would put the site. */
  places: CrsPlace[];
}

/** A stretch of a file with one system. Only files that were joined have more than one. */
export interface KOFPart {
  /** The row of its first position. */
  line: number;
  /**
   * The system's id, such as `'EPSG:25832'`. `null` if the system is unknown, which is allowed when
   * the coordinates are not converted.
   */
  crs: string | null;
  source: CrsSource | null;
  /** The K.sys code in this part's 01 row. */
  coordinateSystem: number | null;
  heightDatum: HeightDatum | null;
}
