import {parseKOF} from 'loaders.gl-kof';
import {describeKofProblem} from '../../../src/problems/describe.ts';
import {listVertexNames, openSite} from '../../generators/field.js';
import {at, listWarnings, row, survey} from '../../helpers/kof.js';
import {LANE_OPENING, readAllWays} from '../read-all-ways.js';

const switchOff = text => `-${text.slice(1)}`;
/** "A1 -B1" gives the row of A1, and that of B1 switched off. */
const toRows = names =>
  names.split(' ').map((word, index) => {
    const text = at(index, 2 * index, {name: word.replace('-', '')});
    return word.startsWith('-') ? switchOff(text) : text;
  });
const listWarnedNames = ({metadata}) => metadata.warnings.map(({details}) => details.name);

test.each([
  [72, 'A1 B1 -A2 B2 A3 B3', ['A2']],
  [72, '-A1 B1 A2 B2 A3', ['A1']],
  [73, 'A1 B1 C1 -A2 -B2 C2 A3 B3 C3', ['A2', 'B2']],
  [82, 'A1 B1 -B2 -A2 A3 B3', ['B2', 'A2']],
  [72, 'A1 B1 -A2 A2 B2', []],
  [72, 'A1 B1 A2 -A2 B2', []],
  [73, 'A1 B1 C1 -A2 -B2 A2 B2 C2', []],
  [72, 'A1 B1 -A2 -B2 A3 B3', []],
  [72, 'A1 B1 A2 B2 -A3', []],
  [91, 'A1 -A2 A3', []]
])('in 09 %i, the rows %s warn of %j', async (code, names, warned) => {
  const table = await readAllWays(survey(` 09 ${code}`, toRows(names), ' 09 99', toRows('-X Y')));
  expect(listWarnedNames(table)).toEqual(warned);
});

test('the warning is on the switched-off row, also in the fast lane', async () => {
  const rows = toRows('A1 B1 A2 B2 -A3 B3 A4 B4 -A5 A5 B5 A6');
  const table = await readAllWays(survey(LANE_OPENING, ' 09 72', rows, ' 09 99'));
  expect(listWarnings(table)).toEqual(['doubtful-row 1017']);
});

test('a ruler and a point with code 37 have no turn to lose', () => {
  const ruler = '-05 PPPPPPPPPP KKKKKKKK XXXXXXXX.XXX YYYYYYY.YYY ZZZZ.ZZZ';
  const rows = [ruler, toRows('A1 B1'), switchOff(row({tail: '37'})), toRows('A2 B2')].flat();
  expect(listWarnings(parseKOF(survey(' 09 72', rows, ' 09 99')))).toEqual([]);
});

test('a switched-off sight warns, but a backsight or a second face does not', () => {
  const site = openSite('stavanger');
  const [setUp, sight] = site.setUp('S');
  const [a, b, c, d] = ['P1', 'P2', 'V', 'A'].map(name => sight(name));
  const known = ['S', 'T', 'U'].map(name => site.given(name));
  const read = (...rows) =>
    parseKOF(site.file(known, setUp, sight('T'), '09 72', a, b, ...rows, c, d, '09 99'));
  expect(listWarnedNames(read(switchOff(sight('B'))))).toEqual(['B']);
  expect(listWarnedNames(read(switchOff(sight('P2', {face: 2}))))).toEqual([]);
  expect(listWarnedNames(read(setUp, switchOff(sight('U')), sight('T')))).toEqual([]);
  expect(listWarnedNames(read(setUp, sight('T'), switchOff(sight('U')), '09 39'))).toEqual([]);
});

describe.each([
  ['lacks a coordinate', row({name: 'A2', east: null})],
  ['has only zeros', row({name: 'A2', north: 0, east: 0})],
  ['is impossible', row({name: 'A2', east: 9e6})]
])('a row that %s', (_, bad) => {
  const read = (code, text) =>
    readAllWays(survey(` 09 ${code}`, toRows('A1 B1'), text, toRows('B2 A3 B3'), ' 09 99'));

  test('is not to be switched off in a saw', async () => {
    const table = await read(72, bad);
    const [warning] = table.metadata.warnings;
    expect(listVertexNames(table)).toEqual(['A1 A3', 'B1 B2 B3']);
    expect(warning).toMatchObject({code: 'bad-row', details: {isInSaw: true}});
    expect(warning.message).toMatch(/Correct it\. If you switch it off/);
    expect(describeKofProblem(warning, {language: 'nb'})).toMatch(/Rett raden\. Hvis du slår/);
  });

  test('gives a warning if it is switched off all the same', async () => {
    expect(listWarnedNames(await read(72, switchOff(bad)))).toEqual(['A2']);
  });

  test('may be switched off in a single line', async () => {
    const [warning] = (await read(91, bad)).metadata.warnings;
    expect(warning.message).toMatch(/Correct it, or start it with "-"/);
  });
});
