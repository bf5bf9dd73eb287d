import {isTable} from '../data/dataset.js';
import {actions, addressTo, type Action, type AnyDataset, type Next} from './actions.js';
import {createFileError, Drop} from './drop.js';
import type {MapHandle} from './maps.js';
import type {DropOptions} from './options.js';

const {ActionTypes} = actions;

type OnFinish = (fileCache: AnyDataset[]) => Action;

interface LoadFilesAction extends Action {
  files: ArrayLike<File>;
  onFinish?: OnFinish;
}

interface StepAction extends Action {
  payload?: {content?: {fileName: string; data?: unknown}};
  fileName: string;
  error?: {name?: string};
  finish(): void;
}

const FILES_READ = '@@loaders.gl-kof/FILES_READ';

/** kepler.gl sends the steps of a drop to every map, whichever one it was on. */
const STEPS: string[] = [
  ActionTypes.LOAD_NEXT_FILE,
  ActionTypes.NEXT_FILE_BATCH,
  ActionTypes.PROCESS_FILE_CONTENT,
  ActionTypes.LOAD_FILE_STEP_SUCCESS,
  ActionTypes.LOAD_FILES_ERR
];

/** Follows kepler.gl through one drop at a time. Left alone, a second drop would cut off the first. */
export class DropQueue {
  private current: Drop | null = null;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly options: DropOptions) {}

  start(map: MapHandle, action: Action, pass: Next): void {
    // A drop on a map that has since been removed never finishes.
    if (this.current?.map.state?.visState.fileLoading) {
      this.waiting.push(() => this.start(map, action, pass));
      return;
    }
    const {files, onFinish = actions.loadFilesSuccess} = action as LoadFilesAction;
    const drop = new Drop(map, Array.from(files), this.options);
    const onRead = (fileCache: AnyDataset[]): object => ({
      type: FILES_READ,
      finish: () => this.finish(drop, fileCache, onFinish)
    });
    pass({...action, onFinish: onRead} as Action);
    this.current = map.state?.visState.fileLoading ? drop : null;
  }

  /** Handles the action if it is a step of the current drop, and says whether it was. */
  step(action: Action, next: Next): boolean {
    if (action.type === FILES_READ) {
      (action as StepAction).finish();
      return true;
    }
    const drop = this.current;
    if (!drop || !STEPS.includes(action.type)) return false;
    next(addressTo(drop.map.address, takeOver(drop, action as StepAction) ?? action));
    return true;
  }

  /**
   * kepler.gl shows an Arrow file while it is still reading it, by an action that ends the drop and
   * loses the other files. The whole file comes again at the end.
   */
  isCutShortBy(files: AnyDataset[]): boolean {
    const hasOthers = this.current && this.current.files.length + this.waiting.length > 1;
    return Boolean(hasOthers) && files.length === 1 && files[0].info?.format === 'arrow';
  }

  private async finish(drop: Drop, fileCache: AnyDataset[], onFinish: OnFinish): Promise<void> {
    if (drop !== this.current) return;
    const {datasets, errors} = await drop.finish();
    if (drop !== this.current) return;
    this.current = null;
    drop.map.send(onFinish([...fileCache, ...datasets]));
    for (const error of errors) drop.map.send(error);
    for (const start of this.waiting.splice(0)) start();
  }
}

/** The action to pass on in place of a step, if any. */
function takeOver(drop: Drop, {type, payload, fileName, error}: StepAction): Action | null {
  if (type === ActionTypes.LOAD_FILES_ERR) {
    return (
      (error?.name === 'KOFError' && drop.holdBack(fileName, {error})) ||
      createFileError(fileName, error)
    );
  }
  const content = payload?.content;
  return content && isTable(content.data)
    ? drop.holdBack(content.fileName, {table: content.data})
    : null;
}
