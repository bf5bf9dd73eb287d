// Times our loaders and their peers in turn in one process. Run: npm run bench
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {CONTENDERS} from './contenders.js';
import {median} from './median.js';

const SIZES = [100_000, 1_000_000];
const ROUNDS = 7;
const CLEAN = 'KOFLoader, clean points';

function runAlone(flags, script, ...parameters) {
  const path = join(import.meta.dirname, script);
  return execFileSync(process.execPath, [...flags, path, ...parameters], {encoding: 'utf8'}).trim();
}

/** In a process of its own, since a process's peak never falls. */
function measurePeak(name, input) {
  const folder = mkdtempSync(join(tmpdir(), 'kof-bench-'));
  const file = join(folder, typeof input === 'string' ? 'input.txt' : 'input.bin');
  writeFileSync(file, typeof input === 'string' ? input : new Uint8Array(input));
  const megabytes = Number(runAlone([], 'peak-memory.js', name, file));
  rmSync(folder, {recursive: true});
  return megabytes;
}

async function measure(count) {
  const entries = Object.entries(CONTENDERS).map(([name, {prepare, read}]) => ({
    name,
    read,
    input: prepare(count),
    times: []
  }));
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const {name, read, input, times} of entries) {
      globalThis.gc();
      const start = performance.now();
      const rowCount = await read(input);
      if (round > 0) times.push(performance.now() - start);
      if (rowCount !== count) throw new Error(`${name} read ${rowCount} of ${count} rows`);
    }
  }
  console.log(`\n${count.toLocaleString('en')} rows, median of ${ROUNDS}`);
  console.table(
    Object.fromEntries(
      entries.map(({name, times, input}) => [
        name,
        {ms: Math.round(median(times)), 'peak MB': measurePeak(name, input)}
      ])
    )
  );
  return Object.fromEntries(entries.map(({name, times}) => [name, times]));
}

function compare(ours, theirs, target) {
  const ratio = median(ours.map((time, round) => time / theirs[round]));
  return {ratio: Number(ratio.toFixed(2)), target, met: ratio <= target};
}

function listRatios(times) {
  const others = Object.keys(times).filter(name => name.startsWith('KOFLoader') && name !== CLEAN);
  return {
    'KOFLoader / JSON.parse': compare(times[CLEAN], times['JSON.parse'], 0.6),
    'allocation alone / JSON.parse': compare(times['allocation alone'], times['JSON.parse'], 0.6),
    'KOFLoader / CSVLoader': compare(times[CLEAN], times.CSVLoader, 0.25),
    'KOFArrowLoader / uDSV': compare(times['KOFArrowLoader, clean points'], times.uDSV, 0.6),
    ...Object.fromEntries(
      others.map(name => [`${name} / clean`, compare(times[name], times[CLEAN], 2)])
    )
  };
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const results = [];
for (const count of SIZES) {
  results.push(await measure(count));
  console.table(listRatios(results.at(-1)));
}
console.table({'ten times the rows': compare(results[1][CLEAN], results[0][CLEAN], 12)});
console.log(runAlone(['--max-old-space-size=128'], 'stream.js'));
