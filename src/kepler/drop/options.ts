import type {CrsPlace} from '../../problems/crs-place.js';
import type {KOFError} from '../../problems/kof-error.js';
import type {KOFOptions} from '../../reader/options.js';
import type {KOFTable} from '../../table/table.js';

/** What `resolveCrs` is asked. */
export interface CrsRequest {
  fileName: string;
  /** EPSG ids, likeliest first. Empty for a local grid. */
  candidates: string[];
  /** Where each candidate would put the site. */
  places: CrsPlace[];
  /** The files that were dropped together: the same array for every question about them. */
  files: File[];
}

/** Its `error` is `crs-unknown`, or `crs-unsupported` for a town grid or an unknown code. */
type CrsQuestion = CrsRequest & {file: File; error: KOFError};

/** A dropped file that has been read, and is about to become a dataset. */
export interface DroppedSurvey {
  file: File;
  table: KOFTable;
  /** What it was read with, the middleware's additions included. */
  options: KOFOptions;
  datasetId: string;
  label: string;
}

type SurveyChange =
  Partial<Pick<DroppedSurvey, 'table' | 'datasetId' | 'label'>> | null | undefined;

export interface DropOptions {
  /** Asked when a dropped file's system is unknown. Gives a CRS, or `null` to skip the file. */
  resolveCrs?: (request: CrsQuestion) => string | null | Promise<string | null>;
  /** Sees each table before it becomes a dataset. Gives what to change, or `null` to skip the file. */
  beforeAdd?: (survey: DroppedSurvey) => SurveyChange | Promise<SurveyChange>;
  /** Told which file a dataset is read from, for instance to read it again later. */
  onFileRead?: (event: {datasetId: string; file: File}) => void;
  /** Told of a KOF file that failed, in place of the notification. */
  onFileError?: (event: {file: File; error: unknown}) => void;
}
