// Measures the build in dist/. Every run is a new process. Run: npm run bench [-- OPTIONS]
//   --rows PATTERN   only the rows whose "title: name" matches, such as 'Size|Pairing' or ' 1,000$'
//   --seconds N      a row is repeated until it has had this long, or has been run 15 times
import {spawnSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {writeFile} from 'node:fs/promises';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {gzipSync} from 'node:zlib';
import {bundleImport} from './bundle-import.js';
import {
  createCsv,
  createGeoJson,
  createOneSpot,
  createShifted,
  KOF_INPUTS,
  streamPoints
} from './inputs.js';
import {median} from './median.js';

const MAX_RUNS = 15;

const {values: options} = parseArgs({
  options: {rows: {type: 'string', default: ''}, seconds: {type: 'string', default: '5'}}
});
const seconds = Number(options.seconds);
if (!(seconds >= 0)) throw new Error('--seconds takes a number from 0');

const folder = mkdtempSync(join(tmpdir(), 'kof-bench-'));
const files = new Map();

/** Writes an input once, and gives its path. */
async function prepareFile(create, count) {
  if (!files.has(create)) files.set(create, new Map());
  const paths = files.get(create);
  if (!paths.has(count)) {
    paths.set(count, join(mkdtempSync(join(folder, 'input-')), 'file'));
    await writeFile(paths.get(count), await create(count));
  }
  return paths.get(count);
}

const round = value => Number(value.toPrecision(3));

/** Runs a script on `inputs` of `count` rows each, and gives the median of each figure. */
async function measure({script, variant = [], inputs, count, heap}) {
  const command = [join(import.meta.dirname, script)].concat(variant);
  if (heap) command.unshift(`--max-old-space-size=${heap}`);
  for (const create of inputs) command.push(await prepareFile(create, count));

  const runs = [];
  const end = performance.now() + seconds * 1000;
  do {
    const {status, stdout, stderr} = spawnSync(process.execPath, command, {encoding: 'utf8'});
    if (stderr.includes('heap out of memory')) {
      process.exitCode = 1;
      return {failed: 'out of memory'};
    }
    if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
    const {count: done, ...figures} = JSON.parse(stdout);
    if (done !== count) throw new Error(`${command.join(' ')} did ${done} of ${count} rows`);
    runs.push(figures);
  } while (runs.length < MAX_RUNS && performance.now() < end);

  const medians = Object.keys(runs[0]).map(key => [key, round(median(runs.map(run => run[key])))]);
  return {...Object.fromEntries(medians), runs: runs.length};
}

/** A row for each size. A row is its name, and a function that gives its columns. */
const listRows = (name, counts, job) =>
  counts.map(count => [`${name}, ${count.toLocaleString('en')}`, () => measure({...job, count})]);

const listReads = (name, counts, reader, input) =>
  listRows(name, counts, {script: 'time-read.js', variant: reader, inputs: [input]});

const weigh = code => ({kB: round(gzipSync(code).length / 1000)});

const {'clean points': POINTS, ...OTHER_KINDS} = KOF_INPUTS;
const MILLION = 1_000_000;
const FILE_SIZES = [1000, 100_000, MILLION];

const TABLES = {
  'Import, and read a file of points': [
    ...listReads('parseKOF', FILE_SIZES, 'parseKOF', POINTS),
    ...listReads('core and KOFLoader', FILE_SIZES, 'core and KOFLoader', POINTS),
    ...listReads('JSON.parse of GeoJSON', FILE_SIZES, 'JSON.parse', createGeoJson),
    ...listReads('KOFArrowLoader', [MILLION], 'KOFArrowLoader', POINTS),
    ...listReads('uDSV of CSV', [MILLION], 'uDSV', createCsv)
  ],
  'Import, and read other kinds of file': Object.entries(OTHER_KINDS).flatMap(([name, input]) =>
    listReads(name, [100_000, MILLION], 'parseKOF', input)
  ),
  'Batches, in a 128 MB heap': [
    ['stream', 10 * MILLION],
    ['buffer', MILLION]
  ].flatMap(([variant, count]) =>
    listRows(variant, [count], {
      script: 'time-batches.js',
      variant,
      inputs: [streamPoints],
      heap: 128
    })
  ),
  'Pairing the nearest points': Object.entries({
    'shifted by 215 m': [POINTS, createShifted],
    'at one spot': [createOneSpot, createOneSpot]
  }).flatMap(([name, inputs]) =>
    listRows(name, [10_000, 100_000], {script: 'time-pairing.js', inputs})
  ),
  'Writing, in a 512 MB heap': ['kof', 'csv', 'geojson', 'dxf'].flatMap(variant =>
    listRows(variant, [50_000, 500_000], {
      script: 'time-write.js',
      variant,
      inputs: [POINTS],
      heap: 512
    })
  ),
  'Size, gzipped': [
    ['the script tag', () => weigh(readFileSync('dist/kof.min.js'))],
    ...Object.entries({
      KOFLoader: '.',
      KOFWriter: '.',
      listCrs: '.',
      processKofData: 'kepler',
      createKofMiddleware: 'kepler',
      readSurvey: 'convert'
    }).map(([name, entry]) => [`{${name}}`, () => weigh(bundleImport(entry, name))])
  ]
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const [title, rows] of Object.entries(TABLES)) {
    const chosen = rows.filter(([name]) => RegExp(options.rows, 'i').test(`${title}: ${name}`));
    if (chosen.length === 0) continue;
    console.log(`\n${title}`);
    const results = {};
    for (const [name, getColumns] of chosen) results[name] = await getColumns();
    console.table(results);
  }
} finally {
  rmSync(folder, {recursive: true});
}
