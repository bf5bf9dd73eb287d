// A list's other columns and a GeoJSON's properties, from the drop to the export.
import {eventually} from '../helpers/browser.js';
import {LATITUDE, lines, LONGITUDE} from '../helpers/kof.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const LIST = lines(
  'Punkt;Nord UTM32;Øst;Høyde;Eier;Målt i felt;Bilde <img>',
  'K1;6541310,125;312015,750;14,5;VA;007;k1.png',
  'K2;6541330,125;312035,750;15,5;Privat;;k2.png'
);
const VALUES = {dybde: 1.25, tett: false, lat: 'sør', deler: ['lokk', 2], blandet: '12'};
const toFeature = (type, coordinates, properties) => ({
  type: 'Feature',
  geometry: {type, coordinates},
  properties
});
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    toFeature('Point', [LONGITUDE, LATITUDE], {navn: 'KUM', ...VALUES}),
    toFeature(
      'LineString',
      [0.001, 0.002].map(east => [LONGITUDE + east, LATITUDE]),
      {navn: 'RØR', dybde: 2, blandet: 12}
    )
  ]
});

const getCard = () => app.page.locator('.marked');

async function exportAs(format) {
  await app.openTab('Export');
  await app.choose(format);
  const {bytes} = await app.download(async () => {
    await app.press(`Export ${format}`);
    await expectText(app.tab, /Sent to your downloads|Download anyway/);
    if (await app.tab.getByRole('alert').count()) await app.press('Download anyway');
  });
  return String(bytes);
}

const exportProperties = async () =>
  JSON.parse(await exportAs('GeoJSON')).features.map(({properties}) => properties);

async function reopenAsSavedMap() {
  await app.dispatch('TOGGLE_MODAL', {payload: 'exportMap'});
  const modal = app.page.locator('.ReactModal__Content');
  await modal.getByText('json', {exact: true}).click();
  const {bytes} = await app.download(() => modal.locator('button', {hasText: 'Export'}).click());
  await app.clear();
  await app.show({'saved.json': bytes});
}

test('a list’s other columns show in the summary, the tooltip and the card', async () => {
  await app.startDrawing();
  await app.show({'kum.csv': LIST});
  await expectText(app.tab, 'Also kept Eier, Målt i felt, Bilde <img>');
  await app.find('K1');
  await expectText(getCard(), 'H 14.500 Eier VA Målt i felt 007 Bilde <img> k1.png');

  const {width, height} = await app.page.locator('.map').boundingBox();
  await app.page.mouse.click(width / 2 + 200, height / 2 + 200);
  const tooltip = app.page.locator('.map-popover');
  await eventually(async () => {
    await app.page.mouse.move(width / 2, height / 2 + Math.random());
    expect(await tooltip.count()).toBe(1);
  });
  await expectText(tooltip, /Eier VA Målt i felt 007 Bilde .img. k1\.png/);
  expect(await tooltip.locator('img').count()).toBe(0);
});

test('a filter on such a column exports its rows with their own values', async () => {
  await app.show({'kum.csv': LIST});
  const [dataId] = await app.readMap(map => Object.keys(map.visState.datasets));
  const filter = {id: 'owner', dataId, field: 'Eier', value: ['Privat']};
  await app.dispatch('CREATE_OR_UPDATE_FILTER', filter);
  expect(await exportProperties()).toMatchObject([{name: 'K2', Eier: 'Privat'}]);
  const [headings, ...rows] = (await exportAs('CSV')).trim().split('\r\n');
  expect(headings).toMatch(/Eier.*Bilde <img>/);
  expect(rows).toEqual([expect.stringMatching(/K2.*Privat.*k2\.png/)]);
});

test('GeoJSON’s properties keep their names and types through a saved map', async () => {
  await app.show({'nett.geojson': GEOJSON});
  const csv = await exportAs('CSV');
  await reopenAsSavedMap();
  expect(await exportProperties()).toEqual(
    expect.arrayContaining([
      expect.objectContaining({name: 'KUM', ...VALUES}),
      expect.objectContaining({name: 'RØR', dybde: 2, blandet: 12})
    ])
  );
  expect(csv).toMatch(/dybde.*tett.*lat.*deler.*blandet/);
  expect(await exportAs('CSV')).toBe(csv);
  await app.find('KUM');
  await expectText(getCard(), 'dybde 1.25 tett false lat sør deler ["lokk",2] blandet 12');
});

test('the card of a line’s last vertex has the line’s properties', async () => {
  await app.show({'nett.geojson': GEOJSON});
  await app.dispatch('UPDATE_MAP', {
    payload: {viewport: {longitude: LONGITUDE + 0.002, latitude: LATITUDE, zoom: 19}, mapIndex: 0}
  });
  const {width, height} = await app.page.locator('.map').boundingBox();
  await eventually(async () => {
    await app.page.mouse.click(width / 2, height / 2);
    expect(await getCard().innerText({timeout: 1000})).toMatch(/dybde\s+2\s+blandet\s+12/);
  });
});

test('a merged export names each point’s file as the list of files does', async () => {
  await app.show({'kum.csv': LIST});
  await app.drop({'kum.csv': LIST.replaceAll('654', '655')});
  await app.press('Keep both');
  await app.waitForDatasets(2);
  await app.openTab('Export');
  await app.choose('merged');
  expect((await exportProperties()).map(({sourceFile, Eier}) => [sourceFile, Eier])).toEqual([
    ['kum.csv', 'VA'],
    ['kum.csv', 'Privat'],
    ['kum.csv (2)', 'VA'],
    ['kum.csv (2)', 'Privat']
  ]);
  await app.choose('This file');
});

test('KOF warns in both languages that it drops the columns', async () => {
  await app.show({'kum.csv': LIST});
  await app.openTab('Export');
  await app.choose('KOF');
  await app.press('Export KOF');
  const warning = app.tab.getByRole('alert').getByRole('listitem').filter({hasText: 'Eier'});
  const english = await warning.innerText();
  await app.press('Bytt til norsk');
  await expectText(app.tab, 'før du laster ned');
  const norwegian = await warning.innerText();
  await app.press('Switch to English');
  expect(norwegian).not.toBe(english);
});
