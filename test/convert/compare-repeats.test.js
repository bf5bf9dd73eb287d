import {parseKOF} from 'loaders.gl-kof';
import {compareSurveys} from 'loaders.gl-kof/convert';
import {at, survey} from '../helpers/kof.js';

const read = (...rows) => parseKOF(survey(...rows));
const names = points => points.map(({name}) => name);
const listPairs = ({pairs}) =>
  pairs.map(({planned, measured, distance}) => `${planned.name} ${measured.name} ${distance}`);

const PLANNED = read(at(0, 0, {name: 'A'}), at(5, 0, {name: 'B'}));

test('by name, each measurement gets a pair only with `repeats`', () => {
  const measured = read(at(0.14, 0, {name: 'A'}), at(5, 0, {name: 'B'}), at(0, 0.01, {name: 'A'}));
  const result = compareSurveys(PLANNED, measured, {repeats: true});
  expect(listPairs(result)).toEqual(['A A 0.14', 'A A 0.01', 'B B 0']);
  expect(result).toMatchObject({onlyPlanned: [], onlyMeasured: [], warnings: []});
  expect(listPairs(compareSurveys(PLANNED, measured))).toEqual(['B B 0']);
});

test('a name that is planned twice is still not paired', () => {
  const planned = read(at(0, 0, {name: 'A'}), at(5, 0, {name: 'A'}));
  const result = compareSurveys(planned, read(at(0, 0, {name: 'A'})), {repeats: true});
  expect(result).toMatchObject({pairs: [], warnings: [{code: 'duplicate-name'}]});
});

test('by position, a repeat is within the distance and has the same name or code', () => {
  const measured = read(
    at(0.14, 0, {name: '1', fcode: 'PEL'}),
    at(0.01, 0, {name: '2', fcode: 'PEL'}),
    at(0, 0.5, {name: '2', fcode: 'KONTROLL'}),
    at(0, 0.3, {name: 'TERRAIN', fcode: 'TP'}),
    at(0, 0.501, {name: 'FAR', fcode: 'PEL'})
  );
  const options = {match: 'nearest', within: 0.5};
  const result = compareSurveys(PLANNED, measured, {...options, repeats: true});
  expect(listPairs(result)).toEqual(['A 1 0.14', 'A 2 0.01', 'A 2 0.5']);
  expect(names(result.onlyMeasured)).toEqual(['TERRAIN', 'FAR']);
  expect(listPairs(compareSurveys(PLANNED, measured, options))).toEqual(['A 2 0.01']);
});

test('height tells the top of a manhole from its bottom, in a repeat too', () => {
  const planned = read(at(0, 0, {name: 'TOP', height: 10}), at(0, 0, {name: 'BOTTOM', height: 7}));
  const measured = read(
    at(0.01, 0, {name: '1', height: 7.01}),
    at(0.02, 0, {name: '2', height: 10.01}),
    at(0.04, 0, {name: '3', height: 7.02}),
    at(0.05, 0, {name: '4', height: 10.02})
  );
  const result = compareSurveys(planned, measured, {match: 'nearest', repeats: true});
  expect(listPairs(result)).toEqual(['TOP 2 0.02', 'TOP 4 0.05', 'BOTTOM 1 0.01', 'BOTTOM 3 0.04']);
});
