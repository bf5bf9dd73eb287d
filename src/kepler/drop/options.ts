import type {KOFSurveyOptions} from '../../convert/read/options.js';
import type {CrsPlace} from '../../problems/crs-place.js';
import type {KOFLanguage} from '../../problems/describe.js';
import type {KOFError} from '../../problems/kof-error.js';
import type {KOFOptions} from '../../reader/options.js';
import type {KOFTable} from '../../reader/table/table.js';

/** What `resolveCrs` is asked. */
export interface CrsRequest {
  fileName: string;
  /** EPSG ids, likeliest first. Empty for a local grid. */
  candidates: string[];
  /** Where each candidate would put the site. */
  places: CrsPlace[];
  /** All the files of the drop. Each request about that drop gets the same array. */
  files: File[];
}

/**
 * A file of unknown system. `error.code` is usually `crs-unknown`. It is `crs-unsupported` if the
 * file names a system that is not built in, such as a town's own grid.
 */
type UnplacedFile = CrsRequest & {file: File; error: KOFError};

/** What the user has chosen for one file, such as its system. It overrules the map's `loadOptions`. */
export type KOFChoices = KOFSurveyOptions;

/** A file that has been read, and is about to become a dataset. */
export interface DroppedSurvey {
  file: File;
  table: KOFTable;
  /** The options that the table was read with, including those that the middleware added. */
  options: KOFOptions;
  datasetId: string;
  label: string;
  /**
   * `'opened'` means that `openKofFiles` opened the file. A `'recomputed'` survey keeps its id and
   * label, even if `beforeAdd` gives others.
   */
  reason: 'dropped' | 'opened' | 'recomputed';
  /**
   * The user's choices, including any answer of `resolveCrs`. Pass them to `openKofFiles` to open
   * the file the same way again.
   */
  choices: KOFChoices;
  /** The labels of the surveys that gave this one its known points, or settled its system. */
  leansOn: string[];
}

type SurveyChange =
  Partial<Pick<DroppedSurvey, 'table' | 'datasetId' | 'label'>> | null | undefined;

export interface KOFMiddlewareOptions<State = never> {
  /** Asked when a dropped file's system is unknown. Gives a CRS, or `null` to skip the file. */
  resolveCrs?: (request: UnplacedFile) => string | null | Promise<string | null>;
  /** Sees each table before it becomes a dataset. Gives what to change, or `null` to skip the file. */
  beforeAdd?: (survey: DroppedSurvey) => SurveyChange | Promise<SurveyChange>;
  /** Gets the file that a dataset is read from, so that the app can read it again later. */
  onFileRead?: (event: {datasetId: string; file: File}) => void;
  /** Called when a KOF file or a point list fails. The map then shows no error notification. */
  onFileError?: (event: {file: File; error: unknown}) => void;
  /**
   * Which dropped files are read as point lists, and so become surveys. Default `false`: none.
   * - `true`: lists with grid coordinates, or with degrees that have decimal commas.
   * - A function: the files that it accepts, which can be any list or GeoJSON. It is not asked
   *   about `.kof` files.
   *
   * The other files go to kepler.gl.
   */
  pointLists?: boolean | ((file: File) => boolean | Promise<boolean>);
  /** `false` leaves layers, tooltips and the view to kepler.gl. Default `true`. */
  style?: boolean;
  /** `false` keeps warnings off the map. Errors are still shown. Default `true`. */
  notifications?: boolean;
  /** The language of the notifications. Default `'en'`. */
  language?: KOFLanguage | (() => KOFLanguage);
  /** Where kepler.gl's reducer is mounted, like `KeplerGl`'s prop. Default `state.keplerGl`. */
  getState?: (state: State) => unknown;
}
