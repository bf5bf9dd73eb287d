import {parseKOF} from 'loaders.gl-kof';
import {describeKofProblem} from '../../src/problems/describe.ts';
import {catchError, header, lines, row} from '../helpers/kof.js';

const OSLO = row({north: 6642681.51, east: 597868.381});
const NTM_ROW = row({north: 1212789.515, east: 113987.851});
const LOCAL_ROW = row({north: 1000, east: 2000});
const UTM = '+proj=utm +zone=32';

/** The error, or the warning of this kind. */
function findProblem(kind, rows, options) {
  try {
    return parseKOF(lines(rows), options).metadata.warnings.find(
      ({details}) => details.kind === kind
    );
  } catch (error) {
    return error;
  }
}

test.each([
  ['system-guessed', [row()], {}, 'ved Stavanger'],
  ['ksys-guessed', [header(), ' 00 K.sys 22 is a guess.', row()], {}, 'ved Stavanger'],
  ['other-system-named', [header(), ' 00 UTM33', OSLO], {}, 'utenfor Norge'],
  ['other-system-named', [NTM_ROW], {defaultCrs: 'EPSG:25832', near: [10.7, 59.9]}, 'valgte'],
  ['unknown-system-named', [header(), ' 00 KOORDSYS 101', OSLO], {}, 'lokalt system, K.sys 101'],
  ['local-grid-named', [header(), ' 00 Lokalt system', OSLO], {}, 'et lokalt system'],
  ['datum-in-sentence', [header(), ' 00 Gammelt kart i ED50', OSLO], {}, '200 m'],
  ['only-source-named', [' 00 Fra NGO48 akse 3', OSLO], {}, 'NGO1948 akse III'],
  ['site-misplaced', [OSLO], {sourceCrs: 'EPSG:25833'}, 'velger du det systemet'],
  ['datum-shift-missing', [OSLO], {sourceCrs: `${UTM} +ellps=intl`}, 'Datumskift'],
  ['system-not-settled', [NTM_ROW], {}, 'EUREF89 NTM 10 (EPSG:5110) ved Oslo'],
  ['grid-seems-local', [LOCAL_ROW], {}, 'lokalt system'],
  ['system-not-built-in', [' 00 SWEREF99 TM', OSLO], {}, 'SWEREF 99 TM'],
  ['code-not-built-in', [OSLO], {sourceCrs: 'EPSG:2154'}, '«EPSG:2154»'],
  ['not-a-system', [OSLO], {sourceCrs: 'sone 32'}, '«sone 32»'],
  ['grid-file-missing', [OSLO], {sourceCrs: `${UTM} +nadgrids=a.gsb`}, '«a.gsb»']
])('%s is worded for the map in both languages, with no option', (kind, rows, options, words) => {
  const {message, details} = findProblem(kind, rows, options);
  const stored = JSON.parse(JSON.stringify({message, details}));
  expect(details.kind).toBe(kind);
  expect(describeKofProblem(stored)).not.toMatch(/kof\.|proj4|PROJ string|undefined/);
  expect(describeKofProblem(stored, {language: 'nb'})).toContain(words);
});

test('a message names the first four systems, and the error holds them all', () => {
  const {message, candidates} = findProblem('system-not-settled', [NTM_ROW]);
  expect(message.match(/EPSG:\d/g)).toHaveLength(4);
  expect(message).toContain(`; ${candidates.length - 4} more`);
  expect(message).toContain('kof.near');
});

test('a guess carries the town, or null far from any', () => {
  expect(findProblem('system-guessed', [row()]).details.town).toBe('Stavanger');
  const hamburg = row({north: 5934000, east: 566000});
  expect(
    findProblem('ksys-guessed', [header(), ' 00 K.sys 22 is a guess.', hamburg]).details.town
  ).toBeNull();
});

test('a sourceCrs that is no system names the option to a programmer only', () => {
  const error = catchError(() => parseKOF(lines(OSLO), {sourceCrs: 'sone 32'}));
  expect(error.code).toBe('bad-option');
  expect(error.message).toBe(
    `Bad option kof.sourceCrs: "sone 32". Give 'EPSG:n', a PROJ string or WKT.`
  );
  expect(describeKofProblem(error)).toBe(
    'Not a coordinate system: "sone 32". Choose an EPSG code.'
  );
});
