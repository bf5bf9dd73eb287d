// All that a kepler.gl app needs in order to open KOF files. This file can be copied alone.
import {LayerClasses} from '@kepler.gl/layers';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware, withKofLayers, type KOFMiddlewareOptions} from 'loaders.gl-kof/kepler';
import {
  applyMiddleware,
  combineReducers,
  legacy_createStore,
  type Middleware,
  type Store
} from 'redux';

interface Setup {
  kof?: KOFMiddlewareOptions;
  /** The app's own, which sees each action first. */
  middleware?: Middleware[];
  /** More of kepler.gl's initial state, such as `uiState` and `mapStyle`. */
  initialState?: Record<string, object>;
}

export function createKeplerStore({kof, middleware = [], initialState}: Setup = {}): Store {
  const keplerGl = keplerGlReducer.initialState({
    ...initialState,
    mapState: {maxZoom: 24, ...initialState?.mapState},
    visState: {
      ...initialState?.visState,
      loaders: [KOFLoader],
      loadOptions: {kof: {vertices: true}},
      layerClasses: withKofLayers(LayerClasses)
    }
  });
  return legacy_createStore(
    combineReducers({keplerGl}),
    applyMiddleware(...enhanceReduxMiddleware([...middleware, createKofMiddleware(kof)]))
  );
}
