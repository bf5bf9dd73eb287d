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

/** What depends on how a position was written or found, and not on the point. */
const withoutLayout = ({
  lineNumber,
  length,
  area,
  northing,
  easting,
  height,
  index,
  method,
  station,
  ...rest
}) => rest;

function listPoints(feature) {
  const {measuredPoints = [{...feature.properties, index: 0}]} = feature;
  return measuredPoints.map(point => ({...point, position: listPositions(feature)[point.index]}));
}

function expectSameAfterWriting(table, kof) {
  const warnings = [];
  const onWarning = ({code}) => code === 'row-too-long' || warnings.push(code);
  const stored = JSON.parse(JSON.stringify(table));
  const again = parseKOF(encodeSync(stored, KOFWriter, {kof: {...kof, onWarning}}));
  expect(warnings).toEqual(table.metadata.counts.warnings['crs-conflict'] ? ['crs-conflict'] : []);
  // A height is checked against the rows beside it, and a loose point among vertices is written apart from them.
  expect([...Object.keys(table.metadata.counts.warnings), 'suspect-height']).toEqual(
    expect.arrayContaining(Object.keys(again.metadata.counts.warnings))
  );
  expect(again.metadata.comments).toEqual(expect.arrayContaining(table.metadata.comments));
  expect(again.metadata.counts.positions).toBe(table.features.flatMap(listPoints).length);
  expect(again.features).toHaveLength(table.features.length);
  table.features.forEach((feature, index) => {
    const copy = again.features[index];
    expect(copy.geometry.type).toBe(feature.geometry.type);
    if (feature.properties.kind !== 'baseline') {
      expect(withoutLayout(copy.properties)).toEqual(withoutLayout(feature.properties));
    }
    const [before, after] = [feature, copy].map(listPoints);
    const describe = ({position, ...point}) => [withoutLayout(point), position.length];
    expect(after.map(describe)).toEqual(before.map(describe));
    const gaps = before.flatMap(({position, height}, at) => [
      measureGap(position, after[at].position),
      Math.abs(height - after[at].height)
    ]);
    expect(Math.max(...gaps)).toBeLessThan(0.001);
  });
}

test.each(FIXTURES)('%s is the same after writing', name => {
  expectSameAfterWriting(parseKOF(readFixture(name)));
});

/** A point with the rows that may stand around it. */
const pointWithAttributes = fc
  .tuple(
    anyPoint,
    fc.subarray([' 08 140 0.3', ' 08 160 96 2', ' 08 250 egen kode']),
    fc.constantFrom([], [], [' 08 141 900'], [' 08 141 -750.5'], [' 08 141 0']),
    fc.subarray([' 51   0.0080   0.0060   0.0140', ' 46 03112025 10:42:07 17  1.40  2.000  30']),
    fc.constantFrom('05', '05', '50')
  )
  .map(([point, above, radius, below, block]) =>
    [...above, ...radius, row({...point, block}), ...below].join('\n')
  );

test('any survey is the same after writing, in any encoding', () => {
  fc.assert(
    fc.property(
      surveyOf(pointWithAttributes),
      fc.constantFrom('windows-1252', 'cp865', 'utf-8', 'utf-16le'),
      (rows, encoding) => {
        expectSameAfterWriting(parseKOF(survey(' 00 Målt på høsten', rows)), {encoding});
      }
    ),
    PROPERTY_RUN
  );
});

test("the reader's options and the table's metadata do not change the rows that are written", () => {
  const write = data =>
    KOFWriter.encodeTextSync(data, {kof: {header: false, targetCrs: 'EPSG:25832', onWarning}});
  const onWarning = ({code}) => expect(code).toBe('row-too-long');
  fc.assert(
    fc.property(
      surveyOf(pointWithAttributes),
      fc.record({
        vertices: fc.boolean(),
        curves: fc.boolean(),
        missingHeight: fc.constantFrom(null, 0),
        targetCrs: fc.constantFrom('EPSG:4326', 'source', 'EPSG:25833')
      }),
      (rows, options) => {
        const table = parseKOF(survey(rows));
        const expected = write(table);
        const other = parseKOF(survey(rows), options);
        // Two vertices make a ring only if a curve is drawn between them.
        const countRings = ({features}) =>
          features.filter(({properties}) => 'area' in properties).length;
        fc.pre(countRings(other) === countRings(table));
        expect(write(other)).toBe(expected);
        expect(write(table.features)).toBe(expected);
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
