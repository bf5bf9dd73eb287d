// Reads a file in batches, and prints the time, the peak heap and the longest pause.
// Run: node stream.js BUILD FILE stream|buffer
import {createReadStream, readFileSync} from 'node:fs';
import {parseInBatches} from '@loaders.gl/core';
import {importEntry} from './builds.js';

const [build, file, kind] = process.argv.slice(2);
const {KOFLoader} = await importEntry(build, '.');
const input =
  kind === 'stream' ? createReadStream(file) : new Uint8Array(readFileSync(file)).buffer;

const result = {rows: 0, heap: 0, pause: 0};
const start = performance.now();
let lastTick = start;
const timer = setInterval(() => {
  result.pause = Math.max(result.pause, performance.now() - lastTick);
  lastTick = performance.now();
}, 1);
for await (const batch of await parseInBatches(input, KOFLoader)) {
  result.rows += batch.length;
  result.heap = Math.max(result.heap, process.memoryUsage().heapUsed / 2 ** 20);
}
clearInterval(timer);
console.log(JSON.stringify({...result, time: performance.now() - start}));
