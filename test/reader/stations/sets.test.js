import {parseKOF} from 'loaders.gl-kof';
import {at, listNames, listWarnings} from '../../helpers/kof.js';
import {findFeature, listMessages, listVertexNames, openSite} from '../../generators/field.js';

const site = openSite('mountain');
const [setUp, sight] = site.setUp('S');
const [S, T, U] = ['S', 'T', 'U'].map(name => site.given(name));
const read = (...rows) => parseKOF(site.file(...rows));

/** Errors of 9 cm at these distances, which only two faces or a correction remove. */
const ERRORS = {index: 0.02, collimation: 0.02};
const half = (names, options) => names.map(name => sight(name, {...ERRORS, ...options}));
const set = (names, options, second) => [
  '09 40',
  ...half(names, options),
  ...half(names.toReversed(), {...options, face: 2, ...second})
];

function expectClean(table, ...names) {
  site.expectComputed(table, ...names);
  expect(listWarnings(table)).toEqual([]);
}

test('faces and turned sets give one point for each new target', () => {
  const names = ['T', 'P2', 'STEEP'];
  expectClean(read(S, T, setUp, set(names), set(names, {zero: 199.99})), 'P2', 'STEEP');
});

test('a set can start at a new point, and take its faces target by target', () => {
  const sights = ['P2', 'T'].flatMap(name => [...half([name]), ...half([name], {face: 2})]);
  expectClean(read(S, T, setUp, '09 40', sights), 'P2');
});

test('sets are averaged, also when each ends with 09 39', () => {
  const turned = turn => ['09 40', sight('T'), sight('P2', {turn, longer: turn * 3}), '09 39'];
  expectClean(read(S, T, setUp, turned(0.002), turned(-0.002)), 'P2');
});

test('a half set is corrected for the index error of the first set', () => {
  const halfSet = ['09 41', ...half(['T', 'V'], {zero: 300})];
  expectClean(read(S, T, setUp, set(['T', 'P2']), halfSet), 'P2', 'V');
});

test('a target keeps its first height, and a distance serves both faces', () => {
  expectClean(read(S, T, setUp, set(['T', 'P2'], {}, {isHeightBlank: true, only: 'angles'})), 'P2');
});

test('directions without zenith angles find their face', () => {
  const backsights = [1, 2].map(face => half(['T'], {face, only: 'direction'}));
  const rows = [backsights[0], half(['P2']), half(['P2'], {face: 2}), backsights[1]];
  expectClean(read(S, T, setUp, '09 40', ...rows), 'P2');
});

test.each([
  ['a turned set', set(['T', 'P2'], {zero: 150})],
  ['a turned half set', ['09 41', ...half(['T', 'P2'], {zero: 150, collimation: 0})]],
  ['a set that is turned between its faces', set(['T', 'P2'], {collimation: 0}, {zero: 150})]
])('later sights are on the circle of %s', (_, last) => {
  const later = [sight('V', {zero: 150}), sight('STEEP', {zero: 150, face: 2})];
  expectClean(read(S, T, setUp, set(['T', 'P2']), last, '09 39', later), 'P2', 'V', 'STEEP');
});

test('a free station is found from sets', () => {
  expectClean(read(T, U, setUp, set(['T', 'P2', 'U']), set(['T', 'U'], {zero: 10})), 'S', 'P2');
});

test('a free station is found from a single sight and a first set together', () => {
  expectClean(read(T, U, setUp, sight('T'), set(['U', 'P2'], {collimation: 0})), 'S', 'P2');
});

test('a first set without a known point is on the circle that was oriented', () => {
  expectClean(read(S, T, setUp, sight('T'), set(['P2', 'V'], {collimation: 0})), 'P2', 'V');
});

test('a set after single points is oriented anew', () => {
  const rows = [
    S,
    T,
    U,
    setUp,
    sight('T'),
    sight('P1'),
    set(['U', 'P2'], {zero: 7, collimation: 0})
  ];
  expectClean(read(rows), 'P1', 'P2');
});

test('a later set that is tied to nothing gives no points', () => {
  const table = read(
    S,
    T,
    setUp,
    set(['T', 'P2']),
    set(['U', 'V'], {zero: 7}),
    '09 39',
    sight('P1')
  );
  expect(listNames(table)).toEqual(['S', 'T', 'P2']);
  expect(listMessages(table)).toEqual([expect.stringMatching(/"U".*not oriented, and 5 sights/)]);
});

test('repeats that differ by over 3 cm are reported once', () => {
  const table = read(
    S,
    T,
    setUp,
    '09 40',
    sight('T'),
    sight('P2'),
    '09 40',
    sight('T'),
    sight('P2', {longer: 0.05})
  );
  expect(listWarnings(table)).toEqual(['observation-misfit 10']);
  const repeat = table.metadata.stations[0].residuals.at(-1);
  expect(repeat).toMatchObject({name: 'P2', kind: 'repeat', along: expect.closeTo(0.05, 2)});
});

test('new targets keep their order in a line, and their text', () => {
  const sights = ['09 40', sight('T'), sight('P1'), '12 bolt', sight('P2'), sight('P1', {face: 2})];
  const line = read(S, T, '09 91', setUp, sights, at(0, 0, {name: 'X', ...toGrid('U')}), '09 99');
  expect(listVertexNames(line)).toEqual(['P1 P2 X']);
  expect(findFeature(read(S, T, setUp, sights), 'P2').properties.attributeText).toBe('bolt');
});

function toGrid(name) {
  const [east, north] = site.points[name].grid;
  return {east, north};
}

describe('one zenith angle in the wrong face', () => {
  const slip = row =>
    row.slice(0, 33) + (400 - Number(row.slice(33, 41))).toFixed(4).padStart(8) + row.slice(41);
  const exact = {index: 0, collimation: 0};
  const rows = [
    ...set(['T', 'U', 'P2'], exact),
    '09 41',
    ...half(['T', 'P2'], {...exact, face: 2})
  ];

  test.each([1, 2, 3, 4, 5, 6, 8, 9])('in row %i turns no point, and is reported', index => {
    const wrongFace = rows.with(index, slip(rows[index]));
    const table = read(S, T, U, setUp, wrongFace, '09 39', sight('V', {face: 2}));
    site.expectComputed(table, 'P2', 'V');
    expect(listWarnings(table)).toEqual([`doubtful-row ${index + 6}`]);
  });

  test('is not seen in a circle that is turned by half a circle', () => {
    const turned = {zero: 261.2345, collimation: 0};
    const last = ['09 41', ...half(['T', 'P2'], turned), '09 39', sight('V', {zero: 261.2345})];
    expectClean(read(S, T, setUp, set(['T', 'P2']), last), 'P2', 'V');
  });
});
