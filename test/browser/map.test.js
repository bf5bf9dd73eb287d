import {eventually, measureExtent} from '../helpers/browser.js';
import {at, row, survey} from '../helpers/kof.js';
import {MAP_AREA} from './app.js';
import {SCALES} from './scales.js';
import {useApp} from './use-app.js';

const app = useApp();

const CSV = 'name,lat,lng\nOslo,59.91,10.75\n';
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [{type: 'Feature', properties: {}, geometry: {type: 'Point', coordinates: [10, 60]}}]
});

async function show(files) {
  await app.drop(files);
  await app.waitForDatasets(Object.keys(files).length);
}

const waitForDrawing = (minimum = 20) =>
  eventually(async () => {
    const pixels = await app.findDrawing();
    expect(pixels.length).toBeGreaterThan(minimum);
    return pixels;
  });

const waitForBlank = () => eventually(async () => expect((await app.findDrawing()).length).toBe(0));

beforeEach(waitForBlank);

test('the app has started without asking for anything from outside', () => {
  expect(app.outsideRequests).toEqual([]);
});

test("SITE.KOF, a CSV and a GeoJSON on kepler.gl's own dialog give three datasets, and the site at 800 m is drawn", async () => {
  const corners = [
    [0, 0],
    [60, 0],
    [60, 30],
    [0, 30]
  ].map(([east, north]) => at(east, north, {height: 800}));
  await app.page.getByText('Add Data').first().click();
  await app.drop(
    {
      'SITE.KOF': survey('09 91', corners, '09 96', at(30, 15, {name: '0042', height: 800})),
      'towns.csv': CSV,
      'place.geojson': GEOJSON
    },
    '.file-uploader__file-drop'
  );
  await app.waitForDatasets(3);
  expect(await app.listLabels()).toEqual(['SITE.KOF', 'place.geojson', 'towns.csv']);
  expect(await app.readColumn('SITE.KOF', 'name')).toEqual(['P1', '0042']);
  await eventually(async () => {
    const pixels = await app.findDrawing();
    const {left, top, width, height} = measureExtent(pixels);
    // Twice as wide as high, and turned 2.8° by the grid's convergence.
    expect(width / height).toBeCloseTo(1.87, 1);
    expect(width).toBeGreaterThan(600);
    expect(
      pixels.filter(({x, y}) => Math.hypot(x - left - width / 2, y - top - height / 2) < 6).length
    ).toBeGreaterThan(20);
  });
});

test.each(Object.keys(SCALES))('%s fits the view with a margin, and is no blob', async name => {
  await show({'site.kof': SCALES[name]});
  await eventually(async () => {
    const pixels = await waitForDrawing();
    const {left, right, top, bottom, width, height} = measureExtent(pixels);
    const margins = [
      left - MAP_AREA.x,
      MAP_AREA.x + MAP_AREA.width - right,
      top - MAP_AREA.y,
      MAP_AREA.y + MAP_AREA.height - bottom
    ];
    expect(Math.min(...margins)).toBeGreaterThan(15);
    if (name === 'one point') expect(Math.max(width, height)).toBeLessThan(12);
    else expect(Math.max(width / MAP_AREA.width, height / MAP_AREA.height)).toBeGreaterThan(0.7);
    expect(pixels.length / (MAP_AREA.width * MAP_AREA.height)).toBeLessThan(0.06);
  });
});

test('æ, ø and å are drawn in labels', async () => {
  const pictures = [];
  for (const name of ['X', 'Xæ', 'Xø', 'Xå', 'X']) {
    await app.clear();
    await waitForBlank();
    await show({'site.kof': survey(row({name}))});
    const {right, top} = measureExtent(await waitForDrawing());
    const picture = await app.page.screenshot({
      clip: {x: right, y: top - 12, width: 60, height: 32}
    });
    pictures.push(picture.toString('base64'));
  }
  // A missing glyph would be the same blank for all three.
  expect(new Set(pictures).size).toBe(4);
  expect(pictures[4]).toBe(pictures[0]);
});

test('a tooltip shows name, code, north, east and height, and markup stays text', async () => {
  const name = '<img/src=x/onerror=alert(1)>';
  await show({'site.kof': survey(row({name, fcode: '07'}))});
  const {left, top} = measureExtent(await waitForDrawing());
  await eventually(async () => {
    await app.page.mouse.move(left + 3, top + 3);
    await app.page.mouse.move(left + 4, top + 4);
    const text = await app.page.locator('.map-popover').innerText({timeout: 3000});
    expect(text.split(/\s+/).join(' ')).toContain(
      `name ${name} fcode 07 northing 6541310.125 easting 312015.75 height 14.5`
    );
  });
  expect(await app.page.locator('img[src="x"]').count()).toBe(0);
  await app.page.mouse.move(0, 0);
});

test('a saved map opens and looks the same', async () => {
  await show({'site.kof': SCALES['a 50 m site']});
  await waitForDrawing(3000);
  const before = await app.findDrawing();
  await app.dispatch('TOGGLE_MODAL', {payload: 'exportMap'});
  await app.page.locator('.ReactModal__Content').getByText('json', {exact: true}).click();
  const {bytes} = await app.download('Export');
  await app.clear();
  await app.dispatch('UPDATE_MAP', {payload: {viewport: {latitude: 0, zoom: 3}}});
  await show({'saved.json': bytes});
  await eventually(async () => expect(await app.findDrawing()).toEqual(before));
});

test("the drawing reads on the light map too, and Kartverket's map comes with its attribution", async () => {
  await show({'site.kof': SCALES['a 50 m site']});
  app.outsideRequests.length = 0;
  await app.page.getByLabel('Base map').selectOption('plain-light');
  await waitForDrawing(3000);
  expect(app.outsideRequests).toEqual([]);

  await app.page.getByLabel('Base map').selectOption('kartverket');
  await app.page.getByRole('link', {name: '© Kartverket'}).waitFor();
  await eventually(() =>
    expect(app.outsideRequests[0]).toMatch(
      /^https:\/\/cache\.kartverket\.no\/v1\/wmts\/1\.0\.0\/topo\/default\/webmercator\/18\/75\d{3}\/137\d{3}\.png$/
    )
  );
  await app.page.getByLabel('Base map').selectOption('plain-dark');
});
