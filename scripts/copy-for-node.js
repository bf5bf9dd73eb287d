// Node scans a CommonJS file for the names of its exports when an ES module imports it. For proj4
// that is 40% of our start. So Node gets a copy of the ES modules that reaches proj4 through a tiny
// CommonJS file, which bundlers and import maps need not know of.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join, posix} from 'node:path';

// In a bundler, `require` may give proj4's ES module.
const SHIM = "const proj4 = require('proj4');\nmodule.exports = proj4.default ?? proj4;\n";

/** A plugin that writes dist/node beside dist/esm, whose source maps it shares. */
export const copyForNode = {
  name: 'copy-for-node',
  writeBundle({dir}, bundle) {
    const folder = join(dir, '../node');
    rmSync(folder, {recursive: true, force: true});
    for (const {type, fileName, code} of Object.values(bundle)) {
      if (type !== 'chunk') continue;
      const pathTo = file => posix.relative(posix.dirname(`node/${fileName}`), file);
      const copy = code
        .replace('from "proj4"', `from "${pathTo('node/proj4.cjs')}"`)
        .replace(/(?<=^\/\/# sourceMappingURL=).*/m, pathTo(`esm/${fileName}.map`));
      mkdirSync(dirname(join(folder, fileName)), {recursive: true});
      writeFileSync(join(folder, fileName), copy);
    }
    writeFileSync(join(folder, 'proj4.cjs'), SHIM);
  }
};
