import {parseKOF} from 'loaders.gl-kof';
import {listNames, listWarnings, measureGap} from '../../helpers/kof.js';
import {findFeature, listMessages, listVertexNames, openSite} from '../../generators/field.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S');
const [S, T, U] = ['S', 'T', 'U'].map(name => site.given(name));
const start = [S, T, setUp, sight('T')];
const read = (...rows) => parseKOF(site.file(...rows));
const listKinds = table => table.metadata.stations[0].residuals.map(({kind}) => kind);

describe.each([
  ['above', (first, second) => [first, second]],
  ['below', (first, second) => [second, first]]
])('a sight %s its own position row', (_, order) => {
  const both = (name, options) => order(sight(name, options), site.given(name));
  const saw = ['P1', 'P2', 'A', 'V'].map(name => both(name));

  test.each([true, false])('takes one turn in a saw, with observations: %s', observations => {
    const table = parseKOF(site.file(start, '09 72', ...saw, '09 99'), {observations});
    expect(listVertexNames(table)).toEqual(['P1 A', 'P2 V']);
    expect(JSON.stringify(table.features)).not.toContain('polar');
    expect(listWarnings(table).filter(text => !text.startsWith('unsupported'))).toEqual([]);
  });

  test('gives an arc its three points', () => {
    const arc = rows => read(start, '09 93', ...rows, '09 99').features.at(-1).geometry;
    expect(arc(saw.slice(0, 3))).toEqual(arc(['P1', 'P2', 'A'].map(name => site.given(name))));
  });

  test('checks the row, and does not turn the set-up', () => {
    const table = read(start, both('V', {turn: 0.1}), sight('P2'));
    expect(listNames(table)).toEqual(['S', 'T', 'V', 'P2']);
    site.expectComputed(table, 'P2');
    expect(listKinds(table)).toEqual(['orientation', 'check']);
    expect(listMessages(table)).toEqual([expect.stringMatching(/^Sight and position of "V"/)]);
  });

  test('is a backsight where the set-up has no others', () => {
    site.expectComputed(read(S, setUp, both('T'), sight('P2')), 'P2');
    site.expectComputed(read(setUp, both('T'), both('U'), sight('P2')), 'S', 'P2');
  });

  test('shares the attributes around the two rows, and those of the set-up', () => {
    const [upper, lower] = both('P1');
    const rows = ['08 140 5', upper, '12 kum', lower, '51 0.01 0.01 0.02', '12 next', sight('P2')];
    const table = read(S, T, '08 160 10 5', setUp, sight('T'), rows);
    expect(findFeature(table, 'P1').properties).toMatchObject({
      dimension: 5,
      attributeText: 'kum',
      stdDevHeight: 0.02,
      qualityMethod: 10
    });
    expect(findFeature(table, 'P2').properties.attributeText).toBe('next');
    expect(listWarnings(table)).toEqual([]);
  });

  test('is one point with all its repeats, by code 38 or in a set', () => {
    const repeats = [sight('P1'), sight('P1', {face: 2, tail: '38'})];
    const repeated = order(sight('P1', {tail: '38'}), site.given('P1', {tail: '38'}));
    const set = ['09 40', sight('T'), sight('P1'), sight('P2'), sight('P2', {face: 2})];
    for (const rows of [
      order(repeats, site.given('P1')).flat(),
      [...both('P1'), ...repeated],
      [...set, ...both('P1', {face: 2}), sight('T', {face: 2})]
    ]) {
      const table = read(start, rows);
      expect(listNames(table).filter(name => name !== 'P2')).toEqual(['S', 'T', 'P1']);
      expect(listWarnings(table)).toEqual([]);
    }
  });

  test.each([
    ['the sight cannot be read', order(' 03 P2 x', site.given('P2'))],
    ['the row cannot be read', order(sight('P2'), ' 05 P2 x')],
    ['the row has no position', order(sight('P2'), site.given('P2', {north: 0, east: 0}))]
  ])('keeps the point and its turn when %s', (_, pair) => {
    const table = read(start, '09 72', saw[0], pair, saw[2], saw[3], '09 99');
    expect(listVertexNames(table)).toEqual(['P1 A', 'P2 V']);
    expect(Object.keys(table.metadata.counts.warnings)).toEqual(['bad-row']);
  });
});

test('a sight that ends one line and a row that starts the next are two vertices', () => {
  const rows = ['09 91', sight('P1'), sight('P2'), '09 91', site.given('P2'), U, '09 99'];
  expect(listVertexNames(read(start, rows))).toEqual(['P1 P2', 'P2 U']);
});

test('code 38 on the lower of a row and a sight asks for their mean', () => {
  const table = read(start, '09 39', site.given('P1'), sight('P1', {tail: '38'}));
  expect(findFeature(table, 'P1').properties.method).toBe('mean');
});

describe('a given point that is measured again', () => {
  const [onU, sightFromU] = site.setUp('U');
  const rows = [
    ...start,
    '09 39',
    sight('P1', {name: 'U'}),
    onU,
    sightFromU('T'),
    sightFromU('P2')
  ];

  test.each([
    ['a row', [U], []],
    ['a control point', [], [site.control('U')]]
  ])('stays the known one if it is %s, and is compared', (_, given, controlPoints) => {
    const table = parseKOF(site.file(given, rows), {controlPoints});
    site.expectAt(findFeature(table, 'U').geometry.coordinates, 'P1');
    site.expectAt(findFeature(table, 'P2').geometry.coordinates, 'P2');
    expect(listKinds(table)).toEqual(['orientation', 'check']);
    expect(listMessages(table)).toEqual([expect.stringMatching(/^Given point "U" is measured/)]);
  });

  test("is compared with an ABC pole's tip, and not with its prism", () => {
    const pole = [sight('A', {height: 0}), sight('B', {height: 0, name: 'C'})];
    const table = read(site.given('C'), start, '08 130 0.9 0.9', '09 64', pole);
    expect(listKinds(table)).toEqual(['orientation', 'check']);
    expect(listWarnings(table)).toEqual([]);
  });
});

describe('metadata.stations', () => {
  const expectOver = (position, name) =>
    expect(measureGap(position, site.points[name].place)).toBeLessThan(0.003);

  test.each([
    ['known', [S]],
    ['free', []]
  ])('says where a %s station is, and where its sights went', (_, given) => {
    const rows = [sight('T'), sight('U'), sight('P1'), sight('T', {tail: '35'})];
    const [station] = read(given, T, U, setUp, rows, sight('V'), site.given('V')).metadata.stations;
    const {northing, easting, height} = site.control('S');
    expect(station).toMatchObject({
      northing: expect.closeTo(northing, 2),
      easting: expect.closeTo(easting, 2),
      height: expect.closeTo(height, 2),
      sightCount: 5
    });
    expectOver(station.position, 'S');
    expect(station.sights.map(({name, kind}) => `${name} ${kind}`).join()).toBe(
      'T backsight,U backsight,P1 point,T check,V point'
    );
    for (const {name, position} of station.sights) expectOver(position, name);
  });

  test('hands back the source of each control point that a set-up uses', () => {
    const controlPoints = ['S', 'U', 'V'].map(name => ({...site.control(name), source: 'net.kof'}));
    const text = site.file(T, setUp, sight('T'), sight('U'), sight('U', {face: 2}));
    expect(parseKOF(text, {controlPoints}).metadata.stations[0].knownPoints).toEqual([
      {name: 'S', source: 'net.kof'},
      {name: 'T', source: null},
      {name: 'U', source: 'net.kof'}
    ]);
  });

  test('gives an unsolved set-up no place, and names what it has and lacks', () => {
    expect(read(T, setUp, sight('T'), sight('U'), '09 39').metadata.stations).toMatchObject([
      {northing: null, position: null, sights: [], knownPoints: [{name: 'T'}], missing: ['S', 'U']}
    ]);
  });
});
