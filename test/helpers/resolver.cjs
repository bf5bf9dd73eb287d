// TypeScript modules import each other by the ".js" names that they have once built.
module.exports = (path, options) => {
  const isSource = options.basedir.startsWith(require('node:path').resolve(__dirname, '../../src'));
  return options.defaultResolver(isSource ? path.replace(/^(\..*)\.js$/, '$1.ts') : path, options);
};
