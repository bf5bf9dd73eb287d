// test/data/written has every-block.kof as each release wrote it, and a list merged with a line.
// Those files are never edited.
import {readdirSync, readFileSync} from 'node:fs';
import {parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {measureGap} from './helpers/kof.js';

function listPoints({features}) {
  return features
    .filter(({geometry}) => geometry.type === 'Point')
    .sort((a, b) => a.properties.name.localeCompare(b.properties.name));
}

const describePoint = ({properties: {name, fcode, height, remark}}) => [
  name,
  fcode,
  height?.toFixed(3),
  remark
];
const source = parseKOF(readFileSync('test/data/every-block.kof'), {vertices: true});
const read = name => readSurvey(readFileSync(`test/data/written/${name}`), {vertices: true});
const NAMES = readdirSync('test/data/written').filter(name => !name.startsWith('merged'));

test.each(NAMES)('%s has every point, under its name and in its place', name => {
  const table = read(name);
  // A baseline has its ends as vertices too, which a list of points has once.
  const unique = points => [...new Map(points.map(each => [each.properties.name, each])).values()];
  const [points, expected] = [table, source].map(each => unique(listPoints(each)));
  expect(points.map(describePoint)).toEqual(expected.map(describePoint));
  const gaps = points.map(({geometry}, index) =>
    measureGap(geometry.coordinates, expected[index].geometry.coordinates)
  );
  expect(Math.max(...gaps)).toBeLessThan(0.001);
  expect(table.metadata.warnings).toEqual([]);
});

test.each(NAMES.filter(name => !name.endsWith('.csv')))('%s has every line and polygon', name => {
  // The baseline comes back as a plain line, named after its first end.
  const isBaseline = ({name}) => name === 'ROVER' || name === 'BASE';
  const listLines = ({features}) =>
    features
      .filter(({geometry, properties}) => geometry.type !== 'Point' && !isBaseline(properties))
      .map(({geometry, properties}) => [
        geometry.type,
        properties.name,
        geometry.coordinates.length
      ]);
  expect(listLines(read(name))).toEqual(listLines(source));
});

describe.each(['kof', 'csv', 'geojson'])('merged-1.1.%s', format => {
  const {features, metadata} = read(`merged-1.1.${format}`);
  const points = listPoints({features});

  test('has its points, their height systems and the text of a vertex', () => {
    expect(points.map(({properties: {name, height}}) => [name, height])).toEqual([
      ['K1', 14.5],
      ['K2', 14.8],
      ['L1', 14.5],
      ['L2', 14.7]
    ]);
    // From cs2cs.
    expect(measureGap(points[2].geometry.coordinates, [5.7300064543, 58.9700001581])).toBeLessThan(
      0.001
    );
    expect(points[3].properties.attributeText).toBe('Knekk ved porten');
    expect(metadata.parts.map(({heightDatum}) => heightDatum)).toEqual(['NN2000', 'NN1954']);
  });

  if (format === 'kof') return;
  test('has the columns of the list, and the file that each point came from', () => {
    expect(points[0].properties).toMatchObject({
      Dim: '0650',
      '=Utført av': 'Lag 2',
      radius: '0,4',
      lat: 'nei',
      sourceFile: 'kummer.csv'
    });
    expect(points[2].properties.sourceFile).toBe('ledning.kof');
  });
});
