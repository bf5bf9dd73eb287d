import 'maplibre-gl/dist/maplibre-gl.css';
import {loadFiles, setMapControlVisibility} from '@kepler.gl/actions';
import {useEffect, type ReactElement} from 'react';
import {Provider} from 'react-redux';
import {MAP_STYLES} from './base-map/map-styles.js';
import {createKeplerStore} from './kepler-setup.js';
import {language} from './language/language.js';
import {configureKepler} from './map/map-config.js';
import {connectMap, sendToMap, useMap} from './map/map-store.js';
import {MapView} from './map/map-view.js';
import {openFirstFile} from './open/first-file.js';
import {deliverFilesTo} from './open/inbox.js';
import {kofOptions, openMiddleware} from './open/open-files.js';
import {Panel} from './panel/panel.js';
import {schema} from './saved-maps/base-maps.js';
import {savedMapMiddleware} from './saved-maps/open-saved-map.js';
import {restoreWork} from './storage/keep-work.js';
import {followDatasets} from './surveys/surveys.js';
import {Dialogs} from './ui/modal.js';

/** Makes the store, and gives the whole app to render. */
export function startApp(): ReactElement {
  configureKepler();
  const store = createKeplerStore({
    kof: kofOptions,
    middleware: [openMiddleware, savedMapMiddleware],
    initialState: {
      mapState: {longitude: 15, latitude: 65, zoom: 3.5},
      mapStyle: {styleType: MAP_STYLES[0].id},
      uiState: {currentModal: null, activeSidePanel: null},
      visState: {schema}
    }
  });
  connectMap(store);
  store.subscribe(followDatasets);

  // For the browser's console, and for tests.
  Object.assign(window, {store});

  return (
    <Provider store={store}>
      <App />
    </Provider>
  );
}

function App(): ReactElement {
  // Everything renders again with the language, also what has only numbers.
  language.use();
  const isReady = useMap(() => true);
  useEffect(() => {
    if (!isReady) return;
    // kepler.gl has no Norwegian, and the panel would not follow it.
    sendToMap(setMapControlVisibility('mapLocale', false));
    // The kept files come first, so that a new one of the same name is held against them.
    void restoreWork().then(() => {
      deliverFilesTo(files => sendToMap(loadFiles(files)));
      openFirstFile();
    });
  }, [isReady]);

  // The panel comes first, so that the keyboard reaches it first.
  return (
    <>
      <Panel />
      <MapView />
      <Dialogs />
    </>
  );
}
