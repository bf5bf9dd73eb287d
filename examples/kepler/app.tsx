import {setMapControlVisibility} from '@kepler.gl/actions';
import {useEffect, type ReactElement} from 'react';
import {MapView} from './map/map-view.js';
import {sendToMap, useMap} from './map/map-store.js';
import {DropAnywhere} from './open/drop-anywhere.js';
import {openFirstFile} from './open/first-file.js';
import {Panel} from './panel/panel.js';
import {Dialogs} from './ui/modal.js';

export function App(): ReactElement {
  const isReady = useMap(() => true);
  useEffect(() => {
    if (!isReady) return;
    // kepler.gl has no Norwegian, and the panel would not follow it.
    sendToMap(setMapControlVisibility('mapLocale', false));
    openFirstFile();
  }, [isReady]);

  // The panel comes first, so that the keyboard reaches it first.
  return (
    <>
      <Panel />
      <MapView />
      <Dialogs />
      <DropAnywhere />
    </>
  );
}
