// Times our loaders beside their peers. Run: npm run bench [-- WORD], for the tables with that word.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {CONTENDERS} from './contenders.js';
import {KOF_INPUTS} from './inputs.js';
import {median} from './median.js';

const PAIRS = 7;
const CLEAN = 'KOFLoader, clean points';
const PEERS = [
  [CLEAN, 'JSON.parse', 1000],
  [CLEAN, 'JSON.parse', 100_000],
  [CLEAN, 'JSON.parse', 1_000_000],
  ['KOFArrowLoader, clean points', 'uDSV', 1_000_000]
];

const folder = mkdtempSync(join(tmpdir(), 'kof-bench-'));
const files = new Map();

async function prepare(name, count) {
  const key = `${name} ${count}`;
  if (!files.has(key)) {
    files.set(key, join(folder, String(files.size)));
    writeFileSync(files.get(key), await CONTENDERS[name].create(count));
  }
  return {name, count, file: files.get(key)};
}

function run(flags, script, ...parameters) {
  const path = join(import.meta.dirname, script);
  return execFileSync(process.execPath, [...flags, path, ...parameters], {encoding: 'utf8'}).trim();
}

function time(flags, rounds, jobs) {
  const parameters = jobs.flatMap(({name, file}) => [name, file]);
  const results = JSON.parse(run(flags, 'time-reads.js', String(rounds), ...parameters));
  jobs.forEach(({name, count}, index) => {
    const {rows} = results[index];
    if (rows !== count) throw new Error(`${name} read ${rows} of ${count} rows`);
  });
  return results;
}

/** Each read is the first of a new process. */
function timeFresh(jobs) {
  const pairs = Array.from({length: PAIRS}, () => jobs.map(job => time([], 1, [job])[0]));
  return jobs.map((_, index) => ({
    times: pairs.map(pair => pair[index].times[0]),
    peak: median(pairs.map(pair => pair[index].peak))
  }));
}

/** In turn in one process, after a round to warm up. */
function timeWarm(jobs) {
  const results = time(['--expose-gc', '--max-old-space-size=4096'], PAIRS + 1, jobs);
  return results.map(({times}) => ({times: times.slice(1)}));
}

function compare([first, second]) {
  const round = (value, digits) => Number(value.toPrecision(digits));
  return {
    ms: round(median(first.times), 3),
    'other ms': round(median(second.times), 3),
    ratio: round(median(first.times.map((ms, index) => ms / second.times[index])), 2),
    ...(first.peak && {'peak MB': Math.round(first.peak), 'other MB': Math.round(second.peak)})
  };
}

async function comparePeers(timeBoth) {
  const rows = {};
  for (const [ours, peer, count] of PEERS) {
    const jobs = [await prepare(ours, count), await prepare(peer, count)];
    rows[`${ours} / ${peer}, ${count}`] = compare(timeBoth(jobs));
  }
  console.table(rows);
}

async function compareSizes() {
  const rows = {};
  for (const input of Object.keys(KOF_INPUTS)) {
    const name = `KOFLoader, ${input}`;
    rows[input] = compare(
      timeFresh([await prepare(name, 1_000_000), await prepare(name, 100_000)])
    );
  }
  console.table(rows);
}

const TABLES = {
  'Beside the peers, in fresh processes': () => comparePeers(timeFresh),
  'Beside the peers, in one warm process': () => comparePeers(timeWarm),
  'A million rows beside a tenth of them, by kind of file': compareSizes,
  'In batches, in a 128 MB heap': () => console.log(run(['--max-old-space-size=128'], 'stream.js'))
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const [title, print] of Object.entries(TABLES)) {
    if (!title.includes(process.argv[2] ?? '')) continue;
    console.log(`\n${title}`);
    await print();
  }
} finally {
  rmSync(folder, {recursive: true});
}
