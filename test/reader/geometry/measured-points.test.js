import {parseInBatches} from '@loaders.gl/core';
import fc from 'fast-check';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {anyPoint, PROPERTY_RUN, surveyOf} from '../../helpers/arbitraries.js';
import {
  at,
  collect,
  EAST,
  listPositions,
  listWarnings,
  NORTH,
  row,
  survey
} from '../../helpers/kof.js';

const readKept = (...rows) => parseKOF(survey(...rows), {targetCrs: 'source'}).features;
const listPlaces = ({measuredPoints}) => measuredPoints.map(({name, index}) => `${name} ${index}`);
const CLOCKWISE = [at(0, 0, {name: 'A'}), at(0, 9, {name: 'B'}), at(9, 9, {name: 'C'})];

test('each vertex keeps its own name, code, row and attributes, in batches too', async () => {
  const text = survey(
    ' 09 91',
    at(0, 0, {name: 'A', fcode: '1'}),
    ' 08 140 0.3',
    at(5, 0, {name: 'B', fcode: '', height: null, tail: '11 bolt'}),
    ' 09 99'
  );
  const expected = [
    {index: 0, name: 'A', fcode: '1', lineNumber: 3, northing: NORTH, easting: EAST, height: 14.5},
    {
      ...{index: 1, name: 'B', fcode: '', lineNumber: 5, northing: NORTH, easting: EAST + 5},
      ...{height: null, calcCode: '11', remark: 'bolt', dimension: 0.3}
    }
  ];
  expect(parseKOF(text).features[0].measuredPoints).toEqual(expected);
  const batches = await collect(parseInBatches(text, KOFLoader));
  expect(batches.flatMap(({features}) => features)[0].measuredPoints).toEqual(expected);
});

test('a ring that is turned keeps its points in measured order', () => {
  const [ring] = readKept(' 09 91', CLOCKWISE, ' 09 96');
  expect(listPlaces(ring)).toEqual(['A 0', 'B 2', 'C 1']);
});

test('a row that repeats the first vertex is the last position of the ring', () => {
  const [ring] = readKept(' 09 91', CLOCKWISE, at(0, 0, {name: 'A2'}), ' 09 96');
  expect(listPlaces(ring)).toEqual(['A 0', 'B 2', 'C 1', 'A2 3']);
});

test('every row is one point or one measured point, and its index leads to its position', () => {
  fc.assert(
    fc.property(surveyOf(anyPoint), items => {
      const features = readKept(items.map(item => (typeof item === 'string' ? item : row(item))));
      const found = features.flatMap(feature =>
        (feature.measuredPoints ?? [{...feature.properties, index: 0}]).map(point => [
          point.lineNumber,
          point.name,
          ...listPositions(feature)[point.index].slice(0, 2)
        ])
      );
      expect(found.sort((a, b) => a[0] - b[0])).toEqual(
        items.flatMap((item, index) =>
          typeof item === 'string' ? [] : [[index + 2, item.name, item.east, item.north]]
        )
      );
    }),
    PROPERTY_RUN
  );
});

test('only the points that `vertices` adds have vertexOf', () => {
  const text = survey(at(1, 1), ' 09 91', CLOCKWISE, ' 09 99', ' 09 91', at(2, 2), ' 09 99');
  const {features, schema} = parseKOF(text, {vertices: true});
  expect(features.map(({properties}) => properties.vertexOf)).toEqual([
    ...[undefined, undefined],
    ...[4, 4, 4],
    undefined
  ]);
  expect(features[1].measuredPoints[1]).not.toHaveProperty('vertexOf');
  expect(schema.fields.map(({name}) => name)).toContain('vertexOf');
});

test.each([50, 52])('the smoothing of code %i is reported, and does not end the line', code => {
  const table = parseKOF(survey(' 09 91', CLOCKWISE[0], ` 09 ${code}`, CLOCKWISE[1], ' 09 99'));
  expect(listWarnings(table)).toEqual(['unsupported-code 4']);
  expect(listPlaces(table.features[0])).toEqual(['A 0', 'B 1']);
});
