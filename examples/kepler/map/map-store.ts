import {wrapTo} from '@kepler.gl/actions';
import {enhanceReduxMiddleware, keplerGlReducer, type KeplerGlState} from '@kepler.gl/reducers';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware} from 'loaders.gl-kof/kepler';
import {useSelector} from 'react-redux';
import {applyMiddleware, combineReducers, legacy_createStore as createStore} from 'redux';
import {MAP_STYLES} from '../base-map/map-styles.js';
import {askForCrs} from '../open/crs-dialog.js';

export const MAP_ID = 'map';

/** The file behind each dataset, for reading it again. */
export const sourceFiles = new Map<string, File>();

const keplerGl = keplerGlReducer.initialState({
  visState: {loaders: [KOFLoader]},
  mapStyle: {styleType: MAP_STYLES[0].id},
  uiState: {currentModal: null}
});

const kofMiddleware = createKofMiddleware({
  resolveCrs: askForCrs,
  onFileRead: ({datasetId, file}) => sourceFiles.set(datasetId, file)
});

export const store = createStore(
  combineReducers({keplerGl}),
  applyMiddleware(...enhanceReduxMiddleware([kofMiddleware]))
);

export function sendToMap(action: Parameters<typeof wrapTo>[1]): void {
  store.dispatch(wrapTo(MAP_ID, action));
}

/** Gives `undefined` until the map has mounted. */
export function useMap<Value>(select: (map: KeplerGlState) => Value): Value | undefined {
  return useSelector((state: {keplerGl: Record<string, KeplerGlState | undefined>}) => {
    const map = state.keplerGl[MAP_ID];
    return map && select(map);
  });
}
