import {parseKOF} from 'loaders.gl-kof';
import {compareSurveys} from 'loaders.gl-kof/convert';
import {getProperties, listComparedPoints} from '../../examples/kepler/compare/compared-points.ts';
import {
  parseLength,
  parseTolerance,
  parseTolerances
} from '../../examples/kepler/compare/lengths.ts';
import {sortPoints} from '../../examples/kepler/compare/sort-points.ts';
import {checkPoint} from '../../examples/kepler/compare/status.ts';
import {suggestPlan} from '../../examples/kepler/compare/suggest-plan.ts';
import {computeStatistics} from '../../examples/kepler/report/statistics.ts';
import {at, survey} from '../helpers/kof.js';

const BOTH = {horizontal: 0.05, height: 0.05};
const point = (east, height = 10, name = 'A') => at(east, 0, {name, height});

function check(planned, measured, tolerances = BOTH, isHidden = () => false) {
  const tables = [planned, measured].map(rows => parseKOF(survey(rows)));
  return listComparedPoints(compareSurveys(...tables, {repeats: true}), true, isHidden).map(each =>
    checkPoint(each, tolerances)
  );
}
const describeAll = points => points.map(({status, reason}) => [status, reason].join(' ').trim());

describe('the status of a point', () => {
  test.each([
    ['at the tolerance', [point(0.05, 9.95)], 'within'],
    ['a millimetre beyond it', [point(0.051)], 'outside'],
    ['too low', [point(0, 9.949)], 'outside'],
    ['measured well twice', [point(0.01), point(0.02)], 'within'],
    ['measured twice, once badly', [point(0.01), point(0.14)], 'outside'],
    ['without a height', [point(0.01, null)], 'notCompared noMeasuredHeight'],
    ['once without a height', [point(0.01), point(0.02, null)], 'notCompared noMeasuredHeight'],
    ['out of place and without a height', [point(0.1, null)], 'outside noMeasuredHeight']
  ])('%s', (_, measured, expected) => {
    expect(describeAll(check([point(0)], measured))).toEqual([expected]);
  });

  test('comes from the deviation as it is shown', () => {
    // The distance is 50.2 mm.
    const [{status, measurements}] = check([point(0)], [at(0.05, 0.004, {name: 'A', height: 10})]);
    expect([status, measurements[0].deviation.horizontal]).toEqual(['within', 0.05]);
  });

  test.each([
    [BOTH, 'notCompared noPlannedHeight'],
    [{horizontal: 0.05, height: null}, 'within'],
    [{horizontal: 0, height: null}, 'outside'],
    [{horizontal: null, height: null}, 'notCompared noTolerance'],
    [null, 'notCompared invalidTolerance']
  ])('planned without a height, with the tolerances %j', (tolerances, expected) => {
    expect(describeAll(check([point(0, null)], [point(0.01)], tolerances))).toEqual([expected]);
  });

  test('in another height system', () => {
    const points = check([' 00 NN1954', point(0)], [' 00 NN2000', point(0)]);
    expect(describeAll(points)).toEqual(['notCompared heightSystems']);
  });

  test('without a partner', () => {
    const sides = [[point(0)], [point(0, 10, 'B')]];
    expect(describeAll(check(...sides))).toEqual(['notMeasured', 'notPlanned']);
    expect(describeAll(check(...sides, BOTH, () => true))).toEqual([
      'notCompared measuredHidden',
      'notCompared plannedHidden'
    ]);
  });

  test('whose name is planned twice, or is blank', () => {
    const points = check([point(0), point(5)], [point(0), point(9, 10, '')]);
    expect(describeAll(points)).toEqual([
      ...Array(3).fill('notCompared repeatedInPlan'),
      'notCompared noName'
    ]);
  });
});

test.each([
  ['5 cm', 0.05],
  ['35cm', 0.35],
  [' ±50 MM ', 0.05],
  ['+/- 20 mm', 0.02],
  ['+-20mm', 0.02],
  ['0,05', 0.05],
  ['.05 m', 0.05],
  ['2 m', 2],
  ['0', 0],
  [' ', null],
  ['50', 'needsUnit'],
  ['5 km', 'notLength'],
  ['-0.05', 'notLength'],
  ['0.0.5', 'notLength'],
  ['cm', 'notLength']
])('the tolerance %j is %j', (text, expected) => {
  expect(parseTolerance(text)).toBe(expected);
});

test('one invalid tolerance spoils both, and a search radius needs no unit', () => {
  expect(parseTolerances('5 cm', '')).toEqual({horizontal: 0.05, height: null});
  expect(parseTolerances('5 cm', 'x')).toBeNull();
  expect([parseLength('2'), parseLength('')]).toEqual([2, 'notLength']);
});

describe('three points, of which one is not measured', () => {
  const points = check(
    [point(0, 10, 'P10'), point(5, 10, 'P2'), point(9, 10, 'P3')],
    [point(0.03, null, 'P10'), point(4.96, 9.9, 'P2')]
  );

  test.each([
    ['name', false, 'P2 P3 P10'],
    ['status', false, 'P2 P10 P3'],
    ['east', true, 'P2 P10 P3'],
    ['east', false, 'P10 P2 P3']
  ])('sort by %s, descending %s', (key, isDescending, expected) => {
    const sorted = sortPoints(points, {key, isDescending});
    expect(sorted.map(each => getProperties(each).name).join(' ')).toBe(expected);
  });

  test('have statistics of the deviations that exist', () => {
    expect(computeStatistics(points, 'east')).toEqual({
      count: 2,
      mean: expect.closeTo(-0.005, 9),
      rms: expect.closeTo(0.05 / Math.SQRT2, 9),
      largest: -0.04,
      largestAt: points[1]
    });
    expect(computeStatistics(points, 'height')).toMatchObject({count: 1, mean: -0.1});
    expect(computeStatistics(points.slice(2), 'east')).toBeNull();
  });
});

test('the suggested plan shares the most names, and a tie keeps the current one', () => {
  const files = Object.entries({
    large: ['A', 'X', 'Y', 'Z', '', ''],
    plan: ['A', 'B'],
    copy: ['A', 'B'],
    measured: ['A', 'B', 'C', '']
  }).map(([id, names]) => ({id, points: names.map(name => ({properties: {name}}))}));
  expect(suggestPlan(files, files[3], 'large').id).toBe('plan');
  expect(suggestPlan(files, files[3], 'copy').id).toBe('copy');
});
