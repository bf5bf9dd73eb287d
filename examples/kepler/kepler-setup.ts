// Makes the app's kepler.gl store. For a setup to copy, see examples/minimal.
import {LayerClasses} from '@kepler.gl/layers';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {
  createKofMiddleware,
  createKofVisState,
  type KOFMiddlewareOptions
} from 'loaders.gl-kof/kepler';
import {
  applyMiddleware,
  combineReducers,
  legacy_createStore,
  type Middleware,
  type Store
} from 'redux';

interface Setup {
  kof?: KOFMiddlewareOptions;
  /** The app's own middleware, which sees each action before ours. */
  middleware?: Middleware[];
  /** More of kepler.gl's initial state, such as `uiState` and `mapStyle`. */
  initialState?: Record<string, object>;
}

export function createKeplerStore({kof, middleware = [], initialState}: Setup = {}): Store {
  const keplerGl = keplerGlReducer.initialState({
    ...initialState,
    mapState: {maxZoom: 24, ...initialState?.mapState},
    visState: {...initialState?.visState, ...createKofVisState(LayerClasses)}
  });
  return legacy_createStore(
    combineReducers({keplerGl}),
    applyMiddleware(...enhanceReduxMiddleware([...middleware, createKofMiddleware(kof)]))
  );
}
