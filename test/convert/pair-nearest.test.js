import fc from 'fast-check';
import {pairNearest} from '../../src/convert/compare/pair-nearest.ts';
import {PROPERTY_RUN} from '../helpers/arbitraries.js';

const create = (count, getPosition) => Array.from({length: count}, (_, at) => getPosition(at));

/** For each planned point, the index of its measured point. */
function listPartners(planned, measured, within = 1) {
  const partners = pairNearest(planned, measured, within);
  return planned.map((_, index) => partners.get(index) ?? null);
}

/** Sorts every possible pair, and takes each whose points are still free. */
function pairByBruteForce(planned, measured, within) {
  const pairs = planned.flatMap((a, from) =>
    measured.map((b, to) => {
      const distance = Math.hypot(a[0] - b[0], a[1] - b[1]);
      const rise = Math.abs((a[2] ?? 1e5) - (b[2] ?? 1e5));
      return {from, to, distance, cost: distance + (0.1 * rise) / (1 + rise)};
    })
  );
  const partners = planned.map(() => null);
  for (const {from, to, distance} of pairs.sort((a, b) => a.cost - b.cost))
    if (distance <= within && partners[from] === null && !partners.includes(to))
      partners[from] = to;
  return partners;
}

const steps = (count, step) => fc.nat(count - 1).map(value => value * step);
const heights = fc.option(steps(6, 0.5));

test.each([
  ['spread out, with equal distances', fc.tuple(steps(40, 0.25), steps(40, 0.25), heights)],
  ['stacked at a few spots', fc.tuple(steps(2, 0.5), steps(2, 0.5), heights)],
  ['centimetres apart', fc.tuple(steps(4, 1 / 64), steps(4, 1 / 64), heights)]
])('points that are %s are paired as by brute force', (_, position) => {
  const side = fc.array(position, {maxLength: 40, size: 'max'});
  const within = fc.constantFrom(0, 1 / 32, 1, 4, Infinity);
  const property = fc.property(side, side, within, (...input) => {
    expect(listPartners(...input)).toEqual(pairByBruteForce(...input));
  });
  fc.assert(property, PROPERTY_RUN);
});

test('a survey that is shifted by 215 m is paired as by brute force', () => {
  const planned = create(400, at => [(at * 37.13) % 300, (at * 91.71) % 290, at % 7]);
  const measured = planned.map(([east, north, height]) => [east + 81, north + 199, height]);
  expect(listPartners(planned, measured, 300)).toEqual(pairByBruteForce(planned, measured, 300));
});

describe('the top and the bottom of a manhole', () => {
  const top = (east, error = 0) => [312000 + east, 6541000, 14.5 + error];
  const bottom = (east, error = 0) => [312000 + east, 6541000, 12.3 + error];

  test.each([
    ['at one spot', [top(0), bottom(0)], [bottom(0, 0.01), top(0, -0.02)]],
    ['measured apart', [top(0), bottom(0)], [bottom(0.01), top(0.2)]],
    ['built 40 cm off', [top(0), bottom(0)], [bottom(0.4), top(0.42)]],
    ['each nearer to the other’s position', [top(0), bottom(0.03)], [bottom(0), top(0.03)]]
  ])('are not paired crosswise when %s', (_, planned, measured) => {
    expect(listPartners(planned, measured)).toEqual([1, 0]);
  });

  test('the one that was measured gets the pair', () => {
    expect(listPartners([top(0), bottom(0)], [bottom(0.02)])).toEqual([null, 0]);
    expect(listPartners([top(0)], [bottom(0.01), top(0.03)])).toEqual([1]);
  });

  test('height does not outweigh 10 cm of distance, and does not count towards the limit', () => {
    expect(listPartners([top(0)], [top(0.11), top(0.01, 50)])).toEqual([1]);
    expect(listPartners([top(0)], [bottom(0.05)], 0.05)).toEqual([0]);
  });

  test('a point without a height goes to another without', () => {
    const flat = [312000, 6541000, null];
    expect(listPartners([flat, top(0)], [top(0, 0.02), flat])).toEqual([1, 0]);
  });
});

describe('20,000 points at one spot', () => {
  const COUNT = 20_000;

  test('are paired in order when they are all alike', () => {
    const points = create(COUNT, () => [5, 5, 1]);
    expect(listPartners(points, points)).toEqual([...points.keys()]);
  });

  test('are paired by height', () => {
    const planned = create(COUNT, at => [5, 5, at / 100]);
    const measured = planned.map(([, , height]) => [5.02, 5, height + 0.002]).reverse();
    expect(listPartners(planned, measured)).toEqual([...planned.keys()].reverse());
  });

  test('each get a partner of their own when they are millimetres apart', () => {
    const scatter = seed => at => [((at * seed) % 41) / 1000, (at % 43) / 1000, (at * seed) % 11];
    const partners = listPartners(create(COUNT, scatter(3)), create(COUNT, scatter(7)));
    expect(partners.toSorted((a, b) => a - b)).toEqual([...partners.keys()]);
  });
});

test('a position that could not be converted is left out, and hides no other', () => {
  const points = create(30, at => (at === 4 ? [NaN, NaN] : [at, 0]));
  expect(listPartners(points, points)).toEqual(create(30, at => (at === 4 ? null : at)));
});
