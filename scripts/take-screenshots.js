// Photographs the example app's screens into build/screenshots, and renews docs/site.png.
// Run: node scripts/take-screenshots.js
import {copyFileSync} from 'node:fs';
import {APP_FOLDER, openApp} from '../test/browser/app.js';
import buildApp from '../test/browser/build-app.js';
import {SCALES} from '../test/browser/scales.js';
import {AMBIGUOUS, createJobs, LOCAL, SAMPLE, TOTAL_STATION} from '../test/browser/sites.js';
import {launchBrowser} from '../test/helpers/browser.js';
import {serve} from '../test/helpers/server.js';

const SCENES = {
  ...Object.fromEntries(
    Object.entries(SCALES).map(([name, content]) => [
      name,
      {files: {'survey.kof': content}, tab: 'Codes'}
    ])
  ),
  'a guess': {files: {'survey.kof': AMBIGUOUS}, tab: 'Overview'},
  'a plan': {files: {'survey.kof': LOCAL}, tab: 'Export'},
  'set-ups': {files: {'survey.kof': TOTAL_STATION}, tab: 'Set-ups'},
  'twelve files': {files: createJobs(12), tab: 'Rows'},
  'a phone': {files: {'survey.kof': SAMPLE}, tab: 'Overview', size: {width: 390, height: 844}}
};

buildApp();
const server = await serve(APP_FOLDER);
const browser = await launchBrowser();
const app = await openApp(browser, server.url);

async function photograph(name) {
  await app.page.mouse.move(0, 0);
  await app.page.waitForTimeout(4000);
  await app.page.screenshot({path: `build/screenshots/${name}.png`});
}

await app.waitForDatasets(1);
await photograph('first screen');
copyFileSync('build/screenshots/first screen.png', 'docs/site.png');
for (const [name, {files, tab, size}] of Object.entries(SCENES)) {
  await app.clear();
  if (size) await app.page.setViewportSize(size);
  await app.show(files);
  await app.openTab(tab);
  await photograph(name);
}
await browser.close();
await server.close();
