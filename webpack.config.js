import {resolve} from 'node:path';
import webpack from 'webpack';

const fromRoot = path => resolve(import.meta.dirname, path);

const typescript = {test: /\.tsx?$/, exclude: /node_modules/, loader: 'babel-loader'};
const extensionAlias = {'.js': ['.ts', '.tsx', '.js']};

/** The kepler.gl example, built straight from src/ so that it reloads as you edit. */
const app = {
  name: 'app',
  entry: fromRoot('examples/kepler/main.tsx'),
  output: {path: fromRoot('build/app'), filename: 'app.js', clean: true},
  devtool: false,
  module: {
    rules: [
      typescript,
      {test: /\.(html|css|kof)$/, type: 'asset/resource', generator: {filename: '[name][ext]'}}
    ]
  },
  resolve: {
    extensionAlias,
    alias: {
      'loaders.gl-kof$': fromRoot('src/index.ts'),
      'loaders.gl-kof/kepler$': fromRoot('src/kepler/index.ts')
    }
  },
  // kepler.gl's dependencies expect Node's `process` and `assert`.
  plugins: [new webpack.ProvidePlugin({process: 'process/browser.js'})],
  performance: {hints: false},
  devServer: {
    host: 'localhost',
    static: false,
    hot: false,
    client: {overlay: {warnings: false, runtimeErrors: false}}
  }
};

// Those that national grids use. proj4's world maps and satellite views would add 10 kB.
const SURVEY_PROJECTIONS =
  'tmerc tmerc_approx etmerc utm lcc laea aea stere sterea cass geocent'.split(' ');
const surveyProjections = [
  ...SURVEY_PROJECTIONS.map(name => `import ${name} from 'proj4/lib/projections/${name}.js';`),
  `export default proj4 => [${SURVEY_PROJECTIONS}].forEach(each => proj4.Proj.projections.add(each));`
].join('');

/** The loader and the writer with proj4, as the global `KOF`. */
const scriptTag = {
  name: 'script-tag',
  mode: 'production',
  entry: fromRoot('src/index.ts'),
  output: {
    path: fromRoot('dist'),
    filename: 'kof.min.js',
    library: {name: 'KOF', type: 'umd'},
    globalObject: 'globalThis'
  },
  module: {rules: [typescript]},
  resolve: {extensionAlias, alias: {mgrs: false}},
  plugins: [
    new webpack.NormalModuleReplacementPlugin(/^\.\.\/projs$/, resource => {
      resource.request = `data:text/javascript,${surveyProjections}`;
    })
  ],
  performance: {hints: false}
};

export default [app, scriptTag];
