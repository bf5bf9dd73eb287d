import {gzipSync} from 'node:zlib';
import {KOFError, parseKOF} from 'loaders.gl-kof';
import {catchError, listWarnings, row, survey} from '../helpers/kof.js';

const numbered = Array.from(
  {length: 60},
  (_, index) => `${String(index).padStart(2, '0')},Oslo,59.9,10.7`
);

test.each([
  ['nothing', '', 'empty'],
  ['blank rows', ' \n\n', 'empty'],
  ['a CSV', 'name,lat,lng\nA,59.9,10.7\n', 'no KOF rows'],
  ['a CSV with row numbers', `id,name,lat,lng\n${numbered.join('\n')}`, 'no KOF rows'],
  ['a web page', '<!doctype html>\n<title>404</title>\n', 'no KOF rows'],
  ['minified JSON', JSON.stringify(Array(9000).fill({a: 1})), 'no KOF rows'],
  [
    'SOSI',
    '.HODE\n..TEGNSETT UTF-8\n.PUNKT 1:\n..NØ\n6541310125 312015750\n.SLUTT\n',
    'no KOF rows'
  ],
  ['a zip', Buffer.from('PK\x03\x04\x14\0\0\0 site.kof'), 'zip'],
  ['compressed bytes', gzipSync(survey(row())), 'binary'],
  ['no text or bytes', {features: []}, 'an object']
])('%s is not-kof', (_, input, cause) => {
  const error = catchError(() => parseKOF(input));
  expect(error).toBeInstanceOf(KOFError);
  expect(error).toMatchObject({code: 'not-kof', message: expect.stringContaining(cause)});
});

test('input over maxBytes is too-large, and points to parseInBatches', () => {
  const error = catchError(() => parseKOF(survey(row()), {maxBytes: 50}));
  expect(error).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('parseInBatches')
  });
});

test.each([
  ['sourceCrs', 25832],
  ['sourceCrs', 'UTM-ish'],
  ['defaultCrs', ''],
  ['targetCrs', '+proj=none'],
  ['inferCrs', 'no'],
  ['encoding', 'klingon'],
  ['missingHeight', NaN],
  ['curves', 0],
  ['maxBytes', -1],
  ['sourceCRS', 'EPSG:25832']
])('%s: %j is a bad-option that names it', (name, value) => {
  const error = catchError(() => parseKOF(survey(row()), {[name]: value}));
  expect(error.code).toBe('bad-option');
  expect(error.message.slice(0, 40)).toContain(name);
});

test('KOF without positions is an empty table with a warning', () => {
  const table = parseKOF(survey(' 00 Ingen punkter'));
  expect(table.features).toEqual([]);
  expect(table).not.toHaveProperty('bbox');
  expect(listWarnings(table)).toEqual(['no-features 1']);
});

test('a file whose positions are all switched off says so, and one with only a ruler does not', () => {
  const readMessage = text => parseKOF(survey(text)).metadata.warnings[0].message;
  expect(readMessage(`-${row().slice(1)}`)).toContain('switched off');
  expect(readMessage('-05 PPPPPPPPPP KKKKKKKK XXXXXXXX.XXX YYYYYYY.YYY')).toContain('no positions');
});
