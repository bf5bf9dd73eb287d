import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  header,
  LATITUDE,
  lines,
  listNames,
  listWarnings,
  LONGITUDE,
  measureGap,
  row,
  survey
} from '../../helpers/kof.js';

// 5.73° E, 58.97° N, 57 m, by `cs2cs +proj=longlat +ellps=GRS80 +to +proj=geocent +ellps=GRS80`.
const XYZ = '3279516.918 329073.655 5442263.119';
const PLACE = [5.73, 58.97, 57];
/** 10, 20 and -5 m on from there, by the same command with -I. */
const FAR_PLACE = [5.7303285732, 58.9698849573, 58.8738];

function expectPlace(position, expected) {
  expect(measureGap(position, expected)).toBeLessThan(0.001);
  expect(Math.abs(position[2] - expected[2])).toBeLessThan(0.001);
}

test.each([
  `45 G 1 ${XYZ}`,
  `42 G 1 ${XYZ}`,
  '35 G 1 58.970000000 5.730000000 57.000',
  '32 G 1 58.970000000 5.730000000 57.000'
])('%j is a position that needs no system', text => {
  const {features, metadata} = parseKOF(lines(text), {inferCrs: false});
  expectPlace(features[0].geometry.coordinates, PLACE);
  expect(features[0].properties).toMatchObject({
    name: 'G',
    heightType: 'ellipsoidal',
    northing: null
  });
  expect(metadata).toMatchObject({crs: {id: 'EPSG:4258', source: 'gnss'}, warnings: []});
});

test.each([
  ['a 42 station', [`42 G 1 ${XYZ}`, '43 R 2 10.000 20.000 -5.000'], FAR_PLACE],
  ['a station named in 41', [`45 G 1 ${XYZ}`, '41 G', '43 R 2 10.000 20.000 -5.000'], FAR_PLACE],
  [
    'a 32 station',
    ['32 G 1 58.970000000 5.730000000 57.000', '33 R 2 0.001000000 -0.002000000 1.500'],
    [5.728, 58.971, 58.5]
  ]
])('a vector from %s gives its far point and a baseline', (_, rows, expected) => {
  const [, far, baseline] = parseKOF(lines(rows)).features;
  expectPlace(far.geometry.coordinates, expected);
  expect(baseline.properties).toMatchObject({name: 'R', kind: 'baseline'});
  expectPlace(baseline.geometry.coordinates[0], PLACE);
  expectPlace(baseline.geometry.coordinates[1], expected);
});

test('a vector never starts from an earlier station when its own is lost', () => {
  const table = parseKOF(lines(`42 G 1 ${XYZ}`, '41 UKJENT', '43 R 2 10.000 20.000 -5.000'));
  expect(table.features).toHaveLength(1);
  expect(listWarnings(table)).toEqual(['bad-row 3']);
  expect(table.metadata.warnings[0].message).toMatch(/"R" has no station.*"UKJENT" on line 2/);
});

test.each([
  [['41 G', `42 G 1 ${XYZ}`, '43 R 2 10.000 20.000 -5.000']],
  [['31 G', '32 G 1 58.970000000 5.730000000 57.000', '33 R 2 0.001000000 0.002000000 1.500']]
])('a station can be named before its position: %j', rows => {
  const table = parseKOF(lines(rows), {strict: true});
  expect(listNames(table)).toEqual(['G', 'R', 'R']);
  expect(listWarnings(table)).toEqual([]);
});

test('a station does not carry over an 01 row', () => {
  const table = parseKOF(survey(`42 G 1 ${XYZ}`, header(), '43 R 2 10.000 20.000 -5.000'));
  expect(listWarnings(table)).toEqual(['bad-row 4']);
});

test.each([`42 G 1 ${XYZ}`, '42 G 1 0.000 0.000 0.000', '32 G x'])(
  'the station %j is no vertex, and takes no turn in a saw',
  station => {
    const [a, ...rest] = ['a', 'b', 'c', 'd'].map((name, east) => at(east, 0, {name}));
    const {features} = parseKOF(survey('09 72', a, station, rest, '09 99'));
    const names = features.slice(-2).map(line => line.measuredPoints.map(({name}) => name));
    expect(names.join(' ')).toBe('a,c b,d');
  }
);

test('a station is found by name far down a long file', () => {
  const many = Array(12_000).fill(at(50, 50));
  const {features} = parseKOF(
    survey(many, row({name: 'G'}), many, '41 G', '43 R 2 1.000 2.000 3.000')
  );
  expectPlace(features.at(-1).geometry.coordinates[0], [LONGITUDE, LATITUDE, 14.5]);
});

test('grid and GNSS positions can be vertices of one line', () => {
  const [line] = parseKOF(survey('09 91', row(), `45 G 1 ${XYZ}`, '09 99')).features;
  expectPlace(line.geometry.coordinates[0], [LONGITUDE, LATITUDE, 14.5]);
  expectPlace(line.geometry.coordinates[1], PLACE);
  expect(line.properties.heightType).toBe('mixed');
});
