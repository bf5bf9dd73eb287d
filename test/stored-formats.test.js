// test/data/written has every-block.kof as each release wrote it. Those files are never edited.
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
const NAMES = readdirSync('test/data/written');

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
