import 'maplibre-gl/dist/maplibre-gl.css';
import {initApplicationConfig} from '@kepler.gl/utils';
import {createRoot} from 'react-dom/client';
import {Provider} from 'react-redux';
import './app.css';
import {App} from './app.js';
import './index.html';
import {store} from './map/map-store.js';

// kepler.gl fetches an icon list from its CDN at start. An empty one lets the app start offline.
initApplicationConfig({cdnUrl: 'data:application/json,{"svgIcons":[]}#'});

// For the browser's console, and for tests.
Object.assign(window, {store});

createRoot(document.getElementById('root') as HTMLElement).render(
  <Provider store={store}>
    <App />
  </Provider>
);
