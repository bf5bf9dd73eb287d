import {ArrowLoader, parseGeometryFromArrow} from '@loaders.gl/arrow';
import {parse, parseInBatches} from '@loaders.gl/core';
import {Table, tableToIPC} from 'apache-arrow';
import {parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {
  at,
  collect,
  cutIntoChunks,
  FIXTURES,
  header,
  lines,
  readFixture,
  row,
  survey
} from '../helpers/kof.js';

const dropNulls = properties =>
  Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== null));
const listExpected = input =>
  parseKOF(input).features.map(({geometry, properties}) => ({
    geometry,
    properties: dropNulls(properties)
  }));

/** Through IPC bytes and loaders.gl's own Arrow and WKB readers. */
async function readBack(table) {
  const {data} = await parse(tableToIPC(table).slice().buffer, ArrowLoader, {
    worker: false,
    arrow: {shape: 'arrow-table'}
  });
  const encoding = data.schema.fields.at(-1).metadata.get('ARROW:extension:name');
  return data.toArray().map(arrowRow => {
    const {geometry, ...properties} = arrowRow.toJSON();
    return {
      geometry: parseGeometryFromArrow(geometry, encoding),
      properties: dropNulls(properties)
    };
  });
}

test.each(FIXTURES)('%s has the same features as Arrow', async name => {
  const bytes = readFixture(name);
  const table = await parse(bytes.buffer, KOFArrowLoader);
  expect(await readBack(table.data)).toEqual(listExpected(bytes));
  const {bbox, metadata} = parseKOF(bytes);
  expect(table).toMatchObject({shape: 'arrow-table', bbox, metadata});
});

test('columns grow past their first size', async () => {
  const rows = Array.from({length: 3000}, (_, index) =>
    at(index, 0, {name: `Ø€😀${index}`, height: index % 3 ? 1 : null, tail: index % 7 ? '' : '11'})
  );
  const text = survey(rows.map(text => text.replace(/ +/g, ' ')));
  expect(await readBack((await parse(text, KOFArrowLoader)).data)).toEqual(listExpected(text));
});

test('batches share one schema, though attributes come late', async () => {
  const bytes = readFixture('every-block.kof');
  const batches = await collect(
    parseInBatches(cutIntoChunks(bytes, [50]), KOFArrowLoader, {batchSize: 2})
  );
  expect(batches.length).toBeGreaterThan(3);
  expect(await readBack(new Table(batches.flatMap(({data}) => data.batches)))).toEqual(
    listExpected(bytes)
  );
});

test.each([
  [undefined, 'EPSG:4326'],
  ['source', 'EPSG:25832']
])("with targetCrs %s, the geometry field's metadata says %s", async (targetCrs, crs) => {
  const {data} = await parse(survey(row()), KOFArrowLoader, {kof: {targetCrs}});
  const {metadata} = data.schema.fields.find(({name}) => name === 'geometry');
  expect(JSON.parse(metadata.get('ARROW:extension:metadata')).crs).toBe(crs);
});

test('a file without features is an empty table', async () => {
  expect(await readBack((await parse(survey(), KOFArrowLoader)).data)).toEqual([]);
});

describe('a geometry column without one known system has no extension metadata', () => {
  const kof = {targetCrs: 'source'};
  const getLabel = ({data}) => data.schema.fields.at(-1).metadata.get('ARROW:extension:metadata');
  const joined = survey(row(), header(23), row({north: 7731000, east: 653000}));

  test.each([
    ['a local grid', lines(row({north: 1000, east: 2000}))],
    ['joined files in two grids', joined]
  ])('%s', async (_, text) => {
    expect(getLabel(await parse(text, KOFArrowLoader, {kof}))).toBeUndefined();
  });

  test('the batch that holds the second grid', async () => {
    const batches = await collect(parseInBatches(joined, KOFArrowLoader, {batchSize: 1, kof}));
    expect(batches.map(({length}) => length)).toEqual([1, 1]);
    expect(getLabel(batches[1])).toBeUndefined();
  });
});
