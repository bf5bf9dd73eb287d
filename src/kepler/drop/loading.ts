// kepler.gl reads the files of a drop one by one. We take each KOF table away as soon as it is
// read, for two reasons. kepler.gl's own processing would turn the point name 0042 into 42. And the
// table may need a system or known points from a later file of the drop.
import {keepHeights} from '../../kepler-drop.js';
import {startSurvey, type Outcome} from '../surveys/survey-file.js';
import {isTable} from '../data/dataset.js';
import {actions, type Action} from './actions.js';
import type {Notifier} from './notifier.js';
import {createMapFile} from './read-file.js';
import type {Loading} from './state.js';

const {ActionTypes} = actions;

interface Step extends Action {
  payload?: {content?: {fileName: string; data?: unknown}; accumulated?: unknown};
  fileName: string;
  error?: {name?: string};
}

/**
 * Sent when kepler.gl has read all the files of a drop, in place of the action that ends the drop.
 * This lets us compute the surveys before the drop ends.
 */
export const FILES_READ = '@@loaders.gl-kof/FILES_READ';
export type FilesRead = Action & {resume(): void};

const STEPS: string[] = [
  ActionTypes.LOAD_NEXT_FILE,
  ActionTypes.NEXT_FILE_BATCH,
  ActionTypes.PROCESS_FILE_CONTENT,
  ActionTypes.LOAD_FILE_STEP_SUCCESS,
  ActionTypes.LOAD_FILES_ERR
];

/**
 * A step is an action by which kepler.gl works through a drop. It sends each step to every map,
 * whichever one the files were dropped on.
 */
export function isStep({type}: Action): boolean {
  return STEPS.includes(type);
}

/**
 * Handles one of the actions that kepler.gl sends while it reads a drop. If the action has a KOF
 * table or a `KOFError`, that goes into `loading.surveys`. Gives the action to pass on.
 */
export function followStep(loading: Loading, step: Action, notifier: Notifier): Action {
  const {type, payload, fileName, error} = step as Step;
  if (type === ActionTypes.LOAD_FILES_ERR) {
    const taken = error?.name === 'KOFError' && takeOut(loading, fileName, {error});
    return taken || notifier.createErrorAction(fileName, error);
  }
  if (type === ActionTypes.NEXT_FILE_BATCH) keepHeights(payload?.accumulated);
  const content = payload?.content;
  if (!content || !isTable(content.data)) return step;
  return takeOut(loading, content.fileName, {table: content.data}) ?? step;
}

/**
 * Adds a file's table or error to `surveys`, and gives the action that makes kepler.gl go on to the
 * next file. Gives `null` if the file is not one of this drop.
 */
function takeOut(
  {map, files, surveys}: Loading,
  fileName: string,
  result: Pick<Outcome, 'table' | 'error'>
): Action | null {
  const fileLoading = map.state?.visState.fileLoading;
  const original = fileLoading && findCurrentFile(files, fileName, fileLoading.filesToLoad);
  if (!original) return null;
  const file = createMapFile(map, {file: original}, surveys);
  surveys.push(startSurvey(file, {...result, options: file.options, controlSources: []}));
  return actions.loadFileStepSuccess({fileName, fileCache: fileLoading.fileCache});
}

/**
 * Finds the file that kepler.gl is reading. Two dropped files can have the same name, so this takes
 * the last one of that name that is no longer in kepler.gl's queue.
 */
function findCurrentFile(files: File[], fileName: string, queued: File[]): File | undefined {
  const sameNameFiles = files.filter(({name}) => name === fileName);
  return sameNameFiles.at(-1 - queued.filter(file => sameNameFiles.includes(file)).length);
}
