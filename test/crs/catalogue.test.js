import {readFileSync} from 'node:fs';
import {listCrs, parseKOF} from 'loaders.gl-kof';
import proj4 from 'proj4';
import {
  catchError,
  EAST,
  header,
  LATITUDE,
  lines,
  listWarnings,
  LONGITUDE,
  measureGap,
  NORTH,
  row,
  survey
} from '../helpers/kof.js';

/** East, north, longitude, latitude, from scripts/make-proj-table.js. */
const PROJ_TABLE = JSON.parse(readFileSync('test/data/proj-table.json', 'utf8'));
const UTM_32_WKT =
  'PROJCS["ETRS89 / UTM zone 32N",GEOGCS["ETRS89",DATUM["European_Terrestrial_Reference_System_1989",SPHEROID["GRS 1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1]]';

const locate = (text, options) => parseKOF(text, options).features[0].geometry.coordinates;

test('the catalogue and the table from PROJ list the same systems', () => {
  expect(listCrs().map(({id}) => id)).toEqual(Object.keys(PROJ_TABLE));
});

test.each(listCrs())('$name is within 1 mm of PROJ, by option and by K.sys', ({id, sosi}) => {
  for (const [east, north, ...expected] of PROJ_TABLE[id]) {
    const text = `05 P 1 ${north.toFixed(8)} ${east.toFixed(8)} 1.0`;
    expect(measureGap(locate(lines(text), {sourceCrs: id}), expected)).toBeLessThan(0.001);
    expect(measureGap(locate(lines(header(sosi), text)), expected)).toBeLessThan(0.001);
  }
});

test.each([
  [1, 27391],
  [8, 27398],
  [9, 4817],
  [19, 25829],
  [26, 25836],
  [31, 23031],
  [36, 23036],
  [50, 4230],
  [59, 32629],
  [66, 32636],
  [73, 3035],
  [74, 3034],
  [84, 4258],
  [184, 4326],
  [205, 5105],
  [230, 5130],
  [300, 3857]
])('K.sys %d is EPSG:%d', (sosi, epsg) => {
  expect(listCrs().find(system => system.sosi === sosi).id).toBe(`EPSG:${epsg}`);
});

test.each([
  ['a compound code', 'EPSG:5972'],
  ['a compound code with NN54', 'EPSG:6172'],
  ['a PROJ string', '+proj=utm +zone=32 +ellps=GRS80'],
  ['WKT', UTM_32_WKT]
])('sourceCrs can be %s', (_, sourceCrs) => {
  expect(measureGap(locate(lines(row()), {sourceCrs}), [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
});

test("a code that the app registered is used, and proj4's definitions are left as they were", () => {
  proj4.defs('EPSG:999001', '+proj=utm +zone=32 +ellps=GRS80');
  const before = JSON.stringify({...proj4.defs});
  expect(measureGap(locate(lines(header(999001), row())), [LONGITUDE, LATITUDE])).toBeLessThan(
    0.001
  );
  parseKOF(survey(row()), {targetCrs: 'EPSG:3857'});
  expect(JSON.stringify({...proj4.defs})).toBe(before);
});

test.each(['+ellps=intl', '+datum=ED50', '+ellps=hayford'])(
  '%s is reported as lacking its datum shift',
  datum => {
    const table = parseKOF(lines(row()), {sourceCrs: `+proj=utm +zone=32 ${datum}`});
    expect(listWarnings(table)).toEqual(['datum-unknown 1']);
  }
);

test('an unknown code is crs-unsupported', () => {
  expect(catchError(() => parseKOF(lines(row()), {sourceCrs: 'EPSG:2154'})).code).toBe(
    'crs-unsupported'
  );
});

test('targetCrs gives another grid', () => {
  const [[east32, north32], [east33, north33]] = ['EPSG:25832', 'EPSG:25833'].map(
    id => PROJ_TABLE[id][1]
  );
  const [east, north] = locate(survey(row({east: east32, north: north32})), {
    targetCrs: 'EPSG:25833'
  });
  // Both rows of the table are rounded to the millimetre.
  expect(Math.hypot(east - east33, north - north33)).toBeLessThan(0.0015);
});

test("targetCrs 'source' keeps the grid, and needs no system", () => {
  expect(locate(survey(row()), {targetCrs: 'source'})).toEqual([EAST, NORTH, 14.5]);
  expect(locate(lines(row({north: 0, east: 0})), {targetCrs: 'source'})).toEqual([0, 0, 14.5]);
});

test.each([
  [3041, 25829],
  [3048, 25836],
  [11012, 25830],
  [11018, 25836],
  [11020, 25830],
  [11022, 25832],
  [11026, 25836],
  [10874, 4258],
  [10875, 4258],
  [11399, 4258],
  [11400, 25831],
  [11403, 25832],
  [11407, 25836],
  [11408, 5108],
  [11430, 5130],
  [11435, 5105],
  [11437, 5107],
  [11558, 4258],
  [11560, 4258],
  [5950, 5110],
  [6176, 25836]
])('EPSG:%d has the numbers of EPSG:%d', (code, same) => {
  const [[east, north, ...expected]] = PROJ_TABLE[`EPSG:${same}`];
  const table = parseKOF(lines(header(code), `05 P 1 ${north.toFixed(8)} ${east.toFixed(8)} 1.0`));
  expect(table.metadata.crs).toMatchObject({id: `EPSG:${same}`, source: 'header'});
  expect(measureGap(table.features[0].geometry.coordinates, expected)).toBeLessThan(0.001);
});

test.each([
  'urn:ogc:def:crs:EPSG::25832',
  'urn:ogc:def:crs:EPSG:9.9.1:25832',
  'urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5941',
  'http://www.opengis.net/def/crs/EPSG/0/25832',
  'epsg:25832+5941'
])('%s is EPSG:25832', sourceCrs => {
  expect(parseKOF(lines(row()), {sourceCrs}).metadata.crs.id).toBe('EPSG:25832');
});

test("a listing's definition gives PROJ's position", () => {
  for (const {id, definition} of listCrs()) {
    const [[east, north, ...expected]] = PROJ_TABLE[id];
    expect(measureGap(proj4(definition, 'WGS84', [east, north]), expected)).toBeLessThan(0.001);
  }
});

describe('a PROJ string', () => {
  const utm = '+proj=utm +zone=32 +ellps=GRS80';

  test.each([
    [{sourceCrs: `${utm} +axis=wsu`}, '+axis=wsu'],
    [{sourceCrs: `${utm} +axis=end`}, '+axis=end'],
    [{targetCrs: `${utm} +axis=neu`}, '+axis'],
    [{sourceCrs: `${utm} +nadgrids=no_kv_shift.gsb`}, 'no_kv_shift.gsb'],
    [{sourceCrs: `${utm} +nadgrids=@optional.gsb`}, 'optional.gsb'],
    [{targetCrs: `${utm} +nadgrids=needed.gsb,@null`}, 'needed.gsb']
  ])('%j is refused by name', (options, name) => {
    expect(catchError(() => parseKOF(survey(row()), options))).toMatchObject({
      code: 'bad-option',
      message: expect.stringContaining(name)
    });
  });

  test.each(['+axis=enu', '+axis=neu', '+nadgrids=@null'])('with %s reads the file', parameter => {
    const position = locate(lines(row()), {sourceCrs: `${utm} ${parameter}`});
    expect(measureGap(position, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  });

  test('whose optional grid file is missing has no datum shift', () => {
    const sourceCrs = '+proj=utm +zone=32 +ellps=intl +nadgrids=@optional.gsb,@null';
    expect(listWarnings(parseKOF(lines(row()), {sourceCrs}))).toEqual(['datum-unknown 1']);
  });
});
