// Builds dist/: ES modules, CommonJS, the types of both, and the script tag's bundle.
import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {dts} from 'rolldown-plugin-dts';
import {copyForNode} from './scripts/copy-for-node.js';
import {leaveOut} from './scripts/script-tag/leave-out.js';
import {SQUEEZE_PLUGINS} from './scripts/script-tag/squeeze.js';

const fromRoot = path => resolve(import.meta.dirname, path);

const ENTRIES = Object.fromEntries(
  ['index', 'arrow/index', 'convert/index', 'kepler/index'].map(name => [
    name,
    fromRoot(`src/${name}.ts`)
  ])
);

/**
 * A user's bundler can drop a whole file that is not used, but seldom all of the unused half of a
 * file. So the ES modules are cut where users choose. A module goes to the first chunk whose roots
 * all lead to it, which also means that a chunk imports only from those above it.
 */
const CHUNKS = Object.entries({
  systems: ['crs/systems/catalogue.ts'],
  common: ['kof-loader.ts', 'kof-writer.ts'],
  reader: ['kof-loader.ts'],
  writer: ['kof-writer.ts'],
  datasets: ['kepler/data/dataset.ts'],
  languages: ['problems/describe.ts']
}).map(([name, roots]) => ({name, roots: roots.map(root => fromRoot(`src/${root}`))}));

function chooseChunk(id, graph) {
  const users = new Set([id]);
  for (const user of users) graph.getModuleInfo(user)?.importers.forEach(each => users.add(each));
  return CHUNKS.find(({roots}) => roots.every(root => users.has(root)))?.name;
}

const groups = CHUNKS.map(({name}, index) => ({
  debugName: name,
  priority: CHUNKS.length - index,
  name: (id, graph) => (chooseChunk(id, graph) === name ? name : null)
}));

const isPackage = id => /^[@a-z][^:]*$/.test(id);

const MODULE_OUTPUT = {
  cleanDir: true,
  sourcemap: true,
  chunkFileNames: 'chunks/[name].js',
  codeSplitting: {groups},
  minifyInternalExports: false,
  // The types and the source maps have the comments.
  comments: {jsdoc: false}
};

const esModules = {
  input: ENTRIES,
  external: isPackage,
  platform: 'neutral',
  plugins: [copyForNode],
  experimental: {attachDebugInfo: 'none'},
  output: {...MODULE_OUTPUT, dir: 'dist/esm'}
};

const commonJs = {
  input: ENTRIES,
  // kdbush is an ES module only, which `require` cannot load before Node 20.19.
  external: id => isPackage(id) && id !== 'kdbush',
  experimental: {attachDebugInfo: 'none'},
  plugins: [
    {
      name: 'suit-require',
      // The 1 asks for Node's rule that `require` gives the default export. In webpack it gives
      // proj4's ES module, with the export in `default`. A 0 suits both, and moves no column.
      renderChunk: code => ({code: code.replace(/(__toESM\(\w+), 1\)/g, '$1, 0)'), map: null}),
      generateBundle() {
        const source = JSON.stringify({type: 'commonjs', sideEffects: false});
        this.emitFile({type: 'asset', fileName: 'package.json', source});
      }
    }
  ],
  output: {
    ...MODULE_OUTPUT,
    dir: 'dist/cjs',
    format: 'cjs',
    esModule: true,
    strict: true,
    postBanner: ({moduleIds}) =>
      moduleIds.some(id => id.includes('kdbush'))
        ? `/*! Includes kdbush.\n${readFileSync(fromRoot('node_modules/kdbush/LICENSE'))}*/`
        : ''
  }
};

/** The same text in both folders: the nearest package.json tells TypeScript which kind it is. */
const types = {
  input: ENTRIES,
  external: isPackage,
  experimental: {attachDebugInfo: 'none'},
  checks: {bundlerTimings: false},
  plugins: [dts({emitDtsOnly: true})],
  output: ['dist/esm', 'dist/cjs'].map(dir => ({
    dir,
    chunkFileNames: 'chunks/[name].ts',
    minifyInternalExports: false,
    codeSplitting: {groups: [{name: 'types.d', test: /\.d\.ts$/, minShareCount: 2}]}
  }))
};

/** The loader and the writer with proj4, as the global `KOF`. */
const scriptTag = {
  input: ENTRIES.index,
  platform: 'browser',
  transform: {target: 'es2022'},
  resolve: {alias: {proj4$: fromRoot('scripts/script-tag/small-proj4.js')}},
  checks: {bundlerTimings: false},
  plugins: [leaveOut, ...SQUEEZE_PLUGINS],
  output: {
    file: 'dist/kof.min.js',
    format: 'umd',
    name: 'KOF',
    // Inside the wrapper, so that it does not reach a script that is joined to this one.
    intro: "'use strict';",
    strict: false,
    minify: true,
    comments: {annotation: false},
    sourcemap: true
  }
};

// In this order, since the first two empty the folders that the types go to.
export default [esModules, commonJs, types, scriptTag];
