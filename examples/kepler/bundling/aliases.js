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
  // deck.gl's Tile3DLayer.
  '@loaders.gl/3d-tiles',
  '@loaders.gl/tiles',
  // nebula.gl's tools for splitting polygons and for selecting.
  '@turf/buffer',
  // Only a Mapbox style needs it, and map/map-config.ts loads it then.
  'mapbox-gl'
];

const LEFT_OUT = resolve(import.meta.dirname, 'left-out.cjs');

/** The file for each import. Only the whole name matches. */
export const ALIASES = {
  ...OWN_ENTRIES,
  ...Object.fromEntries(NEVER_USED.map(name => [name, LEFT_OUT]))
};
