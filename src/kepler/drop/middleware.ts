import {showHeadings} from '../data/extra-columns.js';
import {takeOverFiltering} from '../layers/filters/take-over.js';
import {
  actions,
  addressTo,
  readAddress,
  type Action,
  type AnyDataset,
  type AnyPayload,
  type LoadFilesAction,
  type Next,
  type ReplacePayload
} from './actions.js';
import {PendingDatasets} from './pending-datasets.js';
import {JobQueue} from './job-queue.js';
import {concernsSurveys, MapAdder} from './map-adder.js';
import {Maps, type MapDataset, type MapHandle, type MapInstance} from './maps.js';
import {Notifier} from './notifier.js';
import {OPEN_FILES, type KOFFileToOpen} from './open-action.js';
import type {KOFMiddlewareOptions} from './options.js';
import {ZoomFollower} from './zoom-follower.js';

const {ActionTypes} = actions;

/** A Redux middleware, typed without Redux so that it fits every version. */
export type KOFMiddleware = (store: {
  getState: () => unknown;
  dispatch: (action: never) => unknown;
}) => (next: (action: never) => unknown) => (action: unknown) => unknown;

/** The fields of all the actions that are handled here. Any one action has only some of them. */
interface ActionFields {
  result: AnyDataset[];
  dataId: string;
  files: KOFFileToOpen[];
  payload: AnyPayload &
    ReplacePayload & {viewport?: {maxZoom?: number}; results: {value?: MapDataset}[]};
}

/**
 * Makes a kepler.gl app show KOF files well, whether they are dropped or come from
 * `kofToMapPayload`. Pass it to `enhanceReduxMiddleware`.
 */
export function createKofMiddleware<State = never>(
  options: KOFMiddlewareOptions<State> = {}
): KOFMiddleware {
  const {style = true, getState = state => (state as {keplerGl?: unknown})?.keplerGl} = options;
  return store => {
    const getInstances = (): Record<string, MapInstance> =>
      (getState(store.getState() as State) ?? {}) as Record<string, MapInstance>;
    const maps = new Maps(getInstances, store.dispatch as Next);
    const pendingDatasets = new PendingDatasets();
    const zoomFollower = new ZoomFollower();
    const notifier = new Notifier(options);
    const adder = new MapAdder(pendingDatasets, zoomFollower, notifier, style);
    const jobs = new JobQueue({options, pendingDatasets, notifier});

    function route(action: Action, next: Next): unknown {
      const {address, inner} = readAddress(action);
      const {result, payload, dataId, files} = inner as Action & ActionFields;
      const forEachMap = (handle: (map: MapHandle, pass: Next) => unknown): unknown => {
        const results = maps
          .list(address)
          .map(map => handle(map, passed => next(addressTo(map.address, passed))));
        if (results.length === 0) return next(action);
        return results.length > 1 ? Promise.all(results) : (results[0] ?? action);
      };
      switch (inner.type) {
        case ActionTypes.LOAD_FILES:
          return forEachMap((map, pass) =>
            jobs.add({type: 'drop', map, action: inner as LoadFilesAction, pass})
          );
        case OPEN_FILES:
          return forEachMap(map => jobs.add({type: 'open', map, files}));
        case ActionTypes.LOAD_FILES_SUCCESS:
          if (jobs.isCutShortBy(result)) return action;
          return forEachMap((map, pass) => adder.addDroppedFiles(map, result, pass));
        case ActionTypes.ADD_DATA_TO_MAP:
          if (!concernsSurveys(payload, maps.list(address))) return next(action);
          return forEachMap((map, pass) => adder.add(map, {...inner, payload}, pass));
        case ActionTypes.REPLACE_DATA_IN_MAP:
          if (!concernsSurveys(payload, maps.list(address))) return next(action);
          return forEachMap((map, pass) => adder.replace(map, {...inner, payload}, pass));
        case ActionTypes.CREATE_NEW_DATASET_SUCCESS:
          for (const {value} of payload.results) {
            takeOverFiltering(value);
            if (value) showHeadings(value.fields, value.metadata?.kof?.extraFields);
          }
          return pendingDatasets.announce(inner, sender =>
            next(addressTo(sender ?? address, inner))
          );
        case ActionTypes.REMOVE_DATASET:
          for (const map of maps.list(address)) jobs.close(map, dataId);
          return next(action);
        case ActionTypes.RESET_MAP_CONFIG:
          for (const map of maps.list(address)) jobs.close(map);
          return next(action);
        case ActionTypes.UPDATE_MAP:
          for (const map of maps.list(address)) maps.zoomLimits.note(map, payload.viewport);
          return next(action);
        default:
          return jobs.takeStep(inner, next) ? action : next(action);
      }
    }

    return next => action => {
      // Thunks and the like are other middleware's business.
      if (typeof (action as Partial<Action> | null)?.type !== 'string')
        return (next as Next)(action as Action);
      const result = route(action as Action, next as Next);
      if (style) for (const map of maps.listAll()) zoomFollower.follow(map);
      jobs.watch(maps.listAll());
      return result;
    };
  };
}
