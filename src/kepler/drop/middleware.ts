import {
  actions,
  addressTo,
  readAddress,
  type Action,
  type AnyDataset,
  type AnyPayload,
  type Next
} from './actions.js';
import {DropQueue} from './drop-queue.js';
import type {DropOptions} from './drop.js';
import {MapAdder} from './map-adder.js';
import {Maps, type MapInstance} from './maps.js';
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
  payload: AnyPayload & {results: {value?: {id?: string}}[]};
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
    const zoomFollower = new ZoomFollower(maps);
    const adder = new MapAdder(maps, zoomFollower, {style, notifications});
    const drops = new DropQueue(maps, options);

    function route(action: Action, next: Next): unknown {
      const {address, inner} = readAddress(action);
      const {result, payload} = inner as Action & KeplerFields;
      switch (inner.type) {
        case ActionTypes.LOAD_FILES:
          drops.start(address, inner, next);
          return action;
        case ActionTypes.LOAD_FILES_SUCCESS:
          adder.addDroppedFiles(address, result, next);
          return action;
        case ActionTypes.ADD_DATA_TO_MAP:
          return next(
            addressTo(address, {...inner, payload: adder.prepare(address, payload)} as Action)
          );
        case ActionTypes.CREATE_NEW_DATASET_SUCCESS:
          return next(
            addressTo(
              adder.takeAddress(payload.results.map(({value}) => value?.id)) ?? address,
              inner
            )
          );
        default:
          return drops.step(inner, next) ? action : next(action);
      }
    }

    return next => action => {
      // Thunks and the like are other middleware's business.
      if (typeof (action as Partial<Action> | null)?.type !== 'string')
        return (next as Next)(action as Action);
      const result = route(action as Action, next as Next);
      if (style) zoomFollower.follow();
      return result;
    };
  };
}
