import iconv from 'iconv-lite';
import {parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {isPointList} from '../../src/convert/read/is-point-list.ts';
import {
  catchError,
  EAST,
  FIXTURES,
  LATITUDE,
  lines,
  listNames,
  listWarnings,
  LONGITUDE,
  NORTH,
  readFixture
} from '../helpers/kof.js';
import {closeTo, listValues, PLACES} from './site.js';

const POINTS = [
  {name: '0042', fcode: '07', northing: NORTH, easting: EAST, height: 14.5},
  {name: 'BRØNN 1', fcode: 'VA', northing: NORTH + 10, easting: EAST + 2, height: -1.25},
  {name: '3-4', fcode: '', northing: NORTH + 12, easting: EAST + 14, height: null}
];
const ROWS = [
  '0042;6541310,125;312015,750;14,500;07',
  'BRØNN 1;6541320,125;312017,750;-1,250;VA',
  '3-4;6541322,125;312029,750;;'
];
const HEADING = 'Punkt;Nord;Øst;Høyde;Kode';
const LIST = lines(HEADING, ROWS);

const read = (input, options) => readSurvey(input, {defaultCrs: 'EPSG:25832', ...options});
const withCommas = text => text.replaceAll(',', '.').replaceAll(';', ',');
const reorder = (...order) => ROWS.map(row => order.map(index => row.split(';')[index]).join(';'));

describe('a list gives the same points', () => {
  test.each(
    Object.entries({
      'from a Norwegian Excel': iconv.encode(LIST.replaceAll('\n', '\r\n'), 'windows-1252'),
      'from DOS': iconv.encode(LIST, 'cp865'),
      'as Excel saves Unicode text': iconv.encode(LIST.replaceAll(';', '\t'), 'utf-16'),
      'with commas': withCommas(LIST),
      'with a hint of its separator': `sep=;\n${LIST}`,
      'with every cell in quotes': LIST.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
      'with each row in quotes': LIST.replace(/.+/g, '"$&"'),
      'with units': lines('Pkt.nr;Nord [m];Øst (m);Høyde moh;Temakode', ROWS),
      'with a row of units': lines(HEADING, ';m;m;m;', ROWS),
      'with line breaks in its headings': lines('Navn;"Nord\n[m]";"Øst\n[m]";H;Kode', ROWS),
      'with compound headings': lines('PunktID;N-koordinat;Ø-koordinat;Z-verdi;P-tema', ROWS),
      'with a first column of its own name': lines('Borhull;N;E;Kote;Code', ROWS),
      'with a title and blank rows': lines('Felt B;;;;', '', ';;;;', HEADING, ROWS, ';;;;'),
      'with an empty first column': lines([HEADING, ...ROWS].map(row => `;${row}`)),
      'with grouped digits': LIST.replaceAll('6541', '6\u00a0541\u00a0').replaceAll('312', '312 '),
      'with points between the groups': LIST.replaceAll('6541', '6.541.').replaceAll('312', '312.'),
      'with exponents': LIST.replace('6541310,125', '6.541310125e+06'),
      'with X as north': lines('ID;X;Y;Z;KODE', ROWS),
      'with X as east': lines('ID;X;Y;Z;KODE', reorder(0, 2, 1, 3, 4)),
      'in another order': lines('Description;Easting;Name;Z;Northing', reorder(4, 2, 0, 3, 1)),
      'without headings': lines(ROWS),
      'without headings, and the code second': lines(reorder(0, 4, 1, 2, 3)),
      'with a title but no headings': lines('Stikning 3 2025', ROWS),
      'between single blanks': LIST.replaceAll(';', ' '),
      'between blanks, without headings': lines(ROWS).replaceAll(';', ' '),
      'in padded columns': LIST.replace(/([^;\n]*);/g, (_, cell) => cell.padEnd(14)),
      'when two lists were joined': lines(
        HEADING,
        ROWS[0],
        'Nr;Kode;N;Ø;H',
        reorder(0, 4, 1, 2, 3).slice(1)
      )
    })
  )('%s', (_, input) => {
    const table = read(input);
    expect(listValues(table)).toEqual(POINTS);
    expect(listWarnings(table)).toEqual([]);
    expect(table.features[0].geometry.coordinates).toEqual(closeTo([LONGITUDE, LATITUDE, 14.5], 8));
    expect(isPointList(input)).toBe(true);
  });
});

test.each([
  [['1', '2', '3', '4', '5', '6'], ';'],
  [['01', '02', '03', '04', '05'], ' '],
  [['4', '5'], ','],
  [['32', '33', '34', '35'], '\t'],
  [['1000001', '1000002'], ' '],
  [['-1', '#2', '"A', 'B'], ';']
])('the names %j are names', (names, separator) => {
  const table = read(lines(names.map(name => [name, NORTH, EAST, 14.5].join(separator))));
  expect(listNames(table)).toEqual(names);
  expect(listWarnings(table)).toEqual([]);
});

test.each([
  [['5', '5', '3'], ['Nr;N;Ø;H']],
  [['10', '11', '12'], []]
])('the names %j are names in a local grid too', (names, heading) => {
  const list = lines(
    heading,
    names.map(name => `${name};100,5;200,5;10`)
  );
  expect(listNames(readSurvey(list, {targetCrs: 'source'}))).toEqual(names);
});

test.each(FIXTURES)('%s gives the table of parseKOF', name => {
  const options = {fileName: name, targetCrs: 'source'};
  expect(readSurvey(readFixture(name), options)).toEqual(parseKOF(readFixture(name), options));
  expect(isPointList(readFixture(name))).toBe(false);
});

test('KOF that a spreadsheet has given headings stays KOF', () => {
  const text = lines(
    'Blokk;Navn;Kode;Nord;Øst',
    ...[1, 2, 3].map(n => `5;P${n};7;${NORTH};${EAST}`)
  );
  expect(read(text)).toEqual(parseKOF(text, {defaultCrs: 'EPSG:25832'}));
});

test('between blanks, a name and the last column can have several words', () => {
  const table = read(lines('Punkt N Ø H Kode', `TS 22531 ${NORTH} ${EAST} 14.5 KUM LOKK`));
  expect(listValues(table)).toEqual([{...POINTS[0], name: 'TS 22531', fcode: 'KUM LOKK'}]);
});

describe('columns', () => {
  test('the size of a thing is neither its position nor its height', () => {
    expect(catchError(() => read('Navn;Lengde;Bredde\nGrøft;12,5;0,8\n')).code).toBe('not-kof');
    const {columns} = read(lines('Tre;Høyde;X;Y;Z', `1;12;${NORTH};${EAST};14,5`)).metadata;
    expect(columns.height).toBe('Z');
  });

  test('those that were taken and those that were not are in the metadata', () => {
    const {metadata, features} = read(
      lines('ID;Navn;Nord;Øst;Std N;Merknad;Tom', `7;A;${NORTH};${EAST};0,01;på lokk;`)
    );
    expect(metadata).toMatchObject({
      format: 'list',
      headings: ['ID', 'Navn', 'Nord', 'Øst', 'Std N', 'Merknad', 'Tom'],
      columns: {name: 'Navn', fcode: null, northing: 'Nord', easting: 'Øst', height: null},
      unreadColumns: ['ID', 'Std N'],
      counts: {rows: 2, headers: 1, positions: 1, features: 1}
    });
    expect(features[0].properties).toMatchObject({name: 'A', remark: 'på lokk', lineNumber: 2});
  });

  test.each([LIST, lines(ROWS), lines('ID;X;Y;Z;KODE', reorder(0, 2, 1, 3, 4))])(
    'the columns of the metadata can be given back',
    list => {
      expect(listValues(read(list, {columns: read(list).metadata.columns}))).toEqual(POINTS);
    }
  );

  test('the caller can name some, by heading or index, and take one away', () => {
    const table = read(LIST, {columns: {name: 'kode', fcode: 0, height: null}});
    expect(listValues(table)[0]).toEqual({
      ...POINTS[0],
      name: '07',
      fcode: '0042',
      height: null,
      Høyde: '14,500'
    });
    expect(table.metadata.unreadColumns).toEqual(['Høyde']);
  });

  test('a height is not taken for an easting, nor a code for a height', () => {
    expect(catchError(() => read(`Punkt;Nord;Høyde\nA;${NORTH};14,5\n`)).code).toBe('not-kof');
    expect(listValues(read(`A;${NORTH};${EAST};8751\n`))).toMatchObject([
      {fcode: '8751', height: null}
    ]);
  });

  test('one that the file lacks is an error with the headings', () => {
    expect(catchError(() => read(LIST, {columns: {height: 5}})).code).toBe('bad-option');
    expect(catchError(() => read(LIST, {columns: {height: 'Z'}}))).toMatchObject({
      code: 'bad-option',
      details: {column: 'Z', headings: HEADING.split(';')}
    });
  });

  test('unknown headings over unmistakable numbers are read, with a warning', () => {
    const table = read(lines('Merke;A;B;C;D', ROWS));
    expect([listValues(table), listWarnings(table)]).toEqual([POINTS, ['doubtful-row 1']]);
  });

  test('units in headings are converted, and ellipsoidal heights are marked', () => {
    const table = read(lines('Nr;N;E;Ellipsoidehøyde [mm]', `1;${NORTH};${EAST};57250`));
    expect(listValues(table)).toMatchObject([{height: 57.25, heightType: 'ellipsoidal'}]);
  });
});

describe('the system', () => {
  const [[east, north]] = PLACES[5105];
  const point = `A;${north};${east};1`;

  test.each([
    ['a title', lines('Koordinatsystem:;EUREF89 NTM5', 'Nr;N;Ø;H', point)],
    ['a heading', lines('Nr;Nord NTM5;Øst NTM5;H', point)],
    ['a column', lines('Nr;N;Ø;H;EPSG', `${point};5105`)]
  ])('is named by %s', (_, list) => {
    const table = readSurvey(list);
    expect([table.metadata.crs.id, listWarnings(table)]).toEqual(['EPSG:5105', []]);
    expect(table.features[0].geometry.coordinates).toEqual(closeTo([LONGITUDE, LATITUDE, 1], 8));
  });

  test('is settled by degrees beside the grid', () => {
    const {crs} = readSurvey(lines('Nr;N;Ø;H;lat;lon', `${point};58.97;5.73`)).metadata;
    expect([crs.id, crs.source]).toEqual(['EPSG:5105', 'inferred']);
  });

  test('is not a column "System" about pipes', () => {
    const {metadata} = read(lines('Kum;N;Ø;System', `A;${NORTH};${EAST};Spillvann`));
    expect([metadata.warnings, metadata.unreadColumns]).toEqual([[], ['System']]);
  });

  test('is WGS84 under headings of degrees', () => {
    const table = read(lines('navn;lengdegrad;breddegrad', 'A;10,64;59,98'));
    expect([table.features[0].geometry.coordinates, listWarnings(table)]).toEqual([
      [10.64, 59.98],
      []
    ]);
  });

  test('X is north in a local grid, with a warning', () => {
    const table = readSurvey(lines('Nr;X;Y', '1;100,5;200,5'), {targetCrs: 'source'});
    expect(table.features[0].geometry.coordinates).toEqual([200.5, 100.5]);
    expect(listWarnings(table)).toEqual(['axes-swapped 1']);
  });

  test('east first without headings is swapped, with a warning', () => {
    const table = read(lines(reorder(0, 2, 1, 3, 4)));
    expect([listValues(table), listWarnings(table)]).toEqual([POINTS, ['axes-swapped 1']]);
  });
});

describe('no row is lost without a warning', () => {
  test.each([
    ['a missing coordinate', lines(HEADING, ROWS[0], 'P9;mangler;312015,750;1;7'), 3],
    ['a coordinate that Excel has rounded', lines(HEADING, ROWS[0], 'P9;6,54E+06;312015,750'), 3],
    ['a mistyped first row', lines('P9;65413l0,125;312015,750;1;7', ROWS[0]), 1],
    ['a mistyped word', lines(ROWS[0], 'P9;65413l0,125;312015,750;1,5;7').replaceAll(';', ' '), 2],
    ['a point above the headings', lines(ROWS[1], HEADING, ROWS[0]), 1],
    ['a separator in a name', lines(HEADING, ROWS[0], '12;1;6541310,125;312015,750;1'), 3],
    ['commas of both kinds', `Nr,N,E\n0042,${NORTH},${EAST}\nP9,6541310,125,312015,750\n`, 3],
    ['a file that is cut off', `${lines(HEADING, ROWS[0])}P9;6541310,125;3120`, 3],
    ['an endless row', lines(HEADING, ROWS[0], 'x'.repeat(5000)), 3]
  ])('%s', (_, list, line) => {
    const table = read(list);
    expect([listNames(table), listWarnings(table)]).toEqual([['0042'], [`bad-row ${line}`]]);
    expect(table.metadata.counts.bad).toBe(1);
    expect(catchError(() => read(list, {strict: true}))).toMatchObject({code: 'bad-row', line});
  });

  test('a height that is no number is reported, and its point is kept', () => {
    const table = read(lines(HEADING, `A;${NORTH};${EAST};ca 14;7`));
    expect([listValues(table)[0].height, listWarnings(table)]).toEqual([null, ['doubtful-row 2']]);
  });

  test('the checks and limits of KOF apply', () => {
    const list = lines(HEADING, ROWS, ROWS[0], `FEIL;${NORTH + 90_000};${EAST};1;7`);
    expect(listWarnings(read(list))).toEqual(['outlier 6']);
    expect(catchError(() => read(list, {maxBytes: 20})).code).toBe('too-large');
  });
});

test('a table without coordinates is refused with its headings', () => {
  const error = catchError(() => read(lines('Prisliste;;', 'Navn;Pris;Antall', 'Kum;4500;3')));
  expect(error).toMatchObject({code: 'not-kof', details: {headings: ['Navn', 'Pris', 'Antall']}});
  expect(error.message).toMatch(/north and east.*"Pris"/);
});

test.each([
  ['PK\x03\x04\x14\0\x06\0[Content_Types].xml', /workbook.*Save the sheet as CSV/],
  [Buffer.from(`d0cf11e0a1b11ae1${'00'.repeat(16)}3e000300feff0900`, 'hex'), /workbook/],
  ['PK\x03\x04\x14\0\0\0felt.kof', /zip.*Unpack/],
  ['%PDF-1.7\n', /PDF/],
  ['<?xml version="1.0"?>\n<gpx version="1.1"><wpt lat="59" lon="10"/></gpx>', /GPX/],
  ['.HODE\n..TEGNSETT UTF-8\n', /SOSI/],
  ['  0\r\nSECTION\r\n  2\r\nHEADER\r\n', /CAD/],
  ['{"type": "FeatureCollection", "features": [', /cut off/],
  ['{"name": "A"}', /not GeoJSON/],
  ['', /empty/]
])('other input is named: %#', (input, message) => {
  expect(catchError(() => read(input))).toMatchObject({
    code: 'not-kof',
    message: expect.stringMatching(message)
  });
});

test.each([
  [false, 'name,latitude,longitude\nA,59.98,10.64\n'],
  [false, `name,north,east,lat,lon\nA,${NORTH},${EAST},58.97,5.73\n`],
  [false, 'id,x,y\n1,10.64123,59.98123\n'],
  [false, 'city,population,area\nA,1200000,45400\nB,1300000,46000\n'],
  [false, 'Year,Sales North,Sales East\n2020,1500,1800\n2021,1600,1900\n'],
  [true, 'navn;breddegrad;lengdegrad\nA;59,98;10,64\n'],
  [true, 'Punkt,Nord,Øst\nA,1000.5,2000.5\n']
])('isPointList is %s for %j', (expected, text) => {
  expect(isPointList(Buffer.from(text))).toBe(expected);
});
