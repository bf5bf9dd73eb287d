import {encode, encodeSync, encodeText} from '@loaders.gl/core';
import fc from 'fast-check';
import {KOFWriter, listCrs, parseKOF} from 'loaders.gl-kof';
import {anyPoint, PROPERTY_RUN, surveyOf} from '../helpers/arbitraries.js';
import {
  FIXTURES,
  lines,
  listPositions,
  measureGap,
  readFixture,
  row,
  survey
} from '../helpers/kof.js';

/** What depends on the rows that a feature was written as, and not on the feature. */
const withoutLayout = ({
  lineNumber,
  kind,
  length,
  area,
  curveRadius,
  northing,
  easting,
  height,
  ...rest
}) => rest;

function expectSameAfterWriting(table, kof) {
  const again = parseKOF(encodeSync(table, KOFWriter, {kof}));
  expect(again.metadata.warnings).toEqual([]);
  expect(again.features).toHaveLength(table.features.length);
  table.features.forEach((feature, index) => {
    const copy = again.features[index];
    expect(copy.geometry.type).toBe(feature.geometry.type);
    expect(withoutLayout(copy.properties)).toEqual(withoutLayout(feature.properties));
    const [before, after] = [feature, copy].map(listPositions);
    expect(after.map(({length}) => length)).toEqual(before.map(({length}) => length));
    const gaps = before.flatMap((position, at) => [
      measureGap(position, after[at]),
      Math.abs((position[2] ?? 0) - (after[at][2] ?? 0))
    ]);
    expect(Math.max(...gaps)).toBeLessThan(0.001);
  });
  return again;
}

test.each(FIXTURES)('%s is the same after writing', name => {
  expectSameAfterWriting(parseKOF(readFixture(name)));
});

test('any survey is the same after writing, in any encoding', () => {
  fc.assert(
    fc.property(
      surveyOf(anyPoint),
      fc.constantFrom('windows-1252', 'cp865', 'utf-8', 'utf-16le'),
      (items, encoding) => {
        const table = parseKOF(
          survey(items.map(item => (typeof item === 'string' ? item : row(item))))
        );
        expectSameAfterWriting(table, {encoding});
      }
    ),
    PROPERTY_RUN
  );
});

test.each(listCrs())(
  'a point keeps its numbers in $name',
  ({id, sosi, area: [west, south, east, north]}) => {
    const point = {
      type: 'Point',
      coordinates: [(west + east) / 2, Math.max(60, (south + north) / 2)]
    };
    const first = new TextDecoder().decode(encodeSync(point, KOFWriter, {kof: {targetCrs: id}}));
    const table = parseKOF(first);
    expect(table.metadata.header.coordinateSystem).toBe(sosi);
    expect(new TextDecoder().decode(encodeSync(table, KOFWriter))).toBe(first);
  }
);

test('a local grid that was kept is written as it was', async () => {
  const text = lines(row({north: 1000, east: 2000}));
  const table = parseKOF(text, {targetCrs: 'source'});
  expect(await encodeText(table, KOFWriter, {kof: {header: false, lineEnd: '\n'}})).toBe(text);
});

test('a stand-in for a missing height is not written as a height', async () => {
  const table = parseKOF(survey(row({height: null})), {missingHeight: -500});
  expect(parseKOF(await encode(table, KOFWriter)).features[0].properties.height).toBeNull();
});
