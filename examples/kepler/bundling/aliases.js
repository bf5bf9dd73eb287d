// What an import stands for, to webpack and to the browser tests' esbuild alike.
import {resolve} from 'node:path';

export const fromRoot = path => resolve(import.meta.dirname, '../../..', path);

/** The package is built straight from src/, so that the app reloads as you edit it. */
export const OWN_ENTRIES = {
  'loaders.gl-kof': fromRoot('src/index.ts'),
  'loaders.gl-kof/convert': fromRoot('src/convert/index.ts'),
  'loaders.gl-kof/kepler': fromRoot('src/kepler/index.ts')
};

/** The file for each import. Only the whole name matches. */
export const ALIASES = {...OWN_ENTRIES};
