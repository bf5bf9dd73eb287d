import {parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {at, collect, header, lines, listWarnings, survey} from '../../helpers/kof.js';

const site = (count, east = 0, step = 3) =>
  Array.from({length: count}, (_, index) => at(east + index * step, index));
const stray = (kilometres, name = 'X') => at(0, kilometres * 1000, {name});
const check = (...rows) => listWarnings(parseKOF(survey(...rows)));
const gnss = (block, name, latitude) =>
  ` ${block} ${name.padEnd(10)} 1         ${latitude.toFixed(9)}   5.730000000     60.000`;

describe('outlier', () => {
  test.each([
    ['first', [stray(100), site(3)], [2]],
    ['last', [site(3), stray(11)], [5]],
    ['in a line', [' 09 91', site(2), stray(100), site(2), ' 09 99'], [5]],
    ['twice', [site(2), stray(100), site(3), stray(-30)], [4, 8]],
    ['beside two sites', [site(4), site(4, 50_000), stray(100)], [10]],
    ['beside a road', [site(30, 0, 500), stray(100)], [32]],
    ['after the first thousand', [site(1500), stray(100)], [1502]],
    ['among GNSS rows', [[58.97, 58.9701, 59.97, 58.9702].map(each => gnss(35, 'P', each))], [4]]
  ])('is reported %s', (_, rows, expected) => {
    expect(check(...rows)).toEqual(expected.map(line => `outlier ${line}`));
  });

  test.each([
    ['within 10 km', [site(5), stray(9)]],
    ['among three', [site(2), stray(100)]],
    ['for a second site', [site(9), site(2, 50_000)]],
    ['for a joined file of one point', [site(9), header(), stray(100)]],
    ['along a route', [site(12, 0, 9000)]],
    ['in a list of places', [site(3), [20, 50, 90, 140].map(each => stray(each))]],
    [
      'in a long list of places',
      [site(500), Array.from({length: 70}, (_, n) => stray(11 * n + 11))]
    ],
    ['for a GNSS station', [gnss(32, 'S', 59.5), [1, 2, 3, 4].map(() => gnss(35, 'P', 58.97))]],
    ['for a point that is named as one', [site(5), stray(40, 'BASE'), ' 41 BASE']]
  ])('is not reported %s', (_, rows) => {
    expect(check(...rows)).toEqual([]);
  });

  test('is kept, and named with its distance', () => {
    const {features, metadata} = parseKOF(survey(site(4), stray(100, 'GM7')));
    expect(features).toHaveLength(5);
    expect(metadata.warnings[0].message).toMatch(/"GM7" lies 100 km/);
  });
});

describe('suspect-height', () => {
  const heights = (...values) => values.map((height, index) => at(index, 0, {height}));

  test.each([-99, -500, -999, -999.999, '-9999.99', 999, 999.999, 9999, 9999.999, 8765.432])(
    '%s is reported among low heights, first, between and last',
    height => {
      expect(check(heights(height, 20, height, 21, null, height))).toEqual(
        [2, 4, 7].map(line => `suspect-height ${line}`)
      );
    }
  );

  test.each([
    ['in the mountains', [985.2, 999, 1000, 1012.7]],
    ['on the seabed', [-480.3, -500, -512.9]],
    ['for round depths', [-2.5, -100, -41, -200, -3, -300, -4]],
    ['for a round summit', [420, 1000, 380]],
    ['for a mast', [20, 180.4, 21]],
    ['for 0', [320, 0, 321]],
    ['for a local height of 1000', [1000, 1000]]
  ])('is not reported %s', (_, values) => {
    expect(check(heights(...values))).toEqual([]);
  });

  test('is reported for every row of a long run', () => {
    const text = survey(heights(20, ...Array(250).fill(-999)));
    expect(parseKOF(text).metadata.counts.warnings).toEqual({'suspect-height': 250});
  });

  test('is found in a file in feet', () => {
    const text = lines(header('', '$11200000000'), heights(60, -999, 61));
    expect(listWarnings(parseKOF(text, {targetCrs: 'source'}))).toEqual(['suspect-height 3']);
  });
});

test('batches give the same warnings as a whole read', async () => {
  const text = survey(stray(100), site(1200), at(0, 0, {height: -999}));
  const batches = await collect(parseInBatches(text, KOFLoader, {batchSize: 100}));
  const warnings = batches.flatMap(batch => batch.warnings).sort((a, b) => a.line - b.line);
  expect(warnings).toHaveLength(2);
  expect(warnings).toEqual(parseKOF(text).metadata.warnings);
});
