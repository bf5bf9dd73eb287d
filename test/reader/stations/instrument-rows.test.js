import {parseKOF} from 'loaders.gl-kof';
import {listNames, listWarnings} from '../../helpers/kof.js';
import {findFeature, listMessages, listVertexNames, openSite} from '../../generators/field.js';

const site = openSite('stavanger');
const [onS, fromS] = site.setUp('S');
const [onV, fromV] = site.setUp('V');
const [S, T, U, V] = ['S', 'T', 'U', 'V'].map(name => site.given(name));
const start = [S, T, U, onS, fromS('T')];
const both = (sight, name, options) => [sight(name, options), site.given(name)];
const read = (...rows) => parseKOF(site.file(...rows.flat()));
const listPoints = ({features}) =>
  features.filter(({geometry}) => geometry.type === 'Point').map(({properties}) => properties.name);

describe('between two vertices of a line', () => {
  const readLine = (...rows) =>
    read(start, '09 91', both(fromS, 'P1'), ...rows, both(fromV, 'P2'), '09 99');

  test.each([
    ['a backsight', [onV, V, both(fromV, 'T')]],
    ['two backsights', [onV, V, both(fromV, 'T'), both(fromV, 'U'), '09 39']],
    ['a check', [onV, V, fromV('T'), '09 39', both(fromV, 'U', {tail: '35'})]],
    ['a free station', [onV, fromV('T'), fromV('U'), V]],
    ['a station, above its 02 row,', [V, onV, fromV('T')]]
  ])('the row of %s is no vertex, and no point comes twice', (_, rows) => {
    const table = readLine(...rows);
    expect(listVertexNames(table)).toEqual(['P1 P2']);
    expect(listPoints(table)).toEqual(['S', 'T', 'U', 'V']);
    expect(listWarnings(table)).toEqual([]);
  });

  test('a measured vertex stays one when the instrument is set up on it', () => {
    for (const vertex of [both(fromS, 'V'), fromS('V')]) {
      const table = readLine(vertex, onV, fromV('T'));
      expect(listVertexNames(table)).toEqual(['P1 V P2']);
      expect(listWarnings(table)).toEqual([]);
    }
  });

  test.each([
    ['V', 'P1 V U P2', [V, U, onV, fromV('T')]],
    ['A', 'P1 A P2', [V, onV, both(fromV, 'A')]]
  ])('%s, which may be either, stays with a warning', (name, vertices, rows) => {
    const table = readLine(...rows);
    expect(listVertexNames(table)).toEqual([vertices]);
    expect(listMessages(table)).toEqual([
      expect.stringContaining(`"${name}" is drawn as a vertex`)
    ]);
  });
});

test('a line may start at the station', () => {
  expect(listVertexNames(read(start, '09 91', S, fromS('P1'), '09 99'))).toEqual(['S P1']);
});

test('two faces and their row are one vertex', () => {
  const faces = name => [fromS(name), ...both(fromS, name, {face: 2})];
  const table = read(start, '09 91', faces('P1'), faces('P2'), '09 99');
  expect(listVertexNames(table)).toEqual(['P1 P2']);
  expect(listWarnings(table)).toEqual([]);
});

test('a free station that is far from its own row is drawn too, with a warning', () => {
  const table = read(T, U, onS, fromS('T'), fromS('U'), site.given('V', {name: 'S'}));
  expect(listNames(table)).toEqual(['T', 'U', 'S', 'S']);
  expect(listMessages(table)).toEqual([expect.stringMatching(/^Given point "S" is measured/)]);
});

test.each([
  ['a block', [fromS('P1'), fromS('P2')]],
  ['a set', ['09 40', fromS('T'), fromS('P1'), fromS('T', {face: 2})]],
  ['a line code', [fromS('P1'), '09 91']]
])('a row that %s parts from its sight is warned of', (_, rows) => {
  const table = read(start, rows, site.given('P1'), site.given('A', {name: 'P2'}));
  expect(listMessages(table).filter(text => text.includes('twice'))).toEqual([
    expect.stringMatching(/^Point "P1" is drawn twice/)
  ]);
});

test("a row at an ABC pole's tip is not taken for its prism", () => {
  const pole = [fromS('A', {height: 0}), fromS('B', {height: 0, name: 'C'}), site.given('C')];
  const table = read(start, '08 130 0.9 0.9', '09 64', pole);
  site.expectAt(findFeature(table, 'C').geometry.coordinates, 'C');
});

describe("a free station's name that is used again", () => {
  const first = [T, U, onS, fromS('T'), fromS('U'), onS];

  test('is solved again where the instrument has moved', () => {
    const table = read(first, fromV('T'), fromV('U'), fromV('P1'));
    site.expectAt(findFeature(table, 'S').geometry.coordinates, 'V');
    site.expectAt(findFeature(table, 'P1').geometry.coordinates, 'P1');
    expect(listMessages(table)).toEqual([expect.stringMatching(/^Free station "S" has moved/)]);
  });

  test.each([0, 2])('stays where it has not, with a distance %s m too long', longer => {
    const {stations} = read(first, fromS('T'), fromS('U', {longer})).metadata;
    expect(stations.map(({method}) => method)).toEqual(['free-station', 'known-station']);
  });
});

test('warnings tell of a missing distance, and that known points must stand above', () => {
  expect(listMessages(read(start, fromS('P1', {only: 'angles'})))[0]).toMatch(/^No distance/);
  expect(listMessages(read(onS, fromS('T'), fromS('P1'), S, T))[0]).toContain('must stand above');
});
