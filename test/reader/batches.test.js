import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {
  at,
  collect,
  cutIntoChunks,
  header,
  lines,
  readFixture,
  survey,
  toBytes
} from '../helpers/kof.js';

const listRows = count =>
  Array.from({length: count}, (_, index) => at(index % 500, index / 500, {name: `P${index}`}));

/** An input without an end, which notes how far it was read. */
function createEndlessInput() {
  const state = {chunks: 0, isClosed: false};
  async function* generate() {
    try {
      yield toBytes(lines(header()));
      for (; ; state.chunks++) yield toBytes(lines(listRows(600)));
    } finally {
      state.isClosed = true;
    }
  }
  return {input: generate(), state};
}

test.each([
  ['top-level', {batchSize: 10, limit: 25}],
  ['core', {core: {batchSize: 10, limit: 25}}]
])('batchSize and limit are honoured as %s options', async (_, options) => {
  const batches = await collect(parseInBatches(survey(listRows(40)), KOFLoader, options));
  expect(batches.map(({length}) => length)).toEqual([10, 10, 5]);
  expect(batches[0]).toMatchObject({
    shape: 'geojson-table',
    batchType: 'data',
    crs: {id: 'EPSG:25832'}
  });
  expect(batches[0].data).toBe(batches[0].features);
});

test('lines and attributes survive batch boundaries, and the last batch has the rest of the table', async () => {
  const bytes = readFixture('every-block.kof');
  const batches = await collect(
    parseInBatches(cutIntoChunks(bytes, [7]), KOFLoader, {batchSize: 1, metadata: true})
  );
  const last = batches.at(-1);
  expect(last).toMatchObject({
    batchType: 'final-result',
    jsonpath: '$.features',
    bytesUsed: bytes.length
  });
  const features = batches
    .filter(({batchType}) => batchType === 'data')
    .flatMap(batch => batch.features);
  expect({...last.container, features}).toEqual(parseKOF(bytes));
});

test('without metadata, the batches carry every warning', async () => {
  const batches = await collect(
    parseInBatches(survey(listRows(3), ' 05 X', ' 82 P 1 2 3'), KOFLoader, {batchSize: 1})
  );
  expect(batches.flatMap(({warnings}) => warnings.map(({code}) => code))).toEqual([
    'bad-row',
    'unsupported-block'
  ]);
});

test('the first batch comes before the input ends, and reading stops with the consumer', async () => {
  const {input, state} = createEndlessInput();
  for await (const batch of await parseInBatches(input, KOFLoader)) {
    expect(batch.length).toBeGreaterThan(0);
    break;
  }
  expect(state).toEqual({chunks: 1, isClosed: true});
});

test('limit stops the reading', async () => {
  const {input, state} = createEndlessInput();
  const batches = await collect(parseInBatches(input, KOFLoader, {limit: 1500}));
  expect(batches.flatMap(({features}) => features)).toHaveLength(1500);
  expect(state).toEqual({chunks: 2, isClosed: true});
});

test('other content fails after a short look', async () => {
  let chunks = 0;
  function* generate() {
    for (; ; chunks++) yield toBytes('name,lat,lng\n'.repeat(100));
  }
  await expect(collect(parseInBatches(generate(), KOFLoader))).rejects.toMatchObject({
    code: 'not-kof'
  });
  expect(chunks).toBeLessThan(5);
});

test('the event loop runs while one large buffer is read, and maxBytes does not apply', async () => {
  // A clock that gains 5 ms at each look, so that the machine's speed does not matter.
  let now = 0;
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => (now += 5));
  let hasRun = false;
  const batches = await parseInBatches([toBytes(survey(listRows(20_000)))], KOFLoader, {
    batchSize: 20_000,
    kof: {maxBytes: 1}
  });
  setImmediate(() => (hasRun = true));
  expect(await collect(batches)).toHaveLength(1);
  clock.mockRestore();
  expect(hasRun).toBe(true);
});

test('a wrong batchSize is a bad-option', async () => {
  await expect(collect(parseInBatches(survey(), KOFLoader, {batchSize: -1}))).rejects.toMatchObject(
    {code: 'bad-option'}
  );
});

test.each([{metadata: true}, {core: {metadata: true}}])(
  'with %j, the one metadata batch has the members of a data batch',
  async options => {
    const given = structuredClone(options);
    const batches = await collect(parseInBatches(survey(listRows(2)), KOFLoader, given));
    expect(batches.map(({batchType, features}) => `${batchType} ${features.length}`)).toEqual([
      'metadata 0',
      'data 2',
      'final-result 0'
    ]);
    expect(batches[0]).toMatchObject({
      shape: 'metadata',
      data: [],
      warnings: [],
      metadata: {_loader: KOFLoader}
    });
    expect(given).toEqual(options);
  }
);
