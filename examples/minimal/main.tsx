// KOF in a plain kepler.gl: a file is loaded, added to the map from code, or dropped by the user.
import {addDataToMap} from '@kepler.gl/actions';
import {KeplerGl} from '@kepler.gl/components';
import {LayerClasses} from '@kepler.gl/layers';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {load} from '@loaders.gl/core';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware, createKofVisState, kofToMapPayload} from 'loaders.gl-kof/kepler';
import {useSyncExternalStore, type ReactElement} from 'react';
import {createRoot} from 'react-dom/client';
import {Provider} from 'react-redux';
import {applyMiddleware, combineReducers, legacy_createStore as createStore} from 'redux';

const SAMPLE_URL = new URL('../kepler/sample.kof', import.meta.url).href;

// The drop: with these two calls, kepler.gl's Add Data dialog takes .kof files.
const visState = createKofVisState(LayerClasses);
const kofMiddleware = createKofMiddleware({
  resolveCrs: ({fileName}) => prompt(`Coordinate system of ${fileName}, such as EPSG:5110?`)
});

const keplerGl = keplerGlReducer.initialState({visState, uiState: {currentModal: null}});
const store = createStore(
  combineReducers({keplerGl}),
  applyMiddleware(...enhanceReduxMiddleware([kofMiddleware]))
);

async function showSample(): Promise<void> {
  // `load` needs no map. It gets the drop's options here, so that both give the same rows.
  const table = await load(SAMPLE_URL, KOFLoader, visState.loadOptions);
  document.title = `A survey near ${table.metadata.crs?.place}`;

  // `addDataToMap` works once the map is mounted.
  store.dispatch(addDataToMap(kofToMapPayload(table, {id: 'sample', label: 'Sample'})));
}

function onResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

function App(): ReactElement {
  const width = useSyncExternalStore(onResize, () => window.innerWidth);
  const height = useSyncExternalStore(onResize, () => window.innerHeight);
  return (
    <Provider store={store}>
      <KeplerGl
        id="map"
        width={width}
        height={height}
        mapboxApiAccessToken=""
        onKeplerGlInitialized={showSample}
      />
    </Provider>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
