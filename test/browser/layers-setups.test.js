// The two setups of the guide, tried through kepler.gl's own Add Data dialog.
import {readFileSync} from 'node:fs';
import {eventually, findColoredPixels, launchBrowser, measureExtent} from '../helpers/browser.js';
import {MAP_AREA, openMap, servePage} from './layers-map.js';
import {createRoad} from './layers-surveys.js';

const SAMPLE = readFileSync('examples/kepler/sample.kof', 'latin1');
/** Both lie inside the sample's plot. */
const CSV = 'name,lat,lng\nA,60.5372,8.2151\n';
const GEOJSON = JSON.stringify({
  type: 'Feature',
  properties: {name: 'B'},
  geometry: {type: 'Point', coordinates: [8.2152, 60.5373]}
});

jest.setTimeout(900_000);

let server, browser;
beforeAll(async () => {
  server = await servePage();
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

describe.each([
  ['the full setup', ''],
  ['the loader alone', '?loader-only']
])('%s', (_, query) => {
  let map;
  beforeAll(async () => (map = await openMap(browser, `${server.url}/${query}`)));
  beforeEach(() => map.clear());
  afterEach(() => expect(map.errors.splice(0)).toEqual([]));
  afterAll(() => map.page.close());

  async function drop(files) {
    await map.send('toggleModal', 'addData');
    const dataTransfer = await map.page.evaluateHandle(entries => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await map.page.locator('.file-type-row').dispatchEvent('drop', {dataTransfer});
    await map.waitForLayers(Object.keys(files).length);
  }

  /** A site is drawn well if it spans much of the map, and is no blob. */
  const expectDrawn = maxShare =>
    eventually(async () => {
      const pixels = await findColoredPixels(map.page, MAP_AREA, 50);
      expect(measureExtent(pixels).width).toBeGreaterThan(MAP_AREA.width / 2);
      expect(pixels.length / (MAP_AREA.width * MAP_AREA.height)).toBeLessThan(maxShare);
    });

  /** Hides other datasets and the fill of polygons, so that only the survey's dots and lines count. */
  const showOutlines = label =>
    map.page.evaluate(shown => {
      const {layers, datasets} = window.getMap().visState;
      for (const layer of layers) {
        if (datasets[layer.config.dataId].label !== shown)
          window.send('layerConfigChange', layer, {isVisible: false});
        else if (layer.type === 'geojson')
          window.send('layerVisConfigChange', layer, {filled: false});
      }
    }, label);

  test('draws the sample, dropped as Mixed.Kof beside a CSV and a GeoJSON', async () => {
    await drop({'a.csv': CSV, 'Mixed.Kof': SAMPLE, 'b.geojson': GEOJSON});
    await showOutlines('Mixed.Kof');
    await expectDrawn(0.06);
  });

  test('draws a road of 5 km', async () => {
    await drop({'road.kof': createRoad()});
    await expectDrawn(0.05);
  });
});
