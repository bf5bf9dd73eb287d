// Import aliases, which webpack and the browser tests' esbuild share.
import {resolve} from 'node:path';

export const fromRoot = path => resolve(import.meta.dirname, '../../..', path);

/** The package is built straight from src/, so that the app reloads as you edit it. */
export const OWN_ENTRIES = {
  'loaders.gl-kof': fromRoot('src/index.ts'),
  'loaders.gl-kof/convert': fromRoot('src/convert/index.ts'),
  'loaders.gl-kof/kepler': fromRoot('src/kepler/index.ts')
};

/** The app's aliases. Only a whole name matches, and `false` gives an empty module. */
export const ALIASES = {
  ...OWN_ENTRIES,
  // Only a Mapbox style needs it, and map/map-config.ts loads it then, by its full path.
  'mapbox-gl': false
};
