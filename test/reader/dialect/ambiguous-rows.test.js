import {parseKOF} from 'loaders.gl-kof';
import {lines, listWarnings} from '../../helpers/kof.js';

const read = (...rows) => parseKOF(lines(...rows), {targetCrs: 'source'});
const list = (table, key) => table.features.map(({properties}) => properties[key]);
const withTabs = text => text.replaceAll(' ', '\t');

describe('tabs without an empty cell', () => {
  test('a calculation code in the cell of the height is no height', () => {
    const table = read(
      [
        '05 A KUM 6541310.125 312015.750 614.500',
        '05 B KUM 6541312.125 312016.750 615.250',
        '05 C KUM 6541314.125 312017.750 614.750 11',
        '05 D KUM 6541316.125 312018.750 11'
      ].map(withTabs)
    );
    expect(list(table, 'height')).toEqual([614.5, 615.25, 614.75, null]);
    expect(listWarnings(table)).toEqual(['doubtful-row 4']);
  });

  test('small round numbers that fill every cell are read by their place', () => {
    const table = read(['05 1 10 100 200 12', '05 2 10 110 205 11'].map(withTabs));
    expect([list(table, 'height'), listWarnings(table)]).toEqual([[12, 11], []]);
  });

  test('one empty cell shows that the others are in place', () => {
    const table = read(
      ['05 A  6541310.125 312015.750 614.500', '05 B KUM 6541316.125 312018.750 11'].map(withTabs)
    );
    expect([list(table, 'height'), listWarnings(table)]).toEqual([[614.5, 11], []]);
  });
});

describe('single blanks', () => {
  test('a row is expected to have a calculation code when all the others have one', () => {
    const table = read(
      ['13.25 12', '12.5 12', '11.75 12', '12.25 12', '12'].map(
        (end, index) => `05 P${index} KUM 654131${index}.125 312015.75 ${end}`
      )
    );
    expect(list(table, 'height')).toEqual([13.25, 12.5, 11.75, 12.25, null]);
  });

  test.each(['KUM', 'SLUK', '8250'])('the code %s is read among tabs and padding', code => {
    for (const gap of ['\t', '   ']) {
      const table = read(
        '05\tK1\tKUM\t6541310.125\t312015.750\t14.500',
        `05 K2 ${code}\t\t6541319.125\t312019.750\t14.500`,
        ['05', 'K3', 'KUM', '6541328.125', '312023.750', '14.500'].join(gap)
      );
      expect(table.features[1].properties).toMatchObject({name: 'K2', fcode: code});
      expect(listWarnings(table)).toEqual([]);
    }
  });

  test.each(['TERR', 'KUM'])('a bad row with the code %s is named without it', code => {
    const {metadata} = read(
      '05 X0 TERR 6541310.125 312015.750 14.500',
      `05 X1 ${code} 654131x.125 312019.750 14.500`,
      '05 X2 TERR 6541319.125 312019.750 14.500'
    );
    expect(metadata.warnings).toMatchObject([{code: 'bad-row', details: {name: 'X1'}}]);
  });

  test('a letter behind a number may be part of the name', () => {
    const table = read('05 101 A 6541310.125 312015.750', '05 102 A 6541312.125 312016.750');
    expect(listWarnings(table)).toEqual(['doubtful-row 1', 'doubtful-row 2']);
  });

  test.each(['14:500', 'x4.500'])(
    'the height %s is not taken for a remark without a warning',
    height => {
      expect(listWarnings(read(`05 A KUM 6541310.125 312015.750 ${height}`))).toHaveLength(1);
    }
  );
});

test('a code that meets its name is found among rows without a code', () => {
  const codes = ['', 'SLUK', '', '', '7001', '', 'SLUK', '', '7001'];
  const table = read(
    codes.map(
      (code, index) => ` 05 VA-2024-10${index}${code.padEnd(10)}654131${index}.125  312015.750`
    )
  );
  expect(list(table, 'fcode')).toEqual(codes);
});

describe.each([
  ['blanks', text => text],
  ['tabs', withTabs]
])('observations with %s', (_, spell) => {
  const listBadRows = text =>
    listWarnings(read(['05 S 1000 6541310.125 312015.750 14.500', text].map(spell))).filter(
      warning => warning.startsWith('bad-row')
    );

  test.each([
    ...['1..60', '1.55O', '1.OO', 'l,6', 'x.60', '1-600'].flatMap(height => [
      `03 1 7001 340.3791 98.3423 40.324 ${height}`,
      `02 S ${height} 32`,
      `02 S HP ${height}`
    ]),
    '03 1 7001 340.3791 98:3423 40.324 1.600',
    '03 1 7001 340.3791 98.3423 x0.324 1.600',
    '03 1 340O3791 98.3423 40.324 1.600'
  ])('the typo in %j makes a bad row', text => {
    expect(listBadRows(text)).toEqual(['bad-row 2']);
  });

  test.each([
    '03 1 V4.21 340.3791 98.3423 40.324 1.600',
    '03 1 7001 340.3791 98.3423 40.324 d=0.65'
  ])('%j has no typo', text => expect(listBadRows(text)).toEqual([]));
});
