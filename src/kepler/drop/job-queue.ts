import {actions, addressTo, type Action, type AnyDataset, type Next} from './actions.js';
import {isOutOfDate} from './held-files.js';
import {runDrop, runOpen} from './jobs.js';
import {FILES_READ, followStep, isStep, type FilesRead} from './loading.js';
import type {MapHandle} from './maps.js';
import {refreshSurveys} from './refresh.js';
import type {DropState, HeldFiles, Job, QueuedJob, Services} from './state.js';

/** Runs the jobs of a store one at a time. The next job starts even if the one before failed. */
export class JobQueue {
  private readonly state: DropState = {running: null, waiting: [], loading: null, held: new Map()};

  constructor(private readonly services: Services) {}

  /** The promise resolves when the job has ended, also if it failed. */
  add(job: Job): Promise<void> {
    return new Promise(resolve => {
      this.state.waiting.push({...job, resolve});
      this.startNext();
    });
  }

  /**
   * Gives up a job whose map is gone, and starts a refresh where the open surveys have changed.
   * Call it after each action, with the maps that are mounted.
   */
  watch(maps: MapHandle[]): void {
    const {running, held} = this.state;
    // kepler.gl never finishes a drop on a map that has been removed or reset.
    const visState = running?.map.state?.visState;
    if (running && (!visState || (running.isShownAsLoading && !visState.fileLoading)))
      this.end(running);
    for (const [id, files] of held) {
      const map = maps.find(each => each.id === id);
      if (!map) held.delete(id);
      else if (!this.state.running && isOutOfDate(map, files))
        void this.add({type: 'refresh', map});
    }
  }

  /**
   * Forgets the held file with this dataset id, or all the map's held files if no id is given. This
   * also works for a file that has no dataset yet, because it waits for known points.
   * `forgetClosed` would miss such a file, since it looks for datasets that have gone.
   */
  close(map: MapHandle, datasetId?: string): void {
    const {byId} = this.getHeld(map);
    if (datasetId === undefined) byId.clear();
    else byId.delete(datasetId);
  }

  /** Handles the action if it is a step of the drop that kepler.gl is reading, and says if it was. */
  takeStep(action: Action, next: Next): boolean {
    const {loading, running} = this.state;
    if (action.type === FILES_READ) {
      (action as FilesRead).resume();
      return true;
    }
    if (!loading || !isStep(action)) return false;
    try {
      next(addressTo(loading.map.address, followStep(loading, action, this.services.notifier)));
    } catch (error) {
      // After a throw, kepler.gl does not go on with the drop, so we must end the job.
      if (running?.isShownAsLoading) this.fail(running, error);
      else throw error;
    }
    return true;
  }

  /**
   * Whether passing `files` on would end the drop too early. kepler.gl sends a preview of an Arrow
   * file while it is still reading it. That would end the drop, and lose any other files that wait.
   * The preview is safe to skip, since the whole file comes later.
   */
  isCutShortBy(files: AnyDataset[]): boolean {
    const {loading, waiting} = this.state;
    const hasOthers = loading && loading.files.length + waiting.length > 1;
    return Boolean(hasOthers) && files.length === 1 && files[0].info?.format === 'arrow';
  }

  private startNext(): void {
    const job = this.state.running ? undefined : this.state.waiting.shift();
    if (!job) return;
    this.state.running = job;
    this.state.loading = null;
    this.run(job).then(
      () => this.end(job),
      error => this.fail(job, error)
    );
  }

  private end(job: QueuedJob): void {
    job.resolve();
    if (this.state.running !== job) return;
    this.state.running = null;
    this.startNext();
  }

  /**
   * Ends a job on an error that belongs to no single file, as when the app's `onFinish` or a
   * subscriber to the store throws.
   */
  private fail(job: QueuedJob, error: unknown): void {
    const {map} = job;
    try {
      if (this.state.running !== job) return;
      this.state.loading = null;
      job.isShownAsLoading = false;
      if (map.state?.visState.fileLoading) map.send(actions.loadFilesSuccess([]));
      map.send(this.services.notifier.createErrorAction(nameFiles(job), error));
    } catch {
      // If the store throws at every action, the error cannot be shown on the map.
      console.error(error);
    } finally {
      this.end(job);
    }
  }

  private async run(job: QueuedJob): Promise<void> {
    const {map} = job;
    if (!map.state) return;
    const isGivenUp = (): boolean => this.state.running !== job;
    const context = {...this.services, map, held: this.getHeld(map), isGivenUp};
    if (job.type === 'drop') await runDrop(job, context, this.state);
    else if (job.type === 'open') await runOpen(job.files, context);
    // A refresh can be set off in the middle of replacing a dataset. This pause lets `pendingDatasets`
    // learn of the new dataset first, so that the refresh waits for it.
    else await Promise.resolve();
    await refreshSurveys(context);
  }

  private getHeld({id = ''}: MapHandle): HeldFiles {
    const held = this.state.held.get(id) ?? {byId: new Map(), inputs: new Set()};
    this.state.held.set(id, held);
    return held;
  }
}

function nameFiles(job: Job): string {
  if (job.type === 'refresh') return 'KOF';
  const files =
    job.type === 'open' ? job.files.map(({file}) => file) : Array.from(job.action.files);
  return files.map(({name}) => name).join(', ');
}
