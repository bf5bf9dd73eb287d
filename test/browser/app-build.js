// Builds the app for the tests. It runs in a process of its own, outside jest's module system.
import {copyFileSync, statSync, writeFileSync} from 'node:fs';
import {cutBaseMap} from '../../examples/kepler/base-map/cut-region.js';
import {ALIASES} from '../../examples/kepler/bundling/aliases.js';
import {bundle} from './bundle.js';

const FOLDER = 'build/test-app';

const findTime = path => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;

await bundle({entry: 'examples/kepler/main.tsx', outfile: `${FOLDER}/app.js`, aliases: ALIASES});
copyFileSync('examples/kepler/index.html', `${FOLDER}/index.html`);
// Cutting the base map takes as long as all the rest.
if (findTime(`${FOLDER}/land.json`) < findTime('examples/kepler/base-map/cut-region.js'))
  for (const [name, json] of Object.entries(cutBaseMap())) writeFileSync(`${FOLDER}/${name}`, json);
