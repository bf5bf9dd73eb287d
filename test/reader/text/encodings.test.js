import {parse} from '@loaders.gl/core';
import iconv from 'iconv-lite';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {listNames, listWarnings, row, survey} from '../../helpers/kof.js';

const NAMES = ['BLÅBÆR', 'brønn', 'ØSTÆRåæ'];
const TEXT = survey(NAMES.map(name => row({name})));
const encode = (text, encoding, addBOM = false) =>
  new Uint8Array(iconv.encode(text, encoding, {addBOM}));

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['windows-1252', false],
  ['cp865', false],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true]
])('%s is detected through loaders.gl (byte-order mark: %s)', async (encoding, hasMark) => {
  const table = await parse(encode(TEXT, encoding, hasMark).buffer, KOFLoader);
  expect(listNames(table)).toEqual(NAMES);
  expect(table.metadata).toMatchObject({encoding, warnings: []});
});

test.each(['windows-1252', 'cp865', 'cp850'])(
  'every letter of %s is read as iconv reads it',
  encoding => {
    const bytes = Array.from({length: 128}, (_, index) => 128 + index);
    const letters = [...iconv.decode(Buffer.from(bytes), encoding)].filter(
      letter => !/[\ufffd\xa0]/.test(letter)
    );
    const names = letters.map(letter => `A${letter}B`);
    const table = parseKOF(encode(survey(names.map(name => row({name}))), encoding), {encoding});
    expect(listNames(table)).toEqual(names);
  }
);

test('the first letter outside ASCII can come after a megabyte', () => {
  const table = parseKOF(encode(survey(Array(20_000).fill(row()), row({name: 'KJØR'})), 'cp865'));
  expect(listNames(table).at(-1)).toBe('KJØR');
});

test("Windows' quotation marks are not taken for DOS letters", () => {
  const table = parseKOF(encode(survey(row({name: 'Ola’s'})), 'windows-1252'));
  expect(listNames(table)).toEqual(['Ola’s']);
});

test('files in two encodings, joined, keep their letters and say so', () => {
  const bytes = Buffer.concat([
    encode(TEXT, 'utf-8'),
    encode(survey(row({name: 'SØR'})), 'windows-1252')
  ]);
  const table = parseKOF(bytes);
  expect(listNames(table)).toEqual([...NAMES, 'SØR']);
  expect(listWarnings(table)).toEqual(['mixed-encoding 6']);
});

test('text that was decoded wrongly before it came here is reported', () => {
  const damaged = new TextDecoder().decode(encode(survey(row({name: 'SØR'})), 'windows-1252'));
  expect(listWarnings(parseKOF(damaged))).toEqual(['damaged-text 2']);
});

test('å stored as two characters does not shift the columns', () => {
  const text = survey(row({name: 'Å B', fcode: ''})).normalize('NFD');
  expect(parseKOF(text).features[0].properties).toMatchObject({name: 'Å B', fcode: ''});
});

test.each([
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['no last line end', TEXT.trimEnd()],
  ['a final Ctrl-Z', `${TEXT}\x1a`]
])('%s reads as LF does', (_, text) => {
  expect(parseKOF(text)).toEqual(parseKOF(TEXT));
});

test('the no-break spaces of DOS are blanks, also in a file without letters', () => {
  const table = parseKOF(encode(survey(row().trim().replace(/ +/g, '\xa0')), 'cp865'));
  expect(listNames(table)).toEqual(['P1']);
});

test.each(['kÆ1', 'gmlÆRE'])('%s in DOS is not taken for a quotation mark', name => {
  expect(listNames(parseKOF(encode(survey(row({name})), 'cp865')))).toEqual([name]);
});
