// Needs pdftoppm and pdftotext, from Poppler.
import {execFileSync} from 'node:child_process';
import {PNG} from 'pngjs';
import {eventually, measureExtent} from '../helpers/browser.js';
import {CORNER} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const PIXELS_PER_MILLIMETRE = 4;

function listPixels(png) {
  const {data, width} = PNG.sync.read(png);
  return Array.from({length: data.length / 4}, (_, index) => ({
    x: index % width,
    y: Math.floor(index / width),
    darkest: Math.min(data[4 * index], data[4 * index + 1], data[4 * index + 2]),
    lightest: Math.max(data[4 * index], data[4 * index + 1], data[4 * index + 2])
  }));
}

async function print() {
  const input = await app.page.pdf({preferCSSPageSize: true});
  const resolution = String(PIXELS_PER_MILLIMETRE * 25.4);
  return {
    pages: String(execFileSync('pdftotext', ['-', '-'], {input}))
      .split('\f')
      .slice(0, -1),
    pixels: listPixels(
      execFileSync('pdftoppm', ['-png', '-singlefile', '-r', resolution, '-'], {
        input,
        maxBuffer: Infinity
      })
    )
  };
}

test('a print is one white page with the drawing, its system and a true scale', async () => {
  await app.startDrawing();
  await app.show({'site.kof': CORNER});
  await eventually(async () => expect((await app.findDrawing()).length).toBeGreaterThan(1000));
  const {pages, pixels} = await print();
  expect(pages).toEqual([expect.stringMatching(/^site\.kof\s+EUREF89 UTM 32\s+Scale 1:/)]);
  expect(pages[0]).not.toMatch(/Open files|Layers and filters/);
  expect(pixels.filter(({darkest}) => darkest > 250).length / pixels.length).toBeGreaterThan(0.97);

  // The line goes 30 m east and 40 m north, turned 2.8° by the grid's convergence.
  const turn = (2.8 * Math.PI) / 180;
  const metres = 40 * Math.cos(turn) + 30 * Math.sin(turn);
  const ratio = Number(/Scale 1:(\d+)/.exec(pages[0])[1]);
  const {height} = measureExtent(pixels.filter(({darkest, lightest}) => lightest - darkest > 90));
  expect(height / PIXELS_PER_MILLIMETRE / ((1000 * metres) / ratio)).toBeCloseTo(1, 1);
});

test("Kartverket's credit is in a print and in an exported picture", async () => {
  const tile = new PNG({width: 1, height: 1});
  tile.data.fill(255);
  await app.page.route('https://cache.kartverket.no/**', route =>
    route.fulfill({
      body: PNG.sync.write(tile),
      contentType: 'image/png',
      headers: {'access-control-allow-origin': '*'}
    })
  );
  await app.show({'site.kof': CORNER});
  await app.page.getByLabel('Base map').selectOption('kartverket');
  await expectText(app.page.locator('.credits'), '© Kartverket');
  expect((await print()).pages).toEqual([expect.stringContaining('© Kartverket')]);

  await app.dispatch('TOGGLE_MODAL', {payload: 'exportImage'});
  await expectText(app.page.locator('.export-map-instance .credits'), '© Kartverket');
  await app.waitFor(({uiState}) => uiState.exportImage.imageDataUri);
  const uri = await app.readMap(({uiState}) => uiState.exportImage.imageDataUri);
  await app.dispatch('TOGGLE_MODAL', {payload: null});
  const pixels = listPixels(Buffer.from(uri.split(',')[1], 'base64'));
  // The credit's dark plate, in the lower right corner of a map that is otherwise light.
  const {x: right, y: bottom} = pixels.at(-1);
  const plate = pixels.filter(
    ({x, y, lightest}) => x > right - 100 && y > bottom - 50 && lightest < 100 && lightest > 0
  );
  expect(plate.length).toBeGreaterThan(500);
  expect(plate.length).toBeLessThan(1500);
});
