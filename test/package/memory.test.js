// Hostile and huge inputs, each in a process whose heap is too small to get away with much.
import {run} from './consumer.js';

const PRELUDE = `
import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {streamPoints} from './bench/inputs.js';
import {row, survey} from './test/helpers/kof.js';
const count = text => console.log(JSON.stringify(parseKOF(Buffer.from(survey(row()) + text), {sourceCrs: 'EPSG:25832'}).metadata.counts));`;

async function runWithHeap(megabytes, program) {
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', '--input-type=module'];
  return JSON.parse((await run(process.execPath, [...flags, '-e', PRELUDE + program])).stdout);
}

test.each([
  ['a million bad rows', "' 05 P1 8751 x y z\\n'.repeat(1e6)", {features: 1, bad: 1e6}],
  ['one row of 20 MB', "' 05 ' + '1 '.repeat(1e7)", {features: 1, bad: 1}],
  ['a million comments', "' 00 UTM 32\\n'.repeat(1e6)", {features: 1, comments: 1e6}],
  [
    'a million attribute rows',
    "' 08 250 A B C\\n 12 tekst\\n'.repeat(5e5)",
    {features: 1, rows: 1e6 + 2}
  ],
  [
    'long rows made to trouble a regular expression',
    "['00 UTM', '01', '05', '08', '46', '51', '31', '\"'].flatMap(start => ['1', ' ', '1 ', '1.', '$', 'UTM ', ';'].map(unit => `${start} ${unit.repeat(4000 / unit.length)}x\\n`)).join('').repeat(20)",
    {rows: 1122}
  ]
])('a 256 MB heap is enough for %s', async (_, text, counts) => {
  expect(await runWithHeap(256, `count(${text});`)).toMatchObject(counts);
});

test('ten million points stream through a 128 MB heap', async () => {
  const program = `
    let total = 0;
    for await (const {length} of await parseInBatches(streamPoints(1e7), KOFLoader)) total += length;
    console.log(total);`;
  expect(await runWithHeap(128, program)).toBe(10_000_000);
}, 600_000);

test.each([
  ['is read', ''],
  ['fails at its end', ' 05 P1 8751 x y z\n']
])('nothing of a large file stays in the heap when it %s', async (_, lastRow) => {
  const program = `
    const measureHeap = () => (gc(), process.memoryUsage().heapUsed / 2 ** 20);
    const bytes = Buffer.concat([...streamPoints(2e5), Buffer.from(${JSON.stringify(lastRow)})]);
    function read() {
      try {
        return parseKOF(bytes, {strict: true}).features.length;
      } catch ({code}) {
        return code;
      }
    }
    const before = measureHeap();
    console.log(JSON.stringify({result: read(), growth: measureHeap() - before}));`;
  const {result, growth} = await runWithHeap(256, program);
  expect(result).toBe(lastRow ? 'bad-row' : 2e5);
  // The table alone is 60 MB.
  expect(growth).toBeLessThan(5);
});

/** Rows in degrees are the shortest that have a place. */
const CORNERS = '05 60 10\n05 65 14\n05 61 15\n05 64 11\n';
const WITH_ATTRIBUTES = '05 A 1 60 10 1\n51 1 1 1 1 1 1 1 1 1\n';
const repeat = (text, count) => `${JSON.stringify(text)}.repeat(${count})`;
const spline = (rows, count) => `'09 92\\n' + ${repeat(rows, count)} + '09 96\\n'`;
/** Each has the code for what is repeated to fill 10 MB, and for its start; and `kof.vertices`. */
const DENSE_FILES = [
  ['splines that ask for 1,000 vertices a segment', spline(CORNERS, 20), true],
  ['one endless spline', `${repeat(CORNERS, 1)}, '09 92\\n'`, true],
  ['the longest splines', spline(CORNERS, 50_000), false],
  ['the longest splines, with vertices as points', spline(CORNERS, 25_000), true],
  [
    'points, then the longest spline',
    `${repeat(CORNERS, 107_000)} + ${spline(CORNERS, 50_000)}`,
    false
  ],
  ['the longest lines with attributes', spline(WITH_ATTRIBUTES, 25_000), true],
  ['the shortest points', repeat(CORNERS, 1), false],
  ['the shortest lines', repeat('91\n05 60 10\n05 61 10\n', 1), true],
  ['the shortest vectors', `'33 A 1 0.1 0.1 1\\n', '32 S 1 60.1 10.1 1\\n'`, false]
];

describe.each([
  ['whole', 'parseKOF(bytes, kof).features.length'],
  ['in batches', 'await countBatches()']
])('read %s, 10 MB does not abort a 256 MB heap', (_, read) => {
  test.each(DENSE_FILES)('%s', async (_, repeatedAndStart, vertices) => {
    const program = `
      const [repeated, start = ''] = [${repeatedAndStart}];
      const bytes = Buffer.from(start + repeated.repeat(Math.floor(1e7 / repeated.length)));
      const kof = {sourceCrs: 'EPSG:4258', vertices: ${vertices}};
      async function countBatches() {
        let count = 0;
        for await (const {length} of await parseInBatches([bytes], KOFLoader, {kof})) count += length;
        return count;
      }
      try {
        console.log(${read} > 0);
      } catch ({code}) {
        console.log(code === 'too-large');
      }`;
    expect(await runWithHeap(256, program)).toBe(true);
  });
});
