import {parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {
  at,
  catchError,
  header,
  lines,
  listNames,
  readFixture,
  row,
  survey
} from '../helpers/kof.js';
import {closeTo, HEIGHTS, listValues, NAMES, PLACES, SITE, write} from './site.js';

const writeCsv = (tables, options) => write(tables, {format: 'csv', ...options});
const listPlaces = table =>
  listValues(table).map(each => [each.easting, each.northing, each.height]);

test('a list goes to KOF and back to CSV unchanged', () => {
  const list = [
    '\ufeffname;code;north;east;height;system',
    '"\t0042";"\t07";1108067,342;113231,171;10,000;EPSG:5105',
    '"BRØNN 1";"VA";1108068,912;113261,129;-2,500;EPSG:5105',
    `"'=1+1";"";1108108,856;113259,035;;EPSG:5105`,
    ''
  ].join('\r\n');
  const kof = write(readSurvey(list), {format: 'kof'});
  expect(kof.warnings).toEqual([]);
  expect(listNames(parseKOF(kof.bytes))).toEqual(['0042', 'BRØNN 1', '=1+1']);
  expect(writeCsv(readSurvey(kof.bytes)).text).toBe(list);
});

test.each([
  {},
  {vertices: true},
  {targetCrs: 'source'},
  {targetCrs: 'EPSG:3857', missingHeight: 0}
])('every measured point has one row, from a table read with %j', options => {
  const {bytes, warnings} = writeCsv(parseKOF(SITE, options), {targetCrs: 'EPSG:5105'});
  const back = readSurvey(bytes);
  expect(listNames(back)).toEqual(NAMES);
  expect(listPlaces(back)).toEqual(
    PLACES[5105].map((place, index) => closeTo([...place, HEIGHTS[index]], 2.9))
  );
  expect(listValues(back).map(({vertexOf}) => vertexOf)).toEqual([3, 3, 3, undefined]);
  expect(warnings).toEqual([]);
});

test('a vertex that a filter took out stays out', () => {
  const table = parseKOF(SITE, {vertices: true});
  const features = table.features.filter(({properties}) => properties.name !== 'B');
  expect(listNames(readSurvey(writeCsv({...table, features}).bytes))).toEqual(
    NAMES.filter(name => name !== 'B')
  );
});

test('a stand-in for a missing height is not written, and a fourth decimal is', () => {
  const table = parseKOF(survey(row({north: '6541310.1255', height: null})), {missingHeight: -999});
  expect(writeCsv(table).text).toContain(';6541310,1255;312015,750;;EPSG:25832');
});

test('formulas and names like 0042 stay text, are reported, and come back', () => {
  const names = ['=1+1', '@A1', '-2+3', "'=1", 'A;"B"', '0042', '3-4', '1E3', '42'];
  const table = parseKOF(survey(names.map((name, index) => at(index, 0, {name}))));
  const listCells = ({text}) => text.match(/^".*?"(?=;"8751")/gm);
  const guarded = [`"'=1+1"`, `"'@A1"`, `"'-2+3"`, `"''=1"`, '"A;""B"""'];
  const csv = writeCsv(table);
  expect(listCells(csv)).toEqual([...guarded, '"\t0042"', '"\t3-4"', '"\t1E3"', '"42"']);
  expect(csv.warnings.map(({message}) => message).join()).toMatch(
    /apostrophe is put before "=1\+1".*tab is put before "0042"/
  );
  expect(listNames(readSurvey(csv.bytes))).toEqual(names);
  expect(listCells(writeCsv(table, {excelGuards: false})).slice(0, 6)).toEqual([
    ...guarded,
    '"0042"'
  ]);
});

test('attributes, the height system and a guess come back', () => {
  const guessed = parseKOF(lines(' 00 Høydesystem: NN2000', row()));
  const csv = writeCsv([parseKOF(readFixture('every-block.kof')), guessed]);
  const back = readSurvey(csv.bytes);
  expect(listValues(back)[0]).toMatchObject({time: '2025-11-03T09:15:30Z', pdop: 1.4});
  expect(back.metadata.parts.at(-1)).toMatchObject({source: 'inferred', heightDatum: 'NN2000'});
  expect(writeCsv(back).text).toBe(csv.text);
});

test('a system that an app defined comes back', () => {
  const sourceCrs = '+proj=tmerc +lat_0=58 +lon_0=5.5 +x_0=0 +y_0=0 +ellps=GRS80';
  const table = parseKOF(lines(row({north: 108067.3418, east: 13231.1706})), {sourceCrs});
  expect(readSurvey(writeCsv(table).bytes).features[0].geometry.coordinates).toEqual(
    closeTo([...PLACES[4326][0], 14.5], 7)
  );
});

describe('the CSV of an earlier release', () => {
  const stored = (axes, ...rows) =>
    `\ufeffname;code;${axes};height;system;lineNumber;vertexOf;calcCode;pdop\r\n${rows.join('\r\n')}\r\n`;

  test('comes back with its guards off, its vertices and its attributes', () => {
    const table = readSurvey(
      stored(
        'north;east',
        `"\t0042";"'-A";1108067,342;113231,171;10,000;EPSG:5105;3;3;;1,4`,
        '"\t0042";"";1108068,912;113261,129;;EPSG:5105;4;3;"38";'
      )
    );
    const first = {name: '0042', fcode: '-A', northing: 1108067.342, easting: 113231.171};
    const second = {name: '0042', fcode: '', northing: 1108068.912, easting: 113261.129};
    expect(listValues(table)).toEqual([
      {...first, height: 10, vertexOf: 3, pdop: 1.4},
      {...second, height: null, vertexOf: 3, calcCode: '38'}
    ]);
    expect(table.metadata).toMatchObject({crs: {id: 'EPSG:5105'}, warnings: [], unreadColumns: []});
  });

  test('keeps degrees in their datum, and a guess a guess', () => {
    const point = '"A";"";58,970000158;5,730006454;;EPSG:4230 (guessed);3;;;';
    const {crs} = readSurvey(stored('latitude;longitude', point)).metadata;
    expect([crs.id, crs.source]).toEqual(['EPSG:4230', 'inferred']);
  });

  test('keeps a local grid off the map, though its numbers could be UTM', () => {
    const csv = stored('north;east', '"A";"";6541310,125;312015,750;;local;3;;;');
    expect(catchError(() => readSurvey(csv)).code).toBe('crs-unknown');
    const table = readSurvey(csv, {targetCrs: 'source'});
    expect(table.features[0].geometry.coordinates).toEqual(PLACES[25832][0]);
  });
});

test('a local grid is written as local', () => {
  const table = parseKOF(lines(header(''), row({north: 100, east: 200})), {targetCrs: 'source'});
  expect(writeCsv(table).text).toContain(';100,000;200,000;14,500;local');
});
