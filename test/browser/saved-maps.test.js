import {readFileSync} from 'node:fs';
import {eventually} from '../helpers/browser.js';
import {CORNER} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const SAVED = {'saved.json': readFileSync('test/data/saved-map-0.2.json')};
const IN_SAVED = ['every-block.kof', 'plot.kof', 'sights.kof'];

const expectLabels = labels =>
  eventually(async () => expect(await app.listLabels()).toEqual(labels));
const listDrawn = () =>
  app.readMap(({visState: {layers, datasets}}) =>
    [...new Set(layers.map(({config}) => datasets[config.dataId].label))].sort()
  );

test('a saved map is added to what is open, or replaces it, as the user says', async () => {
  await app.show({'site.kof': CORNER});
  await app.drop(SAVED);
  await expectText(app.dialog, 'saved.json is a saved map');
  expect(await app.listLabels()).toEqual(['site.kof']);
  await app.press('Add to the map');
  await expectLabels([...IN_SAVED, 'site.kof']);
  expect(await listDrawn()).toEqual([...IN_SAVED, 'site.kof']);

  await app.drop(SAVED);
  await app.press('Add to the map');
  await expectText(app.panel, 'Not added, since a file of that name is open: plot.kof,');

  await app.drop(SAVED);
  await app.press('Replace all');
  await expectLabels(IN_SAVED);
  expect(await listDrawn()).toEqual(IN_SAVED);
});

test('a saved map names a base map of kepler.gl, and gets the app’s own back', async () => {
  await app.show({'site.kof': CORNER});
  await app.page.getByLabel('Base map').selectOption('plain-light');
  await app.dispatch('TOGGLE_MODAL', {payload: 'exportMap'});
  const modal = app.page.locator('.ReactModal__Content');
  await modal.getByText('json', {exact: true}).click();
  const {bytes} = await app.download(() => modal.locator('button', {hasText: 'Export'}).click());
  expect(JSON.parse(bytes).config.config.mapStyle.styleType).toBe('positron');

  await app.clear();
  await app.page.getByLabel('Base map').selectOption('plain-dark');
  await app.show({'saved.json': bytes});
  expect(await app.readMap(map => map.mapStyle.styleType)).toBe('plain-light');
});

test('a saved map without data says so, on an empty map and beside an open file', async () => {
  const empty = JSON.stringify({...JSON.parse(SAVED['saved.json']), datasets: []});
  await app.drop({'empty.json': empty});
  await expectText(app.panel, 'empty.json: This saved map holds no data');
  await app.show({'site.kof': CORNER});
  await app.drop({'again.json': empty});
  await expectText(app.panel, 'again.json: This saved map holds no data');
  await app.waitForDatasets(1);
  expect([await app.listLabels(), await app.dialog.count()]).toEqual([['site.kof'], 0]);
});
