// Bundles the installed kepler.gl before the tests start. Each test file loads its own copy of it,
// and one large module loads several times faster than the thousands that it is made of.
import {createHash} from 'node:crypto';
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {build} from 'esbuild';

const FOLDER = resolve('build/kepler-gl');
const STAMP = join(FOLDER, 'stamp');
/** These need a browser, or have no code. */
const LEFT_OUT = ['components', 'types'];

export default async function bundleKepler() {
  const stamp = createHash('sha1')
    .update(readFileSync('package-lock.json'))
    .update(readFileSync('test/helpers/bundle-kepler.js'))
    .digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp) return;

  const names = readdirSync('node_modules/@kepler.gl').filter(name => !LEFT_OUT.includes(name));
  const loaders = names.map(name => `exports['${name}'] = () => require('@kepler.gl/${name}');`);
  await build({
    stdin: {contents: loaders.join('\n'), resolveDir: resolve('.')},
    outfile: join(FOLDER, 'all.cjs'),
    bundle: true,
    platform: 'node',
    // The source must get the same copy of the first two. The last reads a file beside itself.
    external: ['apache-arrow', 'proj4', 'parquet-wasm'],
    minifyWhitespace: true,
    // A failing test's report quotes the line that threw.
    lineLimit: 200,
    charset: 'ascii',
    legalComments: 'none',
    logLevel: 'error'
  });
  for (const name of names) {
    const source = `module.exports = require('./all.cjs')['${name}']();\n`;
    writeFileSync(join(FOLDER, `${name}.cjs`), source);
  }
  writeFileSync(STAMP, stamp);
}
