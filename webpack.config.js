import {EsbuildPlugin} from 'esbuild-loader';
import webpack from 'webpack';
import {cutBaseMap} from './examples/kepler/base-map/cut-region.js';
import {ALIASES, fromRoot} from './examples/kepler/bundling/aliases.js';
import {shareCopies} from './examples/kepler/bundling/share-copies.js';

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

/** The kepler.gl example, built straight from src/ so that it reloads as you edit. */
const app = {
  name: 'app',
  entry: fromRoot('examples/kepler/main.tsx'),
  output: {
    path: fromRoot('build/app'),
    filename: 'app.js',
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
    alias: Object.fromEntries(Object.entries(ALIASES).map(([name, file]) => [`${name}$`, file]))
  },
  // webpack's own minifier takes three minutes over kepler.gl.
  optimization: {minimizer: [new EsbuildPlugin({target: 'es2022', css: true})]},
  // kepler.gl's dependencies expect Node's `process` and `assert`.
  plugins: [new webpack.ProvidePlugin({process: 'process/browser.js'}), addBaseMap, shareCopies],
  performance: {hints: false},
  devServer: {
    host: 'localhost',
    static: false,
    hot: false,
    client: {overlay: {warnings: false, runtimeErrors: false}}
  }
};

export default app;
