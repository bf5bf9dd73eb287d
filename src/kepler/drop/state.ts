// All that the middleware knows about files, from one action to the next.
import type {Leaning} from '../../surveys/leaning.js';
import type {Survey, SurveyFile} from '../../surveys/survey-file.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';
import type {LoadFilesAction, Next} from './actions.js';
import type {Arrivals} from './arrivals.js';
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
  /** By the id of the map. */
  held: Map<string, HeldFiles>;
}

/** Every job ends by bringing the leaning surveys up to date. A `'refresh'` does nothing else. */
export type Job =
  | {type: 'drop'; map: MapHandle; action: LoadFilesAction; pass: Next}
  | {type: 'open'; map: MapHandle; files: KOFFileToOpen[]}
  | {type: 'refresh'; map: MapHandle};

export type QueuedJob = Job & {
  /** Set while kepler.gl shows the drop as loading. If it stops doing so, the job is given up. */
  isShownAsLoading?: boolean;
  /** Resolves the promise that the job's dispatch gave. */
  resolve(): void;
};

export interface Loading {
  map: MapHandle;
  files: File[];
  /** The KOF files so far, each read alone. */
  surveys: Survey<MapFile>[];
}

/** A file on its way to a map. Its `id` is that of its dataset. */
export interface MapFile extends SurveyFile {
  /** As the app gave it. */
  original: File;
  choices: KOFChoices;
}

/** The leaning files of one map. No other file is kept once it has been read. */
export interface HeldFiles {
  byId: Map<string, HeldFile>;
  /** What the surveys were last computed from, as `listInputs` gives it. */
  inputs: Set<object>;
}

export interface HeldFile {
  leaning: Leaning<MapFile>;
  /** That of its dataset. Any other means that the app has removed or replaced the survey. */
  shown: KOFDatasetMetadata | undefined;
}

/** What is the same for all the jobs of a store. */
export interface Services {
  options: KOFMiddlewareOptions;
  arrivals: Arrivals;
  notifier: Notifier;
}

export interface JobContext extends Services {
  map: MapHandle;
  held: HeldFiles;
  /** A job that has been given up, as when its map was removed, must add nothing. */
  isGivenUp(): boolean;
}
