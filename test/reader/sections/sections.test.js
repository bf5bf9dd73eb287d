import {parseKOF} from 'loaders.gl-kof';
import {at, EAST, header, lines, listWarnings, NORTH, row} from '../../helpers/kof.js';

const NTM_ROW = row({north: 1212789.515, east: 113987.851});
const listParts = (rows, options) =>
  parseKOF(lines(...rows), options).metadata.parts.map(part =>
    Object.values(part).join(' ').trim()
  );

test('a file has a part for each change of system, of height system, and from fact to guess', () => {
  const rows = [
    [header(22), row()],
    [header(25832), row()],
    [header(5972), row()],
    [header(210), NTM_ROW],
    [header(22), row()],
    [header(''), row()]
  ];
  expect(listParts(rows)).toEqual([
    '2 EPSG:25832 header 22',
    '6 EPSG:25832 header 5972 NN2000',
    '8 EPSG:5110 header 210',
    '10 EPSG:25832 header 22',
    '12 EPSG:25832 inferred'
  ]);
});

test('kept local grids are told apart by K.sys', () => {
  const local = row({north: 1000, east: 2000});
  expect(listParts([header(101), local, header(102), local], {targetCrs: 'source'})).toEqual([
    '2   101',
    '4   102'
  ]);
});

test('a comment that names another height system starts a part in the same system', () => {
  const rows = [' 00 NTM10 NN1954', NTM_ROW, ' 00 Høyder: NN2000', NTM_ROW];
  expect(listParts(rows)).toEqual(['2 EPSG:5110 comment  NN1954', '4 EPSG:5110 comment  NN2000']);
});

test('a comment below rows that it would put in Sweden applies only to the rows after it', () => {
  const [oslo32, oslo33] = [
    row({north: 6642681.51, east: 597868.381}),
    row({north: 6649017.749, east: 262409.732})
  ];
  expect(listParts([oslo32, ' 00 UTM33', oslo33])).toEqual([
    '1 EPSG:25832 inferred',
    '3 EPSG:25833 comment'
  ]);
  expect(listParts([oslo33, ' 00 UTM33', oslo33])).toEqual(['1 EPSG:25833 comment']);
});

test('a sentence between two points starts a part only where the numbers jump', () => {
  const first = [' 00 UTM32', row()];
  const sentence = ' 00 Naboen måler i UTM33';
  expect(listParts([first, sentence, at(5, 5)])).toEqual(['2 EPSG:25832 comment']);
  expect(listWarnings(parseKOF(lines(first, sentence, at(5, 5))))).toEqual(['crs-conflict 3']);
  expect(listParts([first, sentence, row({north: 7731000, east: 653000})])).toHaveLength(2);
});

test('an 01 row before every point gives one part and one guess', () => {
  const rows = Array.from({length: 50}, (_, index) => [header(''), at(index, 0)]);
  const table = parseKOF(lines(...rows));
  expect([table.metadata.parts.length, listWarnings(table)]).toEqual([1, ['crs-inferred 2']]);
});

test('a repeated 01 row is still checked against its own positions', () => {
  const table = parseKOF(lines(header(22), row(), header(22), NTM_ROW), {defaultCrs: 'EPSG:5110'});
  expect(table.metadata.parts.map(({crs}) => crs)).toEqual(['EPSG:25832', 'EPSG:5110']);
});

test.each([
  ['K.sys', [header(11403), row()], {}, 'NN2000'],
  ['a code for heights alone', [' 00 EPSG:25832+11394', row()], {}, 'NN2000'],
  ['sourceCrs', [row()], {sourceCrs: 'EPSG:6172'}, 'NN1954'],
  ['two codes in sourceCrs', [row()], {sourceCrs: 'EPSG:25832+5941'}, 'NN2000'],
  ['defaultCrs', [row()], {defaultCrs: 'EPSG:5972'}, 'NN2000'],
  ['a defaultCrs that is not used', [header(22), row()], {defaultCrs: 'EPSG:5972'}, null],
  ['the file name', [row()], {fileName: 'felt_utm32_nn2000.kof'}, 'NN2000'],
  ['a comment after 1,500 points', [Array(1500).fill(row()), ' 00 NN54'], {}, 'NN1954'],
  ['a file without positions', [header(22), ' 00 NN54'], {}, 'NN1954']
])('the height system from %s', (_, rows, options, heightDatum) => {
  expect(parseKOF(lines(...rows), options).metadata.heightDatum).toBe(heightDatum);
});

test('two height systems for the same rows are a conflict', () => {
  expect(listWarnings(parseKOF(lines(header(5972), ' 00 NN1954', row())))).toEqual([
    'crs-conflict 2'
  ]);
});

test('a file of sights alone is placed by the control points that it names', () => {
  const controlPoints = [
    {name: 'S', northing: NORTH, easting: EAST, height: 10},
    {name: 'T', northing: NORTH + 100, easting: EAST, height: 10},
    ...['A', 'B', 'C'].map(name => ({name, northing: 7462719, easting: 474140}))
  ];
  const sights = lines(
    ' 02 S                                               1.500',
    ' 03 T                     0.0000 100.0000           1.500',
    ' 03 P                   100.0000 100.0000   10.000  1.500'
  );
  const {features, metadata} = parseKOF(sights, {controlPoints});
  expect(metadata.crs).toMatchObject({id: 'EPSG:25832', place: 'Stavanger'});
  expect(features[0].properties.easting).toBeCloseTo(EAST + 10, 2);
});

test('a radius is in metres also in a file in feet', () => {
  const rows = [header('', '$11200000000'), ' 08 141 50', row({north: 100, east: 100})];
  const [{properties}] = parseKOF(lines(rows), {targetCrs: 'source'}).features;
  expect(properties).toMatchObject({curveRadius: 50, northing: expect.closeTo(30.48)});
});
