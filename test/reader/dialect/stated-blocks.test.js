// What a row states beats what its numbers look like.
import {parseKOF} from 'loaders.gl-kof';
import {at, lines, listNames, listWarnings} from '../../helpers/kof.js';

const read = (...rows) => parseKOF(lines(...rows), {targetCrs: 'source'});
const list = (table, key) => table.features.map(({properties}) => properties[key]);
const inColumns = ['A', 'B', 'C'].map((name, index) => at(index, 2 * index, {name}));
const inWords = inColumns.map(text => text.trim().replace(/ +/g, ' '));

describe.each([
  ['columns', inColumns],
  ['single blanks', inWords]
])('among rows in %s', (_, rows) => {
  test.each([
    ' 00 Basestasjon: 6541320.123 312035.456 15.200',
    ' 00 6541320.123 312035.456 15.200',
    ' 00 Målt 05 juni fra 6541310.125 312015.750',
    ' 00 Målt 05 juni 6541310.125 312015.750 14.500',
    ' 09 Base i 6541320.123 312035.456',
    '! Base 6541320.123 312035.456'
  ])('%j is a comment', comment => {
    const table = read(comment, rows);
    expect([listNames(table), listWarnings(table)]).toEqual([['A', 'B', 'C'], []]);
    expect(table.metadata.comments).toHaveLength(1);
  });

  test('a whole row that ran into a comment is reported, and not read', () => {
    const table = read(rows[0], rows[1], ` 00 slutt ${rows[2].trim()}`);
    expect([listNames(table), listWarnings(table)]).toEqual([['A', 'B'], ['doubtful-row 3']]);
  });
});

describe('in a local grid, where names and codes look like coordinates', () => {
  const start = [
    '05 1000 1101 1000.000 1000.000 10.000',
    '05 1001 1101 1100.000 1000.000 10.000',
    '02 1000 1101 1.550',
    '03 1001 1101 0.0000 100.0000 100.000 1.550'
  ];
  const sight = '03 7 8751 100.0000 100.0000 20.000 1.550';

  test('set-ups and sights are what they say', () => {
    const table = read(start, sight);
    expect(listWarnings(table)).toEqual([]);
    expect(list(table, 'easting')[2]).toBeCloseTo(1020, 3);
  });

  test('a bad 02 row ends the set-up before it', () => {
    const table = read(start, '02 1001 1101 1.55O', sight);
    expect(listNames(table)).toEqual(['1000', '1001']);
    expect(listWarnings(table)).toContain('bad-row 5');
  });
});

test.each([
  [[34.5, 35, 36]],
  [['34.500', '35.250', '36.000', 35]],
  [[11.5, 12, 11, 12.25]],
  [[14, 15, 17, 12]]
])('the heights %j agree with each other', heights => {
  const table = read(
    heights.map((height, index) => `05 P${index} 7001 654131${index}.125 312015.750 ${height}`)
  );
  expect([list(table, 'height'), listWarnings(table)]).toEqual([heights.map(Number), []]);
});

test.each([
  ['left-aligned columns', [' 05 X          2418     113950.250               13.000']],
  [
    'left-aligned columns of a local grid',
    [' 05 X          2418                  2000.500    13.000']
  ],
  ['tabs', ['05\tX\t2418\t113950.250\t\t13.000', '05\tX\t2418\t\t1212710.500\t13.000']],
  [
    'single blanks',
    [
      '05 X 2418 113950.250 13.000',
      '05 X 2418 1212710.500',
      '05 A 2418 113950.250 1212710.500 13.000'
    ]
  ],
  [
    'single blanks in a local grid',
    ['05 X 1101 1010.000 10.000', '05 X 1101 2005.000 10.000', '05 A 1101 1000.000 2000.000 10.000']
  ]
])('no code or height stands in for a coordinate, in %s', (_, rows) => {
  const table = read(rows);
  const badCount = rows.filter(text => text.includes('X')).length;
  expect(listNames(table)).toEqual(Array(rows.length - badCount).fill('A'));
  expect(table.metadata.counts.bad).toBe(badCount);
});
