import {resolve} from 'node:path';
import webpack from 'webpack';
import {cutLand, cutPlaces} from './examples/kepler/base-map/cut-region.js';

const fromRoot = path => resolve(import.meta.dirname, path);

const typescript = {test: /\.tsx?$/, exclude: /node_modules/, loader: 'babel-loader'};
const extensionAlias = {'.js': ['.ts', '.tsx', '.js']};

/** Writes the base map's data beside the app, which loads it when it is needed. */
function addBaseMap(compiler) {
  let files;
  compiler.hooks.thisCompilation.tap('base-map', compilation => {
    files ??= {'land.json': cutLand(), 'places.json': cutPlaces()};
    for (const [name, content] of Object.entries(files))
      compilation.emitAsset(name, new webpack.sources.RawSource(JSON.stringify(content)));
  });
}

/** The kepler.gl example, built straight from src/ so that it reloads as you edit. */
const app = {
  name: 'app',
  entry: fromRoot('examples/kepler/main.tsx'),
  output: {path: fromRoot('build/app'), filename: 'app.js', clean: true},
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
    alias: {
      'loaders.gl-kof$': fromRoot('src/index.ts'),
      'loaders.gl-kof/convert$': fromRoot('src/convert/index.ts'),
      'loaders.gl-kof/kepler$': fromRoot('src/kepler/index.ts')
    }
  },
  // kepler.gl's dependencies expect Node's `process` and `assert`.
  plugins: [new webpack.ProvidePlugin({process: 'process/browser.js'}), addBaseMap],
  performance: {hints: false},
  devServer: {
    host: 'localhost',
    static: false,
    hot: false,
    client: {overlay: {warnings: false, runtimeErrors: false}}
  }
};

export default app;
