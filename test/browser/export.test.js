// The export form. The formats themselves are tested in test/convert.
import {unzipSync} from 'fflate';
import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  LATITUDE,
  listNames,
  LONGITUDE,
  measureGap,
  readFixture,
  row,
  survey
} from '../helpers/kof.js';
import {CORNER, LOCAL, SAMPLE} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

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

test('CSV is in the chosen system, and keeps names like 0042 as text by default', async () => {
  await prepare(survey(row({name: '0042'})), 'CSV', 'EPSG:5105');
  await app.press('Export CSV');
  await expectText(app.tab.getByRole('alert'), /tab is put before "0042"/);
  // By `cs2cs EPSG:25832 EPSG:5105`.
  const rest = '0042";"8751";1108067,342;113231,171;14,500;EPSG:5105';
  expect(String((await app.download('Download anyway')).bytes)).toContain(`"\t${rest}`);
  await app.tab.getByRole('checkbox').uncheck();
  expect(String((await app.download('Export CSV')).bytes)).toContain(`"${rest}`);
});

test('GeoJSON is in WGS84 at first, and DXF has the colours of the map', async () => {
  await prepare(survey(row(), at(5, 5, {fcode: 'TRE'})), 'GeoJSON');
  const [{geometry}] = JSON.parse((await app.download('Export GeoJSON')).bytes).features;
  expect(measureGap(geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  await app.choose('DXF');
  const {name, bytes} = await app.download('Export DXF');
  expect(name).toBe('site-export.dxf');
  expect(String(bytes)).toMatch(/\s2\s+TRE\s+70\s+0\s+62\s+7\s+420\s+\d+/);
});

test('a guessed system is pointed out once, by the form or by the writer', async () => {
  await prepare(row(), 'KOF');
  await expectText(app.tab, 'The file’s system is a guess');
  for (const format of ['DXF', 'GeoJSON']) {
    await app.choose(format);
    await app.press(`Export ${format}`);
    await expectText(app.tab.getByRole('alert'), /guess/);
    expect(await app.tab.innerText()).not.toMatch('The file’s system is a guess');
  }
});

test('a line that a filter hides is counted apart from the points', async () => {
  await prepare(CORNER, 'KOF');
  const [dataId] = await app.readMap(map => Object.keys(map.visState.datasets));
  const value = ['B', 'C', 'BRØNN'];
  await app.dispatch('CREATE_OR_UPDATE_FILTER', {id: 'names', dataId, field: 'name', value});
  await expectText(app.tab.locator('.export'), '3 of 4 points · 1 line or polygon filtered out');
});

describe('many files', () => {
  /** East and north of CORNER's points, by `cs2cs EPSG:25832 EPSG:5105`, to the millimetre. */
  const IN_NTM = [
    [113231.171, 1108067.342],
    [113261.128, 1108068.912],
    [113259.035, 1108108.856],
    [113245.103, 1108088.099]
  ].map(position => position.map(metres => expect.closeTo(metres, 2.5)));
  const listPlaces = bytes =>
    parseKOF(bytes, {vertices: true})
      .features.filter(({geometry}) => geometry.type === 'Point')
      .map(({properties}) => [properties.easting, properties.northing]);

  async function prepareAll(files, scope) {
    await app.drop(files);
    await expectText(app.panel, `${Object.keys(files).length} files`);
    await app.openTab('Export');
    await app.choose(scope);
    await app.choose('KOF');
    await app.tab.getByLabel('Coordinate system').selectOption('EPSG:5105');
  }

  test('go into a zip in one system, under names of their own, with the warnings of each', async () => {
    const other = survey(row({name: 'GRENSEMERKE_NORD'}));
    await prepareAll({'felt.kof': CORNER, 'Felt_utm32.kof': other, 'hall.kof': LOCAL}, 'as a zip');
    await expectText(app.tab, 'written with its own numbers: hall.kof');
    await app.press('Export KOF');
    await expectText(app.tab.getByRole('list', {name: 'Felt_utm32.kof'}), 'becomes "GRENSEMERK"');
    await expectText(app.tab.getByRole('list', {name: /^felt\.kof/}), 'felt-epsg5105 (2).kof');
    const {name, bytes} = await app.download('Download anyway');
    expect(name).toBe('surveys-epsg5105.zip');
    const entries = Object.entries(unzipSync(bytes));
    expect(entries.map(([entry]) => entry)).toEqual([
      'Felt-epsg5105.kof',
      'felt-epsg5105 (2).kof',
      'hall-export.kof'
    ]);
    expect(entries.slice(0, 2).map(([, content]) => listPlaces(content))).toEqual([
      IN_NTM.slice(0, 1),
      IN_NTM
    ]);
    expect(String(Buffer.from(entries[2][1]))).toMatch(/L3 .* 1040\.125 +2030\.000/);
  });

  test('are merged without the hidden ones, and a name with two places is reported', async () => {
    const other = survey(at(0, 0, {name: 'B'}), at(30, 40, {name: 'C'}));
    await prepareAll({'a.kof': CORNER, 'b.kof': other, 'hall.kof': LOCAL}, 'merged');
    await expectText(app.tab, 'A local grid cannot be merged with the rest: hall.kof');
    await app.press('Hide hall.kof');
    await expectText(app.tab, /Left out, as hidden.*: hall\.kof.*2 files · 6 points/);
    await app.press('Export KOF');
    await expectText(app.tab.getByRole('alert'), 'share a name, but not a place: B.');
    const {name, bytes} = await app.download('Download anyway');
    expect(name).toBe('merged-epsg5105.kof');
    expect(listPlaces(bytes)).toEqual([...IN_NTM, IN_NTM[0], IN_NTM[2]]);
  });
});
