// Builds dist/: ES modules, CommonJS, the types of both, and the script tag's bundle.
import {readFileSync} from 'node:fs';
import {basename, resolve} from 'node:path';
import {dts} from 'rolldown-plugin-dts';

const inSource = path => resolve(import.meta.dirname, 'src', path);

const ENTRIES = {
  index: inSource('index.ts'),
  'arrow/index': inSource('arrow/index.ts'),
  'convert/index': inSource('convert/index.ts'),
  'kepler/index': inSource('kepler/index.ts')
};

/**
 * A user's bundler can drop an unused file, but seldom the unused half of one. As inputs, these
 * parts get files of their own, so that `KOFWriter` comes without the reader, for instance.
 */
const PARTS = {
  'chunks/systems': inSource('crs/systems/catalogue.ts'),
  'chunks/loader': inSource('kof-loader.ts'),
  'chunks/writer': inSource('kof-writer.ts'),
  'chunks/languages': inSource('problems/describe.ts')
};

/** These are ES modules only, which `require` cannot load before Node 20.19, or in jest. */
const BUNDLED_FOR_REQUIRE = ['rbush', 'rbush-knn', 'quickselect', 'tinyqueue'];

const isPackage = id => /^[@a-z][^:]*$/.test(id);

/** The licences of the packages that a file of ours includes. */
function listLicences({moduleIds}) {
  const folders = moduleIds.flatMap(id => /.*node_modules.[\w-]+/.exec(id) ?? []);
  return [...new Set(folders)]
    .map(folder => `/*! ${basename(folder)}\n${readFileSync(`${folder}/LICENSE`)}*/`)
    .join('\n');
}

const output = {cleanDir: true, sourcemap: true, chunkFileNames: 'chunks/[name].js'};

const esModules = {
  input: {...ENTRIES, ...PARTS},
  external: isPackage,
  platform: 'neutral',
  output: {...output, dir: 'dist/esm'}
};

const commonJs = {
  input: ENTRIES,
  external: id => isPackage(id) && !BUNDLED_FOR_REQUIRE.includes(id),
  plugins: [
    {
      name: 'mark-as-commonjs',
      generateBundle() {
        const source = JSON.stringify({type: 'commonjs', sideEffects: false});
        this.emitFile({type: 'asset', fileName: 'package.json', source});
      }
    }
  ],
  output: {
    ...output,
    dir: 'dist/cjs',
    format: 'cjs',
    esModule: true,
    strict: true,
    postBanner: listLicences
  }
};

/** The same text in both folders: the nearest package.json tells TypeScript which kind it is. */
const types = {
  input: ENTRIES,
  external: isPackage,
  checks: {bundlerTimings: false},
  plugins: [dts({emitDtsOnly: true})],
  output: ['dist/esm', 'dist/cjs'].map(dir => ({dir, chunkFileNames: 'chunks/[name].ts'}))
};

/** The loader and the writer with proj4, as the global `KOF`. */
const scriptTag = {
  input: ENTRIES.index,
  platform: 'browser',
  transform: {target: 'es2022'},
  output: {
    file: 'dist/kof.min.js',
    format: 'umd',
    name: 'KOF',
    // Inside the wrapper, so that it does not reach a script that is joined to this one.
    intro: "'use strict';",
    // A page that names no charset would misread æ, ø and å in the script.
    minify: {compress: true, mangle: true, codegen: {removeWhitespace: true, asciiOnly: true}},
    sourcemap: true
  }
};

// In this order, since the first two empty the folders that the types go to.
export default [esModules, commonJs, types, scriptTag];
