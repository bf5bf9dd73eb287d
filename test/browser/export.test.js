// What the app exports is read back with GDAL's ogr2ogr. Expected coordinates come from cs2cs.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseKOF} from 'loaders.gl-kof';
import {at, EAST, listNames, NORTH, readFixture, row, survey} from '../helpers/kof.js';
import {SAMPLE} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const SITE = survey(
  ' 09 91',
  at(0, 0, {name: 'HJØRNE', fcode: 'GÅRD', height: 10}),
  at(30, 0, {name: 'B', fcode: 'GÅRD', height: 11}),
  at(30, 40, {name: 'C', fcode: 'GÅRD', height: -2.5}),
  ' 09 96',
  at(15, 20, {name: 'æøå ÆØÅ', fcode: 'TRÆ', height: 9})
);
/** North and east of the points above. */
const POINTS = [
  [0, 0],
  [0, 30],
  [40, 30],
  [20, 15]
].map(([north, east]) => [NORTH + north, EAST + east]);

function readWithGdal({name, bytes}, ...options) {
  const folder = mkdtempSync(join(tmpdir(), 'kof-export-'));
  try {
    writeFileSync(join(folder, name), bytes);
    return JSON.parse(
      execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', join(folder, name), ...options])
    ).features;
  } finally {
    rmSync(folder, {recursive: true});
  }
}

/** The points' east and north, or longitude and latitude, in a system that EPSG lists north first. */
function convertWithProj(system) {
  const input = POINTS.map(([north, east]) => `${east} ${north}`).join('\n');
  return String(execFileSync('cs2cs', ['-d', '10', 'EPSG:25832', system], {input}))
    .trim()
    .split('\n')
    .map(line => line.split(/\s+/).slice(0, 2).map(Number).reverse());
}

const closeTo = (position, digits) => position.map(number => expect.closeTo(number, digits));

async function prepare(content, format, system) {
  await app.show({'site.kof': content});
  await app.openTab('Export');
  await app.choose(format);
  if (system) await app.tab.getByLabel('Coordinate system').selectOption(system);
}

test("the sample's KOF export has the same 55 position rows as the sample", async () => {
  const listPositionRows = bytes =>
    bytes
      .toString('latin1')
      .split(/\r?\n/)
      .filter(line => line.startsWith(' 05'))
      .map(line => line.trimEnd())
      .sort();
  await app.openTab('Export');
  const {name, bytes} = await app.download('Export KOF');
  expect(name).toBe('sample-export.kof');
  expect(listPositionRows(bytes)).toHaveLength(55);
  expect(listPositionRows(bytes)).toEqual(listPositionRows(SAMPLE));
});

test('KOF in another system names it, and keeps attributes', async () => {
  await prepare(readFixture('every-block.kof'), 'KOF', 'EPSG:5105');
  await app.press('Export KOF');
  await expectText(app.tab.getByRole('alert'), /over 80 columns.*\(point ROVER, row 16\)/);
  const {name, bytes} = await app.download('Download anyway');
  const {features, metadata} = parseKOF(bytes);
  expect([name, metadata.crs.id]).toEqual(['site-epsg5105.kof', 'EPSG:5105']);
  expect(features[0].properties).toMatchObject({
    name: '0042',
    time: '2025-11-03T09:15:30Z',
    pdop: 1.4,
    remark: 'lokk'
  });
});

test("the writer's warnings come before the download", async () => {
  await prepare(survey(row({name: 'GRENSEMERKE_NORD'}), ' 05 X'), 'KOF');
  const downloads = [];
  app.page.on('download', download => downloads.push(download));
  await app.press('Export KOF');
  await expectText(
    app.tab.getByRole('alert'),
    /lacks 1 row of the file.*"GRENSEMERKE_NORD" becomes "GRENSEMERK"/
  );
  expect(downloads).toEqual([]);
  expect(listNames(parseKOF((await app.download('Download anyway')).bytes))).toEqual([
    'GRENSEMERK'
  ]);
  await expectText(app.tab.getByRole('status'), 'Sent to your downloads as site-export.kof');
  await expectText(app.page.locator(':focus'), 'Export KOF');
});

test("an export has what the code switches and kepler.gl's own filters show", async () => {
  await app.show({'site.kof': SAMPLE});
  await app.openTab('Codes');
  await app.press('Hide all');
  await app.tab.getByRole('switch', {name: 'TRE'}).check();
  const [dataId] = await app.readMap(map => Object.keys(map.visState.datasets));
  await app.dispatch('CREATE_OR_UPDATE_FILTER', {
    id: 'high',
    dataId,
    field: 'height',
    value: [803, 805]
  });
  await app.openTab('Export');
  await app.choose('KOF');
  await expectText(app.tab, 'The filters show 3 of 55 points');
  expect(listNames(parseKOF((await app.download('Export KOF')).bytes))).toEqual([
    'FURU 1',
    'FURU 2',
    'SÆLJE'
  ]);
});

test('GeoJSON is in WGS84, or names its system', async () => {
  const expectSite = (features, positions) => {
    const points = features.filter(({geometry}) => geometry.type === 'Point');
    const [polygon] = features.filter(({geometry}) => geometry.type === 'Polygon');
    expect(listNames({features: points})).toEqual(['HJØRNE', 'B', 'C', 'æøå ÆØÅ']);
    expect(points.map(({geometry}) => geometry.coordinates)).toEqual(
      positions.map((position, index) => [...closeTo(position, 8), [10, 11, -2.5, 9][index]])
    );
    expect(polygon.geometry.coordinates[0]).toHaveLength(4);
  };
  await prepare(SITE, 'GeoJSON');
  expectSite(readWithGdal(await app.download('Export GeoJSON')), convertWithProj('EPSG:4326'));

  await app.tab.getByLabel('Coordinate system').selectOption('EPSG:25833');
  await app.press('Export GeoJSON');
  expectSite(
    readWithGdal(await app.download('Download anyway'), '-t_srs', 'EPSG:4326'),
    convertWithProj('EPSG:4326')
  );
});

describe('CSV', () => {
  test('has a row for every measured point, as a Norwegian Excel wants it', async () => {
    await prepare(SITE, 'CSV', 'EPSG:5105');
    const file = await app.download('Export CSV');
    expect(String(file.bytes)).toMatch(
      /^\ufeffname;code;north;east;height;system;.*\r\n"HJØRNE";"GÅRD";\d+,\d{3};\d+,\d{3};10,000;EPSG:5105;/
    );
    const features = readWithGdal(
      file,
      '-oo',
      'X_POSSIBLE_NAMES=east',
      '-oo',
      'Y_POSSIBLE_NAMES=north',
      '-oo',
      'Z_POSSIBLE_NAMES=height'
    );
    expect(listNames({features})).toEqual(['HJØRNE', 'B', 'C', 'æøå ÆØÅ']);
    expect(features.map(({geometry}) => geometry.coordinates)).toEqual(
      convertWithProj('EPSG:5105').map((position, index) => [
        ...closeTo(position, 2.9),
        [10, 11, -2.5, 9][index]
      ])
    );
  });

  test('keeps formulas and names like 0042 as text, and says so', async () => {
    const names = ['=1+1', '@A1', '-2+3', 'A;"B"', '0042', '3-4', '1E3', '42'];
    await prepare(survey(names.map((name, index) => at(index, 0, {name}))), 'CSV');
    await app.press('Export CSV');
    await expectText(
      app.tab.getByRole('alert'),
      /apostrophe is put before "=1\+1".*tab is put before "0042"/
    );
    const read = async () =>
      listNames({features: readWithGdal(await app.download('Download anyway'))});
    expect(await read()).toEqual([
      "'=1+1",
      "'@A1",
      "'-2+3",
      'A;"B"',
      '\t0042',
      '\t3-4',
      '\t1E3',
      '42'
    ]);

    await app.tab.getByRole('checkbox').uncheck();
    await app.press('Export CSV');
    expect(await read()).toEqual(["'=1+1", "'@A1", "'-2+3", ...names.slice(3)]);
  });
});

describe('DXF', () => {
  const select = (features, kind) =>
    features.filter(({properties}) => properties.SubClasses.includes(kind));

  test('has 3D points and polylines, names as text, and a layer for each code', async () => {
    await prepare(SITE, 'DXF', 'EPSG:5105');
    const features = readWithGdal(await app.download('Export DXF'));
    const expected = convertWithProj('EPSG:5105').map((position, index) => [
      ...closeTo(position, 3),
      [10, 11, -2.5, 9][index]
    ]);
    expect(select(features, 'AcDbPoint').map(({geometry}) => geometry.coordinates)).toEqual(
      expected
    );
    expect(
      select(features, 'Polyline').map(({geometry, properties}) => [
        properties.Layer,
        geometry.coordinates
      ])
    ).toEqual([['GÅRD', [...expected.slice(0, 3), expected[0]]]]);
    expect(
      select(features, 'AcDbText').map(({properties}) => `${properties.Layer} ${properties.Text}`)
    ).toEqual(['GÅRD HJØRNE', 'GÅRD B', 'GÅRD C', 'TRÆ æøå ÆØÅ']);
  });

  test('keeps odd names, keeps codes apart, and tells of a missing height', async () => {
    const points = [
      ['Čáhci', 'a/b'],
      ['5%%d', 'A*B'],
      ['A^J', '']
    ];
    await prepare(
      survey(
        points.map(([name, fcode], index) => at(index, 0, {name, fcode, height: index || null}))
      ),
      'DXF'
    );
    await app.press('Export DXF');
    await expectText(
      app.tab.getByRole('alert'),
      /"a\/b" becomes the layer "a_b".*height is 0.*"Čáhci"/
    );
    const texts = select(readWithGdal(await app.download('Download anyway')), 'AcDbMText');
    expect(texts.map(({properties}) => [properties.Text, properties.Layer])).toEqual([
      ['Čáhci', 'a_b'],
      ['5%%d', 'A_B_2'],
      ['A^J', '0']
    ]);
  });
});
