// Prints the milliseconds that it takes to import a build and read the sample.
// Run: node time-start.js BUILD
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {importEntry, THIS_BUILD} from './builds.js';

const sample = readFileSync(join(THIS_BUILD, 'examples/kepler/sample.kof'));
const start = performance.now();
const {parseKOF} = await importEntry(process.argv[2], '.');
const {features} = parseKOF(sample);
const time = performance.now() - start;
if (features.length === 0) throw new Error('The sample gave no features');
console.log(time);
