import {execFileSync} from 'node:child_process';
import {
  eventually,
  findColoredPixels,
  launchBrowser,
  measureExtent,
  openOfflinePage
} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';
import {MAP_AREA} from './layers-map.js';

jest.setTimeout(900_000);

let server, browser;
beforeAll(async () => {
  const webpack = ['node_modules/webpack/bin/webpack.js', '--config-name', 'minimal'];
  execFileSync(process.execPath, [...webpack, '--mode', 'production']);
  server = await serve('build/minimal');
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test('the minimal example, built by webpack, draws the sample and takes a file', async () => {
  const {page} = await openOfflinePage(browser);
  page.setDefaultTimeout(120_000);
  await page.goto(server.url);
  await eventually(async () => {
    const {width} = measureExtent(await findColoredPixels(page, MAP_AREA));
    expect(width).toBeGreaterThan(MAP_AREA.width / 2);
  });
  expect(await page.title()).toBe('A survey near Geilo');

  await page.locator('.add-data-button').click();
  await page.locator('input[type=file]').setInputFiles('examples/kepler/sample.kof');
  await page.getByText('Datasets(2)').waitFor();
  expect(await page.getByText('65 rows').count()).toBe(2);
});
