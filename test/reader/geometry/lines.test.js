import {parseKOF} from 'loaders.gl-kof';
import {at, EAST, listPositions, listWarnings, NORTH, row, survey} from '../../helpers/kof.js';

/** Numbers are vertices, this many metres east and a parabola north. Strings are rows. */
function read(rows, options) {
  const text = survey(
    rows.map(item => (typeof item === 'number' ? at(item, item ** 2, {name: `V${item}`}) : item))
  );
  return parseKOF(text, {targetCrs: 'source', ...options});
}

const outline = ({features}) =>
  features.map(
    feature => `${feature.geometry.type} ${listPositions(feature).map(([east]) => east - EAST)}`
  );

test.each([
  ['a line', ['09 91', 1, 2, 3, '09 99'], ['LineString 1,2,3'], []],
  [
    'underscored and bare codes',
    ['09_91', 1, 2, '99', '91', 3, 4, 5, '96'],
    ['LineString 1,2', 'Polygon 3,4,5,3'],
    []
  ],
  ['a clockwise ring', ['09 91', 3, 2, 1, '09 96'], ['Polygon 3,1,2,3'], []],
  ['a ring that is already closed', ['09 91', 1, 2, 3, 1, '09 96'], ['Polygon 1,2,3,1'], []],
  [
    'a saw',
    ['09 73', 1, 2, 3, 4, 5, 6, '09 99'],
    ['LineString 1,4', 'LineString 2,5', 'LineString 3,6'],
    []
  ],
  [
    'a wave',
    ['09 83', 1, 2, 3, 4, 5, 6, 7, '09 99'],
    ['LineString 1,6,7', 'LineString 2,5', 'LineString 3,4'],
    []
  ],
  [
    'a saw with a bad row',
    ['09 72', 1, 2, row({east: null}), 4, 5, 6, '09 99'],
    ['LineString 1,5', 'LineString 2,4,6'],
    ['bad-row 5']
  ],
  [
    'a lone point in a saw',
    ['09 72', 1, at(9, 0, {tail: '37'}), 2, 3, 4, '09 99'],
    ['Point 9', 'LineString 1,3', 'LineString 2,4'],
    []
  ],
  [
    'loose points',
    ['09 91', 1, 2, '09 94', 3, 4, '09 99'],
    ['LineString 1,2', 'Point 3', 'Point 4'],
    []
  ],
  [
    'a start that ends a line',
    ['09 91', 1, 2, '09 91', 3, 4, '09 99'],
    ['LineString 1,2', 'LineString 3,4'],
    []
  ],
  [
    'an instrument mode and a comment',
    ['09 91', 1, '09 40', '09 over bekken', 2, '09 99'],
    ['LineString 1,2'],
    []
  ],
  [
    'an unknown code',
    ['09 91', 1, '09 17', 2, '09 99'],
    ['LineString 1,2'],
    ['unsupported-code 4']
  ],
  ['an unclosed line', ['09 91', 1, 2], ['LineString 1,2'], ['unclosed-line 2']],
  ['a stray end', [1, '09 99'], ['Point 1'], ['stray-end 3']],
  ['a line of one vertex', ['09 91', 1, '09 99'], ['Point 1'], ['too-few-vertices 3']],
  ['a ring of two vertices', ['09 91', 1, 2, '09 96'], ['LineString 1,2'], ['too-few-vertices 3']]
])('%s', (_, rows, features, warnings) => {
  const table = read(rows);
  expect(outline(table)).toEqual(features);
  expect(listWarnings(table)).toEqual(warnings);
});

test('lines have a length and polygons an area, in grid metres', () => {
  const corners = [at(0, 0), at(30, 0), at(30, 40)];
  const [line, polygon] = parseKOF(
    survey('09 91', corners, '09 99', '09 91', corners, '09 96')
  ).features;
  expect(line.properties).toMatchObject({length: 70, northing: null, easting: null, height: null});
  expect(polygon.properties.area).toBe(600);
});

test('a line has heights only if every vertex has one, or missingHeight is set', () => {
  const rows = ['09 91', at(0, 0), at(1, 0, {height: null}), '09 99'];
  expect(listPositions(read(rows).features[0])).toEqual([
    [EAST, NORTH],
    [EAST + 1, NORTH]
  ]);
  expect(listWarnings(read(rows))).toEqual(['partial-heights 4']);
  expect(
    listPositions(read(rows, {missingHeight: -500}).features[0]).map(position => position[2])
  ).toEqual([14.5, -500]);
});

test('vertices: true also gives each measured vertex under its own name', () => {
  const {features} = read(['09 91', 1, 2, '09 99'], {vertices: true});
  expect(features.map(({geometry, properties}) => `${geometry.type} ${properties.name}`)).toEqual([
    'LineString V1',
    'Point V1',
    'Point V2'
  ]);
});

test('a 12 row below the last vertex is reported, and does not reach the next feature', () => {
  const table = parseKOF(survey(' 09 91', at(0, 0), at(5, 0), ' 12 Endelokk', ' 09 99', at(9, 9)));
  expect(table.features.map(({properties}) => properties.attributeText)).toEqual([
    undefined,
    undefined
  ]);
  expect(listWarnings(table)).toEqual(['stray-attribute 5']);
});
