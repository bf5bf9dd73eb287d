import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  catchError,
  EAST,
  header,
  lines,
  listNames,
  listWarnings,
  NORTH,
  row,
  survey
} from '../../helpers/kof.js';

const read = (text, options) => parseKOF(text, {targetCrs: 'source', ...options});
const listPoints = table =>
  table.features.map(({properties: {name, fcode, northing, easting, height}}) => [
    name,
    fcode,
    northing,
    easting,
    height
  ]);
const CLEAN = [at(1, 1, {name: 'A'}), at(9, 4, {name: 'B'}), at(3, 7, {name: 'C'})];

describe('cells', () => {
  test.each([
    ['05;P2;7002;1000;2000;10', ['P2', '7002', 1000, 2000, 10]],
    ['5\tP 2\t\t212536\t-14978,016\t14', ['P 2', '', 212536, -14978.016, 14]],
    ['05;P2;;6 541 310,125;312 015,75;1 171,492', ['P2', '', NORTH, EAST, 1171.492]],
    ['05;P2;;6.541.310,125;312.016;1.171', ['P2', '', NORTH, 312016, 1171]],
    ['"05";"A;""B""";"";1,5;2,5;', ['A;"B"', '', 1.5, 2.5, null]],
    ['05,P2,1,"6,541,310.125",312015.75,–3', ['P2', '1', NORTH, EAST, -3]],
    ['05;P2;6541310,125;312015,75;14,5', ['P2', '', NORTH, EAST, 14.5]]
  ])('%j is read by its places', (text, point) => {
    const table = read(lines(text));
    expect([listPoints(table), listWarnings(table)]).toEqual([[point], []]);
  });

  test('an empty or mistyped coordinate is not made up from its neighbours', () => {
    const table = read(
      lines('05;A;7002;1000;2000;10', '05;B;7002;;2000;10', '05;C;7002;1000;2O00;10')
    );
    expect([listNames(table), listWarnings(table)]).toEqual([['A'], ['bad-row 2', 'bad-row 3']]);
    expect(table.metadata.warnings[0].message).toContain('"B"');
  });

  test('serve the other blocks too', () => {
    const {features, metadata} = read(
      lines(
        '01;JOBB 2;3112025;2;;219;$11100000000;NN',
        '00;Felt B;;;',
        ';;;;;',
        '08;140;650;;',
        '45;G;1;3279516,918;329073,655;5442263,119;1,5',
        '46;03112025;09:15:30;14;1,4;;10;FIX',
        '51;0,008;;0,015'
      )
    );
    expect(metadata).toMatchObject({
      header: {job: 'JOBB 2', coordinateSystem: null, municipality: '219'},
      comments: ['Felt B'],
      warnings: []
    });
    expect(features[0].properties).toMatchObject({
      dimension: 650,
      antennaHeight: 1.5,
      epochs: 10,
      stdDevHeight: 0.015
    });
  });

  test.each([',', ';', '\t'])('with %j and row numbers are a table, not KOF', separator => {
    const rows = [1, 2, 3, 4].map(id => [id, 'Oslo', 1, 59.9, 10.7].join(separator));
    expect(catchError(() => read(lines(rows))).code).toBe('not-kof');
  });
});

describe('set-ups and sights', () => {
  const rows = [
    ['05', 'S', '1000', '1000.000', '1000.000', '10.000'],
    ['05', 'T', '1000', '1100.000', '1000.000', '10.000'],
    ['02', 'S', '', '', '', '', '1.500', '32'],
    ['03', 'T', '', '50.0000'],
    ['09', '39'],
    ['03', 'P1', '7001', '150.0000', '100.0000', '20.000', '1.500'],
    ['04', 'P2', '7001', '250.0000', '1.000', '30.000', '1.500']
  ];

  test.each([
    ['semicolons', cells => cells.join(';')],
    ['commas', cells => cells.join(',')],
    ['tabs', cells => cells.join('\t')],
    ['tabs without empty cells', cells => cells.filter(Boolean).join('\t')],
    ['single blanks', cells => cells.filter(Boolean).join(' ')]
  ])('are read with %s', (_, write) => {
    const table = read(lines(rows.map(write)));
    const near = values => values.map(value => expect.closeTo(value, 3));
    expect(listPoints(table).slice(2)).toEqual([
      ['P1', '7001', ...near([1000, 1020, 10])],
      ['P2', '7001', ...near([970, 1000, 11])]
    ]);
    expect(table.metadata).toMatchObject({warnings: [], counts: {observations: 4, rows: 7}});
  });
});

test.each([
  ' 02 S                                               1.55O',
  ' 02 S                                               1.x50 32',
  ' 03 1          7001     340.37g1  98.3423   40.324  1.600',
  ' 03 1          7001     340.3791  98.3423   4O.324  1.600',
  ' 03 1          7001      24.6910  98.1475   36.085  1..60',
  ' 03 1          7001      24.6910  98.1475   36.08O  1.600',
  '03 1 7001 24.6910 98.1475 36.085 1.6O0',
  '02 S 1.55O 32',
  '03 1 7001 340.3791 98.34z3 40.324 1.600'
])('the mistyped number of %j makes a bad row', text => {
  expect(listWarnings(read(lines(CLEAN, text)))).toContain('bad-row 4');
});

describe('a row that departs from its file', () => {
  test.each([
    [
      'a name that meets its code',
      ' 05 Sandfang_018751      6541310.125  312015.750   14.500',
      ['Sandfang_01', '8751', NORTH, EAST, 14.5]
    ],
    [
      'a name after two tabs',
      ' 05\t\tK12      8751        6541310.125  312015.75   14.5',
      ['K12', '8751', NORTH, EAST, 14.5]
    ],
    [
      'numbers that touch',
      '05 K12 87516541310.125312015.750-14.500',
      ['K12', '8751', NORTH, EAST, -14.5]
    ],
    [
      'a grouped height',
      '05 K12 8751 6541310.125 312015.750 1 171,492',
      ['K12', '8751', NORTH, EAST, 1171.492]
    ],
    [
      'a blank in its name',
      '05 KUM 12 8751 6541310.125 312015.75 14.5',
      ['KUM 12', '8751', NORTH, EAST, 14.5]
    ]
  ])('is read with %s', (_, text, point) => {
    const table = read(lines(CLEAN, text));
    expect([listPoints(table)[3], listWarnings(table)]).toEqual([point, []]);
  });

  test('is placed by the site, in a grid of small numbers', () => {
    const clean = [0, 5, 9].map(step => row({north: 1000 + step, east: 2000 - step, height: 10}));
    const table = read(lines(clean, '05 7 1010 1990 11', '05 8 8751 1020 1980'));
    expect(listPoints(table).slice(3)).toEqual([
      ['7', '', 1010, 1990, 11],
      ['8', '8751', 1020, 1980, null]
    ]);
  });

  test('gives both readings when two remain', () => {
    const {metadata} = read(
      lines(
        CLEAN,
        at(2, 2, {name: 'TS 7'}),
        at(2, 3, {fcode: ''}),
        '05 KUM 12 6541310.125 312015.750 14.500'
      )
    );
    expect(listWarnings({metadata})).toEqual(['doubtful-row 6']);
    expect(metadata.warnings[0].message).toMatch(/name "KUM 12", no code/);
    expect(metadata.warnings[0].message).toMatch(/name "KUM", code "12"/);
  });

  test.each([
    '05 P 8751 212535.261 14.125',
    '05 P 8751 -1401.261 14.125',
    '05 P 8751 212535.261 -14O1.261 14.125'
  ])('%j has no position', text => {
    const clean = [0, 5, 9].map(step => row({north: 212535 + step, east: -1400 - step}));
    expect(listWarnings(read(lines(clean, text)))).toEqual(['bad-row 4']);
  });

  test('is compared with where a long road has come to', () => {
    const road = Array.from({length: 200}, (_, index) =>
      row({north: 1000 + 50 * index, east: 700})
    );
    expect(listPoints(read(lines(road, '05 9 11000 700 15'))).at(-1)).toEqual([
      '9',
      '',
      11000,
      700,
      15
    ]);
  });
});

test.each([
  ['05 P 1 307399.125 13535.866 1.0', 307399.125],
  ['05 P 1 11190223.924 3462036.164 1.0', 11190223.924]
])('the words of %j are neither joined nor cut', (text, north) => {
  const table = read(lines(text));
  expect([listPoints(table)[0].slice(0, 3), listWarnings(table)]).toEqual([['P', '1', north], []]);
});

test('each part after an 01 row has its own dialect and site', () => {
  const table = read(survey(CLEAN, ' 01 LOKAL', '05;1;2;30;40;5', ' 01 VIDERE', row({name: 'D'})), {
    sourceCrs: 'EPSG:25832'
  });
  expect(listPoints(table).slice(3)).toEqual([
    ['1', '2', 30, 40, 5],
    ['D', '8751', NORTH, EAST, 14.5]
  ]);
});

test.each([
  ['words', '01 JOBB 03112025 002 UTM 33 1103 $11100000000'],
  ['cells', '01;JOBB;03112025;2;UTM33;1103;$11100000000'],
  ['columns', header('UTM33')]
])('a system typed into K.sys is found in %s', (_, text) => {
  const {metadata} = parseKOF(lines(text, row({north: 7462719.171, east: 474140.073})));
  expect(metadata).toMatchObject({
    crs: {id: 'EPSG:25833'},
    header: {version: 2, municipality: '1103'}
  });
});

describe('rows on one line', () => {
  test.each([
    ['a position', CLEAN[0], ['A', 'B'], []],
    ['a remark', at(1, 1, {name: 'A', tail: '11 lokk'}), ['A', 'B'], ['doubtful-row 1']],
    ['an end code', ' 09 94', ['B'], []],
    ['a switched-off row', `-${CLEAN[0].slice(1)}`, ['B'], []]
  ])('a position is read behind %s', (_, front, names, warnings) => {
    const table = read(lines(front + CLEAN[1]));
    expect([listNames(table), listWarnings(table)]).toEqual([names, warnings]);
  });

  test('a height keeps its digits when the next row has no first blank', () => {
    const table = read(lines(row({height: 14.505}).trim() + CLEAN[1].trim()));
    expect(listPoints(table).map(point => point[4])).toEqual([14.505, 14.5]);
  });

  test('an 01 row behind an end code applies to the rows after it', () => {
    const north = row({name: 'N', north: 7462719.171, east: 474140.073});
    const {metadata} = parseKOF(survey(' 09 91', CLEAN, ` 09 99${header(23)}`, north));
    expect(metadata.parts.map(({line}) => line)).toHaveLength(2);
    expect(metadata.counts).toMatchObject({headers: 2, lineCodes: 2});
  });

  test.each([
    row({name: 'P 05', fcode: '05', east: 312015.705, tail: '05 1.5 2.5'}),
    row({tail: '00 ok'}),
    '05;KUM 5;8250;68;105;;12;',
    '05 P 1 58.970000000 5.730000000 57.000'
  ])('%j is one row', text => {
    expect(read(lines(text)).metadata).toMatchObject({
      counts: {rows: 1, positions: 1},
      warnings: []
    });
  });
});

describe('a position of the site without its 05', () => {
  test.each(['11', '12', '03', 'P7'])('is read as the point %s, with a warning', name => {
    const table = read(lines(CLEAN, row({name}).slice(3)));
    expect([listNames(table).at(-1), listWarnings(table)]).toEqual([name, ['doubtful-row 4']]);
  });

  test.each([
    ['11', 'doubtful-row 4'],
    ['01', 'bad-row 4'],
    ['06', 'unsupported-block 4'],
    ['08', 'bad-row 4'],
    ['41', 'bad-row 4']
  ])('is reported in block %s', (block, warning) => {
    expect(listWarnings(read(lines(CLEAN, row({block}))))).toEqual([warning]);
  });

  test('is not seen in a comment about another place', () => {
    expect(listWarnings(read(lines(' 00 Base 6601310.125 512015.750', CLEAN)))).toEqual([]);
  });
});

describe('mail', () => {
  test('quoted and wrapped rows are put together, with a warning', () => {
    const wrapped = CLEAN.flatMap(text => [`> ${text.slice(0, 48)}`, '> -13.714']);
    const table = read(lines(wrapped));
    expect(listPoints(table).map(point => point[4])).toEqual([-13.714, -13.714, -13.714]);
    expect(listWarnings(table)).toEqual(['doubtful-row 1', 'doubtful-row 3', 'doubtful-row 5']);
  });

  test('a signature is no part of the last row', () => {
    const table = read(lines(CLEAN, 'Hilsen Kari'));
    expect(table.features[2].properties).not.toHaveProperty('remark');
    expect(listWarnings(table)).toEqual(['bad-row 4']);
  });
});

test.each([
  ['3120', 'bad-row 4'],
  ['312015.7', 'doubtful-row 4'],
  ['312015.750;14.5', 'doubtful-row 4']
])('a file of cells that ends in %j is reported', (end, warning) => {
  const whole = CLEAN.map(text => text.trim().replace(/ +/g, ';'));
  expect(listWarnings(read(`${lines(whole)}05;D;8751;6541310.125;${end}`))).toEqual([warning]);
});
