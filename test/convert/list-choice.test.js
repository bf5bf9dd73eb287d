import {readSurvey} from 'loaders.gl-kof/convert';
import {catchError, EAST, lines, listNames, listWarnings, NORTH} from '../helpers/kof.js';
import {listValues} from './site.js';

const read = (input, options) => readSurvey(input, {defaultCrs: 'EPSG:25832', ...options});
const listDetails = ({metadata}) => metadata.warnings.map(({details}) => details);
const NUMBERS = [1, 2, 3];

/** Three rows from a template. "#" is the row's number, "@" its position and "%" one beside it. */
const rows = (row, separator = ';') =>
  NUMBERS.map(n =>
    row
      .replaceAll('#', n)
      .replace('@', `${NORTH + n}${separator}${EAST + n}`)
      .replace('%', `${NORTH + n + 0.5}${separator}${EAST + n + 0.5}`)
  );

describe('a list with two positions', () => {
  const body = rows('P#;@;14,5;%;14,75');
  const report = lines('Navn;Design N;Design E;Design H;Målt N;Målt E;Målt H', body);

  test('gets a warning that names both columns, and the option to give', () => {
    expect(read(report).metadata.warnings.map(({message}) => message)).toEqual([
      'The position is taken from "Målt N" and "Målt E", but "Design N" and "Design E" could be meant. ' +
        'To read the latter, give columns: {northing: "Design N", easting: "Design E"}.'
    ]);
  });

  test.each([{northing: 'Design N'}, {easting: 2}, {northing: 1, easting: 2}])(
    'takes all three coordinates from the position that %j chooses',
    columns => {
      const table = read(report, {columns});
      const first = {northing: NORTH + 1, easting: EAST + 1, height: 14.5};
      expect([listValues(table)[0], listWarnings(table)]).toMatchObject([first, []]);
    }
  );

  test.each(['N1;E1;H1;N2;E2;H2', 'X (plan);Y (plan);Z (plan);X (bygd);Y (bygd);Z (bygd)'])(
    'pairs the columns of %s by their order',
    heading => {
      const table = read(lines(`Navn;${heading}`, body), {columns: {northing: 4}});
      const first = {northing: NORTH + 1.5, easting: EAST + 1.5, height: 14.75};
      expect([listValues(table)[0], listWarnings(table)]).toMatchObject([first, []]);
    }
  );

  test('reports the coordinates that no heading ties to the chosen one', () => {
    const listOptions = columns =>
      listDetails(read(lines(body), {columns})).flatMap(({kind, option}) =>
        kind === 'list-rival-column' ? [option] : []
      );
    expect(listOptions({northing: 4})).toEqual([{northing: 4, easting: 5}, {height: 6}]);
    expect(listOptions({northing: 4, easting: 5})).toEqual([{height: 6}]);
    expect(listOptions({northing: 4, easting: 5, height: 6})).toEqual([]);
  });
});

test.each([
  ['# Navn Nord Øst Høyde', 'P# @ 14.5', 'P1'],
  ['// Navn Nord Øst Høyde Kode', 'P# @ 14.5', 'P1'],
  ['# Nord Øst Høyde', '@ 14.5', ''],
  ['# Nord Øst Høyde', '4# @ 14.5', '41']
])('the headings %s stand above the columns of %s', (heading, row, name) => {
  const table = read(lines(heading, rows(row, ' ')));
  expect(listValues(table)[0]).toMatchObject({name, northing: NORTH + 1, height: 14.5});
  expect(listWarnings(table)).toEqual([]);
});

test.each([
  ['Brønn;Sone;Opp;Bort;Dyp', 'B#;33;@;8,5'],
  ['Sone;Opp;Bort;Dyp;Vann', '33;@;8,5;2,5'],
  ['Brønn;Opp;Bort;Dyp;Sone', 'B#;@;8,5;33']
])('under %s, the zone counts and the depth is only suggested', (heading, row) => {
  const table = read(lines(heading, rows(row)));
  expect(listValues(table)[0]).toMatchObject({fcode: '', height: null, Dyp: '8,5'});
  expect(table.metadata.crs.id).toBe('EPSG:25833');
  expect(listDetails(table)).toContainEqual(expect.objectContaining({option: {height: 'Dyp'}}));
});

test.each([
  ['Teig;Hjørnepunkt;N;Ø', '4#;P#;@'],
  ['Sted;Tidspunkt;N;Ø', 'P#;12:0#;@']
])('the names under %s are found', (heading, row) => {
  const table = read(lines(heading, rows(row)));
  expect([listNames(table), listWarnings(table)]).toEqual([['P1', 'P2', 'P3'], []]);
});

test('UUIDs as names get a warning, if another column could name the points', () => {
  const table = read(lines('guid;Sted;N;Ø', rows('5c1e77a#-90ab-4cde-8f01-23456789abcd;Vei #;@')));
  expect(listDetails(table)).toMatchObject([{option: {name: 'Sted'}}]);
});

test('a closing phrase is a comment, but a point without a position is a bad row', () => {
  const warn = (...all) => listWarnings(read(lines('Navn;N;Ø', ...all)));
  expect(warn(rows('P#;@'), 'End of report')).toEqual([]);
  expect(warn(rows('P#;@'), 'Bolt;;')).toEqual(['bad-row 5']);
  expect(warn('Nordre bolt;;', rows('P#;@'))).toEqual(['bad-row 2']);
  expect(warn(`Søndre bolt;${NORTH};${EAST}`, 'Nordre bolt;;')).toEqual(['bad-row 3']);
});

test('one bare zone beside NTM numbers makes a guess, and several do not', () => {
  const list = zone => lines('Navn;Sone;N;Ø', rows(`P#;${zone};121483#,5;116316,5`));
  const table = readSurvey(list('10'));
  expect([table.metadata.crs.id, listWarnings(table)]).toEqual(['EPSG:5110', ['crs-inferred 2']]);
  expect(catchError(() => readSurvey(list('1#'))).code).toBe('crs-unknown');
});

test('options can stand under kof, and those outside it win', () => {
  const text = lines('Navn;N;Ø', rows('P#;@'));
  const kof = {sourceCrs: 'EPSG:25833'};
  expect(readSurvey(text, {kof}).metadata.crs.id).toBe('EPSG:25833');
  expect(readSurvey(text, {kof, sourceCrs: 'EPSG:25832'}).metadata.crs.id).toBe('EPSG:25832');
});

describe("other programs' GeoJSON", () => {
  const POINT = {type: 'Point', coordinates: [5.73, 58.97]};
  const collect = (describe, geometry = POINT) =>
    JSON.stringify(NUMBERS.map(n => ({type: 'Feature', geometry, properties: describe(n)})));

  test('gets its names and heights by their headings', () => {
    const table = readSurvey(collect(n => ({Dybde: 2.5, Borhull: `B${n}`, Kote: 14.5})));
    expect(listValues(table)[0]).toMatchObject({name: 'B1', height: 14.5, Dybde: 2.5});
    expect(listWarnings(table)).toEqual([]);
  });

  test('gets warnings whose options read the properties in doubt', () => {
    const text = collect(n => ({Merke: `B${n}`, Høyde: '14,5'}));
    expect(listValues(readSurvey(text))[0]).toMatchObject({name: '', height: null});
    const columns = Object.assign(...listDetails(readSurvey(text)).map(({option}) => option));
    const table = readSurvey(text, {columns});
    expect([listValues(table)[0], listWarnings(table)]).toMatchObject([
      {name: 'B1', height: 14.5},
      []
    ]);
  });

  test.each([
    ['measures', n => ({areal: n + 0.5, lengde: 7.25}), POINT],
    ['a third coordinate', () => ({Høyde: 2.5}), {...POINT, coordinates: [5.73, 58.97, 14.5]}],
    [
      'lines',
      n => ({vei: `Fv ${n}`, height: 2.5}),
      {
        type: 'LineString',
        coordinates: [
          [5.73, 58.97],
          [5.731, 58.97]
        ]
      }
    ]
  ])('with %s gets no warning', (_, describe, geometry) => {
    expect(listWarnings(readSurvey(collect(describe, geometry)))).toEqual([]);
  });
});

test('a title with a date is no row of headings, though it has a word for each column', () => {
  const table = read(lines('Innmålt 12.03.2024 av NN', rows('P#\t@\t14,5', '\t')));
  expect([listNames(table), listWarnings(table)]).toEqual([['P1', 'P2', 'P3'], []]);
});

test('a count below the points is no bad row', () => {
  const table = read(lines('Punkt;Nord;Øst', rows('P#;@'), 'Antall punkter: 3'));
  expect([listNames(table), listWarnings(table)]).toEqual([['P1', 'P2', 'P3'], []]);
});

test.each([
  ['Punktnummer', [{field: 'name', read: 'Punktnavn', unread: 'Punktnummer'}]],
  ['Bilde', []]
])('names that repeat, beside different texts under %s', (heading, details) => {
  const table = read(
    lines(`${heading};Punktnavn;Nord;Øst`, rows('G#T;BRUA;@'), rows('H#T;VARDEN;@'))
  );
  expect(listDetails(table)).toMatchObject(details);
});
