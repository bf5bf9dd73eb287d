import 'maplibre-gl/dist/maplibre-gl.css';
import './ui/ui.css';
import {initApplicationConfig} from '@kepler.gl/utils';
import {createRoot} from 'react-dom/client';
import {Provider} from 'react-redux';
import {App} from './app.js';
import {MAP_STYLES} from './base-map/map-styles.js';
import './index.html';
import {createKeplerStore} from './kepler-setup.js';
import {connectMap} from './map/map-store.js';
import {kofOptions, openMiddleware} from './open/open-files.js';
import {followDatasets} from './surveys/surveys.js';

// kepler.gl fetches an icon list from its CDN at start. An empty one lets the app start offline.
initApplicationConfig({cdnUrl: 'data:application/json,{"svgIcons":[]}#'});

const store = createKeplerStore({
  kof: kofOptions,
  middleware: [openMiddleware],
  initialState: {
    mapState: {longitude: 15, latitude: 65, zoom: 3.5},
    mapStyle: {styleType: MAP_STYLES[0].id},
    uiState: {currentModal: null, activeSidePanel: null}
  }
});
connectMap(store);
store.subscribe(followDatasets);

// For the browser's console, and for tests.
Object.assign(window, {store});

createRoot(document.getElementById('root') as HTMLElement).render(
  <Provider store={store}>
    <App />
  </Provider>
);
