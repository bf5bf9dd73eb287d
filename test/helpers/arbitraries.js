// Random surveys for the property tests.
import fc from 'fast-check';
import {EAST, NORTH} from './kof.js';

/** Set SEED and RUNS to search further than the quick, fixed run, as .ci/run does. */
export const PROPERTY_RUN = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 25)
};

// In DOS, Æ after a small letter is the same byte as the apostrophe of Windows in "Ola’s".
const word = maxLength =>
  fc
    .string({unit: fc.constantFrom(...'0012345789ABPSkum_-æøåÆØÅ'), minLength: 1, maxLength})
    .filter(text => !/[a-z]Æ/.test(text));
const near = (centre, reach) =>
  fc
    .integer({min: -reach * 1000, max: reach * 1000})
    .map(millimetres => Number((centre + millimetres / 1000).toFixed(3)));

/** The name and the code are one word each: only columns can hold an empty one, or a space. */
export const plainPoint = fc.record(
  {
    name: word(10),
    fcode: word(8),
    north: near(NORTH, 500),
    east: near(EAST, 500),
    height: fc.option(near(1000, 1100))
  },
  {noNullPrototype: true}
);

export const anyPoint = fc
  .tuple(
    plainPoint,
    fc.constantFrom(
      {},
      {},
      {name: ''},
      {fcode: ''},
      {name: 'TS 2 (0)'},
      {tail: '11'},
      {tail: '   ved 2.5'},
      {tail: '37 !en lang merknad'}
    )
  )
  .map(([point, differences]) => ({...point, ...differences}));

/** Points and the codes between them: an item is a point, or a row as text. */
export function surveyOf(point) {
  const group = fc
    .tuple(
      fc.constantFrom(91, 92, 93, 72, 83),
      fc.array(point, {minLength: 1, maxLength: 7}),
      fc.constantFrom(96, 99)
    )
    .map(([start, points, end]) => [` 09 ${start}`, ...points, ` 09 ${end}`]);
  return fc.array(fc.oneof(point, group), {minLength: 1, maxLength: 6}).map(items => items.flat());
}
