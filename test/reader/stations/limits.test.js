import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {at, collect, cutIntoChunks, listWarnings, toBytes} from '../../helpers/kof.js';
import {listMessages, openSite} from '../../generators/field.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S');
const [S, T, U] = ['S', 'T', 'U'].map(name => site.given(name));
const polar = [setUp, sight('T'), '09 39', sight('P2')];
const others = (count, prefix) =>
  Array.from({length: count}, (_, index) => at(0, 0, {name: prefix + index})).join('\n');

test('batches hold the same points, set-ups and warnings as the whole', async () => {
  const sets = ['09 40', sight('T'), sight('U'), sight('V'), sight('V', {face: 2, longer: 0.1})];
  const line = ['09 91', sight('P1'), sight('P1', {tail: '38'}), '08 130 0 1', '09 64', sight('A')];
  const text = site.file(T, U, setUp, sets, line, sight('B'), '09 99', others(1200, 'X'), polar);
  const whole = parseKOF(text);
  const chunks = cutIntoChunks(toBytes(text), [7, 300]);
  const batches = await collect(parseInBatches(chunks, KOFLoader, {metadata: true, batchSize: 50}));
  expect(batches.flatMap(({features = []}) => features)).toEqual(whole.features);
  const {stations, warnings} = batches.at(-1).container.metadata;
  expect(stations.map(({method}) => method)).toEqual(['free-station', 'known-station']);
  expect([stations, warnings]).toEqual([whole.metadata.stations, whole.metadata.warnings]);
});

test('a known point is kept while it is in use, and one that is forgotten is said to be', () => {
  const rows = [S, T, U, others(130_000, 'X'), ...polar, others(130_000, 'Y'), ...polar];
  const table = parseKOF(site.file(rows, setUp, sight('U'), '09 39'));
  site.expectComputed(table, 'P2', 'P2');
  expect(listMessages(table)).toEqual([
    expect.stringMatching(/"U" \(only the last 250000 positions/)
  ]);
});

test('the list of set-ups ends with a warning, and the points go on', () => {
  const table = parseKOF(
    site.file(S, T, Array(10_002).fill([setUp, sight('T'), '09 39', sight('P1')].join('\n')))
  );
  expect(table.metadata.stations).toHaveLength(10_000);
  expect(table.features).toHaveLength(10_004);
  expect(listWarnings(table)).toEqual(['observations-capped 40004']);
});

test('an endless set is cut off with a warning', () => {
  const table = parseKOF(
    site.file(S, T, setUp, '09 40', sight('T'), Array(9999).fill(sight('P1')))
  );
  site.expectComputed(table, 'P1', 'P1');
  expect(listWarnings(table)).toEqual(['observations-capped 10004']);
});
