import {
  actions,
  addressTo,
  type Action,
  type Address,
  type AnyDataset,
  type Next
} from './actions.js';
import {isTable} from '../data/dataset.js';
import {Drop, type DropOptions} from './drop.js';
import type {Maps} from './maps.js';

const {ActionTypes} = actions;

interface LoadFilesAction extends Action {
  files: ArrayLike<File>;
  onFinish?: (fileCache: AnyDataset[]) => Action;
}

interface StepAction extends Action {
  payload?: {content?: {data?: unknown}};
  fileCache: AnyDataset[];
  error?: unknown;
  finalAction: Action;
}

const DROP_FINISHED = '@@loaders.gl-kof/DROP_FINISHED';

/** kepler.gl sends the steps of a drop to every map, whichever one it was on. */
const STEPS: string[] = [
  ActionTypes.LOAD_NEXT_FILE,
  ActionTypes.NEXT_FILE_BATCH,
  ActionTypes.PROCESS_FILE_CONTENT,
  ActionTypes.LOAD_FILE_STEP_SUCCESS,
  ActionTypes.LOAD_FILES_ERR,
  DROP_FINISHED
];

/** Follows kepler.gl through one drop at a time. Left alone, a second drop would cut off the first. */
export class DropQueue {
  private current: Drop | null = null;
  private readonly waiting: Action[] = [];

  constructor(
    private readonly maps: Maps,
    private readonly options: DropOptions
  ) {}

  start(address: Address, action: Action, next: Next): void {
    const mapIds = Object.keys(this.maps.getInstances());
    if (address === null && mapIds.length > 1) {
      for (const id of mapIds) this.start(id, action, next);
      return;
    }
    // A drop on a map that has since been removed never finishes.
    if (this.current && this.maps.find(this.current.address)?.visState.fileLoading) {
      this.waiting.push(addressTo(address, action));
      return;
    }
    const {files, onFinish = actions.loadFilesSuccess} = action as LoadFilesAction;
    if (files.length > 0)
      this.current = new Drop(address, Array.from(files), this.maps, this.options);
    const finish = (fileCache: AnyDataset[]): object => ({
      type: DROP_FINISHED,
      finalAction: onFinish(fileCache)
    });
    next(addressTo(address, {...action, onFinish: finish} as Action));
  }

  /** Handles the action if it is a step of the current drop, and says whether it was. */
  step(action: Action, next: Next): boolean {
    const drop = this.current;
    if (!drop || !STEPS.includes(action.type)) return false;
    const passedOn = this.advance(drop, action as StepAction);
    if (passedOn) next(addressTo(drop.address, passedOn));
    return true;
  }

  private advance(drop: Drop, action: StepAction): Action | null {
    const content = action.payload?.content?.data;
    switch (action.type) {
      case ActionTypes.LOAD_NEXT_FILE:
        drop.startNextFile();
        return action;
      case ActionTypes.LOAD_FILE_STEP_SUCCESS:
        drop.keepCache(action.fileCache);
        return action;
      case ActionTypes.LOAD_FILES_ERR:
        return drop.handleError(action.error);
      case DROP_FINISHED:
        this.current = null;
        this.maps.send(drop.address, action.finalAction);
        for (const waiting of this.waiting.splice(0)) this.maps.send(null, waiting);
        return null;
      default:
        if (!isTable(content)) return action;
        drop.addTable(content);
        return null;
    }
  }
}
