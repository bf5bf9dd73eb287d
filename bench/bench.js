// Measures this build beside a release and beside its peers. Run: npm run bench [-- OPTIONS]
//   --release REF    a git ref, or a folder with a build. The default is the last release
//   --pairs N        how many times each side of a row is timed
//   --rows PATTERN   only the rows whose "title: name" matches, such as 'Start|Size' or ', 1000$'
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {writeFile} from 'node:fs/promises';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {LAST_RELEASE, prepareRelease, THIS_BUILD} from './builds.js';
import {CONTENDERS} from './contenders.js';
import {KOF_INPUTS, streamPoints} from './inputs.js';
import {median} from './median.js';
import {SIZES} from './sizes.js';

const {values: options} = parseArgs({
  options: {
    release: {type: 'string', default: LAST_RELEASE},
    pairs: {type: 'string', default: '7'},
    rows: {type: 'string', default: ''}
  }
});
const pairs = Number(options.pairs);
if (!Number.isInteger(pairs) || pairs < 1) throw new Error('--pairs takes a whole number from 1');
const builds = [THIS_BUILD, prepareRelease(options.release)];

const CLEAN = 'KOFLoader, clean points';
const PEERS = [
  [CLEAN, 'JSON.parse', 1000],
  [CLEAN, 'JSON.parse', 100_000],
  [CLEAN, 'JSON.parse', 1_000_000],
  ['KOFArrowLoader, clean points', 'uDSV', 1_000_000]
];

const folder = mkdtempSync(join(tmpdir(), 'kof-bench-'));
const files = new Map();

async function prepareFile(key, create) {
  if (!files.has(key)) {
    files.set(key, join(folder, String(files.size)));
    await writeFile(files.get(key), await create());
  }
  return files.get(key);
}

function run(flags, script, ...parameters) {
  const path = join(import.meta.dirname, script);
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...parameters]));
}

function checkRows({rows}, name, count) {
  if (rows !== count) throw new Error(`${name} read ${rows} of ${count} rows`);
}

function time(flags, rounds, jobs) {
  const parameters = jobs.flatMap(({build, name, file}) => [build, name, file]);
  const results = run(flags, 'time-reads.js', String(rounds), ...parameters);
  jobs.forEach(({name, count}, index) => checkRows(results[index], name, count));
  return results;
}

/** Gives each side's results. The sides take turns, so that a busy moment hits them alike. */
function alternate(sides, measure) {
  const rounds = Array.from({length: pairs}, () => sides.map(measure));
  return sides.map((_, index) => rounds.map(round => round[index]));
}

/** Each read is the first of a new process. */
function timeFresh(jobs) {
  return alternate(jobs, job => time([], 1, [job])[0]).map(results => ({
    times: results.map(({times}) => times[0]),
    peak: median(results.map(({peak}) => peak))
  }));
}

/** In turn in one process, after a round to warm up. */
function timeWarm(jobs) {
  const results = time(['--expose-gc', '--max-old-space-size=4096'], pairs + 1, jobs);
  return results.map(({times}) => ({times: times.slice(1)}));
}

const round = value => Number(value.toPrecision(3));

/** The columns that put our values beside another side's. The ratio is the median of the pairs'. */
function compare(unit, ours, side, theirs) {
  return {
    [unit]: round(median(ours)),
    [`${side} ${unit}`]: round(median(theirs)),
    [`/ ${side}`]: round(median(ours.map((value, index) => value / theirs[index])))
  };
}

/** `read` and `otherRead` are a contender's name and a number of rows. The release does `read`. */
async function compareReads(timeAll, read, side, otherRead) {
  const createJob = async (build, [name, count]) => {
    const file = await prepareFile(`${name} ${count}`, () => CONTENDERS[name].create(count));
    return {build, name, count, file};
  };
  const [ours, release, other] = timeAll([
    await createJob(builds[0], read),
    await createJob(builds[1], read),
    await createJob(builds[0], otherRead)
  ]);
  return {
    ...compare('ms', ours.times, 'release', release.times),
    ...compare('ms', ours.times, side, other.times),
    ...(ours.peak && {
      MB: round(ours.peak),
      'release MB': round(release.peak),
      [`${side} MB`]: round(other.peak)
    })
  };
}

function compareStarts() {
  const [ours, release] = alternate(builds, build => run([], 'time-start.js', build));
  return compare('ms', ours, 'release', release);
}

async function compareBatches(kind, count) {
  const file = await prepareFile(`batches ${count}`, () => streamPoints(count));
  const [ours, release] = alternate(builds, build => {
    const result = run(['--max-old-space-size=128'], 'stream.js', build, file, kind);
    checkRows(result, build, count);
    return result;
  });
  const list = (results, key) => results.map(result => result[key]);
  return {
    ...compare('ms', list(ours, 'time'), 'release', list(release, 'time')),
    'heap MB': round(median(list(ours, 'heap'))),
    'release heap MB': round(median(list(release, 'heap'))),
    'pause ms': round(median(list(ours, 'pause'))),
    'release pause ms': round(median(list(release, 'pause')))
  };
}

const listPeerRows = timeAll =>
  PEERS.map(([name, peer, count]) => [
    `${name} / ${peer}, ${count}`,
    () => compareReads(timeAll, [name, count], 'peer', [peer, count])
  ]);

/** Each row is its name, and a function that gives its columns. */
const TABLES = {
  'Start, in fresh processes': [['import, and read the sample', compareStarts]],
  'Size, gzipped': Object.entries(SIZES).map(([name, weigh]) => [
    name,
    () => compare('kB', [weigh(builds[0])], 'release', [weigh(builds[1])])
  ]),
  'Beside the peers, in fresh processes': listPeerRows(timeFresh),
  'Beside the peers, in one warm process': listPeerRows(timeWarm),
  'A million rows beside a tenth of them, by kind of file': Object.keys(KOF_INPUTS).map(input => {
    const name = `KOFLoader, ${input}`;
    return [input, () => compareReads(timeFresh, [name, 1_000_000], 'tenth', [name, 100_000])];
  }),
  'In batches, in a 128 MB heap': [
    ['a file, 10000000', () => compareBatches('stream', 10_000_000)],
    ['one buffer, 1000000', () => compareBatches('buffer', 1_000_000)]
  ]
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(`Release ${options.release}, medians of ${pairs} pairs`);
try {
  for (const [title, rows] of Object.entries(TABLES)) {
    const chosen = rows.filter(([name]) => RegExp(options.rows, 'i').test(`${title}: ${name}`));
    if (chosen.length === 0) continue;
    console.log(`\n${title}`);
    const results = {};
    for (const [name, measure] of chosen) results[name] = await measure();
    console.table(results);
  }
} finally {
  rmSync(folder, {recursive: true});
}
