import {readFileSync} from 'node:fs';
import {load, parse, parseInBatches, parseSync, selectLoader} from '@loaders.gl/core';
import {CSVLoader} from '@loaders.gl/csv';
import {JSONLoader} from '@loaders.gl/json';
import * as root from 'loaders.gl-kof';
import {KOFLoader, KOFWriter} from 'loaders.gl-kof';
import './helpers/file-reader.js';
import {
  collect,
  EAST,
  LATITUDE,
  lines,
  LONGITUDE,
  NORTH,
  row,
  survey,
  toBytes
} from './helpers/kof.js';
import {serve} from './helpers/server.js';

const TEXT = survey(row({name: 'BRØNN'}));
const BYTES = new Uint8Array(Buffer.from(TEXT, 'latin1'));
const NTM_TEXT = lines(row({north: 1212000, east: 114000}));
const CSV = 'name,lat,lng\nA,59.9,10.7\n';
const FEATURE = {
  type: 'Feature',
  geometry: {
    type: 'Point',
    coordinates: [expect.closeTo(LONGITUDE, 8), expect.closeTo(LATITUDE, 8), 14.5]
  },
  properties: {
    name: 'BRØNN',
    fcode: '8751',
    lineNumber: 2,
    northing: NORTH,
    easting: EAST,
    height: 14.5
  }
};

let server;
beforeAll(async () => {
  const files = {
    '/site.kof': BYTES,
    '/SITE.KOF': BYTES,
    '/download.txt': BYTES,
    '/felt NTM10.kof': NTM_TEXT,
    '/a.csv': CSV
  };
  server = await serve('test/data', {files});
});
afterAll(() => server.close());

const INPUTS = {
  'a string': () => TEXT,
  'an ArrayBuffer': () => BYTES.slice().buffer,
  'a Uint8Array': () => BYTES.slice(),
  'a File': () => new File([BYTES], 'site.kof'),
  'a Response': () => fetch(`${server.url}/site.kof`)
};

test('load reads a URL into a GeoJSON table', async () => {
  const table = await load(`${server.url}/site.kof`, KOFLoader);
  expect(table).toMatchObject({
    shape: 'geojson-table',
    type: 'FeatureCollection',
    features: [FEATURE]
  });
  // deck.gl would draw this in place of the features.
  expect(table).not.toHaveProperty('data');
});

test.each(Object.keys(INPUTS))('parse and parseInBatches read %s', async kind => {
  expect((await parse(await INPUTS[kind](), KOFLoader)).features).toEqual([FEATURE]);
  const batches = await collect(parseInBatches(await INPUTS[kind](), KOFLoader));
  expect(batches.flatMap(({features}) => features)).toEqual([FEATURE]);
});

test.each(['a string', 'an ArrayBuffer', 'a Uint8Array'])('parseSync reads %s', kind => {
  expect(parseSync(INPUTS[kind](), KOFLoader).features).toEqual([FEATURE]);
});

test("the file's name is evidence, from a URL and from a File, but a string's content is no name", async () => {
  const fromUrl = await load(`${server.url}/felt%20NTM10.kof?v=utm33`, KOFLoader);
  expect(fromUrl.metadata).toMatchObject({
    fileName: 'felt NTM10.kof',
    crs: {id: 'EPSG:5110'},
    warnings: []
  });
  expect((await load(new File([NTM_TEXT], 'felt #2 ntm11.kof'), KOFLoader)).metadata.crs.id).toBe(
    'EPSG:5111'
  );
  expect((await parse(TEXT, KOFLoader)).metadata.fileName).toBe('');
});

describe.each([
  ['first', () => [KOFLoader, CSVLoader, JSONLoader]],
  ['last', () => [JSONLoader, CSVLoader, KOFLoader]]
])('%s in a list of loaders', (_, listLoaders) => {
  test.each(['site.kof', 'SITE.KOF', 'download.txt'])('it is chosen for /%s', async path => {
    expect((await load(`${server.url}/${path}`, listLoaders())).features).toEqual([FEATURE]);
  });

  test('it is chosen for text and bytes without a name', async () => {
    expect((await selectLoader(TEXT, listLoaders())).id).toBe('kof');
    expect((await selectLoader(toBytes(TEXT).buffer, listLoaders())).id).toBe('kof');
  });

  test('it leaves CSV and JSON to their own', async () => {
    expect((await load(`${server.url}/a.csv`, listLoaders())).data).toEqual([
      {name: 'A', lat: 59.9, lng: 10.7}
    ]);
    expect((await selectLoader(new File(['[{"a": 1}]'], 'a.json'), listLoaders())).id).toBe('json');
  });
});

test.each([CSV, '05,10.5,59.9\n', '00\t1\t2\n01\t3\t4\n', '{"05": 1}'])(
  '%j is not sniffed as KOF',
  text => {
    expect(KOFLoader.testText(text)).toBe(false);
  }
);

test.each([{reproject: false}, {_targetCrs: 'EPSG:25832'}])(
  'an explicit targetCrs wins over gis: %j, also when it is the default',
  async gis => {
    const {metadata} = await parse(TEXT, KOFLoader, {gis, kof: {targetCrs: 'EPSG:4326'}});
    expect(metadata.targetCrs).toBe('EPSG:4326');
  }
);

test.each([
  {gis: {reproject: false}},
  {gis: {_targetCrs: 'EPSG:25832'}},
  {kof: {targetCrs: 'source'}}
])('%j keeps the grid', async options => {
  expect((await parse(TEXT, KOFLoader, options)).features[0].geometry.coordinates).toEqual([
    EAST,
    NORTH,
    14.5
  ]);
});

test('an option that is undefined has its default', async () => {
  expect(
    (await parse(TEXT, KOFLoader, {kof: {targetCrs: undefined, maxBytes: undefined}})).features
  ).toEqual([FEATURE]);
});

test("the exports are the promised ones, with the package's version", () => {
  expect(Object.keys(root).sort()).toEqual([
    'KOFError',
    'KOFLoader',
    'KOFWriter',
    'listCrs',
    'parseKOF'
  ]);
  const {version} = JSON.parse(readFileSync('package.json', 'utf8'));
  expect([KOFLoader.version, KOFWriter.version]).toEqual([version, version]);
});
