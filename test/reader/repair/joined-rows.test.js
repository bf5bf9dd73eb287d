import {parseKOF} from 'loaders.gl-kof';
import {lines, listNames} from '../../helpers/kof.js';

const read = (...rows) => parseKOF(lines(...rows), {targetCrs: 'source'});
const list = (table, key) => table.features.map(({properties}) => properties[key]);

test.each([
  ['05;A;7002;6541310,125;312015,708;136,253;;', 312015.708],
  ['05;A;7002;6541310,5;312015,708;136;12;', 312015.708],
  ['05;A;7002;6541310,5;312008;136;12;', 312008],
  ['05;A;7002;6541310,125;312015,709;91;;', 312015.709],
  ['05;A;7002;1000,5;2005;12;11;2,5', 2005],
  ['05 A 7002 6541310,125 312015,708 134,644 11', 312015.708],
  ['05 A 7002 6541310.125 312015.700 14.500 ved veikanten', 312015.7],
  [' 05 A 7002   6 541 310,105   312 015,750   14,500', 312015.75],
  ['05 A 7002 +500.805 +298.031 +34.902 31', 298.031],
  ['05 KUM 12 1005 6541310.125 312015.705 14.500', 312015.705]
])('no row starts inside a number of %j', (text, easting) => {
  const table = read(text);
  expect(list(table, 'easting')).toEqual([easting]);
  expect(table.metadata.counts.rows).toBe(1);
});

test.each([
  ['05 A 7002 6541310.125 312015.750 14.505 05 P05 7002 6541312.125 312016.750 15.000', 14.505],
  ['05 A 7002 6541310.125 312015.750 14.50005 P05 7002 6541312.125 312016.750 15.000', 14.5],
  ['05 A 7002 6541310.125 312015.750 14.500 35 05 P05 7002 6541312.125 312016.750 15.000', 14.5],
  [
    '05;A;7002;6541310,125;312015,750;14,605;12;05;P05;7002;6541312,125;312016,750;15,000;2;',
    14.605
  ],
  ['05;A;7002;1000;2000;10;;05;P05;7002;1010;2005;11;;', 10],
  ['05,A,7002,1000.5,2000.5,10.505,P05,7002,1010.5,2005.5,11.5', 10.5]
])('%j is cut where its second row starts', (text, height) => {
  const table = read(text);
  expect(listNames(table)).toEqual(['A', 'P05']);
  expect(list(table, 'height')[0]).toBe(height);
});

test('a line code is found behind the height of a row of cells', () => {
  const {features} = read(
    '05;A;7002;6541310,125;312015,75;14,509;91',
    '05;B;7002;6541312,125;312016,75;15',
    '05;C;7002;6541314,125;312017,75;15',
    '09;99'
  );
  expect(features.map(({geometry}) => geometry.type)).toEqual(['Point', 'LineString']);
  expect(features[0].properties.height).toBe(14.5);
});

test('three rows on a line are all read', () => {
  const rows = ['A', 'B', 'C'].map(
    (name, index) => `05 ${name} 7002 654131${index}.125 312015.750 14.500`
  );
  expect(listNames(read(rows.join(' ')))).toEqual(['A', 'B', 'C']);
});

test('the empty cells that a spreadsheet adds are no part of a row, but a semicolon in text is', () => {
  const table = read(' 00 Felt B;', ' 05 A          7002      6541310.125  312015.750   14.500;;;');
  expect(list(table, 'height')).toEqual([14.5]);
  expect(table.metadata).toMatchObject({comments: ['Felt B;'], warnings: []});
});

test('a northing that ends in ,05 starts no row', () => {
  const table = read('5\tKum 3\t7002\t7010814,05\t529698,93\t137,727\t31\t');
  expect(table.features.map(({geometry}) => geometry.coordinates)).toEqual([
    [529698.93, 7010814.05, 137.727]
  ]);
  expect(table.metadata.warnings).toEqual([]);
});
