import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {readSurvey, writeSurvey} from 'loaders.gl-kof/convert';
import {describeKofProblem} from '../../src/problems/describe.ts';
import {at, catchError, lines, listNames, readFixture, row, survey} from '../helpers/kof.js';
import {known, measure} from '../kepler/surveys/files.js';
import {closeTo, ED50_PLACE, listValues, PLACES, readPlaces, SITE, write} from './site.js';

const FORMATS = ['kof', 'csv', 'dxf', 'geojson'];
const LOCAL = parseKOF(lines(row({north: 100, east: 200})), {targetCrs: 'source'});
const withHeights = system => parseKOF(survey(` 00 Høydesystem: ${system}`, row()));

test('one table as KOF is what KOFWriter gives', () => {
  const table = parseKOF(readFixture('every-block.kof'));
  const expected = KOFWriter.encodeSync(table, {kof: {onWarning() {}}});
  expect(write(table, {format: 'kof'}).bytes).toEqual(Buffer.from(expected));
});

test.each(['kof', 'csv', 'geojson'])('tables in different systems become one %s file', format => {
  const tables = [
    readPlaces(25832),
    readPlaces(5105, undefined, {targetCrs: 'source'}),
    readPlaces(3857, undefined, {targetCrs: 'EPSG:25833'})
  ];
  const back = readSurvey(write(tables, {format, targetCrs: 'EPSG:25832'}).bytes);
  expect(back.metadata).toMatchObject({crs: {id: 'EPSG:25832'}, warnings: []});
  expect(listValues(back).map(({easting, northing}) => [easting, northing])).toEqual(
    tables.flatMap(() => PLACES[25832].map(place => closeTo(place, 3)))
  );
});

test("the KOF writer's warnings point into the joined file", () => {
  const long = parseKOF(survey(row({name: 'GRENSEMERKE_NORD'})));
  const {text, warnings} = write([parseKOF(SITE), long], {format: 'kof'});
  expect(warnings).toMatchObject([{code: 'text-too-long', tableIndex: 1, featureIndex: 0}]);
  expect(text.split('\r\n')[warnings[0].line - 1]).toContain('GRENSEMERK');
  expect(catchError(() => writeSurvey(long, {format: 'kof'})).code).toBe('cannot-write');
});

describe.each(FORMATS)('%s', format => {
  test('an ordinary survey gives no warning, and nor does an empty one', () => {
    const table = parseKOF(SITE);
    expect(write(table, {format}).warnings).toEqual([]);
    expect(write({...table, features: []}, {format}).warnings).toEqual([]);
  });

  test('a change of datum is reported with its figure', () => {
    const {warnings} = write(readPlaces(23032, [ED50_PLACE]), {format, targetCrs: 'EPSG:4326'});
    expect(warnings).toMatchObject([
      {code: 'datum-shift', message: expect.stringContaining('7 m')}
    ]);
    expect(describeKofProblem(warnings[0], {language: 'nb'})).toContain('7 meter');
  });

  test('merged height systems are reported', () => {
    expect(write(['NN2000', 'NN1954'].map(withHeights), {format}).codes).toEqual(['mixed-heights']);
    expect(write([withHeights('NN2000'), parseKOF(SITE)], {format}).codes).toEqual([]);
  });

  test('a guess is reported where the file cannot say so', () => {
    const canSay = format === 'kof' || format === 'csv';
    expect(write(parseKOF(lines(row())), {format}).codes).toEqual(canSay ? [] : ['crs-inferred']);
  });

  test('a set-up that misses its backsight is reported, once for its table', () => {
    const measureFrom = height =>
      parseKOF(survey(at(0, 0, {name: 'S', height}), known()[1], measure('S', 'T', 'NEW')));
    expect(write([measureFrom(10), measureFrom(37)], {format}).warnings).toMatchObject([
      {code: 'observation-misfit', tableIndex: 1}
    ]);
  });

  test('an outlier is reported while it is among the features', () => {
    const table = parseKOF(
      survey(
        [0, 1, 2, 3].map(east => at(east, 0)),
        at(0, 90_000, {name: 'FEIL'})
      )
    );
    expect(write(table, {format}).warnings).toMatchObject([
      {code: 'outlier', featureIndex: 4, message: expect.stringContaining('"FEIL"')}
    ]);
    expect(write({...table, features: table.features.slice(0, 4)}, {format}).codes).toEqual([]);
  });

  test('a local grid is neither converted nor merged with a known one', () => {
    expect(catchError(() => write(LOCAL, {format, targetCrs: 'EPSG:25832'})).code).toBe(
      'crs-unknown'
    );
    expect(catchError(() => write([LOCAL, parseKOF(SITE)], {format})).code).toBe('crs-unknown');
    expect(write([LOCAL, LOCAL], {format}).codes).toContain('merged-tables');
  });
});

test('the shift to ED50 is that of PROJ, and a change of zone in ED50 is none', () => {
  const {bytes, codes} = write(readPlaces(25832), {format: 'csv', targetCrs: 'EPSG:23032'});
  const table = readSurvey(bytes);
  const {easting, northing} = table.features[0].properties;
  expect([[easting, northing], codes]).toEqual([closeTo(ED50_PLACE, 2), ['datum-shift']]);
  expect(write(table, {format: 'csv', targetCrs: 'EPSG:23033'}).codes).toEqual([]);
});

test('a system far from the site is reported', () => {
  const {codes} = write(parseKOF(SITE), {format: 'csv', targetCrs: 'EPSG:5120'});
  expect(codes).toEqual(['outside-crs-area']);
});

test('rows and columns that were not read are reported again', () => {
  const table = readSurvey('Nr;N;E;Eier\nA;6541310;312015;NN\nB;;;\n', {sourceCrs: 'EPSG:25832'});
  const {bytes, codes} = write(table, {format: 'kof'});
  expect([listNames(parseKOF(bytes)), codes]).toEqual([['A'], ['bad-row', 'attribute-dropped']]);
});

test('DXF is in metres when the table is not', () => {
  const {text} = write(readPlaces(3857), {format: 'dxf'});
  expect(text).toMatch(/\$EXTMIN\s+10\s+312015\.7[45]\d*\s+20\s+6541310\.12\d*\s/);
});

test('warnings go to the console without onWarning', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  writeSurvey(parseKOF(SITE), {format: 'csv', targetCrs: 'EPSG:23032'});
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('change of datum')]]);
  warn.mockRestore();
});

test('a missing format and data that is no table are errors', () => {
  expect(catchError(() => writeSurvey(parseKOF(SITE))).code).toBe('bad-option');
  expect(catchError(() => writeSurvey('text', {format: 'csv'})).code).toBe('cannot-write');
});
