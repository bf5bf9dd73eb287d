const ES_MODULES =
  '@mapbox/tiny-sdf|meshoptimizer|@placemarkio/check-geojson|kdbush|rbush|quickselect|tinyqueue';

const shared = {
  rootDir: import.meta.dirname,
  roots: ['<rootDir>/src', '<rootDir>/test'],
  transform: {'\\.(m?js|ts)$': 'babel-jest'},
  // Globals are slow to reach from inside jest's sandbox.
  sandboxInjectedGlobals: ['Math', 'Number', 'Object', 'Array', 'String', 'Float64Array'],
  transformIgnorePatterns: [`/node_modules/(?!${ES_MODULES}|.*\\.mjs$)`, '/build/kepler-gl/'],
  // Tests import the package by its name, and get the source.
  moduleNameMapper: {
    '^loaders\\.gl-kof$': '<rootDir>/src/index.ts',
    '^loaders\\.gl-kof/(\\w+)$': '<rootDir>/src/$1/index.ts'
  },
  // react-palm keeps its task queue in a global.
  testEnvironmentOptions: {globalsCleanup: 'off'},
  resolver: '<rootDir>/test/helpers/resolver.cjs'
};

export default {
  testTimeout: 180_000,
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['**/test/**/*.test.js'],
      testPathIgnorePatterns: ['/test/(browser|package|convert/tools)/'],
      globalSetup: '<rootDir>/test/helpers/bundle-kepler.js',
      moduleNameMapper: {
        ...shared.moduleNameMapper,
        '^@kepler\\.gl/([\\w-]+)$': '<rootDir>/build/kepler-gl/$1.cjs'
      }
    },
    {
      ...shared,
      displayName: 'tools',
      testMatch: ['**/test/convert/tools/*.test.js']
    },
    {
      ...shared,
      displayName: 'browser',
      testMatch: ['**/test/browser/*.test.js'],
      globalSetup: '<rootDir>/test/browser/build-app.js'
    },
    {
      ...shared,
      displayName: 'package',
      testMatch: ['**/test/package/*.test.js'],
      globalSetup: '<rootDir>/test/package/pack.js'
    }
  ]
};
