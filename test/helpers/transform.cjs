// Lets jest run TypeScript and ES modules. esbuild does that many times faster than Babel.
const {createHash} = require('node:crypto');
const {transformSync, version} = require('esbuild');

const OPTIONS = {
  format: 'cjs',
  target: 'node20',
  supported: {'dynamic-import': false},
  sourcemap: 'inline',
  tsconfigRaw: {compilerOptions: {useDefineForClassFields: false, alwaysStrict: true}}
};

module.exports = {
  getCacheKey: (source, path) =>
    createHash('sha1')
      .update(JSON.stringify([version, OPTIONS, path]))
      .update(source)
      .digest('hex'),
  process: (source, path) =>
    transformSync(source, {
      ...OPTIONS,
      sourcefile: path,
      loader: path.endsWith('.ts') ? 'ts' : 'js'
    })
};
