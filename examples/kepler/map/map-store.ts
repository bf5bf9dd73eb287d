import {wrapTo} from '@kepler.gl/actions';
import type {KeplerGlState} from '@kepler.gl/reducers';
import {useSelector} from 'react-redux';
import type {Store} from 'redux';

export const MAP_ID = 'map';

interface State {
  keplerGl: Record<string, KeplerGlState | undefined>;
}

let store: Store<State>;

export function connectMap(appStore: Store<State>): void {
  store = appStore;
}

/** Dispatches an action to the map. For `openKofFiles` it returns a promise. */
export function sendToMap(action: Parameters<typeof wrapTo>[1]): unknown {
  return store.dispatch(wrapTo(MAP_ID, action));
}

/** Returns `undefined` until the map has mounted. */
export function findMap(): KeplerGlState | undefined {
  return store.getState().keplerGl[MAP_ID];
}

/** For code that cannot run before the map has mounted. */
export function getMap(): KeplerGlState {
  return findMap() as KeplerGlState;
}

/** Returns `undefined` until the map has mounted. */
export function useMap<Value>(select: (map: KeplerGlState) => Value): Value | undefined {
  return useSelector((state: State) => {
    const map = state.keplerGl[MAP_ID];
    return map && select(map);
  });
}
