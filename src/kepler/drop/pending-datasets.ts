import type {Action, Address, AnyDataset} from './actions.js';
import type {MapHandle} from './maps.js';

interface PendingDataset {
  map: MapHandle;
  datasetId: string;
  onArrive: (datasetId: string) => void;
}

/**
 * Tracks the datasets that kepler.gl is creating asynchronously. kepler.gl announces each finished
 * dataset to every map, so this class redirects the announcement to the map that asked for the
 * data.
 */
export class PendingDatasets {
  private expected: PendingDataset[] = [];
  private readonly waiting: (() => void)[] = [];

  /** Notes that the datasets are on their way. Call it after the action that brings them. */
  expect(map: MapHandle, datasets: AnyDataset[], onArrive: PendingDataset['onArrive']): void {
    for (const {info} of datasets)
      if (info?.id) this.expected.push({map, datasetId: info.id, onArrive});
    this.forgetLost();
  }

  listIds(map: MapHandle): string[] {
    this.forgetLost();
    return this.expected
      .filter(pendingDataset => pendingDataset.map.id === map.id)
      .map(({datasetId}) => datasetId);
  }

  /** Calls `run` as soon as no dataset is on its way to the map, and gives its result. */
  whenIdle(map: MapHandle, run: () => unknown = () => {}): unknown {
    if (this.listIds(map).length === 0) return run();
    return new Promise((resolve, reject) =>
      this.waiting.push(() => {
        try {
          resolve(this.whenIdle(map, run));
        } catch (error) {
          reject(error as Error);
        }
      })
    );
  }

  /**
   * Handles kepler.gl's action that says that new datasets are ready. Calls `pass` with the address
   * of the map that asked for them, or with `null` if that map is not known.
   */
  announce(action: Action, pass: (address: Address) => unknown): unknown {
    const {results} = (action as Action & {payload: {results: {value?: {id?: string}}[]}}).payload;
    const pendingDatasets = results.flatMap(({value}) => {
      const index = this.expected.findIndex(({datasetId}) => datasetId === value?.id);
      return index < 0 ? [] : this.expected.splice(index, 1);
    });
    try {
      const result = pass(pendingDatasets[0]?.map.address ?? null);
      for (const {datasetId, onArrive} of pendingDatasets) onArrive(datasetId);
      return result;
    } finally {
      for (const resume of this.waiting.splice(0)) resume();
    }
  }

  /**
   * Stops waiting for datasets that will never come. If a map is creating no dataset, it must have
   * refused those that we expect. We keep waiting if the map has been removed (it has no `state`),
   * since kepler.gl still finishes its datasets.
   */
  private forgetLost(): void {
    this.expected = this.expected.filter(
      ({map: {state}}) => !state || state.visState.loadingIndicatorValue
    );
  }
}
