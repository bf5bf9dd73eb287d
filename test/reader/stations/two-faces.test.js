import {parseKOF} from 'loaders.gl-kof';
import {listVertexNames, openSite} from '../../generators/field.js';
import {listNames} from '../../helpers/kof.js';
import {readAllWays} from '../read-all-ways.js';

/** Errors of the instrument, which the mean of two faces removes. Each is about 1 cm at P1. */
const ERRORS = {index: 0.01, collimation: 0.01};
const listKinds = ({metadata}) => metadata.warnings.map(({details}) => details.kind);

describe.each([
  ['gon', {}],
  ['degrees', {isDegrees: true}]
])('two faces in %s', (_, units) => {
  const site = openSite('stavanger', units);
  const [setUp, sight] = site.setUp('S');
  const face = (number, name, more) => sight(name, {face: number, ...ERRORS, ...more});
  const both = (name, more) => [face(1, name, more), face(2, name, more)];
  const file = (...rows) => site.file(site.given('S'), site.given('T'), setUp, sight('T'), ...rows);

  test.each([
    ['in order', both('P1')],
    ['with the second face first', both('P1').reverse()],
    ['twice', [...both('P1'), ...both('P1').reverse()]],
    ['with one distance', [face(1, 'P1'), face(2, 'P1', {only: 'angles'})]],
    ['with one target height', [face(1, 'P1'), face(2, 'P1', {isHeightBlank: true})]],
    ['with code 38', [face(1, 'P1'), face(2, 'P1', {tail: '38'})]],
    ['with text between them', [face(1, 'P1'), ' 12 Bolt', face(2, 'P1')]],
    ['in block 04', both('P1', {block: '04'})]
  ])('give one point %s', async (_, rows) => {
    const table = await readAllWays(file(rows, sight('P2')));
    site.expectComputed(table, 'P1', 'P2');
    expect(listKinds(table)).toEqual([]);
  });

  test('take one turn in a saw', () => {
    const rows = ['P1', 'P2', 'A', 'B'].flatMap(name => both(name, {index: 0, collimation: 0}));
    expect(listVertexNames(parseKOF(file('09 72', rows, '09 99')))).toEqual(['P1 A', 'P2 B']);
  });

  test('check each other', () => {
    const table = parseKOF(file(face(1, 'P1', {longer: 0.1}), face(2, 'P1', {longer: -0.1})));
    site.expectComputed(table, 'P1');
    expect(table.metadata.warnings).toMatchObject([{code: 'observation-misfit', line: 7}]);
    expect(table.metadata.stations[0].residuals.at(-1).along).toBeCloseTo(-0.2, 2);
  });

  test('to a backsight give no point', () => {
    const table = parseKOF(file(sight('T', {face: 2}), both('P1')));
    site.expectComputed(table, 'P1');
    expect(listKinds(table)).toEqual([]);
  });

  test('do not join the next point, though it has the same name', () => {
    const rows = ['P1', 'P2'].flatMap(name => both(name, {name: 'K', index: 0, collimation: 0}));
    const table = parseKOF(file(rows));
    expect([listNames(table), listKinds(table)]).toEqual([['S', 'T', 'K', 'K'], []]);
    site.expectAt(table.features[3].geometry.coordinates, 'P2');
  });

  test('are not made of two sights in one face, or without a name', () => {
    const rows = [sight('P1'), sight('P1'), ...both('P2', {name: ''})];
    expect(listNames(parseKOF(file(rows)))).toEqual(['S', 'T', 'P1', 'P1', '', '']);
  });
});
