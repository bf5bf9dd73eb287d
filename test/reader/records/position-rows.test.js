import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  catchError,
  EAST,
  listNames,
  listWarnings,
  NORTH,
  row,
  survey
} from '../../helpers/kof.js';

const USUAL = {
  name: 'P1',
  fcode: '8751',
  lineNumber: 2,
  northing: NORTH,
  easting: EAST,
  height: 14.5
};

test.each([
  ['strict columns', row(), {}],
  ['leading zeros', row({name: '0043', fcode: '07'}), {name: '0043', fcode: '07'}],
  ['a space in the name', row({name: 'TS 22531'}), {name: 'TS 22531'}],
  [
    'a space in the name and no code',
    row({name: 'P657 (0)', fcode: ''}),
    {name: 'P657 (0)', fcode: ''}
  ],
  ['no name', row({name: ''}), {name: ''}],
  ['a name longer than its field', row({name: 'GRENSEMERKE_NORD'}), {name: 'GRENSEMERKE_NORD'}],
  [
    'a name and a code that look like coordinates',
    row({name: '6541310', fcode: '312015'}),
    {name: '6541310', fcode: '312015'}
  ],
  [
    'the same, free-spaced',
    '05 6541310 312015 6541310.125 312015.750 14.500',
    {name: '6541310', fcode: '312015'}
  ],
  ['height 0', row({height: 0}), {height: 0}],
  ['a negative height', row({height: -3.25}), {height: -3.25}],
  [
    'a calculation code after a blank height',
    row({height: null, tail: '11'}),
    {height: null, calcCode: '11'}
  ],
  ['a remark', row({tail: '   ved vei'}), {remark: 'ved vei'}],
  ['a comment', row({tail: '11 ! 2 m unna'}), {calcCode: '11', remark: '2 m unna'}],
  ['no leading blank', row().trim(), {}],
  ['an indent', `      ${row()}`, {}],
  ['single spaces', '05 P1 8751 6541310.125 312015.750 14.500', {}],
  ['no-break spaces', row().replaceAll(' ', '\xa0'), {}],
  ['tabs', '05\tP 1\t8751\t6541310.125\t312015.75\t14.5', {name: 'P 1'}],
  ['an empty cell', '05\t\t8751\t6541310.125\t312015.75\t14.5', {name: ''}],
  ['decimal commas', row().replaceAll('.', ','), {}],
  ['plus signs', '05 P1 8751 +6541310.125 +312015.750 +14.5', {}],
  [
    'no decimals',
    '05 1 2 6541310 312015 14',
    {name: '1', fcode: '2', northing: 6541310, easting: 312015, height: 14}
  ],
  [
    'wide columns',
    ' 05 P1               8751           6541310.12500     312015.75000     14.50000',
    {}
  ],
  ["a spreadsheet's cells", '5;P1;8751;6541310,125;312015,75;14,5', {}],
  ["a spreadsheet's quotes", `"${row()}"`, {}]
])('a row with %s is read', (_, text, differences) => {
  const table = parseKOF(survey(text));
  expect(table.features.map(({properties}) => properties)).toEqual([{...USUAL, ...differences}]);
  expect(table.metadata.warnings).toEqual([]);
});

describe.each([
  ['a blank northing', row({north: null})],
  ['a blank easting', row({east: null})],
  ['a letter in a coordinate', row({east: '312O15.750'})],
  ['a letter in the height', row({height: '14.5OO'})],
  ['a missing coordinate, free-spaced', '05 P1 8751 6541310.125 14.500'],
  ['a lost digit', row({north: 654131.125})],
  ['north and east 0', row({north: 0, east: 0})],
  ['no block number', 'Innmålt av NN'],
  ['over 4,096 characters', row({tail: 'x'.repeat(5000)})]
])('a row with %s', (_, text) => {
  const file = survey(at(1, 1, {name: 'A'}), text, at(2, 2, {name: 'B'}));

  test('is left out with a warning, and costs no other row', () => {
    const table = parseKOF(file);
    expect(listNames(table)).toEqual(['A', 'B']);
    expect(listWarnings(table)).toEqual(['bad-row 3']);
    expect(table.metadata.counts).toMatchObject({rows: 4, positions: 2, bad: 1});
  });

  test('is an error when strict', () => {
    expect(catchError(() => parseKOF(file, {strict: true}))).toMatchObject({
      code: 'bad-row',
      line: 3
    });
  });
});

test('a file cut off inside a coordinate gives no position from that row', () => {
  for (const length of [30, 40, 44, 46, 52, 55]) {
    const table = parseKOF(survey(row({name: 'A'})) + row().slice(0, length));
    expect([length, listNames(table), listWarnings(table)]).toEqual([length, ['A'], ['bad-row 3']]);
  }
});

test('rows that are switched off are counted, without a warning', () => {
  const {features, metadata} = parseKOF(
    survey(`-${row().slice(1)}`, '-----', '', ' 00 Fra NN', row())
  );
  expect(features).toHaveLength(1);
  expect(metadata).toMatchObject({
    comments: ['Fra NN'],
    warnings: [],
    counts: {rows: 6, disabled: 2, blank: 1}
  });
});

test('100 warnings of a code are kept, and all are counted', () => {
  const {warnings, counts} = parseKOF(survey(row(), Array(250).fill(' 05 P2'))).metadata;
  expect(warnings).toHaveLength(100);
  expect(counts.warnings).toEqual({'bad-row': 250});
});
