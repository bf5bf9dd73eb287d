import {takeOverFiltering} from '../layers/filters/take-over.js';
import type {Dataset} from '../layers/kepler-types.js';
import {
  actions,
  addressTo,
  readAddress,
  type Action,
  type AnyDataset,
  type AnyPayload,
  type Next,
  type ReplacePayload
} from './actions.js';
import {Arrivals} from './arrivals.js';
import {DropQueue} from './job-queue.js';
import {concernsSurveys, MapAdder} from './map-adder.js';
import {Maps, type MapHandle, type MapInstance} from './maps.js';
import type {DropOptions} from './options.js';
import {ZoomFollower} from './zoom-follower.js';

export interface KOFMiddlewareOptions<State = never> extends DropOptions {
  /** `false` leaves layers, tooltips and the view to kepler.gl. Default `true`. */
  style?: boolean;
  /** `false` keeps warnings off the map. Errors are still shown. Default `true`. */
  notifications?: boolean;
  /** Where kepler.gl's reducer is mounted, like `KeplerGl`'s prop. Default `state.keplerGl`. */
  getState?: (state: State) => unknown;
}

const {ActionTypes} = actions;

/** A Redux middleware, typed without Redux so that it fits every version. */
export type KOFMiddleware = (store: {
  getState: () => unknown;
  dispatch: (action: never) => unknown;
}) => (next: (action: never) => unknown) => (action: unknown) => unknown;

interface KeplerFields {
  result: AnyDataset[];
  payload: AnyPayload &
    ReplacePayload & {viewport?: {maxZoom?: number}; results: {value?: Dataset}[]};
}

/**
 * Makes a kepler.gl app show KOF files well, whether they are dropped or come from
 * `kofToMapPayload`. Pass it to `enhanceReduxMiddleware`.
 */
export function createKofMiddleware<State = never>(
  options: KOFMiddlewareOptions<State> = {}
): KOFMiddleware {
  const {
    style = true,
    notifications = true,
    getState = state => (state as {keplerGl?: unknown})?.keplerGl
  } = options;
  return store => {
    const getInstances = (): Record<string, MapInstance> =>
      (getState(store.getState() as State) ?? {}) as Record<string, MapInstance>;
    const maps = new Maps(getInstances, store.dispatch as Next);
    const arrivals = new Arrivals();
    const zoomFollower = new ZoomFollower();
    const adder = new MapAdder(arrivals, zoomFollower, {style, notifications});
    const drops = new DropQueue(options);

    function route(action: Action, next: Next): unknown {
      const {address, inner} = readAddress(action);
      const {result, payload} = inner as Action & KeplerFields;
      const forEachMap = (handle: (map: MapHandle, pass: Next) => unknown): unknown => {
        const results = maps
          .list(address)
          .map(map => handle(map, passed => next(addressTo(map.address, passed))));
        if (results.length === 0) return next(action);
        return results.length > 1 ? Promise.all(results) : (results[0] ?? action);
      };
      switch (inner.type) {
        case ActionTypes.LOAD_FILES:
          return forEachMap((map, pass) => drops.start(map, inner, pass));
        case ActionTypes.LOAD_FILES_SUCCESS:
          if (drops.isCutShortBy(result)) return action;
          return forEachMap((map, pass) => adder.addDroppedFiles(map, result, pass));
        case ActionTypes.ADD_DATA_TO_MAP:
          if (!concernsSurveys(payload, maps.list(address))) return next(action);
          return forEachMap((map, pass) => adder.add(map, {...inner, payload}, pass));
        case ActionTypes.REPLACE_DATA_IN_MAP:
          if (!concernsSurveys(payload, maps.list(address))) return next(action);
          return forEachMap((map, pass) => adder.replace(map, {...inner, payload}, pass));
        case ActionTypes.CREATE_NEW_DATASET_SUCCESS:
          for (const {value} of payload.results) takeOverFiltering(value);
          return arrivals.announce(inner, asker => next(addressTo(asker ?? address, inner)));
        case ActionTypes.UPDATE_MAP:
          for (const map of maps.list(address)) maps.zoomLimits.note(map, payload.viewport);
          return next(action);
        default:
          return drops.step(inner, next) ? action : next(action);
      }
    }

    return next => action => {
      // Thunks and the like are other middleware's business.
      if (typeof (action as Partial<Action> | null)?.type !== 'string')
        return (next as Next)(action as Action);
      const result = route(action as Action, next as Next);
      if (style) for (const map of maps.listAll()) zoomFollower.follow(map);
      return result;
    };
  };
}
