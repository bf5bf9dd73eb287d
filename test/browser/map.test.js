import {parseKOF} from 'loaders.gl-kof';
import {eventually, findColoredPixels, measureExtent} from '../helpers/browser.js';
import {at, row, survey} from '../helpers/kof.js';
import {MAP_AREA} from './app.js';
import {SCALES} from './scales.js';
import {CORNER, SAMPLE} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

/** Files that the app leaves to kepler.gl. */
const CSV = 'name,pickup_lat,pickup_lng\nOslo,59.91,10.75\n';
const JSON_ROWS = JSON.stringify([{name: 'Hønefoss', lat: 60.17, lng: 10.26}]);

const waitForDrawing = (minimum = 20) =>
  eventually(async () => {
    const pixels = await app.findDrawing();
    expect(pixels.length).toBeGreaterThan(minimum);
    return pixels;
  });

async function clearDrawing() {
  await app.clear();
  await app.startDrawing();
  await eventually(async () => expect((await app.findDrawing()).length).toBe(0));
}

beforeEach(clearDrawing);

test("SITE.KOF, a CSV and JSON rows on kepler.gl's own dialog give three datasets, and the site at 800 m is drawn", async () => {
  const corners = [
    [0, 0],
    [60, 0],
    [60, 30],
    [0, 30]
  ].map(([east, north]) => at(east, north, {height: 800}));
  await app.press('Layers and filters');
  await app.page.getByText('Add Data').first().click();
  await app.drop(
    {'SITE.KOF': survey('09 91', corners, '09 96'), 'towns.csv': CSV, 'place.json': JSON_ROWS},
    '.file-uploader__file-drop'
  );
  await app.waitForDatasets(3);
  await app.press('Layers and filters');
  expect(await app.listLabels()).toEqual(['SITE.KOF', 'place.json', 'towns.csv']);
  await eventually(async () => {
    const {width, height} = measureExtent(await app.findDrawing());
    // Twice as wide as high, and turned 2.8° by the grid's convergence.
    expect(width / height).toBeCloseTo(1.85, 1);
    expect(width).toBeGreaterThan(250);
  });
});

test.each(Object.keys(SCALES))('%s fits the view with a margin, and is no blob', async name => {
  await app.show({'site.kof': SCALES[name]});
  await eventually(async () => {
    const pixels = await waitForDrawing();
    const {left, right, top, bottom, width, height} = measureExtent(pixels);
    const margins = [
      left - MAP_AREA.x,
      MAP_AREA.x + MAP_AREA.width - right,
      top - MAP_AREA.y,
      MAP_AREA.y + MAP_AREA.height - bottom
    ];
    expect(Math.min(...margins)).toBeGreaterThan(10);
    if (name === 'one point') expect(Math.max(width, height)).toBeLessThan(12);
    else expect(Math.max(width / MAP_AREA.width, height / MAP_AREA.height)).toBeGreaterThan(0.7);
    expect(pixels.length / (MAP_AREA.width * MAP_AREA.height)).toBeLessThan(0.06);
  });
});

test('æ, ø and å are drawn in labels', async () => {
  await app.show({
    'site.kof': survey(['X', 'Xæ', 'Xø', 'Xå'].map((name, index) => at(0, index * 10, {name})))
  });
  await eventually(async () => {
    const {right, top, height} = measureExtent(await waitForDrawing());
    const inks = [];
    for (const index of [0, 1, 2, 3]) {
      const clip = {
        x: right - 60,
        y: Math.round(top + (height * index) / 3) - 20,
        width: 120,
        height: 40
      };
      const pixels = await findColoredPixels(app.page, clip, -1);
      inks.push(pixels.filter(({color}) => Math.min(...color.split(',')) > 128).length);
    }
    // A missing glyph would add nothing to the X.
    expect(Math.min(...inks.slice(0, 3))).toBeGreaterThan(inks[3] * 1.3);
  });
});

test('a tooltip has no blank rows, and markup in it stays text', async () => {
  const name = '<img/src=x/onerror=alert(1)>';
  await app.show({'site.kof': survey(row({name, fcode: '07', height: null}))});
  const {left, top} = measureExtent(await waitForDrawing());
  await eventually(async () => {
    await app.page.mouse.move(left + 3, top + 3);
    await app.page.mouse.move(left + 4, top + 4);
    const text = await app.page.locator('.map-popover table').innerText({timeout: 3000});
    expect(text.trim().split(/\s+/).join(' ')).toBe(
      `Name ${name} Code 07 North 6541310.125 East 312015.750`
    );
  });
  expect(await app.page.locator('img[src="x"]').count()).toBe(0);
  await app.page.mouse.move(0, 0);
});

test('a saved map opens, looks the same, and can be searched and exported', async () => {
  await app.show({'site.kof': SAMPLE});
  await waitForDrawing(3000);
  const before = await app.findDrawing();
  await app.dispatch('TOGGLE_MODAL', {payload: 'exportMap'});
  const modal = app.page.locator('.ReactModal__Content');
  await modal.getByText('json', {exact: true}).click();
  const saved = await app.download(() => modal.locator('button', {hasText: 'Export'}).click());
  await app.clear();
  await app.dispatch('UPDATE_MAP', {payload: {viewport: {latitude: 0, zoom: 3}}});
  await app.show({'saved.json': saved.bytes});
  await eventually(async () => expect(await app.findDrawing()).toEqual(before));

  await app.find('TOMT4');
  await expectText(app.page.locator('.marked'), 'TOMT4 GRENSE N 6711527.500');
  await app.openTab('Export');
  const listNames = bytes =>
    parseKOF(bytes, {vertices: true}).features.map(({properties}) => properties.name);
  expect(listNames((await app.download('Export KOF')).bytes)).toEqual(listNames(SAMPLE));
});

describe('the base map', () => {
  const choose = id => app.page.getByLabel('Base map').selectOption(id);
  beforeEach(() => void app.outsideRequests.splice(0));
  afterEach(() => choose('plain-dark'));

  test('has a coast and town names offline, and credits them', async () => {
    await app.show({'site.kof': CORNER});
    await app.press('Show the surroundings');
    await choose('plain-light');
    await expectText(app.page.locator('.credits'), 'Natural Earth GeoNames (CC BY 4.0)');
    await eventually(async () =>
      expect(await app.page.locator('.towns text').allTextContents()).toEqual(
        expect.arrayContaining(['Stavanger', 'Haugesund'])
      )
    );
    // From Stavanger, the North Sea is to the south-west and the mountains are to the east.
    const readColor = async (x, y) =>
      (await findColoredPixels(app.page, {x, y, width: 1, height: 1}, -1))[0].color;
    await eventually(async () =>
      expect([await readColor(100, 600), await readColor(780, 560)]).toEqual([
        '211,223,232',
        '246,245,241'
      ])
    );
    expect(app.outsideRequests).toEqual([]);
  });

  test('names the largest cities when it shows the whole country', async () => {
    await app.dispatch('UPDATE_MAP', {
      payload: {viewport: {longitude: 15, latitude: 65, zoom: 3.5}}
    });
    await eventually(async () =>
      expect(await app.page.locator('.towns text').allTextContents()).toEqual(
        expect.arrayContaining(['Oslo', 'Bergen', 'Stavanger', 'Trondheim'])
      )
    );
  });

  test("says when Kartverket's map cannot be reached, and stops when it can", async () => {
    await app.show({'site.kof': CORNER});
    await choose('kartverket');
    await expectText(app.page.locator('.map-note'), 'Kartverket’s map cannot be reached');
    expect(app.outsideRequests[0]).toMatch(
      /^https:\/\/cache\.kartverket\.no\/v1\/wmts\/1\.0\.0\/topo\/default\/webmercator\/\d+\/\d+\/\d+\.png$/
    );

    const body = await app.page.screenshot({clip: {x: 0, y: 300, width: 8, height: 8}});
    await app.page.route('https://cache.kartverket.no/**', route =>
      route.fulfill({body, contentType: 'image/png', headers: {'access-control-allow-origin': '*'}})
    );
    await app.press('Show the surroundings');
    await app.page.locator('.map-note').waitFor({state: 'detached'});
    await expectText(app.page.locator('.credits'), /^© Kartverket$/);
  });
});
