import type {ReactElement} from 'react';
import {MAX_TOWN_ZOOM, useBaseMap} from './base-map.js';

const TILE_SOURCES = {'© Kartverket': 'https://www.kartverket.no/'};
const PLAIN_SOURCES = {
  'Natural Earth': 'https://www.naturalearthdata.com/',
  'GeoNames (CC BY 4.0)': 'https://www.geonames.org/'
};

/** The base map's credits. They are inside kepler.gl's map, so that an exported picture has them. */
export function Credits({zoom}: {zoom: number}): ReactElement | null {
  const {kind} = useBaseMap();
  if (kind === 'plan' || (kind !== 'tiles' && zoom > MAX_TOWN_ZOOM)) return null;
  return (
    <p className="credits">
      {Object.entries(kind === 'tiles' ? TILE_SOURCES : PLAIN_SOURCES).map(([name, url]) => (
        <a key={name} href={url} target="_blank" rel="noreferrer">
          {name}
        </a>
      ))}
    </p>
  );
}
