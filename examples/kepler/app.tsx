import KeplerGl from '@kepler.gl/components';
import {useEffect, useState, useSyncExternalStore, type ReactElement} from 'react';
import {CrsDialog} from './open/crs-dialog.js';
import {DropAnywhere, LoadProgress} from './open/drop-anywhere.js';
import {loadUrl} from './open/load-url.js';
import {KARTVERKET_STYLE_ID, MAP_STYLES} from './base-map/map-styles.js';
import sampleUrl from './sample.kof';
import {MAP_ID, useMap} from './map/map-store.js';
import {Toolbar} from './map/toolbar.js';
import {UrlDialog} from './open/url-dialog.js';

function subscribeToResize(onResize: () => void): () => void {
  window.addEventListener('resize', onResize);
  return () => window.removeEventListener('resize', onResize);
}

export function App(): ReactElement {
  const width = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const height = useSyncExternalStore(subscribeToResize, () => window.innerHeight);
  const styleId = useMap(map => map.mapStyle.styleType);
  const isReady = styleId !== undefined;
  const [urlRequest, setUrlRequest] = useState<{url: string; error?: string} | null>(null);

  useEffect(() => {
    if (!isReady) return;
    const url = new URLSearchParams(location.search).get('url') || sampleUrl;
    loadUrl(url).catch((error: Error) => setUrlRequest({url, error: error.message}));
  }, [isReady]);

  return (
    <>
      <KeplerGl
        id={MAP_ID}
        appName="KOF on kepler.gl"
        width={width}
        height={height}
        mapboxApiAccessToken=""
        mapStyles={MAP_STYLES}
        mapStylesReplaceDefault
      />
      <Toolbar onOpenUrl={() => setUrlRequest({url: ''})} />
      {styleId === KARTVERKET_STYLE_ID && (
        <a
          className="attribution"
          href="https://www.kartverket.no/"
          target="_blank"
          rel="noreferrer"
        >
          © Kartverket
        </a>
      )}
      {urlRequest && <UrlDialog {...urlRequest} onClose={() => setUrlRequest(null)} />}
      <CrsDialog />
      <DropAnywhere />
      <LoadProgress />
    </>
  );
}
