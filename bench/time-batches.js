// Reads a file in batches. Run: node time-batches.js stream|buffer FILE
import {createReadStream, readFileSync} from 'node:fs';
import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader} from 'loaders.gl-kof';
import {printResult} from './print-result.js';

const [kind, file] = process.argv.slice(2);
const input =
  kind === 'stream' ? createReadStream(file) : new Uint8Array(readFileSync(file)).buffer;

let count = 0;
let heap = 0;
let pause = 0;
const start = performance.now();
let lastTick = start;
const timer = setInterval(() => {
  pause = Math.max(pause, performance.now() - lastTick);
  lastTick = performance.now();
}, 1);
for await (const batch of await parseInBatches(input, KOFLoader)) {
  count += batch.length;
  heap = Math.max(heap, process.memoryUsage().heapUsed / 2 ** 20);
}
clearInterval(timer);
printResult(count, {ms: performance.now() - start, 'longest pause ms': pause, 'heap MB': heap});
