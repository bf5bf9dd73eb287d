import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {PROPERTY_RUN} from '../../helpers/arbitraries.js';
import {collect, cutIntoChunks, toBytes} from '../../helpers/kof.js';
import {addScores, listSeeds, scoreStyle, toText} from '../../generators/score.js';
import {STYLES, writeFile} from '../../generators/styles.js';
import {createRandom, makeSurvey} from '../../generators/surveys.js';

const FILES = Math.ceil(PROPERTY_RUN.numRuns / 20);
const seedsOf = index => listSeeds(PROPERTY_RUN.seed * 1_000_000 + index * FILES, FILES);
const kof = {targetCrs: 'source'};

// A tenth of the sample that the manual gives figures for: `node scripts/measure-dialects.js 1300001 5`.
test('99% of generated rows are read right, and nearly all others are reported on their line', () => {
  const {rows, right, silent, misplaced} = addScores(
    Object.values(STYLES).map((style, index) =>
      scoreStyle(parseKOF, style, listSeeds(1_300_001 + index * 5, 5))
    )
  );
  expect(right / rows).toBeGreaterThanOrEqual(0.99);
  expect(silent / rows).toBeLessThanOrEqual(0.004);
  expect(misplaced).toBe(0);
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
