// What an import stands for, to webpack and to the browser tests' esbuild alike.
import {resolve} from 'node:path';

export const fromRoot = path => resolve(import.meta.dirname, '../../..', path);

/** The package is built straight from src/, so that the app reloads as you edit it. */
export const OWN_ENTRIES = {
  'loaders.gl-kof': fromRoot('src/index.ts'),
  'loaders.gl-kof/convert': fromRoot('src/convert/index.ts'),
  'loaders.gl-kof/kepler': fromRoot('src/kepler/index.ts')
};

/** kepler.gl is CommonJS, so a bundler cannot tell that nothing in it leads to these. */
const NEVER_USED = [
  // The style loader of @loaders.gl/mvt.
  'zod',
  // The JavaScript reader of @loaders.gl/parquet. kepler.gl takes the WebAssembly one.
  '@loaders.gl/bson',
  '@loaders.gl/compression',
  'thrift',
  // The KTX reader of @loaders.gl/textures. kepler.gl takes the NumPy one.
  'ktx-parse',
  // deck.gl's layers and extensions that kepler.gl has no layer for, as their indexes import them.
  './tile-3d-layer/tile-3d-layer',
  './contour-layer/contour-layer',
  './screen-grid-layer/screen-grid-layer',
  './terrain/terrain-extension',
  // luma.gl's experiments in computing on the GPU.
  './gpgpu/histopyramid/histopyramid',
  './gpgpu/point-in-polygon/gpu-point-in-polygon',
  // nebula.gl's tools for splitting and combining polygons, and for selecting.
  '@turf/buffer',
  '@turf/difference',
  '@turf/intersect',
  '@turf/union',
  // The other charts of react-vis, and its animation. kepler.gl draws a still line chart.
  'd3-contour',
  'd3-geo',
  'd3-hierarchy',
  'd3-sankey',
  'react-motion',
  // Only the polyfills of Intl match locales, and react-intl takes the browser's own.
  '@formatjs/intl-localematcher',
  // kepler.gl's other languages, whose switch app.tsx hides. What they lack falls back to English.
  ...['ca', 'cn', 'es', 'fi', 'ja', 'pt', 'ru'].map(locale => `./translations/${locale}`),
  // Only a Mapbox style needs it, and map/map-config.ts loads it then.
  'mapbox-gl'
];

const LEFT_OUT = resolve(import.meta.dirname, 'left-out.cjs');

/** The file for each import. Only the whole name matches. */
export const ALIASES = {
  ...OWN_ENTRIES,
  ...Object.fromEntries(NEVER_USED.map(name => [name, LEFT_OUT]))
};
