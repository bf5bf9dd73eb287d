import {readSurvey} from 'loaders.gl-kof/convert';
import {catchError, EAST, lines, listNames, listWarnings, NORTH} from '../helpers/kof.js';
import {closeTo, ED50_PLACE, listValues, PLACES} from './site.js';

const read = (input, options) => readSurvey(input, {defaultCrs: 'EPSG:25832', ...options});
const listDetails = ({metadata}) => metadata.warnings.map(({details}) => details);
const AT = `${NORTH};${EAST}`;

/** Three rows from a template, in which "#" is the row's number and "@" its position. */
const list = (heading, row) =>
  lines(
    heading || [],
    [1, 2, 3].map(n => row.replaceAll('#', n).replace('@', `${NORTH + n};${EAST + n}`))
  );

test('other columns are kept as text, under names that are safe', () => {
  const table = read(lines('Nr;N;Ø;Dim;__proto__;length;;Tom', `A;${AT};0650;a;b;c;;d`));
  const extra = {Dim: '0650', __proto___2: 'a', length_2: 'b', 'column 7': 'c', 'column 9': 'd'};
  expect(listValues(table)).toEqual([
    {name: 'A', fcode: '', northing: NORTH, easting: EAST, height: null, ...extra}
  ]);
  expect(table.schema.fields.slice(-5).map(({name}) => name)).toEqual(Object.keys(extra));
});

test('later columns of our own CSV are only kept, whatever their headings', () => {
  const heading = `name;code;north;east;height;system;Punktnavn;Z;Sone;Merknad;"'=A1"`;
  const table = readSurvey(lines(heading, `1;;${AT};;EPSG:25832;P1;3,5;33;ok;"'=B1"`));
  expect(listValues(table)).toMatchObject([
    {name: '1', height: null, Punktnavn: 'P1', Z: '3,5', Sone: '33', Merknad: 'ok', '=A1': '=B1'}
  ]);
  expect([table.metadata.crs.id, listWarnings(table)]).toEqual(['EPSG:25832', []]);
});

test.each([
  ['Label;Y/Northing;X/Easting;Z/Altitude', 'P#;@;14,5'],
  ['Punkt;Nord;Øst;Kotehøyde', 'P#;@;14,5'],
  ['Punkt;Avvik N;Avvik Ø;Avvik H;Stukket N;Stukket Ø;Stukket H', 'P#;0,0#;0,0#;0,0#;@;14,5'],
  ['Name;N;E;Antenna height;Ground elevation', 'P#;@;2,1;14,5'],
  ['Name;N;E;Z;Base northing;Base easting', `P#;@;14,5;${AT}`],
  ['Punkt;N;Ø;Høyde (ell.);Høyde (NN2000)', 'P#;@;57,2;14,5'],
  ['Borhull;N;Ø;Fjellkote;Kote terreng', 'P#;@;9,1;14,5'],
  ['Lag;Navn;N;Ø;H', '4#;P#;@;14,5'],
  ['fid;Hole ID;N;E;Z', '#;P#;@;14,5']
])('%s is read with no warning', (heading, row) => {
  const table = read(list(heading, row));
  expect(listValues(table)[0]).toMatchObject({name: 'P1', northing: NORTH + 1, height: 14.5});
  expect(listWarnings(table)).toEqual([]);
});

test.each([
  ['Hull;N;Ø;RL', 'P#;@;14,5', {field: 'height', unread: 'RL'}, {height: null}],
  ['Name;N;E;h;H', 'P#;@;57,2;14,5', {read: 'h', unread: 'H'}, {height: 'H'}],
  [
    'Name;Design N;Design E;Staked N;Staked E',
    'P#;654131#,3;31201#,4;@',
    {read: 'Staked N', unread: 'Design N'},
    {northing: 3, easting: 4}
  ],
  [
    'Name;N;E;lat;lon',
    'P#;@;58,97001;11,73001',
    {kind: 'list-degrees-disagree', name: 'P1', unread: 'lat'},
    {northing: 'N'}
  ],
  ['N;Ø;Merke', '@;P#', {field: 'name', unread: 'Merke'}, {name: 'Merke'}],
  ['Navn;N;Ø;Merke', 'Felt;@;P#', {read: 'Navn', unread: 'Merke'}, {name: 'Navn'}],
  ['', '#;P#;@', {read: '#1', unread: '#2'}, {name: 1}],
  ['', 'P#;@;57,2;14,5', {kind: 'list-decimal-label', text: '14,5'}, {fcode: null}]
])('%s over %s gets a warning, unless the caller chooses', (heading, row, details, columns) => {
  expect(listDetails(read(list(heading, row)))).toMatchObject([details]);
  expect(read(list(heading, row)).metadata.counts.warnings).toEqual({'doubtful-row': 1});
  expect(listDetails(read(list(heading, row), {columns}))).toEqual([]);
});

describe('the system of a row', () => {
  const listLongitudes = ({features}) => features.map(({geometry}) => geometry.coordinates[0]);
  const [[longitude]] = PLACES[4326];
  // Zone 33 lies 6° east of zone 32. These numbers are on land in Norway in both.
  const INLAND = '6680000;320000';

  test.each([
    ['Sone', '32', '33V'],
    ['utm_zone', '32.0', '33.0'],
    ['EPSG code', '25832', '25833'],
    ['CS name', 'ETRS89 / UTM zone 32N', 'ETRS89 / UTM zone 33N'],
    ['Def', '+proj=utm +zone=32 +datum=WGS84', '+proj=utm +zone=33 +datum=WGS84']
  ])('is named under %s', (heading, first, second) => {
    const rows = [first, second, first].map((cell, n) => `P${n};${INLAND};${cell}`);
    const table = readSurvey(lines(`Navn;N;Ø;${heading}`, rows));
    const [west, east, last] = listLongitudes(table);
    expect([east - west, last - west]).toEqual(closeTo([6, 0], 7));
    expect([listWarnings(table), table.metadata.unreadColumns]).toEqual([[], []]);
  });

  test('is guessed when its cell is blank among several zones', () => {
    const rows = ['32', '', '33', ''].map((zone, n) => `P${n};${INLAND};${zone}`);
    expect(listWarnings(readSurvey(lines('Navn;N;Ø;Sone', rows)))).toContain('crs-inferred 5');
  });

  test('does not let a row of sums refuse the list', () => {
    const rows = [`A;${INLAND};33`, `B;${INLAND};33`, 'Sum;13360000;640000;66'];
    const table = readSurvey(lines('Navn;N;Ø;Sone', rows));
    expect([listNames(table), listWarnings(table)]).toEqual([['A', 'B'], ['bad-row 4']]);
  });

  test('is not a remark on the first row, nor a zone beside degrees', () => {
    const remarked = read(lines('Navn;N;Ø;Merknad', `A;${AT};ED50 UTM32`, `B;${AT};`));
    expect(listLongitudes(remarked)).toEqual(closeTo([longitude, longitude], 8));
    expect(listWarnings(readSurvey(lines('Navn;lat;lon;Sone', 'A;58,97;5,73;32')))).toEqual([]);
  });

  test('gets its datum from a title', () => {
    const row = `A;${ED50_PLACE[1]};${ED50_PLACE[0]};32`;
    const table = readSurvey(lines('Datum: ED50', 'Navn;N;Ø;Sone', row));
    expect(listLongitudes(table)).toEqual(closeTo([longitude], 6));
  });

  test('is overruled by sourceCrs, even if it is unknown', () => {
    const text = lines('Navn;N;Ø;System', `A;${AT};+proj=ukjent`);
    expect(catchError(() => read(text)).code).toBe('crs-unsupported');
    expect(listLongitudes(read(text, {sourceCrs: 'EPSG:25832'}))).toEqual(closeTo([longitude], 8));
  });

  test.each([
    ['kummer ved 50-sonen.csv', 'EPSG:4326'],
    ['kummer_ED50.csv', 'EPSG:4230']
  ])('in degrees, in %s, is %s', (fileName, id) => {
    const table = readSurvey(lines('Navn;lat;lon', 'A;58,97;5,73'), {fileName});
    expect([table.metadata.crs.id, listWarnings(table)]).toEqual([id, []]);
  });

  test('in GeoJSON has the height system of its feature', () => {
    const geometry = {type: 'Point', coordinates: PLACES[4326][0]};
    const features = ['NN2000', undefined].map(heightSystem => ({
      type: 'Feature',
      geometry,
      properties: {heightSystem}
    }));
    const {metadata} = readSurvey(JSON.stringify({type: 'FeatureCollection', features}));
    expect(metadata.parts.map(({heightDatum}) => heightDatum)).toEqual(['NN2000', null]);
    expect(metadata.unreadColumns).toEqual([]);
  });
});

describe('one odd row costs no other row', () => {
  test.each([
    ['Navn;N;Ø;Merknad', 'P#;@;"'],
    ['Navn;Kode;N;Ø', 'P#;";@'],
    ['Navn;Kode;N;Ø;Merknad', 'P#;";@;"'],
    ['Navn;N;Ø;Merknad', 'P#;@;"to\nlinjer"'],
    ['Navn;Merknad;N;Ø;H', 'P#;"to\nlinjer";@;14,5']
  ])('%s over %j', (heading, row) => {
    const table = read(list(heading, row));
    expect([listNames(table), listWarnings(table)]).toEqual([['P1', 'P2', 'P3'], []]);
  });

  test.each([
    ['hull;aar;posNs;posEw\nP9;2021;;', 'P#;2021;@', 'bad-row 2'],
    ['P9;;;;KUM', 'P#;@;14,5;KUM', 'bad-row 1']
  ])('%j lacks a position', (start, row, warning) => {
    const table = read(list(start, row));
    expect(listNames(table)).toEqual(['P1', 'P2', 'P3']);
    expect(listWarnings(table)).toContain(warning);
  });

  test('a wide table is a list, wherever the sample ends', () => {
    const rows = Array.from({length: 90}, (_, n) => `${n + 1};100,5;200,5;1,5;${'x'.repeat(900)}`);
    const {metadata, features} = readSurvey(lines(rows), {targetCrs: 'source'});
    expect([metadata.format, features.length]).toEqual(['list', 90]);
  });
});
