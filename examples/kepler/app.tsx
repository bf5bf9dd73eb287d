import 'maplibre-gl/dist/maplibre-gl.css';
import {loadFiles, setMapControlVisibility} from '@kepler.gl/actions';
import {useEffect, type ReactElement} from 'react';
import {Provider} from 'react-redux';
import {storedStyleId, storeStyleId} from './base-map/stored-style.js';
import {fitHeightColors} from './codes/height-colors.js';
import {forgetColorsExcept, storeChangedColors} from './codes/stored-colors.js';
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
import {followDatasets, surveys} from './surveys/surveys.js';
import {Dialogs} from './ui/modal.js';

/** Creates the store, and returns the app's root element. */
export function startApp(): ReactElement {
  configureKepler();
  const store = createKeplerStore({
    kof: kofOptions,
    middleware: [openMiddleware, savedMapMiddleware],
    initialState: {
      mapState: {longitude: 15, latitude: 65, zoom: 3.5},
      mapStyle: {styleType: storedStyleId.get()},
      uiState: {currentModal: null, activeSidePanel: null},
      visState: {schema}
    }
  });
  connectMap(store);
  store.subscribe(followDatasets);
  store.subscribe(storeStyleId);
  store.subscribe(storeChangedColors);
  surveys.subscribe(() => {
    forgetColorsExcept(surveys.get().map(({id}) => id));
    // This waits until kepler.gl has finished its action, and the file has its layers.
    queueMicrotask(() => fitHeightColors());
  });

  // For the browser's console, and for tests.
  Object.assign(window, {store});

  return (
    <Provider store={store}>
      <App />
    </Provider>
  );
}

function App(): ReactElement {
  // A change of language renders everything again, since numbers change their decimal mark too.
  language.use();
  const isReady = useMap(() => true);
  useEffect(() => {
    if (!isReady) return;
    // kepler.gl's language menu has no Norwegian, and would not change the app's own texts.
    sendToMap(setMapControlVisibility('mapLocale', false));
    // The stored files open first, so that a new file of the same name is compared with them.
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
