import type {BaseMapStyle as MapStyle} from '@kepler.gl/types';

interface Colors {
  land: string;
  sea: string;
  line: string;
}

const DARK: Colors = {land: '#14171c', sea: '#0f2030', line: '#3b4859'};
const LIGHT: Colors = {land: '#f6f5f1', sea: '#d3dfe8', line: '#9aa8b5'};

export const KARTVERKET = 'kartverket';
const KARTVERKET_SOURCE = {
  type: 'raster',
  tiles: ['https://cache.kartverket.no/v1/wmts/1.0.0/topo/default/webmercator/{z}/{y}/{x}.png'],
  tileSize: 256,
  maxzoom: 18,
  bounds: [2, 57, 33, 72]
};

/** The coast is good to about a kilometre. Closer up it would put a quay at sea, so it fades. */
const COAST_ZOOMS = [9.5, 11];
const fade = (far: unknown, near: unknown): unknown[] => [
  'interpolate',
  ['linear'],
  ['zoom'],
  COAST_ZOOMS[0],
  far,
  COAST_ZOOMS[1],
  near
];

function createStyle(id: string, label: string, {land, sea, line}: Colors): MapStyle {
  const swatch = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><path d="M0 0h40v30H0z" fill="${sea}"/><path d="M22 0h18v30H10z" fill="${land}"/></svg>`;
  const coast = {source: 'land', maxzoom: COAST_ZOOMS[1]};
  const hasTiles = id === KARTVERKET;
  return {
    id,
    label,
    url: '',
    icon: `data:image/svg+xml,${encodeURIComponent(swatch)}`,
    layerGroups: [],
    style: {
      version: 8,
      sources: {
        land: {type: 'geojson', data: new URL('land.json', location.href).href},
        ...(hasTiles && {[KARTVERKET]: KARTVERKET_SOURCE})
      },
      layers: [
        {id: 'sea', type: 'background', paint: {'background-color': fade(sea, land)}},
        {
          ...coast,
          id: 'land',
          type: 'fill',
          filter: ['==', '$type', 'Polygon'],
          paint: {'fill-color': land}
        },
        {
          ...coast,
          id: 'coast',
          type: 'line',
          paint: {'line-color': line, 'line-width': 0.8, 'line-opacity': fade(1, 0)}
        },
        ...(hasTiles ? [{id: KARTVERKET, type: 'raster', source: KARTVERKET}] : [])
      ]
    }
  };
}

/** The first is the default. Only Kartverket's needs a network, and none needs a token. */
export const MAP_STYLES = [
  createStyle('plain-dark', 'Plain dark', DARK),
  createStyle('plain-light', 'Plain light', LIGHT),
  createStyle(KARTVERKET, 'Kartverket topo', LIGHT)
];

const createBlankStyle = ({land}: Colors): object => ({
  version: 8,
  sources: {},
  layers: [{id: 'background', type: 'background', paint: {'background-color': land}}]
});

/** A plan in a local grid is drawn on an empty background. */
export const BLANK_STYLES = {dark: createBlankStyle(DARK), light: createBlankStyle(LIGHT)};
