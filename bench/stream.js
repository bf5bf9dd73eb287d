// Streams ten million points, and one large buffer, and reports the heap and the longest pause.
import {createReadStream, mkdtempSync, rmSync} from 'node:fs';
import {writeFile} from 'node:fs/promises';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader} from 'loaders.gl-kof';
import {streamPoints} from './inputs.js';

async function stream(label, input) {
  let count = 0;
  let peakHeap = 0;
  let longestPause = 0;
  let lastTick = performance.now();
  const timer = setInterval(() => {
    longestPause = Math.max(longestPause, performance.now() - lastTick);
    lastTick = performance.now();
  }, 1);
  for await (const batch of await parseInBatches(input, KOFLoader)) {
    count += batch.length;
    peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed);
  }
  clearInterval(timer);
  const heap = Math.round(peakHeap / 2 ** 20);
  console.log(
    `${label}: ${count} points, peak heap ${heap} MB, longest pause ${Math.round(longestPause)} ms`
  );
}

// From disk, so that making the rows does not count as a pause.
const folder = mkdtempSync(join(tmpdir(), 'kof-bench-'));
try {
  await writeFile(join(folder, 'scan.kof'), streamPoints(10_000_000));
  await stream('parseInBatches, a file', createReadStream(join(folder, 'scan.kof')));
} finally {
  rmSync(folder, {recursive: true});
}

await stream(
  'parseInBatches, one buffer',
  new Uint8Array(Buffer.concat([...streamPoints(1_000_000)])).buffer
);
