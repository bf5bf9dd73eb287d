// The guide's setup and nothing else. `?built-in` leaves the layer classes out, as older apps do, and
// `?loader-only` leaves out the middleware too.
import * as actions from '@kepler.gl/actions';
import {KeplerGl} from '@kepler.gl/components';
import {LayerClasses} from '@kepler.gl/layers';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {initApplicationConfig} from '@kepler.gl/utils';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware, createKofVisState} from 'loaders.gl-kof/kepler';
import {createElement} from 'react';
import {createRoot} from 'react-dom/client';
import {Provider} from 'react-redux';
import {applyMiddleware, combineReducers, legacy_createStore as createStore} from 'redux';

initApplicationConfig({cdnUrl: 'data:application/json,{"svgIcons":[]}#'});

const VIS_STATES = {
  '': createKofVisState(LayerClasses),
  '?built-in': {loaders: [KOFLoader], loadOptions: {kof: {vertices: true}}},
  '?loader-only': {loaders: [KOFLoader]}
};
const middleware =
  location.search === '?loader-only' ? [] : [createKofMiddleware({notifications: false})];
const keplerGl = keplerGlReducer.initialState({
  visState: VIS_STATES[location.search],
  mapState: location.search ? {} : {maxZoom: 24},
  mapStyle: {styleType: 'dark'},
  uiState: {currentModal: null}
});
const store = createStore(
  combineReducers({keplerGl}),
  applyMiddleware(...enhanceReduxMiddleware(middleware))
);

const mapStyles = Object.entries({dark: '#14171c', light: '#f6f5f1'}).map(([id, color]) => ({
  id,
  label: id,
  url: '',
  layerGroups: [],
  style: {
    version: 8,
    sources: {},
    layers: [{id, type: 'background', paint: {'background-color': color}}]
  }
}));

Object.assign(window, {
  KeplerGlSchema,
  getMap: () => store.getState().keplerGl.map,
  send: (name, ...input) => void store.dispatch(actions.wrapTo('map', actions[name](...input)))
});

const map = createElement(KeplerGl, {
  id: 'map',
  width: innerWidth,
  height: innerHeight,
  mapboxApiAccessToken: '',
  mapStyles,
  mapStylesReplaceDefault: true,
  onDeckInitialized: deck => (window.deck = deck)
});
createRoot(document.getElementById('root')).render(createElement(Provider, {store}, map));
