// Reads files in turn, each with its reader, and prints the milliseconds and the peak memory.
// Run: node time-reads.js ROUNDS BUILD READER FILE [BUILD READER FILE ...]
import {readFileSync} from 'node:fs';
import {CONTENDERS} from './contenders.js';

const [rounds, ...jobs] = process.argv.slice(2);
const reads = [];
for (let index = 0; index < jobs.length; index += 3) {
  const [build, reader, file] = jobs.slice(index);
  const {buffer, byteOffset, length} = readFileSync(file);
  const bytes =
    buffer.byteLength === length ? buffer : buffer.slice(byteOffset, byteOffset + length);
  reads.push({read: await CONTENDERS[reader].start(build), bytes, times: []});
}

for (let round = 0; round < Number(rounds); round++) {
  for (const entry of reads) {
    globalThis.gc?.();
    const start = performance.now();
    entry.rows = await entry.read(entry.bytes);
    entry.times.push(performance.now() - start);
  }
}

// On Linux maxRSS starts at the parent's size, so the kernel's own high-water mark is used there.
const peakKilobytes =
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS;
console.log(
  JSON.stringify(reads.map(({rows, times}) => ({rows, times, peak: peakKilobytes / 1024})))
);
