import type {CrsSource} from '../crs/choice/evidence.js';
import type {KOFWarning, KOFWarningCode} from '../diagnostics/warning-log.js';
import type {KOFDistanceCorrection} from '../records/file-notes.js';
import type {KOFHeader} from '../records/records.js';
import type {RowKind} from '../records/row-reader.js';

/** The system that a file was read in. In joined files, that of the first. */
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
}

/** The kinds of row add up to `rows`. */
export interface KOFCounts extends Record<RowKind, number> {
  rows: number;
  features: number;
  /** The `unsupported` rows, by block number. */
  unsupportedBlocks: Record<string, number>;
  /** All warnings by code, also those beyond the 100 that are kept. */
  warnings: Partial<Record<KOFWarningCode, number>>;
}

export interface KOFMetadata {
  /** `null` when the file names no system and none was needed. */
  crs: KOFCrs | null;
  /** The system of the features' coordinates, or `'source'`. */
  targetCrs: string;
  /** The number that stands in for a missing height, if any. */
  missingHeight: number | null;
  fileName: string;
  /** `null` when the input was a string. */
  encoding: string | null;
  /** The first 01 row. */
  header: KOFHeader | null;
  /** The first 10,000. */
  comments: string[];
  /** The text of the 11 rows. */
  jobData: string[];
  distanceCorrection: KOFDistanceCorrection | null;
  counts: KOFCounts;
  /** In line order; at most 100 of each code. */
  warnings: KOFWarning[];
}
