// Lets jest run TypeScript and ES modules. esbuild does that many times faster than Babel.
const {createHash} = require('node:crypto');
const {transformSync, version} = require('esbuild');

const OPTIONS = {
  format: 'cjs',
  target: 'node20',
  // Without the second, /\p{L}/u would become a call of RegExp, and be compiled at each use.
  supported: {'dynamic-import': false, 'regexp-unicode-property-escapes': true},
  sourcemap: 'inline',
  tsconfigRaw: {compilerOptions: {useDefineForClassFields: false, alwaysStrict: true}}
};

// esbuild puts each export behind two getters, which slows every call between modules.
const PLAIN_EXPORTS =
  'module.exports = Object.defineProperty({...module.exports}, "__esModule", {value: true});';
const SOURCE_OPTIONS = {...OPTIONS, loader: 'ts', footer: PLAIN_EXPORTS};

module.exports = {
  getCacheKey: (source, path) =>
    createHash('sha1')
      .update(JSON.stringify([version, SOURCE_OPTIONS, path]))
      .update(source)
      .digest('hex'),
  process: (source, path) =>
    transformSync(source, {...(path.endsWith('.ts') ? SOURCE_OPTIONS : OPTIONS), sourcefile: path})
};
