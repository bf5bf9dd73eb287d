// What a release has stored must open for ever, so test/data/stored-files-*.json are never edited.
import {readSurvey} from 'loaders.gl-kof/convert';
import {undoEdit} from '../../examples/kepler/edit/edits.ts';
import {
  makeNameUnique,
  readStoredFile,
  toStoredFile
} from '../../examples/kepler/storage/stored-file.ts';
import {listNames} from '../helpers/kof.js';
import {readStoredFiles} from '../helpers/stored-files.js';

const [QUAY, HALL] = readStoredFiles(1).map(([, record]) => record);

test('version 1 opens in its chosen system, and its edit can be undone', () => {
  const file = readStoredFile(QUAY);
  const table = readSurvey(file.bytes, file.choices);
  expect([listNames(table), table.metadata.crs.id]).toEqual([['BRØNN'], 'EPSG:25833']);
  expect(listNames(readSurvey(undoEdit(file).bytes, file.choices))).toEqual(['BRØNN', 'FEIL']);
});

test('version 1 opens a list with its chosen columns', () => {
  const {bytes, choices} = readStoredFile(HALL);
  const [{properties}] = readSurvey(bytes, choices).features;
  expect(properties).toMatchObject({name: 'L1', northing: 1000, easting: 2000});
});

test('nothing is stored beyond what version 1 has', () => {
  const choices = {...QUAY.choices, targetCrs: undefined, controlPoints: []};
  const stored = toStoredFile({...QUAY, table: {}, choices});
  expect(stored).toEqual(QUAY);
  expect(Object.keys(stored.choices)).toEqual(['sourceCrs']);
});

test('a later version is not taken for this one', () => {
  expect(readStoredFile({...QUAY, version: 2})).toBeNull();
});

test('files of one name, from two tabs, both come back', () => {
  expect(makeNameUnique(QUAY, [HALL])).toBe(QUAY);
  expect(makeNameUnique(QUAY, [QUAY])).toMatchObject({id: 'kof-quay-2', label: 'kai.kof (2)'});
});
