import {parseKOF} from 'loaders.gl-kof';
import {at, listNames, listWarnings} from '../../helpers/kof.js';
import {findFeature, listMessages, openSite, setUpRow, sightRow} from '../../generators/field.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S');
const [S, T, U] = ['S', 'T', 'U'].map(name => site.given(name));
const read = (...rows) => parseKOF(site.file(...rows));
const start = [S, T, setUp, sight('T')];
const getText = (table, name) => findFeature(table, name).properties.attributeText;

describe('attributes of a row that gives no feature', () => {
  test.each([
    ['known station', 5, [S, T, '08 140 5', setUp, sight('T')]],
    ['backsight', 6, [S, T, setUp, '08 140 5', sight('T')]],
    ['backsight', 5, [start, '51 0.01 0.01 0.02'].flat()],
    [
      'backsight',
      8,
      [S, T, setUp, '09 40', sight('T'), '08 140 5', sight('T', {face: 2}), '09 39']
    ],
    ['check', 8, [...start, '09 39', '08 140 5', sight('T', {tail: '35'})]]
  ])('are reported for a %s, on line %i', (role, line, rows) => {
    const table = read(rows, sight('P1'));
    site.expectComputed(table, 'P1');
    expect(listWarnings(table)).toEqual([`stray-attribute ${line}`]);
    expect(listMessages(table)[0]).toMatch(new RegExp(`a ${role} .*"[ST]".*(dimension|stdDev)`));
    expect(JSON.stringify(table.features)).not.toMatch(/dimension|stdDev/);
  });

  test('are not reported when they are used', () => {
    const rows = ['08 160 10 5', '08 130 1 1', setUp, '08 130 1 2', sight('T', {tail: '   bolt'})];
    expect(listWarnings(read(S, T, rows, sight('P1')))).toEqual([]);
    const free = read(T, U, '08 140 5', setUp, sight('T'), sight('U'));
    expect(listWarnings(free)).toEqual([]);
    expect(findFeature(free, 'S').properties.dimension).toBe(5);
  });
});

describe('rows of one point that disagree', () => {
  const pole = ['09 39', '08 130 0 1', '09 64'];
  test.each([
    ['a mean', ['09 39'], sight('P1', {tail: '38'}), 'P1', 5],
    ['a set', ['09 40'], sight('P1', {face: 2}), 'P1', 5],
    ['an ABC pair', pole, sight('P2'), 'P2', 6]
  ])('are reported in %s', (_, codes, second, name, kept) => {
    const withValue = value =>
      read(start, codes, '08 140 5', sight('P1'), `08 140 ${value}`, second);
    const table = withValue(6);
    expect(findFeature(table, name).properties.dimension).toBe(kept);
    expect(listMessages(table)).toEqual([
      expect.stringContaining(`"${name}" keeps dimension "${kept}", not "${11 - kept}"`)
    ]);
    expect(listWarnings(withValue(5))).toEqual([]);
  });

  test('are reported for their codes', () => {
    const table = read(start, sight('P1'), sight('P1', {tail: '38', fcode: 'KUM'}));
    expect(listMessages(table)).toEqual([expect.stringContaining('code "7001", not "KUM"')]);
  });
});

describe('a 12 row', () => {
  test('between the rows of a mean goes to that mean', () => {
    const [first, second] = [sight('P1', {longer: 0.01}), sight('P1', {longer: -0.01, tail: '38'})];
    const table = read(start, '12 a', first, '12 b', second, '12 c', sight('P2'));
    site.expectComputed(table, 'P1', 'P2');
    expect([getText(table, 'P1'), getText(table, 'P2')]).toEqual(['a; b', 'c']);
  });

  test('in a set goes to its own target, past other targets and positions', () => {
    const first = ['09 40', sight('T'), '12 a', sight('P1'), '12 b', at(0, 0, {name: 'G'})];
    const second = [sight('P2'), '12 c', sight('P1', {face: 2}), sight('T', {face: 2})];
    const table = read(S, T, setUp, first, second, '09 39', sight('V'));
    const texts = ['P1', 'G', 'P2', 'V'].map(name => getText(table, name));
    expect(texts).toEqual(['a; c', 'b', undefined, undefined]);
  });
});

describe('a helper point that gave no point', () => {
  const [next, sightFromNext] = site.setUp('P1');
  const helper = sight('P1', {tail: '34'});
  const lost = sight('P2', {name: 'P1', tail: '34', only: 'angles'});
  const onHelper = [next, sightFromNext('T', {only: 'direction'}), sightFromNext('U')];

  test('is reported where an older position of its name is stood on or aimed at', () => {
    const table = read(start, helper, lost, onHelper, setUp, sight('P1'));
    expect(listWarnings(table)).toEqual([
      'station-unsolved 7',
      'observation-misfit 8',
      'observation-misfit 12'
    ]);
    expect(listMessages(table)[1]).toMatch(/^An older position of "P1".*line 7/);
  });

  test('is forgotten when it is measured again', () => {
    const table = read(start, '09 39', lost, helper, onHelper);
    expect(listWarnings(table)).toEqual(['station-unsolved 7']);
  });

  test('is pointed to by the set-up that lacks it', () => {
    const table = read(start, '09 39', lost, onHelper);
    expect(listMessages(table)[1]).toContain('"P1" (its sight on line 7 gave no point)');
  });
});

test('an unsolved set-up points to a backsight that came too late', () => {
  const table = read(T, U, setUp, sight('T'), sight('P1'), sight('T'), sight('U'));
  expect(listNames(table)).toEqual(['T', 'U']);
  expect(listMessages(table)).toEqual([expect.stringContaining('"U" on line 8 comes too late')]);
});

test.each([
  ['direction 925', sightRow('P', [925, 100, 10])],
  ['zenith angle 500', sightRow('P', [25, 500, 10])],
  ['distance -10', sightRow('P', [25, 100, -10])],
  ['target height 160', sightRow('P', [25, 100, 10, 1.6]).replace('1.600', '160.0')],
  ['instrument height 155', setUpRow('P', 1.55).replace('1.550', '155.0')]
])('the impossible %s is reported', (field, row) => {
  const table = read(start, sightRow('Q', [400, 100, 10]), row);
  const doubts = table.metadata.warnings.filter(({code}) => code === 'doubtful-row');
  expect(doubts).toMatchObject([{line: 7, message: expect.stringContaining(`${field} in`)}]);
});
