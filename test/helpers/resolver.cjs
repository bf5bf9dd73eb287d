const {resolve} = require('node:path');

const TYPESCRIPT_FOLDERS = ['src', 'examples/kepler'].map(name =>
  resolve(__dirname, '../..', name)
);

// TypeScript modules import each other by the ".js" names that they have once built.
module.exports = (path, options) => {
  const isSource =
    /^\..*\.js$/.test(path) &&
    TYPESCRIPT_FOLDERS.some(folder => options.basedir.startsWith(folder));
  return options.defaultResolver(isSource ? path.replace(/js$/, 'ts') : path, options);
};
