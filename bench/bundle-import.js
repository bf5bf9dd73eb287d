import {resolve} from 'node:path';
import {buildSync} from 'esbuild';

const PEERS = ['@kepler.gl/actions', 'apache-arrow'];

/** What esbuild makes of one import from an entry: minified, and with proj4 if it is needed. */
export function bundleImport(entry, name) {
  const path = resolve('dist/esm', entry, 'index.js');
  return buildSync({
    stdin: {contents: `export {${name}} from ${JSON.stringify(path)};`, resolveDir: resolve('.')},
    bundle: true,
    format: 'esm',
    minify: true,
    external: PEERS,
    write: false
  }).outputFiles[0].text;
}
