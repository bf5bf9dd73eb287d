// The only test of what webpack builds. The others run on esbuild's bundle of the same sources.
import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {gzipSync} from 'node:zlib';
import {eventually, launchBrowser} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';
import {openApp} from './app.js';
import {CORNER} from './sites.js';
import {expectText} from './use-app.js';

const FOLDER = 'build/app';

let server;
let browser;
beforeAll(async () => {
  const webpack = [
    'node_modules/webpack/bin/webpack.js',
    '--config-name',
    'app',
    '--stats',
    'errors-only'
  ];
  execFileSync(process.execPath, [...webpack, '--mode', 'production'], {stdio: 'inherit'});
  server = await serve(FOLDER);
  browser = await launchBrowser();
}, 600_000);
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test('the built app shows its panel before kepler.gl has come, and opens what was dropped meanwhile', async () => {
  const sizes = [];
  let sendMap;
  const held = new Promise(resolve => (sendMap = resolve));
  const app = await openApp(browser, server.url, {
    prepare: page =>
      page.route('**/*.js', async route => {
        const {pathname} = new URL(route.request().url());
        sizes.push(gzipSync(readFileSync(FOLDER + pathname)).length);
        if (pathname !== '/app.js') await held;
        await route.continue();
      })
  });
  await app.panel.getByRole('progressbar', {name: 'Loading the map'}).waitFor();
  await app.drop({
    'site.kof': CORNER,
    'towns.csv': 'name,lat,lng\nStavanger,58.97,5.73\n'
  });
  await expectText(app.panel, '2 files will open when the map is ready');

  sendMap();
  await app.waitForDatasets(2);
  expect(await app.listLabels()).toEqual(['site.kof', 'towns.csv']);
  await app.startDrawing();
  await app.press('Zoom to site.kof');
  await eventually(async () => expect((await app.findDrawing()).length).toBeGreaterThan(1000));
  await app.press('Layers and filters');
  await app.page.getByText('Add Data').first().waitFor();

  expect([app.errors, app.outsideRequests]).toEqual([[], []]);
  // The limits are about 15% above the sizes, and only catch accidents.
  expect(sizes[0]).toBeLessThan(75_000);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(4_000_000);
});
