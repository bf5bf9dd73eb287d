import type {HeightDatum, KOFCrs, KOFPart} from '../../crs/choice/result.js';
import type {KOFWarningCode} from '../../problems/codes.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import type {KOFStation} from '../stations/station-report.js';
import type {KOFDistanceCorrection, RowKind} from '../records/file-summary.js';
import type {KOFHeader} from '../records/records.js';

/** The `targetCrs` that keeps a file's own numbers. */
export const KEEP_GRID = 'source';

/** What a file held. Each row is counted under one `RowKind`, so those counts add up to `rows`. */
export interface KOFCounts extends Record<RowKind, number> {
  rows: number;
  features: number;
  /** The `unsupported` rows, by block number. */
  unsupportedBlocks: Record<string, number>;
  /** All warnings by code, also those beyond the 100 that are kept. */
  warnings: Partial<Record<KOFWarningCode, number>>;
}

/** The columns of a point list: each a heading, an index from 0, or `null` for none. */
export type KOFColumns = Record<
  'name' | 'fcode' | 'northing' | 'easting' | 'height',
  string | number | null
>;

export interface KOFMetadata {
  /** `null` when the file names no system and none was needed. */
  crs: KOFCrs | null;
  /** The height system that the file names. Heights are not converted. */
  heightDatum: HeightDatum | null;
  /** One entry for each change of system or height system, in line order. */
  parts: KOFPart[];
  /** The total station set-ups. */
  stations: KOFStation[];
  /** The system of the features' coordinates, or `'source'`. */
  targetCrs: string;
  /** The height that was given to positions without one, from the option of this name. */
  missingHeight: number | null;
  fileName: string;
  /** `null` when the input was a string. */
  encoding: string | null;
  /** The first 01 row. */
  header: KOFHeader | null;
  /** The text of the file's first 10,000 comments. */
  comments: string[];
  /** The text of the 11 rows. */
  jobData: string[];
  distanceCorrection: KOFDistanceCorrection | null;
  counts: KOFCounts;
  /** In line order; at most 100 of each code. */
  warnings: KOFWarning[];
  /** This and the three below are set only when `readSurvey` read a point list or GeoJSON. */
  format?: 'list' | 'geojson';
  /** A point list's headings, or its first cells if it has none. For GeoJSON, property names. */
  headings?: string[];
  /** The columns that the name, code, coordinates and height were read from. */
  columns?: KOFColumns;
  /** The columns that hold values but were not read, each by its heading or its index. */
  unreadColumns?: (string | number)[];
}
