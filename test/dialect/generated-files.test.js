import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {PROPERTY_RUN} from '../helpers/arbitraries.js';
import {collect, cutIntoChunks, toBytes} from '../helpers/kof.js';
import {addScores, listSeeds, scoreStyle, toText} from '../generators/score.js';
import {STYLES, writeFile} from '../generators/styles.js';
import {createRandom, makeSurvey} from '../generators/surveys.js';

const FILES = Math.ceil(PROPERTY_RUN.numRuns / 20);
const seedsOf = index => listSeeds(PROPERTY_RUN.seed * 1_000_000 + index * FILES, FILES);
const kof = {targetCrs: 'source'};

test('generated rows are read right, or are reported on their line', () => {
  const {rows, right, silent, misplaced} = addScores(
    Object.values(STYLES).map((style, index) => scoreStyle(parseKOF, style, seedsOf(index)))
  );
  expect(right / rows).toBeGreaterThanOrEqual(0.97);
  expect(silent / rows).toBeLessThanOrEqual(0.005);
  expect(misplaced / rows).toBeLessThanOrEqual(0.0005);
});

test.each(['standard', 'semicolons', 'commas', 'tab cells', 'quoted text'])(
  'the style %j leaves no doubt',
  name => {
    const {rows, ...counts} = scoreStyle(parseKOF, STYLES[name], listSeeds(1, 4 * FILES));
    expect(counts).toEqual({right: rows, warned: 0, silent: 0, misplaced: 0});
  }
);

test('a file in any style reads the same in chunks, also beyond its sample', async () => {
  for (const [index, style] of Object.values(STYLES).entries()) {
    const random = createRandom(seedsOf(index)[0]);
    const lines = [...style(makeSurvey(random, 50), random), ...writeFile(style, random)];
    const bytes = toBytes(toText(lines));
    const chunks = cutIntoChunks(bytes, [random.whole(1, 400), random.whole(1, 90)]);
    const batches = await collect(parseInBatches(chunks, KOFLoader, {kof, metadata: true}));
    const features = batches.flatMap(batch => batch.features ?? []);
    expect({...batches.at(-1).container, features}).toEqual(parseKOF(bytes, kof));
  }
});
