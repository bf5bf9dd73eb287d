// Parts of kepler.gl that the app's own features never use, and that its bundle must still have.
import {eventually} from '../helpers/browser.js';
import {lines} from '../helpers/kof.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const TRIPS = lines(
  'pickup_lat,pickup_lng,time,fare',
  [1, 2, 3].map(day => `59.9${day},10.7${day},2025-11-0${day} 10:00:00,${day * day}.5`)
);

test('kepler.gl’s panel speaks English, and draws a line chart', async () => {
  await app.show({'trips.csv': TRIPS});
  await app.press('Layers and filters');
  await expectText(app.page.locator('.side-panel--container'), 'Add Data');
  const dataId = await app.readMap(map => Object.keys(map.visState.datasets)[0]);
  await app.dispatch('ADD_FILTER', {dataId});
  await app.dispatch('SET_FILTER', {idx: 0, prop: 'name', value: 'time', valueIndex: 0});
  await app.page.locator('.bottom-widget__field-select .item-selector__dropdown').click();
  await app.page.locator('.list__item', {hasText: 'fare'}).click();
  const line = app.page.locator('path.rv-xy-plot__series--line').first();
  expect(await line.getAttribute('d')).toMatch(/^M[\d.,]+L\d/);
});

test('a rectangle can be drawn on the map', async () => {
  await app.show({'trips.csv': TRIPS});
  await app.page.locator('.map-draw').click();
  await app.page.locator('.draw-rectangle').click();
  await app.page.mouse.click(450, 300, {delay: 50});
  await app.page.mouse.move(600, 450, {steps: 2});
  await app.page.waitForTimeout(500);
  await app.page.mouse.click(600, 450, {delay: 50});
  await eventually(async () => {
    const drawn = await app.readMap(map => map.visState.editor.features);
    expect(drawn.map(({geometry}) => geometry.coordinates[0].length)).toEqual([5]);
  });
});
