// Photographs the example app at four scales into build/screenshots, and renews docs/site.png.
// Run: node test/scripts/take-screenshots.js
import {copyFileSync} from 'node:fs';
import {APP_FOLDER, openApp} from '../browser/app.js';
import buildApp from '../browser/build-app.js';
import {SCALES} from '../browser/scales.js';
import {launchBrowser} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';

buildApp();
const server = await serve(APP_FOLDER);
const browser = await launchBrowser();
const app = await openApp(browser, server.url);
await app.waitForDatasets(1);
for (const [name, content] of Object.entries(SCALES)) {
  await app.clear();
  await app.drop({'survey.kof': content});
  await app.waitForDatasets(1);
  await app.page.waitForTimeout(4000);
  await app.page.screenshot({path: `build/screenshots/${name}.png`});
}
copyFileSync('build/screenshots/a 50 m site.png', 'docs/site.png');
await browser.close();
await server.close();
