import {encodeSync, encodeTextSync, parseInBatches} from '@loaders.gl/core';
import {KOFLoader, KOFWriter, parseKOF} from 'loaders.gl-kof';
import {
  catchError,
  collect,
  EAST,
  header,
  LATITUDE,
  lines,
  LONGITUDE,
  measureGap,
  NORTH,
  row,
  survey
} from '../helpers/kof.js';

const rewrite = (table, kof) =>
  parseKOF(encodeSync(JSON.parse(JSON.stringify(table)), KOFWriter, {kof}));
const listPlaces = ({features}) => features.map(({geometry}) => geometry.coordinates);
const listSystems = text =>
  [...text.matchAll(/^ 01 .{25} +(\d+)/gm)].map(match => Number(match[1]));
const TROMSO = row({name: 'T', north: 7731000, east: 653000});

describe('a guessed system', () => {
  const guessed = parseKOF(lines(row()));

  test.each([
    [null, 22],
    ['EPSG:5105', 205]
  ])('is still a guess when written to %s, and twice over', (targetCrs, code) => {
    const once = rewrite(guessed, {targetCrs});
    const twice = rewrite(once);
    for (const {metadata} of [once, twice]) {
      expect(metadata.header.coordinateSystem).toBe(code);
      expect(metadata.crs.source).toBe('inferred');
      expect(metadata.warnings.map(({code}) => code)).toEqual(['crs-inferred']);
    }
    expect(twice.metadata.comments).toEqual(once.metadata.comments);
  });

  test('is a fact once it has been confirmed', () => {
    const confirmed = parseKOF(encodeSync(guessed, KOFWriter), {sourceCrs: 'EPSG:25832'});
    expect(rewrite(confirmed).metadata).toMatchObject({crs: {source: 'header'}, comments: []});
  });
});

test('a comment on the old system is kept, and is no evidence in the new one', () => {
  const {metadata} = rewrite(parseKOF(lines(' 00 EUREF89 UTM 32, NN2000', row())), {
    targetCrs: 'EPSG:5105'
  });
  expect(metadata).toMatchObject({crs: {id: 'EPSG:5105'}, heightDatum: 'NN2000', warnings: []});
  expect(metadata.comments).toContain('Before conversion: EUREF89 UTM 32, NN2000');
});

test.each([
  [5972, 'NN2000'],
  [6172, 'NN1954'],
  [22, null]
])('the height system of K.sys %i is kept', (code, heightDatum) => {
  expect(rewrite(parseKOF(lines(header(code), row()))).metadata.heightDatum).toBe(heightDatum);
});

test('a conflict between K.sys and a comment stays one, until the app settles it', () => {
  const listCodes = options =>
    rewrite(parseKOF(survey(' 00 UTM 33', row()), options)).metadata.warnings.map(({code}) => code);
  expect(listCodes()).toEqual(['crs-conflict']);
  expect(listCodes({sourceCrs: 'EPSG:25832'})).toEqual([]);
});

test('ED50 that the app asks for is not doubted when read, and a doubted K.sys 32 stays so', () => {
  const listCodes = (code, kof) =>
    rewrite(parseKOF(lines(header(code), row())), kof).metadata.warnings.map(({code}) => code);
  expect(listCodes(22, {targetCrs: 'EPSG:23032'})).toEqual([]);
  expect(listCodes(23032)).toEqual([]);
  expect(listCodes(32)).toEqual(['crs-conflict']);
});

test('a batch is written in the system that it was read in, and its guess stays one', async () => {
  const [batch] = await collect(parseInBatches(lines(row()), KOFLoader));
  expect(rewrite(batch).metadata.crs).toMatchObject({id: 'EPSG:25832', source: 'inferred'});
});

test.each([
  [
    'merged-tables',
    table => ({
      ...table,
      features: [...table.features, ...parseKOF(lines(header(23), TROMSO)).features]
    }),
    null
  ],
  ['mixed-heights', table => table, 'EPSG:5972']
])('heights in NN1954 are not relabelled without a warning: %s', (code, change, targetCrs) => {
  const codes = [];
  const table = change(parseKOF(lines(header(6172), row())));
  expect(
    rewrite(table, {targetCrs, onWarning: ({code}) => codes.push(code)}).metadata.heightDatum
  ).toBe('NN1954');
  expect(codes).toEqual([code]);
});

test('job data and block 20 are kept', () => {
  const {metadata} = rewrite(parseKOF(survey(' 11 Kabel 7', ' 20 0.9996 0.002', row())));
  expect(metadata).toMatchObject({
    jobData: ['Kabel 7'],
    distanceCorrection: {scale: 0.9996, offset: 0.002}
  });
});

describe('joined files', () => {
  const text = lines(header(22), ' 00 UTM 32', row(), header(23), ' 00 UTM 33', TROMSO);
  const places = listPlaces(parseKOF(text));
  const kept = parseKOF(text, {targetCrs: 'source'});

  test.each([
    ['kept in their grids', kept, {}, [22, 23]],
    ['kept, and converted', kept, {targetCrs: 'EPSG:25833'}, [23]],
    ['kept, without 01 rows', kept, {header: false}, []],
    ['in degrees', parseKOF(text), {}, [22]]
  ])('%s stay in place', (_, table, kof, codes) => {
    const written = encodeTextSync(table, KOFWriter, {kof});
    expect(listSystems(written)).toEqual(codes);
    listPlaces(parseKOF(written)).forEach((place, index) => {
      expect(measureGap(place, places[index])).toBeLessThan(0.001);
    });
  });

  test('follow their features when those are filtered or sorted', () => {
    const write = features => listSystems(encodeTextSync({...kept, features}, KOFWriter));
    expect(write(kept.features.slice(1))).toEqual([23]);
    expect(write([...kept.features].reverse())).toEqual([23, 22]);
  });

  test('keep each comment out of the parts that it is not about', () => {
    const three = lines(
      header(23),
      ' 00 UTM 33, NN2000',
      TROMSO,
      header(22),
      row(),
      header(41),
      row({north: 100, east: 200})
    );
    const table = parseKOF(three, {targetCrs: 'source'});
    for (const [index, crs] of [
      [1, 'EPSG:25832'],
      [2, null]
    ]) {
      const bytes = encodeSync({...table, features: [table.features[index]]}, KOFWriter);
      const {metadata} = parseKOF(bytes, {targetCrs: 'source'});
      expect([metadata.crs?.id ?? null, metadata.heightDatum]).toEqual([crs, null]);
    }
  });

  test('keep a height system each', () => {
    const {metadata} = rewrite(
      parseKOF(lines(header(5972), row(), header(22), ' 00 Høyder i NN1954', row()))
    );
    expect(metadata.parts.map(({heightDatum}) => heightDatum)).toEqual(['NN2000', 'NN1954']);
  });
});

describe("GeoJSON's crs member", () => {
  const createGeoJson = (name, coordinates) => ({
    type: 'FeatureCollection',
    crs: {type: 'name', properties: {name}},
    features: [{type: 'Feature', geometry: {type: 'Point', coordinates}, properties: {}}]
  });

  test.each([
    ['urn:ogc:def:crs:OGC:1.3:CRS84', [LONGITUDE, LATITUDE]],
    ['urn:ogc:def:crs:EPSG::4979', [LONGITUDE, LATITUDE]],
    ['urn:ogc:def:crs:EPSG::25832', [EAST, NORTH]],
    ['http://www.opengis.net/def/crs/EPSG/0/25832', [EAST, NORTH]],
    // By `cs2cs EPSG:4326 EPSG:4273`.
    ['urn:ogc:def:crs:EPSG::4273', [5.7343194417, 58.9692768686]]
  ])('%s is honoured', (name, coordinates) => {
    const [place] = listPlaces(rewrite(createGeoJson(name, coordinates)));
    expect(measureGap(place, [LONGITUDE, LATITUDE])).toBeLessThan(0.01);
  });

  test('is read on a geometry, and gives its height system', () => {
    const name = 'urn:ogc:def:crs,crs:EPSG::5105,crs:EPSG::5941';
    const point = {
      type: 'Point',
      coordinates: [113000, 1108000],
      crs: {type: 'name', properties: {name}}
    };
    const {metadata, features} = rewrite(point);
    expect(metadata).toMatchObject({crs: {id: 'EPSG:5105'}, heightDatum: 'NN2000'});
    expect(features[0].properties).toMatchObject({easting: 113000, northing: 1108000});
  });

  test.each(['EPSG:4277', 'Lokalt nett'])('%s is refused by name', name => {
    expect(catchError(() => rewrite(createGeoJson(name, [0, 51])))).toMatchObject({
      code: 'cannot-write',
      message: expect.stringContaining(name)
    });
  });
});
