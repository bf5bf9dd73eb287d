import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  catchError,
  EAST,
  header,
  LATITUDE,
  lines,
  listWarnings,
  LONGITUDE,
  measureGap,
  NORTH,
  row,
  survey
} from '../helpers/kof.js';

const NTM_ROW = row({north: 1212000, east: 114000});
const readCrs = (text, options) => {
  const {id, source} = parseKOF(text, options).metadata.crs;
  return `${id} by ${source}`;
};

test('each kind of evidence beats those after it', () => {
  const options = {fileName: 'felt_ntm8.kof', defaultCrs: 'EPSG:5109'};
  const comment = ' 00 NTM sone 7';
  expect(readCrs(lines(header(206), comment, NTM_ROW), {...options, sourceCrs: 'EPSG:5105'})).toBe(
    'EPSG:5105 by option'
  );
  expect(readCrs(lines(header(206), comment, NTM_ROW), options)).toBe('EPSG:5106 by header');
  expect(readCrs(lines(comment, NTM_ROW), options)).toBe('EPSG:5107 by comment');
  expect(readCrs(lines(NTM_ROW), options)).toBe('EPSG:5108 by file-name');
  expect(readCrs(lines(NTM_ROW), {defaultCrs: 'EPSG:5109'})).toBe('EPSG:5109 by default');
});

test.each([
  ['Projeksjon: NORWAY-EUREF89 UTM 32', 'EPSG:25832 by comment'],
  ['ED50_UTM32', 'EPSG:23032 by comment'],
  ['UTM sone 33', 'EPSG:25833 by comment'],
  ['KOORDSYS 22', 'EPSG:25832 by comment'],
  ['EPSG:5972', 'EPSG:25832 by comment'],
  ['Transformert fra UTM33 til UTM32', 'EPSG:25832 by comment'],
  ['Projeksjon: N/A', 'EPSG:25832 by inferred'],
  ['Geoide: HREF2018B_NN2000_EUREF89_UTM33', 'EPSG:25832 by inferred']
])('the comment %j gives %s', (comment, expected) => {
  expect(readCrs(lines(` 00 ${comment}`, row()))).toBe(expected);
});

test('a header that cannot hold the numbers gives way, with a warning', () => {
  const table = parseKOF(survey(NTM_ROW), {fileName: 'FELT NTM10.KOF'});
  expect(table.metadata.crs.id).toBe('EPSG:5110');
  expect(listWarnings(table)).toEqual(['crs-conflict 1']);
});

test('a weaker source that disagrees is reported', () => {
  expect(listWarnings(parseKOF(survey(row()), {fileName: 'utm33.kof'}))).toEqual([
    'crs-conflict 2'
  ]);
});

test('sourceCrs is never overridden, but a site far from its area is reported', () => {
  const table = parseKOF(lines(NTM_ROW), {sourceCrs: 'EPSG:25832'});
  expect(table.metadata.crs.id).toBe('EPSG:25832');
  expect(listWarnings(table)).toEqual(['outside-crs-area 1']);
});

test('a later header applies to the rows after it', () => {
  const [first, second] = parseKOF(survey(row()) + lines(header(23), row())).features;
  expect(second.geometry.coordinates[0] - first.geometry.coordinates[0]).toBeCloseTo(6, 8);
});

test('a town grid is crs-unsupported, unless sourceCrs defines it', () => {
  const text = lines(header(101), row({north: 1000, east: 2000}));
  expect(catchError(() => parseKOF(text))).toMatchObject({code: 'crs-unsupported', line: 1});
  const sourceCrs = '+proj=tmerc +lat_0=60 +lon_0=10 +x_0=2000 +y_0=1000 +ellps=GRS80';
  expect(
    measureGap(parseKOF(text, {sourceCrs}).features[0].geometry.coordinates, [10, 60])
  ).toBeLessThan(0.001);
});

describe('swapped axes', () => {
  const swapped = row({north: EAST, east: NORTH});
  test.each([
    ['as declared', lines(header(22, '$21100000000'), swapped), []],
    ['in a whole file', survey(swapped, swapped), ['axes-swapped 2']],
    ['in one row', survey(row(), swapped, row()), ['axes-swapped 3']]
  ])('%s give the same place', (_, text, warnings) => {
    const table = parseKOF(text);
    for (const {geometry, properties} of table.features) {
      expect(measureGap(geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
      expect(properties).toMatchObject({northing: NORTH, easting: EAST});
    }
    expect(listWarnings(table)).toEqual(warnings);
  });
});

describe('without evidence', () => {
  test('a UTM zone is guessed, and the guess is reported', () => {
    const table = parseKOF(lines(at(0, 0)));
    expect(table.metadata.crs).toMatchObject({id: 'EPSG:25832', source: 'inferred', accuracy: 1});
    expect(listWarnings(table)).toEqual(['crs-inferred 1']);
  });

  test.each([
    ['inferCrs is off', row(), {inferCrs: false}, expect.arrayContaining(['EPSG:25832'])],
    [
      'the numbers fit several NTM zones',
      NTM_ROW,
      {},
      expect.arrayContaining(['EPSG:5106', 'EPSG:5110'])
    ],
    ['the grid is local', row({north: 1000, east: 2000}), {}, []]
  ])('it is crs-unknown when %s', (_, text, options, candidates) => {
    const error = catchError(() => parseKOF(lines(text), options));
    expect(error).toMatchObject({code: 'crs-unknown', candidates});
    expect(error.message).toContain('kof.sourceCrs');
  });
});
