import type {BaseMapStyle as MapStyle} from '@kepler.gl/types';

const KARTVERKET_TILES =
  'https://cache.kartverket.no/v1/wmts/1.0.0/topo/default/webmercator/{z}/{y}/{x}.png';

export const KARTVERKET_STYLE_ID = 'kartverket';

function createStyle(id: string, label: string, color: string, tiles?: string): MapStyle {
  const swatch = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><rect width="40" height="30" fill="${color}"/></svg>`;
  const background = {id: 'paper', type: 'background', paint: {'background-color': color}};
  return {
    id,
    label,
    url: '',
    icon: `data:image/svg+xml,${encodeURIComponent(swatch)}`,
    layerGroups: [],
    style: {
      version: 8,
      sources: tiles ? {topo: {type: 'raster', tiles: [tiles], tileSize: 256, maxzoom: 18}} : {},
      layers: tiles ? [background, {id: 'topo', type: 'raster', source: 'topo'}] : [background]
    }
  };
}

/** The first is the default, and needs no network. None needs a token. */
export const MAP_STYLES = [
  createStyle('plain-dark', 'Plain dark', '#14171c'),
  createStyle('plain-light', 'Plain light', '#f6f5f1'),
  createStyle(KARTVERKET_STYLE_ID, 'Kartverket topo', '#e9efe0', KARTVERKET_TILES)
];
