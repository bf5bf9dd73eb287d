// Hostile and huge inputs, each in a process whose heap is too small to get away with much.
import {run} from './consumer.js';

const PRELUDE = `
import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {streamPoints} from './test/bench/inputs.js';
import {row, survey} from './test/helpers/kof.js';
const count = text => console.log(JSON.stringify(parseKOF(Buffer.from(survey(row()) + text), {sourceCrs: 'EPSG:25832'}).metadata.counts));`;

async function runWithHeap(megabytes, program) {
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module'];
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
