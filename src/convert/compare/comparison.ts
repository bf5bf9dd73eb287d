import type {KOFWriterWarningCode} from '../../problems/codes.js';
import type {ProblemDetails} from '../../problems/wording.js';
import type {KOFProperties} from '../../reader/table/table.js';

export interface KOFCompareOptions {
  /** Default `'name'`. */
  match?: 'name' | 'nearest';
  /** With `'nearest'`, how far apart a pair can be horizontally, in metres. Default 1. */
  within?: number;
  /** Whether a planned point that was measured several times gets a pair for each. Default false. */
  repeats?: boolean;
}

/** Measured minus planned, in metres. */
export interface KOFPair {
  planned: KOFProperties;
  measured: KOFProperties;
  north: number;
  east: number;
  /** `null` when a height is missing, or the two are in different height systems. */
  height: number | null;
  /** The horizontal distance. */
  distance: number;
}

/** A warning that something was not compared, or that the differences may be wrong. */
export interface KOFCompareWarning {
  code: KOFWriterWarningCode;
  message: string;
  /** What `describeKofProblem` needs, as plain JSON. */
  details: ProblemDetails;
}

export interface KOFComparison {
  /** The grid that the differences are in, such as "EPSG:25832"; `null` for a local grid. */
  crs: string | null;
  /** In the order of the planned points. */
  pairs: KOFPair[];
  onlyPlanned: KOFProperties[];
  onlyMeasured: KOFProperties[];
  warnings: KOFCompareWarning[];
  /** For a map: the position that each of the points above has in its table's geometry. */
  positions: Map<KOFProperties, number[]>;
}
