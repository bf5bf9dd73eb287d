import {parseKOF} from 'loaders.gl-kof';
import {at, EAST, listNames, listWarnings, NORTH, survey} from '../../helpers/kof.js';
import {findFeature, listMessages, listVertexNames, openSite} from '../../generators/field.js';

const read = (...rows) => parseKOF(survey(...rows));
const point = (name, east, north, height = 10, tail = '') => at(east, north, {name, height, tail});

function expectOffset({properties}, east, north, height) {
  expect(properties.easting - EAST).toBeCloseTo(east, 3);
  expect(properties.northing - NORTH).toBeCloseTo(north, 3);
  expect(properties.height).toBeCloseTo(height, 3);
}

const site = openSite('bergenInZone33');
const [setUp, sight] = site.setUp('S');
const start = [site.given('S'), site.given('T'), setUp, sight('T'), '09 39'];

describe('code 38', () => {
  test('gives the mean of any number of rows, with the attributes of all', () => {
    const rows = [
      point('G', 0, 0),
      '08 140 5',
      point('G', 0.012, 0, null, '38'),
      point('G', 0, 0.009, 10.03, '38')
    ];
    const table = read(rows);
    expect(table.features).toHaveLength(1);
    expectOffset(table.features[0], 0.004, 0.003, 10.015);
    expect(table.features[0].properties).toMatchObject({
      method: 'mean',
      dimension: 5,
      lineNumber: 2
    });
    expect(listWarnings(table)).toEqual([]);
  });

  test('warns of rows that differ by over 3 cm', () => {
    const table = read(point('G', 0, 0), point('G', 0.03, 0.04, 10, '38'));
    expect(listMessages(table)).toEqual([expect.stringMatching(/"G" differ by 5.0 cm in plan/)]);
  });

  test('joins neither another name, nor across a line code or an 01 row', () => {
    const again = point('G', 0, 0, 10, '38');
    const table = read(point('F', 0, 0), again, '09 94', again, survey(again).trimEnd());
    expect(listNames(table)).toEqual(['F', 'G', 'G', 'G']);
    expect(listMessages(table)).toEqual(Array(3).fill(expect.stringMatching(/^No mean for "G"/)));
  });

  test('may stand on both rows', () => {
    const table = read(point('G', 0, 0, 10, '38'), point('G', 0.01, 0, 10, '38'));
    expect([listNames(table), listWarnings(table)]).toEqual([['G'], []]);
  });

  test('takes one turn in a saw', () => {
    const rows = [point('a', 0, 0), point('a', 0, 0, 10, '38'), point('b', 1, 0), point('c', 0, 1)];
    const table = read('09 72', rows, point('d', 1, 1), point('d', 1, 1, 10, '38'), '09 99');
    expect(listVertexNames(table)).toEqual(['a c', 'b d']);
  });

  test('averages two sights, and notes their difference', () => {
    const repeats = [
      sight('P2', {longer: -0.01}),
      sight('P2', {longer: 0.01, face: 2, tail: '38'})
    ];
    const table = parseKOF(site.file(start, repeats));
    site.expectComputed(table, 'P2');
    expect(findFeature(table, 'P2').properties).toMatchObject({method: 'mean', station: 'S'});
    const [, repeat] = table.metadata.stations[0].residuals;
    expect(repeat).toMatchObject({kind: 'repeat', along: expect.closeTo(0.02, 2)});
  });

  test('averages GNSS positions', () => {
    const rows = [
      '35 G 1 58.970000000 5.730000000 57.000',
      '35 G 1 58.970000200 5.730000000 57.020 0.000 38'
    ];
    const {features} = read(rows);
    expect(features.map(({geometry}) => geometry.coordinates)).toEqual([
      [expect.closeTo(5.73, 9), expect.closeTo(58.9700001, 9), 57.01]
    ]);
    expect(features[0].properties).toMatchObject({northing: null, heightType: 'ellipsoidal'});
  });
});

describe('an ABC pole', () => {
  const pair = (name, east) => [point('A', east, 0, 12), point(name, east, 0.6, 11.2)];

  test('gives the tip from two sights', () => {
    const rows = [
      '08 130 0.9 0.9',
      '09 64',
      sight('A', {height: 0}),
      sight('B', {height: 0, name: 'C'})
    ];
    const table = parseKOF(site.file(start, rows, sight('P1')));
    site.expectComputed(table, 'C', 'P1');
    expect(findFeature(table, 'C').properties).toMatchObject({method: 'abc', station: 'S'});
    expect(listWarnings(table)).toEqual([]);
  });

  test('takes every pair from 62 to 63, with the latest lengths', () => {
    const rows = ['08 130 1.0 0.5', '09 62', ...pair('B1', 0), ...pair('B2', 1), '08 130 0 -0,5'];
    const table = read(rows, pair('B3', 2), '09 63', pair('B4', 3));
    expect(listNames(table)).toEqual(['B1', 'B2', 'B3', 'A', 'B4']);
    expectOffset(table.features[1], 1, 0.9, 10.8);
    expectOffset(table.features[2], 2, 0.3, 11.6);
    expect(listWarnings(table)).toEqual([]);
  });

  test('keeps lengths that stand above an 02 row', () => {
    const rows = [...start.slice(0, 2), '08 130 0 0.9', ...start.slice(2), '09 64'];
    const prisms = [sight('A', {height: 0}), sight('B', {height: 0, name: 'C'})];
    site.expectComputed(parseKOF(site.file(rows, prisms)), 'C');
  });

  test('checks a positive AB', () => {
    const table = read('08 130 1.1 0.5', '09 64', pair('B', 0));
    expect(listMessages(table)).toEqual([expect.stringMatching(/"B" is off by 10.0 cm/)]);
  });

  test('takes one turn for each pair, in order with the line codes', () => {
    const rows = ['08 130 0 1', '09 72', '09 62', ...['a', 'b', 'c', 'd'].flatMap(pair), '09 99'];
    const [a, e] = pair('e', 5);
    const table = read(rows, a, '09 91', e, pair('f', 6), '09 63', point('g', 9, 9), '09 99');
    expect(listVertexNames(table)).toEqual(['a c', 'b d', 'e f g']);
  });

  test.each([
    ['no lengths', ['09 64', ...pair('B', 0)], ['A', 'B'], /no 08 130 row/],
    ['no second row', ['08 130 0 1', '09 62', point('A', 0, 0), '09 63'], ['A'], /no second row/],
    [
      'no direction',
      ['08 130 0 1', '09 64', point('A', 0, 0), point('B', 0, 0)],
      ['A', 'B'],
      /no direction/
    ]
  ])('with %s makes nothing up', (_, rows, names, reason) => {
    const table = read(rows);
    expect(listNames(table)).toEqual(names);
    expect(listMessages(table)).toEqual([expect.stringMatching(reason)]);
  });

  test('keeps its pairs past a bad row', () => {
    const table = read('08 130 0 1', '09 62', point('A', 0, 0), '05 B1 x', pair('B2', 1));
    expect(listNames(table)).toEqual(['B2']);
    expect(listWarnings(table)).toEqual(['observation-misfit 4', 'bad-row 5']);
  });

  test('ends at an 01 row', () => {
    expect(listNames(read('08 130 0 1', '09 62', pair('B1', 0), survey(pair('B2', 1))))).toEqual([
      'B1',
      'A',
      'B2'
    ]);
  });
});

test('observations: false leaves positions as they are written', () => {
  const rows = [
    '08 130 0 1',
    '09 64',
    point('A', 0, 0),
    point('B', 1, 0),
    point('B', 1, 0, 10, '38')
  ];
  expect(listNames(parseKOF(survey(rows), {observations: false}))).toEqual(['A', 'B', 'B']);
});
