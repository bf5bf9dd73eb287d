// All that the middleware knows about files, from one action to the next.
import type {DependentFile} from '../surveys/dependent-files.js';
import type {Survey, SurveyFile} from '../surveys/survey-file.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';
import type {LoadFilesAction, Next} from './actions.js';
import type {PendingDatasets} from './pending-datasets.js';
import type {MapHandle} from './maps.js';
import type {Notifier} from './notifier.js';
import type {KOFFileToOpen} from './open-action.js';
import type {KOFChoices, KOFMiddlewareOptions} from './options.js';

export interface DropState {
  /** One job runs at a time. Left alone, kepler.gl lets a second drop cut off the first. */
  running: QueuedJob | null;
  waiting: QueuedJob[];
  /** The drop that kepler.gl is reading. */
  loading: Loading | null;
  /** For each map id, the files that are kept because they may have to be read again. */
  held: Map<string, HeldFiles>;
}

/** Every job ends by updating the surveys that depend on others. A `'refresh'` does only that. */
export type Job =
  | {type: 'drop'; map: MapHandle; action: LoadFilesAction; pass: Next}
  | {type: 'open'; map: MapHandle; files: KOFFileToOpen[]}
  | {type: 'refresh'; map: MapHandle};

export type QueuedJob = Job & {
  /**
   * True while the job expects kepler.gl to show its drop as loading. If kepler.gl stops showing it
   * in that time, as when the map is reset, the job is given up.
   */
  isShownAsLoading?: boolean;
  /** Resolves the promise that `dispatch` returned for the action that started the job. */
  resolve(): void;
};

export interface Loading {
  map: MapHandle;
  files: File[];
  /** The files that have been read so far, each without help from the others. */
  surveys: Survey<MapFile>[];
}

/** A file on its way to a map. Its `id` is that of its dataset. */
export interface MapFile extends SurveyFile {
  /** The File that was dropped, or that the app gave to `openKofFiles`. */
  original: File;
  choices: KOFChoices;
}

/**
 * The files of one map that may need a system or known points from other surveys, and so may have
 * to be read again. No other file is kept.
 */
export interface HeldFiles {
  byId: Map<string, HeldFile>;
  /** The result of `listInputs` at the last refresh. It shows if the open surveys have changed. */
  inputs: Set<object>;
}

export interface HeldFile {
  dependent: DependentFile<MapFile>;
  /**
   * The `metadata.kof` of the file's dataset, if there is a dataset. If the map no longer has this
   * very object, the app has removed or replaced the survey.
   */
  shown: KOFDatasetMetadata | undefined;
}

/** What is the same for all the jobs of a store. */
export interface Services {
  options: KOFMiddlewareOptions;
  pendingDatasets: PendingDatasets;
  notifier: Notifier;
}

export interface JobContext extends Services {
  map: MapHandle;
  held: HeldFiles;
  /** A job that has been given up, as when its map was removed, must add nothing. */
  isGivenUp(): boolean;
}
