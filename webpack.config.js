import {EsbuildPlugin} from 'esbuild-loader';
import webpack from 'webpack';
import {cutBaseMap} from './examples/kepler/base-map/cut-region.js';
import {ALIASES, fromRoot, OWN_ENTRIES} from './examples/kepler/bundling/aliases.js';

const typescript = {
  test: /\.tsx?$/,
  exclude: /node_modules/,
  loader: 'esbuild-loader',
  options: {target: 'es2022', jsx: 'automatic'}
};
const extensionAlias = {'.js': ['.ts', '.tsx', '.js']};

/** Writes the base map's data beside the app, which loads it when it is needed. */
function addBaseMap(compiler) {
  let files;
  compiler.hooks.thisCompilation.tap('base-map', compilation => {
    files ??= cutBaseMap();
    for (const [name, content] of Object.entries(files))
      compilation.emitAsset(name, new webpack.sources.RawSource(content));
  });
}

/** An example is built straight from src/, so that it reloads as you edit. */
function configureExample({name, entry, filename, aliases, plugins = []}) {
  return {
    name,
    entry: entry.map(fromRoot),
    output: {
      path: fromRoot(`build/${name}`),
      filename,
      chunkFilename: '[name].[contenthash:8].js',
      clean: true
    },
    devtool: false,
    experiments: {css: true},
    module: {
      // Every url() in the styles is a data: URL.
      parser: {css: {url: false}},
      rules: [
        typescript,
        // package.json says that no file has side effects, which would drop these imports.
        {test: /\.(css|html)$/, sideEffects: true},
        {test: /\.(html|kof)$/, type: 'asset/resource', generator: {filename: '[name][ext]'}}
      ]
    },
    resolve: {
      extensionAlias,
      alias: Object.fromEntries(Object.entries(aliases).map(([from, to]) => [`${from}$`, to]))
    },
    // webpack's own minifier takes three minutes over kepler.gl.
    optimization: {minimizer: [new EsbuildPlugin({target: 'es2022', css: true})]},
    // kepler.gl's dependencies expect Node's `process` and `assert`.
    plugins: [new webpack.ProvidePlugin({process: 'process/browser.js'}), ...plugins],
    performance: {hints: false},
    devServer: {
      host: 'localhost',
      static: false,
      hot: false,
      client: {overlay: {warnings: false, runtimeErrors: false}}
    }
  };
}

export default [
  configureExample({
    name: 'app',
    entry: ['examples/kepler/main.tsx'],
    filename: 'app.js',
    aliases: ALIASES,
    plugins: [addBaseMap]
  }),
  configureExample({
    name: 'minimal',
    entry: ['examples/minimal/index.html', 'examples/minimal/main.tsx'],
    filename: 'main.js',
    aliases: OWN_ENTRIES
  })
];
