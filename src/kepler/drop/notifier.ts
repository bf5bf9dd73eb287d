import {describeKofProblem, type KOFLanguage} from '../../problems/describe.js';
import type {KOFError} from '../../problems/kof-error.js';
import type {Neighbour} from '../surveys/neighbours.js';
import type {KeplerDataset} from '../data/survey.js';
import {actions, type Action} from './actions.js';
import type {MapHandle} from './maps.js';
import {
  describeRecomputing,
  describeTopic,
  formatMessage,
  getWords,
  TOPICS
} from './notifications.js';
import type {KOFMiddlewareOptions} from './options.js';

interface Named {
  id: string;
  label: string;
}

/** Shows notifications on the map, in the language that the app has at the moment. */
export class Notifier {
  constructor(private readonly options: KOFMiddlewareOptions) {}

  /** Shows a file's warnings, in place of all that was said about its earlier version. */
  showWarnings(map: MapHandle, {info, metadata}: KeplerDataset): void {
    for (const topic of ['recomputed', 'outdated']) this.show(map, info, topic, '');
    for (const topic of TOPICS)
      this.show(map, info, topic, describeTopic(metadata.kof, topic, this.language));
  }

  showRecomputed(
    map: MapHandle,
    {info, metadata}: KeplerDataset,
    controlSources: Neighbour[]
  ): void {
    const {features, warnings} = metadata.kof.counts;
    // In two cases a warning already tells the user what happened: the survey has no points left, or
    // the file that gave it its known points was closed.
    if (features === 0 || warnings['control-removed']) return;
    this.show(map, info, 'recomputed', describeRecomputing(controlSources, this.language));
  }

  /**
   * Warns that the survey may be out of date: the file that gave it its known points has been
   * opened again, and the survey cannot be recomputed. `controlSource` is the label of that file.
   */
  showOutdated(map: MapHandle, survey: Named, controlSource: string): void {
    this.show(map, survey, 'outdated', getWords(this.language).mayBeOutdated(controlSource));
  }

  /**
   * Reports a failed file to the app's `onFileError`. If that callback is missing or throws,
   * returns an action that shows the error on the map.
   */
  reportError(file: File, error: unknown): Action[] {
    const {onFileError} = this.options;
    try {
      onFileError?.({file, error});
      if (onFileError) return [];
    } catch {
      // `onFileError` threw, so the file's error is shown on the map instead.
    }
    return [this.createErrorAction(file.name, error)];
  }

  /** Makes the action that shows an error with its file's name, which kepler.gl would leave out. */
  createErrorAction(fileName: string, error: unknown): Action {
    const {message = String(error), details} = (error ?? {}) as Partial<KOFError>;
    const text = describeKofProblem({message, details}, {language: this.language});
    return actions.loadFilesErr(fileName, new Error(formatMessage(fileName, text), {cause: error}));
  }

  /** Replaces the survey's notification on a topic. An empty text only removes it. */
  private show(map: MapHandle, info: Named, topic: string, text: string): void {
    if (this.options.notifications === false) return;
    const id = `${info.id}-${topic}`;
    map.send(actions.removeNotification(id));
    if (!text) return;
    const type = topic === 'recomputed' ? 'info' : 'warning';
    const message = formatMessage(info.label, text);
    map.send(actions.addNotification({id, type, topic: 'global', message}));
  }

  private get language(): KOFLanguage {
    const {language = 'en'} = this.options;
    return typeof language === 'function' ? language() : language;
  }
}
