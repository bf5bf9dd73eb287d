import {parseKOF} from 'loaders.gl-kof';
import {compareSurveys, findMeasuringGrid, readSurvey} from 'loaders.gl-kof/convert';
import {at, catchError, lines, row, survey} from '../helpers/kof.js';
import {closeTo, ED50_PLACE, NAMES, PLACES, readPlaces, SITE} from './site.js';

const read = (...rows) => parseKOF(survey(...rows));
const names = points => points.map(({name}) => name);
const listPairs = ({pairs}) =>
  pairs.map(({planned, measured}) => `${planned.name} ${measured.name}`);
const listCodes = ({warnings}) => warnings.map(({code}) => code);

test('a pair has measured minus planned, and the rest are listed', () => {
  const planned = read(at(0, 0, {name: 'A', height: 10}), at(5, 5, {name: 'B'}));
  const measured = read(at(9, 9, {name: 'C'}), at(0.03, -0.04, {name: 'A', height: 10.02}));
  const result = compareSurveys(planned, measured);
  expect(result).toMatchObject({
    crs: 'EPSG:25832',
    pairs: [{north: -0.04, east: 0.03, height: 0.02, distance: 0.05}],
    onlyPlanned: [{name: 'B'}],
    onlyMeasured: [{name: 'C'}],
    warnings: []
  });
  expect(result.pairs[0].measured).toBe(measured.features[1].properties);
  expect(result.positions.get(result.pairs[0].planned)).toEqual(
    closeTo([...PLACES[4326][0], 10], 8)
  );
});

test.each([false, true])('vertices are compared once, across systems (vertices: %s)', vertices => {
  const {pairs} = compareSurveys(parseKOF(SITE, {vertices}), readPlaces(5105));
  expect(pairs.map(({planned, distance}) => [planned.name, distance])).toEqual(
    NAMES.map(name => [name, expect.closeTo(0, 3)])
  );
});

test.each([3857, 4326, 3035])('EPSG:%d is measured in true metres', epsg => {
  const [first, , third] = PLACES[epsg];
  const {crs, pairs} = compareSurveys(readPlaces(epsg, [first]), readPlaces(epsg, [third]));
  const [{east, north, distance}] = pairs;
  expect([crs, east, north, distance]).toEqual(['EPSG:25832', ...closeTo([30, 40, 50], 3)]);
  const grid = findMeasuringGrid(`EPSG:${epsg}`, PLACES[4326][0]);
  expect(grid.fromWgs84(PLACES[4326][2])).toEqual(closeTo(PLACES[25832][2], 3));
});

test('a name that occurs twice is not paired, and nor is a blank one', () => {
  const planned = read(at(0, 0, {name: 'A'}), at(1, 0, {name: ''}));
  const measured = read(at(0, 0, {name: 'A'}), at(0, 1, {name: 'A'}), at(1, 0, {name: ''}));
  const result = compareSurveys(planned, measured);
  expect([result.pairs, names(result.onlyPlanned), names(result.onlyMeasured)]).toEqual([
    [],
    ['A', ''],
    ['A', 'A', '']
  ]);
  expect(result.warnings).toMatchObject([{code: 'duplicate-name', details: {examples: ['A']}}]);
});

test('a ring that ends in its first point has that point once', () => {
  const corners = [at(0, 0, {name: 'A'}), at(9, 0, {name: 'B'}), at(9, 9, {name: 'C'})];
  const result = compareSurveys(read(' 09 91', corners, corners[0], ' 09 99'), read(corners));
  expect([listPairs(result), result.warnings]).toEqual([['A A', 'B B', 'C C'], []]);
});

test.each([
  [[' 00 Høydesystem: NN1954', row()], null, ['mixed-heights']],
  [[row({block: '50'})], null, ['mixed-heights']],
  [[row({height: null})], null, []],
  [[row({height: 15})], 0.5, []]
])('heights in NN2000 against %j', (rows, height, codes) => {
  const result = compareSurveys(read(' 00 Høydesystem: NN2000', row()), read(rows));
  expect([result.pairs[0].height, listCodes(result)]).toEqual([height, codes]);
});

test('a change of datum and a converted guess get warnings', () => {
  const shifted = compareSurveys(readPlaces(25832), readPlaces(23032, [ED50_PLACE]));
  expect([shifted.pairs[0].distance, listCodes(shifted)]).toEqual([
    expect.closeTo(0, 2),
    ['datum-shift']
  ]);
  const guessed = parseKOF(lines(row()));
  expect(listCodes(compareSurveys(readPlaces(5105), guessed))).toEqual(['crs-inferred']);
  expect(listCodes(compareSurveys(readPlaces(25832), guessed))).toEqual([]);
});

test('a local grid is compared with a local one only', () => {
  const local = north => parseKOF(lines(row({north, east: 200})), {targetCrs: 'source'});
  expect(compareSurveys(local(100), local(101))).toMatchObject({crs: null, pairs: [{north: 1}]});
  expect(catchError(() => compareSurveys(local(100), read(row()))).code).toBe('crs-unknown');
});

test('by position, a point goes to the closer of two, and none beyond the limit', () => {
  const planned = read(at(0, 0, {name: 'A'}), at(0.3, 0, {name: 'B'}), at(9, 0, {name: 'C'}));
  const measured = read(at(0.2, 0, {name: '1'}), at(9, 0.5, {name: '2'}));
  const compare = within =>
    listPairs(compareSurveys(planned, measured, {match: 'nearest', within}));
  expect(compare(0.5)).toEqual(['B 1', 'C 2']);
  expect(compare(0.49)).toEqual(['B 1']);
  expect(catchError(() => compare(-1)).code).toBe('bad-option');
});

test.each([
  ['no points', [], [{kind: 'side-empty', side: 'measured'}]],
  ['a bad row', ['SK1;6541310;312015', 'SK2;?;?'], [{kind: 'rows-not-compared', count: 1}]],
  ['pairs far apart', ['SK1;6544310;312015'], [{kind: 'sides-far-apart', metres: 3000}]],
  ['another site', ['A;6641310;312015'], [{kind: 'sides-far-apart', metres: 100_000}]],
  ['names in another case', ['sk 1;6541310;312015'], [{kind: 'names-nearly-alike'}]],
  ['other points nearby', ['A;6541810;312015'], []]
])('the warnings of a measured list with %s', (_, rows, details) => {
  const readList = list => readSurvey(lines('Nr;N;Ø', list), {sourceCrs: 'EPSG:25832'});
  const {warnings} = compareSurveys(readList(['SK1;6541310;312015']), readList(rows));
  expect(warnings.map(warning => warning.details)).toMatchObject(details);
});
