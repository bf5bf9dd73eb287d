import {parseKOF} from 'loaders.gl-kof';
import {describeKofProblem, describeWithoutHeading} from '../../../src/problems/describe.ts';
import {at, catchError, row, survey} from '../../helpers/kof.js';

const file = survey(at(1, 1), row({name: 'K2', east: null}));
const REASON =
  'a coordinate is missing or is no number (point "K2"). Correct it, or start it with "-".';
const NORWEGIAN_REASON =
  'en koordinat mangler eller er ikke et tall (punkt «K2»). Rett raden, eller slå den av med «-» foran.';

test('a bad row has its reason with or without a heading, in both languages', () => {
  const [warning] = JSON.parse(JSON.stringify(parseKOF(file).metadata.warnings));
  expect(warning.message).toBe(`Row left out: ${REASON}`);
  expect(describeWithoutHeading(warning)).toBe(REASON);
  expect(describeKofProblem(warning, {language: 'nb'})).toBe(`Rad utelatt: ${NORWEGIAN_REASON}`);
});

test('the strict error names the line in both languages', () => {
  const error = catchError(() => parseKOF(file, {strict: true}));
  expect(error.message).toBe(`Bad row on line 3: ${REASON}`);
  expect(describeKofProblem(error, {language: 'nb'})).toBe(`Feil i rad 3: ${NORWEGIAN_REASON}`);
});

test('two readings are given field by field', () => {
  const [warning] = parseKOF(survey('05 101 A 6541310.125 312015.750')).metadata.warnings;
  expect(describeKofProblem(warning, {language: 'nb'})).toContain(
    'punktnavn «101 A»; temakode mangler'
  );
  expect(describeKofProblem(warning, {language: 'nb'})).toContain('punktnavn «101»; temakode «A»');
});
