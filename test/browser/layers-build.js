// Builds layers-page.js into build/layers. It runs in a process of its own, outside jest's module system.
import {resolve} from 'node:path';
import webpack from 'webpack';

const fromRoot = path => resolve(import.meta.dirname, '../..', path);

const compiler = webpack({
  mode: 'development',
  devtool: false,
  context: fromRoot('.'),
  entry: fromRoot('test/browser/layers-page.js'),
  output: {path: fromRoot('build/layers'), filename: 'page.js'},
  cache: {type: 'filesystem', cacheDirectory: fromRoot('build/layers-cache')},
  module: {
    rules: [
      {test: /\.ts$/, exclude: /node_modules/, loader: 'babel-loader'},
      // kepler.gl's default export is only found with CommonJS interop.
      {test: /layers-page\.js$/, type: 'javascript/auto'}
    ]
  },
  resolve: {
    extensionAlias: {'.js': ['.ts', '.js']},
    alias: {
      'loaders.gl-kof$': fromRoot('src/index.ts'),
      'loaders.gl-kof/kepler$': fromRoot('src/kepler/index.ts')
    }
  },
  plugins: [new webpack.ProvidePlugin({process: 'process/browser.js'})]
});

compiler.run((error, stats) => {
  if (error || stats.hasErrors()) {
    console.error(error ?? stats.toString('errors-only'));
    process.exitCode = 1;
  }
  compiler.close(() => {});
});
