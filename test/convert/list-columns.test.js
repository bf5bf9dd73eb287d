import {readSurvey} from 'loaders.gl-kof/convert';
import {isPointList} from '../../src/convert/read/is-point-list.ts';
import {catchError, EAST, lines, listNames, listWarnings, NORTH} from '../helpers/kof.js';
import {closeTo, ED50_PLACE, listValues, PLACES, write} from './site.js';

const read = (input, options) => readSurvey(input, {defaultCrs: 'EPSG:25832', ...options});
const listKinds = ({metadata}) => metadata.warnings.map(({details}) => details.kind);
const AT = `${NORTH};${EAST}`;
const BESIDE = `${NORTH + 5};${EAST + 5}`;

describe('coordinates written by hand', () => {
  test.each(['6541310,125N;312015,75Ø', 'N 6541310,125;E 312015,75'])('%s', cells => {
    const table = read(lines('Punkt;Nord;Øst', `A;${BESIDE}`, `B;${cells}`));
    expect(listValues(table)[1]).toMatchObject({name: 'B', northing: NORTH, easting: EAST});
    expect(listWarnings(table)).toEqual([]);
  });

  test.each([
    ['59,51 N;10,76 Ø', [10.76, 59.51]],
    [`59°30'36"N;10°45'36,0"E`, [10.76, 59.51]],
    [`N 59° 30.6';E 10° 45.6'`, [10.76, 59.51]],
    ['59 30 36;10 45 36', [10.76, 59.51]],
    [`59°30'36"S;0°45'36"W`, [-0.76, -59.51]],
    [`59°30'36";-0°45'36"`, [-0.76, 59.51]]
  ])('%s', (cells, position) => {
    const list = lines('Navn;Breddegrad;Lengdegrad', `A;${cells}`);
    expect(readSurvey(list).features[0].geometry.coordinates).toEqual(closeTo(position, 9));
    expect(isPointList(list)).toBe(true);
  });

  test.each(['312015,75Ø;6541310,125N', 'N;6541310,125;Ø;312015,75', `59°75'N;10°75'E`])(
    '%s is a bad row, and not headings',
    cells => {
      const table = read(lines('Punkt;Nord;Øst', `A;${AT}`, `B;${cells}`, `C;${BESIDE}`));
      expect([listNames(table), listWarnings(table)]).toEqual([['A', 'C'], ['bad-row 3']]);
    }
  );

  test('a first row without headings is not taken for a title', () => {
    const table = read(lines('A;6541310N;312015Ø', `B;${AT}`));
    expect(listWarnings(table)).toEqual(['bad-row 1']);
  });
});

describe('several columns of one meaning', () => {
  test.each([
    [
      'Point Number;N;E;Point Elevation;Name;Raw Description',
      `7;${AT};3;;KUM`,
      {name: '7', height: 3, fcode: 'KUM'},
      []
    ],
    ['Navn;N;Ø;Høyde topp;S_FCODE', `A;${AT};3;KUM`, {height: 3, fcode: 'KUM'}, []],
    ['id;punktnr;N;Ø;Elevasjon', `1;A;${AT};3`, {name: 'A', height: 3}, []],
    ['Navn;N;Ø;lat;lon', 'A;;;59,5;10,5', {northing: 59.5}, []],
    ['Nr;Kumnr;N;Ø', `1;SK12;${AT}`, {name: 'SK12', Nr: '1'}, []],
    ['Nr;Pel;N;Ø', `1001;20;${AT}`, {name: '1001', Pel: '20'}, []],
    ['X;Y;Z;høyde', `${AT};0;3`, {height: 3, Z: '0'}, []],
    ['Kum;N;Ø;Høyde topp;Høyde bunn', `A;${AT};3;1`, {height: 3}, ['Høyde bunn']],
    [
      'Nr;Nord teoretisk;Øst teoretisk;Nord målt;Øst målt',
      `A;${BESIDE};${AT}`,
      {northing: NORTH, easting: EAST},
      ['Nord teoretisk']
    ],
    [
      'Rør;Fra nord;Fra øst;Til nord;Til øst',
      `A;${AT};${BESIDE}`,
      {northing: NORTH, height: null},
      ['Til nord']
    ],
    ['Nr;N;Ø;Nr;N;Ø', `A;${AT};B;${BESIDE}`, {name: 'A'}, ['N #5']],
    ['', `A;${AT};${BESIDE}`, {northing: NORTH, height: null, fcode: ''}, ['#4']]
  ])('%s over %s', (heading, row, values, unread) => {
    const table = read(lines(heading, row));
    expect(listValues(table)).toMatchObject([values]);
    expect(table.metadata.warnings.map(({details}) => details.unread)).toEqual(unread);
  });

  test('a column that the caller chose gets no warning', () => {
    const table = read(lines('Nr;Kumnr;N;Ø', `1;SK12;${AT}`), {columns: {name: 'Nr'}});
    expect([listNames(table), listWarnings(table)]).toEqual([['1'], []]);
  });
});

test('a column "Datum" names the system, unless it holds dates', () => {
  const [east, north] = ED50_PLACE;
  const table = readSurvey(lines('Nr;N;Ø;Datum', `1;${north};${east};ED50 UTM32`));
  expect(table.features[0].geometry.coordinates).toEqual(closeTo(PLACES[4326][0], 6));
  const {metadata} = read(lines('Nr;N;Ø;Datum', `1;${AT};20250312`));
  expect([metadata.warnings, metadata.unreadColumns]).toEqual([[], ['Datum']]);
});

test.each([
  [['Kum 1', 'Kum 2'], ['Kum 1', 'Kum 2'], []],
  [['Kum 1', 'Sluk 1'], ['Kum 1', 'Sluk 1'], []],
  [['P1 8292', 'P2 8292'], ['P1', 'P2'], []],
  [['A 8292', 'B 7001'], ['A', 'B'], ['list-words-doubtful']]
])('between blanks, %j give the names %j', (starts, names, kinds) => {
  const table = read(lines(starts.map(start => `${start} ${NORTH} ${EAST} 10.1`)));
  expect([listNames(table), listKinds(table)]).toEqual([names, kinds]);
});

test('grid numbers beat headings that do not stand above them', () => {
  const title = 'Header>> Delimiter(,) FileFormat(Name,Northing,Easting,Elevation,Code) <<';
  const table = read(lines(title, `1001,${NORTH},${EAST},14.5,KUM`));
  expect(listValues(table)).toEqual([
    {name: '1001', fcode: 'KUM', northing: NORTH, easting: EAST, height: 14.5}
  ]);
  expect(listKinds(table)).toEqual(['list-headings-misfit']);
});

test('millimetres get advice that works', () => {
  const row = '1;6541310125;312015750;14500';
  expect(listKinds(read(lines('Nr;N;Ø;H', row)))).toEqual(['list-empty', 'list-numbers-too-large']);
  expect(listValues(read(lines('Nr;N (mm);Ø (mm);H (mm)', row)))[0].northing).toBeCloseTo(NORTH, 6);
});

test('degrees in Norway are a guess, but a local grid of their size is not', () => {
  const table = readSurvey('59.97612345, 10.75812345\n');
  expect(table.features[0].geometry.coordinates).toEqual(closeTo([10.75812345, 59.97612345], 8));
  expect(listWarnings(table)).toEqual(['crs-inferred 1']);
  expect(catchError(() => readSurvey('A;59,976;10,758;1\n')).code).toBe('crs-unknown');
});

test('X as east in NGO1948 gets one warning, which is true', () => {
  const {metadata} = readSurvey('X,Y,navn\n-1234.56,213456.78,A\n', {sourceCrs: 'EPSG:27393'});
  expect(metadata.columns).toMatchObject({northing: 'Y', easting: 'X'});
  expect(metadata.warnings).toMatchObject([{details: {north: 'Y', east: 'X'}}]);
});

test('WKT is refused by its name', () => {
  const error = catchError(() => read(`WKT,navn\n"POINT Z (${EAST} ${NORTH} 1)",A\n`));
  expect(error.message).toMatch(/WKT.*GeoJSON/);
});

test.each(['', '\x1e'])('GeoJSONSeq is read, with %j before each feature', mark => {
  const geometry = {type: 'Point', coordinates: [10.5, 59.5]};
  const rows = ['A', 'B'].map(
    name => mark + JSON.stringify({type: 'Feature', properties: {name}, geometry})
  );
  expect(listNames(readSurvey(lines(rows)))).toEqual(['A', 'B']);
});

test('a merged table without points is reported', () => {
  const tables = [read(lines('Nr;N;Ø', `A;${AT}`)), read(lines('Nr;N;Ø'))];
  expect(write(tables, {format: 'csv'}).warnings).toMatchObject([
    {code: 'no-features', tableIndex: 1}
  ]);
});

test('names that KOF cuts to the same are reported', () => {
  const table = read(
    lines(
      'Nr;N;Ø',
      ['Fundament_A1', 'Fundament_A2', 'Kranfundament'].map(name => `${name};${AT}`)
    )
  );
  const {warnings} = write(table, {format: 'kof'});
  expect(warnings.filter(({code}) => code === 'duplicate-name')).toMatchObject([
    {details: {written: 'Fundament_', examples: ['Fundament_A1', 'Fundament_A2']}}
  ]);
});
