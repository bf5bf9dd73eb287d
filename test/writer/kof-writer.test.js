import {encode, encodeSync, encodeText} from '@loaders.gl/core';
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {describeKofProblem} from '../../src/problems/describe.ts';
import {
  at,
  catchError,
  header,
  LATITUDE,
  listNames,
  LONGITUDE,
  row,
  survey
} from '../helpers/kof.js';

const HERE = [LONGITUDE, LATITUDE];
const RING = [
  [5.73, 58.97],
  [5.74, 58.97],
  [5.74, 58.98],
  [5.73, 58.97]
];
const feature = (geometry, properties = {}) => ({type: 'Feature', geometry, properties});
const point = (properties, coordinates = HERE) => feature({type: 'Point', coordinates}, properties);

test('it writes strict columns, in Windows-1252 with CRLF', async () => {
  const rows = [
    header(),
    row({name: 'BRØNN', fcode: '07', tail: '11 lokk'}),
    row({block: '50', name: '', height: -1.5}),
    ' 09 91',
    at(0, 0, {height: null}),
    at(5, 0, {height: null}),
    at(5, 5, {height: null}),
    ' 09 96'
  ];
  const bytes = await encode(parseKOF(rows.join('\n')), KOFWriter);
  expect(Buffer.from(bytes).toString('latin1')).toBe(`${rows.join('\r\n')}\r\n`);
});

test('plain GeoJSON gets the numbers of PROJ, and the chosen properties and header', async () => {
  const kof = {
    nameProperty: 'id',
    fcodeProperty: 'type',
    header: {job: 'TESTFELT', date: '03112025', municipality: '1103', observer: 'NN'}
  };
  const text = await encodeText(point({id: 'P1', type: 8751}, [...HERE, 14.5]), KOFWriter, {kof});
  expect(text).toBe(`${header()}\r\n${row()}\r\n`);
});

test.each([
  ['Bergen', [5.32, 60.39], 22],
  ['Røros', [11.38, 62.57], 22],
  ['Tromsø', [18.96, 69.65], 23],
  ['Alta', [23.27, 69.97], 25],
  ['New York', [-74, 40.7], 32618]
])('GeoJSON at %s is written in its official UTM zone', (_, coordinates, code) => {
  expect(
    parseKOF(encodeSync(point({}, coordinates), KOFWriter)).metadata.header.coordinateSystem
  ).toBe(code);
});

test('Multi geometries and collections are taken apart, in order', () => {
  const geometries = [
    {type: 'MultiPoint', coordinates: [HERE, HERE]},
    {type: 'MultiLineString', coordinates: [RING.slice(0, 2)]},
    {type: 'GeometryCollection', geometries: [{type: 'MultiPolygon', coordinates: [[RING]]}]}
  ];
  const {features} = parseKOF(
    encodeSync(feature({type: 'GeometryCollection', geometries}, {name: 'M'}), KOFWriter)
  );
  expect(features.map(({geometry, properties}) => `${geometry.type} ${properties.name}`)).toEqual([
    'Point M',
    'Point M',
    'LineString M',
    'Polygon M'
  ]);
});

describe.each([
  ['a long name', point({name: 'GRENSEMERKE 1'}), 'text-too-long', ['GRENSEMERK']],
  ['a line break', point({name: 'A\n 09 91'}), 'text-changed', ['A  09 91']],
  ['a letter outside the encoding', point({name: 'Čáhci'}), 'text-changed', ['?áhci']],
  [
    'a hole',
    feature({type: 'Polygon', coordinates: [RING, RING]}, {name: 'F'}),
    'hole-dropped',
    ['F']
  ],
  ['no geometry', feature(null), 'bad-geometry', []],
  ['a position that is no number', point({}, [NaN, 60]), 'bad-geometry', []],
  ['grid numbers for degrees', point({}, [312015, 6541310]), 'bad-geometry', []],
  [
    'a height too wide for its column',
    point({name: 'H'}, [...HERE, -1234.567]),
    'number-rounded',
    ['H']
  ]
])('%s', (_, lossy, code, names) => {
  const collection = {type: 'FeatureCollection', features: [point({name: 'OK'}), lossy]};

  test('is an error without onWarning', () => {
    const error = catchError(() => encodeSync(collection, KOFWriter));
    expect(error).toMatchObject({
      code: 'cannot-write',
      message: expect.stringContaining('kof.onWarning')
    });
  });

  test('goes to onWarning, and leaves a file that reads cleanly', () => {
    const warnings = [];
    const table = parseKOF(
      encodeSync(collection, KOFWriter, {kof: {onWarning: warning => warnings.push(warning)}})
    );
    expect(warnings).toEqual([
      {
        code,
        line: 3,
        featureIndex: 1,
        message: expect.any(String),
        details: expect.objectContaining({featureIndex: 1})
      }
    ]);
    const stored = JSON.parse(JSON.stringify(warnings[0]));
    expect(describeKofProblem(stored)).toBe(stored.message);
    expect(describeKofProblem(stored, {language: 'nb'})).toMatch(
      /^(?!.*undefined).* \(objekt 1\)\.$/
    );
    expect(listNames(table)).toEqual(['OK', ...names]);
    expect(table.metadata).toMatchObject({
      warnings: [],
      counts: {positions: expect.any(Number), bad: 0}
    });
  });
});

test('a system without a code gives a warning', () => {
  const kof = {targetCrs: '+proj=tmerc +lon_0=6 +ellps=GRS80'};
  expect(catchError(() => encodeSync(point({}), KOFWriter, {kof})).message).toContain(
    'no K.sys code'
  );
});

test.each([{encoding: 'shift_jis'}, {header: {date: '2025-11-03'}}, {onWarning: true}])(
  '%j is a bad-option',
  kof => {
    expect(catchError(() => encodeSync(parseKOF(survey(row())), KOFWriter, {kof})).code).toBe(
      'bad-option'
    );
  }
);

test('other data than GeoJSON is refused', () => {
  expect(catchError(() => encodeSync({rows: []}, KOFWriter)).code).toBe('cannot-write');
});
