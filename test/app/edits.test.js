// Editing a row changes that row, and no other byte.
import {parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {editRow, isVersionOf, undoEdit} from '../../examples/kepler/edit/edits.ts';
import {isSwitchedOff, switchOff, switchOn} from '../../examples/kepler/edit/switch-row.ts';
import {splitRows} from '../../examples/kepler/rows/file-rows.ts';
import {at, header, lines, listNames, listWarnings, survey, toBytes} from '../helpers/kof.js';
import {known, measure} from '../kepler/surveys/files.js';

const DOS = {Ø: '\x9d', Å: '\x8f', æ: '\x91'};
const ENCODERS = {
  'UTF-8': text => Buffer.from(text),
  'UTF-8 with a mark': text => Buffer.from(`\ufeff${text}`),
  'Windows-1252': text => Buffer.from(text, 'latin1'),
  DOS: text =>
    Buffer.from(
      text.replace(/[ØÅæ]/g, letter => DOS[letter]),
      'latin1'
    ),
  'UTF-16 LE': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': text => Buffer.from(text, 'utf16le')
};
const JOINERS = {
  LF: rows => `${rows.join('\n')}\n`,
  CR: rows => `${rows.join('\r')}\r`,
  'CRLF and Ctrl-Z': rows => `${rows.join('\r\n')}\r\n\x1a`,
  'Ctrl-Z for a last line end': rows => `${rows.join('\r\n')}\x1a`,
  'mixed line ends': rows =>
    rows.map((row, index) => row + ['\r\n', '\r', '\n'][index % 3]).join('')
};

const open = bytes => ({bytes: new Uint8Array(bytes), edits: []});
const split = ({bytes}) => splitRows(bytes, readSurvey(bytes).metadata.encoding);
const edit = (draft, line, text) => editRow(draft, split(draft), line, text);
const toHex = ({bytes}) => Buffer.from(bytes).toString('hex');

describe.each(Object.entries(ENCODERS))('in %s', (_, encode) => {
  test.each(Object.entries(JOINERS))('with %s, only the edited rows change', (__, join) => {
    const bad = at(5, 0, {name: 'BRØNN'}).replace('6541310', '654I310');
    const rows = [header(), at(0, 0, {name: 'ÅS'}), bad, at(9, 0, {name: 'SØR'})];
    const original = open(encode(join(rows)));
    const [{line}] = parseKOF(original.bytes).metadata.warnings;
    expect([split(original).count, split(original).read(line)]).toEqual([4, bad]);

    const wanted = [switchOff(rows[0]), rows[1], at(5, 0, {name: 'Bæ Ø'}), `${rows[3]} ! Å`];
    const edited = [3, 4, 1].reduce((draft, each) => edit(draft, each, wanted[each - 1]), original);
    expect(toHex(edited)).toBe(encode(join(wanted)).toString('hex'));
    expect(undoEdit(undoEdit(undoEdit(edited)))).toEqual(original);
    expect(isVersionOf(edited, original.bytes)).toBe(true);
    expect(isVersionOf(original, edited.bytes)).toBe(false);
  });
});

test('a row from a file in another encoding keeps its letters', () => {
  const join = height =>
    Buffer.concat([
      Buffer.from(survey(at(0, 0, {name: 'ÅSØ'}))),
      Buffer.from(lines(at(5, 0, {name: 'BRØNN', height})), 'latin1')
    ]);
  const edited = edit(open(join(1)), 3, at(5, 0, {name: 'BRØNN', height: 2}));
  expect(toHex(edited)).toBe(join(2).toString('hex'));
});

test('a letter whose UTF-16 has the byte of a line end ends no row', () => {
  const text = survey(at(0, 0, {name: 'Čč'}), at(5, 0, {name: 'B'}));
  expect(split(open(ENCODERS['UTF-16 LE'](text))).read(3)).toBe(at(5, 0, {name: 'B'}));
});

test.each([
  ['Windows-1252', 'Čáhci', ['Č']],
  ['DOS', '5€', ['€']]
])('%s refuses the name %s', (encoding, name, letters) => {
  const draft = open(ENCODERS[encoding](survey(at(0, 0, {name: 'BRØNN'}))));
  expect(edit(draft, 2, at(0, 0, {name}))).toEqual({letters});
});

test.each([
  ['BRØNN', 'latin1'],
  ['Čáhci', 'utf8'],
  ['A’', 'utf8']
])('a file of plain ASCII gets the name %s in %s', (name, encoding) => {
  const edited = edit(open(toBytes(survey(at(0, 0)))), 2, at(0, 0, {name}));
  expect(toHex(edited)).toBe(Buffer.from(survey(at(0, 0, {name})), encoding).toString('hex'));
  expect(listNames(parseKOF(edited.bytes))).toEqual([name]);
});

test('the same text is no edit', () => {
  const draft = open(toBytes(survey(at(0, 0))));
  expect(edit(draft, 2, at(0, 0))).toBe(draft);
});

test('an emptied row of a list gives no point and no warning, and the rows keep their numbers', () => {
  const rows = [
    'A;6541310,125;312015,750\r',
    'B;6541311,125;312016,750\n',
    'C;6541312,125;312017,750\n'
  ];
  const draft = open(toBytes(`Punkt;Nord UTM32;Øst\n${rows.join('')}`));
  const table = readSurvey(edit(draft, 3, '').bytes);
  expect(table.features.map(({properties}) => properties)).toMatchObject([
    {name: 'A', lineNumber: 2},
    {name: 'C', lineNumber: 4}
  ]);
  expect(listWarnings(table)).toEqual([]);
});

describe('switching off', () => {
  test.each([
    [' 05 P1   8751', '-05 P1   8751', ' 05 P1   8751'],
    ['05 P1', '-05 P1', ' 05 P1'],
    ['   05 P1', '  -05 P1', '   05 P1'],
    ['> 02 S', '>-02 S', '> 02 S'],
    ['5;P1;8751', '-5;P1;8751', ' 5;P1;8751'],
    ['"05";"P1"', '"-05";"P1"', '"05";"P1"'],
    [' 13.714', '- 13.714', '  13.714'],
    ['Side 2', '-Side 2', ' Side 2']
  ])('makes %j into %j, and switching on makes that %j', (text, off, on) => {
    expect([switchOff(text), switchOn(off)]).toEqual([off, on]);
    expect([text, off].map(isSwitchedOff)).toEqual([false, true]);
  });

  test.each([
    ['in columns', row => row],
    ['indented', row => `   ${row}`],
    ['in a mail', row => `>${row}`],
    ['in quotes', row => `"${row}"`],
    ['in cells', row => row.trim().replace(/ +/g, ';')],
    ['in quoted cells', row => `"${row.trim().replace(/ +/g, '";"')}"`]
  ])('takes a point %s off the map, without a warning', (_, spell) => {
    const rows = ['A', 'B', 'C'].map((name, index) => spell(at(index, 0, {name})));
    const table = parseKOF(survey(rows.with(1, switchOff(rows[1]))));
    expect([listNames(table), listWarnings(table)]).toEqual([['A', 'C'], []]);
  });

  test('a set-up does not pass its sights to the one above', () => {
    const [setUp, ...sights] = measure('T', 'S', 'SECOND');
    const text = survey(known(), measure('S', 'T', 'FIRST'), switchOff(setUp), sights);
    expect(listNames(parseKOF(text))).toEqual(['S', 'T', 'FIRST']);
  });
});

test.each([
  ['A\r\nB\r\nC\r\n', 'A\r\n\r\nC\r\n'],
  ['A\nB\n', 'A\n\n'],
  ['A\rB\nC\n', 'A\r \nC\n'],
  ['A\nB', 'A\n ']
])('an emptied row keeps a blank only if it would vanish: %j', (before, after) => {
  const bytes = new Uint8Array(Buffer.from(before));
  const edited = editRow({bytes, edits: []}, splitRows(bytes, 'utf-8'), 2, '');
  expect(Buffer.from(edited.bytes).toString()).toBe(after);
});
