// A point that is edited in fields is written in its file's own layout, or not at all.
import {readSurvey} from 'loaders.gl-kof/convert';
import {editPoint, showField} from '../../examples/kepler/edit/edit-point.ts';
import {editText} from '../../examples/kepler/edit/edit-text.ts';
import {locateFields} from '../../examples/kepler/edit/locate-fields.ts';
import {FIELDS} from '../../examples/kepler/edit/points.ts';
import {at, header, lines, row, survey} from '../helpers/kof.js';
import {describeOutcome, openFile} from './open-file.js';

/** Gives the new text of the file, or the messages that the user gets instead. */
function edit(text, line, fields, encoding = 'utf8') {
  const {draft, file} = openFile(Buffer.from(text, encoding));
  return describeOutcome(editPoint(draft, file, line, fields), encoding);
}

const POINTS = [
  ['SK5', 'KUM', '6541310.125', '312015.750', '14.500'],
  ['SK6', '8751', '6541312.250', '312017.500', '9.250'],
  ['BRØNN12', 'GRENSE', '6541314.375', '312019.125', '114.125'],
  ['7', 'KUM', '6541316.500', '312021.000', '15.000']
];

const padBytes = (text, width) => text + ' '.repeat(width - Buffer.byteLength(text));
const toComma = number => number.replace('.', ',');
const group = number => number.replace(/\d(?=(\d{3})+,)/g, '$& ');
const standard = ([name, fcode, north, east, height]) => row({name, fcode, north, east, height});
/** Does what an editor does that saves blanks as tabs. */
const entab = text => text.replace(/.{8}/g, piece => piece.replace(/ {2,}$/, '\t'));

/** For each layout: its first row, and how it writes a point. */
const LAYOUTS = {
  'KOF’s columns': [header(), standard],
  'KOF’s columns with a remark': [header(), point => `${standard(point).padEnd(57)} 11 ved vei`],
  'KOF’s columns with trailing blanks': [header(), point => standard(point).padEnd(80)],
  'KOF’s columns with decimal commas': [header(), point => standard(point).replaceAll('.', ',')],
  'KOF’s columns without the first blank': [header(), point => standard(point).slice(1)],
  'KOF’s columns in a mail': [header(), point => `> ${standard(point)}`],
  'right-aligned names': [
    header(),
    ([name, code, ...rest]) => standard([name.padStart(10), code.padStart(8), ...rest])
  ],
  'east first': [
    header(22, '$21100000000'),
    ([name, code, n, e, h]) => standard([name, code, e, n, h])
  ],
  'columns that count bytes': [
    header(),
    ([name, code, n, e, h]) =>
      ` 05 ${padBytes(name, 10)} ${padBytes(code, 8)} ${n.padStart(12)} ${e.padStart(11)} ${h.padStart(8)}`.trimEnd()
  ],
  'wider columns': [
    header(),
    ([name, code, n, e, h]) =>
      ` 05 ${name.padEnd(16)} ${code.padEnd(12)} ${n.padStart(14)} ${e.padStart(13)} ${h.padStart(10)}`.trimEnd()
  ],
  'left-aligned numbers': [
    header(),
    ([name, code, n, e, h]) =>
      ` 05 ${name.padEnd(12)} ${code.padEnd(9)} ${n.padEnd(13)} ${e.padEnd(12)} ${h}`.trimEnd()
  ],
  tabs: [header(), point => ['05', ...point].join('\t')],
  'single blanks': [header(), point => ['05', ...point].filter(Boolean).join(' ')],
  'double blanks': [header(), point => ['05', ...point].filter(Boolean).join('  ')],
  'KOF in cells': [header(), point => ['5', ...point.map(toComma)].join(';')],
  'a list with semicolons': [
    'Punkt;Kode;Nord UTM32;Øst;Høyde;Dato',
    point => [...point.map(toComma), '3.11.2025'].join(';')
  ],
  'a list with grouped digits': [
    'Punkt;Kode;Nord UTM32;Øst;Høyde',
    point => point.map(toComma).map(group).join(';')
  ],
  'a list with east first, in quotes': [
    '"Øst","Nord UTM32","Høyde","Punkt","Kode"',
    ([name, code, n, e, h]) => `"${[e, n, h, name, code].join('","')}"`
  ],
  'a list with commas and blanks': [
    'Name, North UTM32, East, Height, Code',
    ([name, code, ...numbers]) => [name, ...numbers, code].join(', ')
  ],
  'a list with tabs': ['Punkt\tKode\tNord UTM32\tØst\tHøyde', point => point.join('\t')],
  'a list with single blanks': [
    '# UTM32',
    ([name, code, ...numbers]) => [name, ...numbers, code].filter(Boolean).join(' ')
  ],
  'a list in columns': [
    '# UTM32',
    ([name, code, n, e, h]) =>
      `${name.padEnd(12)}${n.padStart(13)}${e.padStart(13)}${h.padStart(10)}  ${code}`.trimEnd()
  ]
};

describe.each(Object.entries(LAYOUTS))('in %s', (layout, [first, write]) => {
  const toFile = points => lines(first, points.map(write));
  const change = values => POINTS.with(1, Object.assign([...POINTS[1]], values));

  test.each([
    ['a longer name', {name: 'SK6_NY'}, {0: 'SK6_NY'}],
    ['a name with Å, and a shorter code', {name: 'ÅS', fcode: 'VA'}, {0: 'ÅS', 1: 'VA'}],
    ['a height with a comma', {height: '112,5'}, {4: '112.500'}],
    ['a negative height', {height: '−.25'}, {4: '-0.250'}],
    [
      'both coordinates',
      {northing: '6 541 313', easting: '312016.1'},
      {2: '6541313.000', 3: '312016.100'}
    ]
  ])('%s is written as the file would have it', (__, fields, values) => {
    expect(edit(toFile(POINTS), 3, fields)).toBe(toFile(change(values)));
  });

  test.each([
    ['height', 4],
    ['fcode', 1]
  ])('the %s can be cleared, and filled in again', (field, index) => {
    const blank = toFile(change({[index]: ''}));
    const movesFields =
      field === 'fcode' ? /^(single|double) blanks/ : /^a list with single blanks/;
    expect(edit(toFile(POINTS), 3, {[field]: ''})).toEqual(
      movesFields.test(layout)
        ? {text: blank, warnings: [expect.stringMatching('one field fewer')]}
        : blank
    );
    expect(edit(blank, 3, {[field]: POINTS[1][index]})).toBe(toFile(POINTS));
  });
});

describe('a value that does not fit', () => {
  const toFile = name => lines(LAYOUTS[name][0], POINTS.map(LAYOUTS[name][1]));

  test.each([
    ['KOF’s columns', {name: 'ABCDEFGHIJK'}, /The name is too long: 11 characters .* holds 10/],
    ['KOF’s columns', {fcode: 'ABCDEFGHI'}, /The code is too long: .* holds 8/],
    ['KOF’s columns', {height: '-1234.5'}, /The height is too long: .* “-1234.500”/],
    ['columns that count bytes', {name: 'ABCDEFGHIØ'}, /11 characters .* holds 10/],
    ['wider columns', {name: 'ABCDEFGHIJKLMNOPQ'}, /the column holds 16/],
    ['single blanks', {name: 'SK 6'}, /Name cannot have a blank/],
    ['a list in columns', {name: 'SK 6'}, /Name cannot have a blank/],
    ['single blanks', {name: ''}, /Name cannot be blank in this row: “8751”/],
    ['KOF’s columns', {height: '14.5.1'}, /Height must be a number/],
    ['KOF’s columns', {northing: ''}, /North must be a number/],
    [
      'KOF’s columns',
      {northing: '312017.5', easting: '6541312.25'},
      /North would be read as “6541312.25”/
    ],
    ['KOF’s columns', {northing: '65413122.5'}, /would no longer give a point/]
  ])('is refused in %s: %j', (layout, fields, message) => {
    expect(edit(toFile(layout), 3, fields)).toEqual({refusal: expect.stringMatching(message)});
  });

  test('is refused if the encoding lacks a letter', () => {
    expect(edit(toFile('KOF’s columns'), 3, {name: 'Čáhci'}, 'latin1').refusal).toMatch(
      'cannot hold “Č”'
    );
  });

  test('is refused if a list has no column for it', () => {
    const list = lines('Punkt;Nord UTM32;Øst', 'A;6541310,125;312015,750');
    expect(edit(list, 2, {height: '3'}).refusal).toMatch('Height has no column');
  });

  test.each([
    ['14.5678', '14.568'],
    ['14,8255', '14.826'],
    ['-14,8255', '-14.826'],
    ['14.82549', '14.825'],
    ['9.9995', '10.000'],
    ['-0.0004', '0.000']
  ])('is rounded to the file’s decimals, with a warning: %s', (typed, height) => {
    expect(edit(survey(at(0, 0)), 2, {height: typed})).toEqual({
      text: survey(at(0, 0, {height})),
      warnings: [expect.stringContaining(`rounded to ${height}`)]
    });
  });

  test('makes a file of plain ASCII into UTF-8 only with a warning', () => {
    expect(edit(survey(at(0, 0)), 2, {name: 'Čáhci'}).warnings).toEqual([
      expect.stringMatching('would become UTF-8')
    ]);
    expect(edit(survey(at(0, 0)), 2, {name: 'ÅS'}, 'latin1')).toBe(survey(at(0, 0, {name: 'ÅS'})));
  });
});

test('KOF’s columns hold a name with a blank, and one that fills them', () => {
  for (const name of ['KUM 1', 'ABCDEFGHIJ'])
    expect(edit(survey(at(0, 0)), 2, {name})).toBe(survey(at(0, 0, {name})));
});

test('clearing a code asks first where single blanks line up by chance', () => {
  const rows = [1, 2, 3].map(index => `05 P${index} 8751 654131${index}.125 312015.750 14.500`);
  expect(edit(survey(rows), 3, {fcode: ''}).warnings).toEqual([
    expect.stringMatching('one field fewer')
  ]);
});

test('a name that another point has is given only with a warning', () => {
  const write = (name, height = 14.5) => survey(at(0, 0, {name: 'A'}), at(5, 0, {name, height}));
  const warned = {
    text: write('A'),
    warnings: [expect.stringMatching('Row 2 already has a point named “A”')]
  };
  expect(edit(write('B'), 3, {name: 'A'})).toEqual(warned);
  const {draft, file} = openFile(Buffer.from(write('B')));
  expect(describeOutcome(editText(draft, file, 3, at(5, 0, {name: 'A'})))).toEqual(warned);
  expect(edit(write('A'), 3, {height: '15'})).toBe(write('A', 15));
});

test('tabs that pad the columns are kept, and still line up', () => {
  const toFile = values => survey(POINTS.with(1, values).map(standard).map(entab));
  const fields = {name: 'SK6_NY', fcode: 'VA', height: '112,5'};
  expect(edit(toFile(POINTS[1]), 3, fields)).toBe(
    toFile(['SK6_NY', 'VA', '6541312.250', '312017.500', '112.500'])
  );
});

test('a last number with no room before it grows to the right', () => {
  const write = height => survey(` 05 P1      2402     6541310.125   312015.750 ${height}`);
  expect(edit(write('0.000'), 2, {height: '12,5'})).toBe(write('12.500'));
});

test('a row that has left the columns goes back into them', () => {
  const rows = [0, 1, 2].map(east => at(east, 0, {name: `SK${east}`, tail: '11 lokk'}));
  const shifted = rows.with(1, rows[1].replace('SK1', 'SK1_NY'));
  expect(edit(survey(shifted), 3, {name: 'SK1'})).toBe(survey(rows));
});

test('a name that was too long already does not stop an edit of the height', () => {
  const write = height => survey(at(0, 0), at(1, 0, {name: 'ET_LANGT_NAVN', height}), at(2, 0));
  expect(edit(write(14.5), 3, {height: '15'})).toBe(write(15));
});

test('a letter far from the row shows that the columns count bytes', () => {
  const [first, write] = LAYOUTS['columns that count bytes'];
  const toFile = name =>
    lines(first, [POINTS[0].with(0, name), ...Array(80).fill(POINTS[1]), POINTS[2]].map(write));
  expect(edit(toFile('SK5'), 2, {name: 'SØR'})).toBe(toFile('SØR'));
});

test('feet and millimetres are shown and written in the file’s unit', () => {
  const inFeet = height =>
    lines(header(22, '$11200000000'), row({north: 21460991.224, east: 1023673.72, height}));
  const {file} = openFile(Buffer.from(inFeet(47.5)));
  expect(FIELDS.map(field => showField(locateFields(file, 2), field))).toEqual([
    'P1',
    '8751',
    '21460991.224',
    '1023673.720',
    '47.500'
  ]);
  expect(edit(inFeet(47.5), 2, {height: '50'})).toBe(inFeet(50));
  const list = height =>
    lines('Punkt;Nord UTM32;Øst;Høyde (mm)', `A;6541310,125;312015,750;${height}`);
  expect(edit(list(14500), 2, {height: '14620'})).toBe(list(14620));
});

test('a list that drops trailing zeros takes more decimals, and keeps a unit in the cell', () => {
  const list = height => lines('Punkt;Nord UTM32;Øst;Høyde', `A;6541310,1;312015,75;${height} m`);
  expect(edit(list('14,5'), 2, {height: '14.625'})).toBe(list('14,625'));
});

test('a name with the list’s separator is put in quotes', () => {
  const list = name => lines('Name,North UTM32,East', `${name},6541310.125,312015.750`);
  expect(edit(list('A'), 2, {name: 'A, "old"'})).toBe(list('"A, ""old"""'));
});

test('each row of a mean is edited by its own numbers', () => {
  const write = height => survey(at(0, 0), at(0.01, 0, {height, tail: '38'}));
  expect(readSurvey(write(14.51)).features).toHaveLength(1);
  expect(edit(write(14.51), 3, {height: '14.52'})).toBe(write(14.52));
});

test('a vertex of a line has fields, and a comment or a bad row has none', () => {
  const text = survey(
    ' 09 91',
    at(0, 0),
    at(1, 0),
    ' 09 99',
    ' 00 Kum',
    at(2, 0, {north: '654I310.125'})
  );
  const {file} = openFile(Buffer.from(text));
  expect([1, 2, 3, 4, 5, 6, 7].filter(line => locateFields(file, line))).toEqual([3, 4]);
});
