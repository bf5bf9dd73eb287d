import {resolve} from 'node:path';
import {buildSync} from 'esbuild';

const PEERS = ['@kepler.gl/actions', 'apache-arrow'];

/** What esbuild makes of one import from an entry: minified, and with proj4 if it is needed. */
export function bundleImport(build, entry, name) {
  const path = resolve(build, 'dist/esm', entry, 'index.js');
  const contents = `export {${name}} from ${JSON.stringify(path)};`;
  return buildSync({
    stdin: {contents, resolveDir: resolve(build)},
    bundle: true,
    format: 'esm',
    minify: true,
    external: PEERS,
    write: false
  }).outputFiles[0].text;
}
