// Photographs the app's screens into build/screenshots, and renews the pictures in docs/.
// Run: node scripts/take-screenshots.js [PATTERN], where PATTERN picks by name, as "nb-phone|edit".
import {readFileSync, writeFileSync} from 'node:fs';
import {PNG} from 'pngjs';
import {APP_FOLDER, openApp} from '../test/browser/app.js';
import buildApp from '../test/browser/build-app.js';
import {createPiles} from '../test/browser/piles.js';
import {SCALES} from '../test/browser/scales.js';
import * as sites from '../test/browser/sites.js';
import {launchBrowser} from '../test/helpers/browser.js';
import {lines} from '../test/helpers/kof.js';
import {serve} from '../test/helpers/server.js';

const DESKTOP = {width: 1200, height: 760};
const PHONE = {width: 390, height: 844};
const DEVICES = {
  en: {locale: 'en-GB', viewport: DESKTOP},
  nb: {locale: 'nb-NO', viewport: DESKTOP},
  'en-phone': {locale: 'en-GB', viewport: PHONE},
  'nb-phone': {locale: 'nb-NO', viewport: PHONE}
};

const IN_DOCS = {
  'en-start': 'site.png',
  'en-edit': 'edit.png',
  'en-compare': 'compare.png',
  'nb-codes': 'norsk.png'
};

const SAMPLE = {'hyttetomt.kof': sites.SAMPLE};

const showTab = (files, tab) => async app => {
  await app.show(files);
  await app.openTab(tab);
};

const showPiles = showTab(createPiles(12, 4), /Compare|Sammenlign/);

const showDialog = (open, dropped) => async app => {
  await app.show(open);
  await app.drop(dropped);
  await app.dialog.waitFor();
};

async function renamePoint(app) {
  await showTab(SAMPLE, /Rows|Rader/)(app);
  await app.tab.locator('[aria-posinset]', {hasText: 'TOMT2'}).click();
  await app.tab.locator('.point-fields .name input').fill('TOMT2_NY');
  await app.page.keyboard.press('Enter');
  await app.tab.locator('.rows .changed').waitFor();
}

/** Each leads from an empty map to a screen, in either language. The first is the app as it starts. */
const SCENES = {
  start: () => {},
  codes: showTab(SAMPLE, /Codes|Koder/),
  edit: renamePoint,
  compare: showPiles,
  async 'report-dialog'(app) {
    await showPiles(app);
    await app.press(/^(Report|Rapport)$/);
  },
  guess: showTab({'survey.kof': sites.AMBIGUOUS}, /Overview|Oversikt/),
  plan: showTab({'survey.kof': sites.LOCAL}, /Export|Eksport/),
  'set-ups': showTab({'survey.kof': sites.TOTAL_STATION}, /Set-ups|Oppstillinger/),
  'twelve-files': showTab(sites.createJobs(12), /Rows|Rader/),
  'system-dialog': showDialog({}, {'survey.kof': sites.NTM}),
  'name-dialog': showDialog(SAMPLE, {'hyttetomt.kof': sites.CORNER}),
  'saved-map-dialog': showDialog(SAMPLE, {
    'saved.json': readFileSync('test/data/saved-map-0.2.json')
  }),
  'url-dialog': app => app.press(/Open URL|Åpne URL/),
  async 'columns-dialog'(app) {
    const list = lines('Punkt;Nord;Øst;Høyde;Eier', 'K1;6541310,125;312015,750;14,5;VA');
    await app.show({'kum_utm32.csv': list});
    await app.press(/Change|Endre/);
  },
  async 'remove-dialog'(app) {
    await renamePoint(app);
    await app.press(/(Remove|Fjern) hyttetomt/);
  },
  ...Object.fromEntries(
    Object.entries(SCALES).map(([name, content]) => [
      `scale-${name}`,
      showTab({'survey.kof': content}, /Codes|Koder/)
    ])
  )
};

/** WebGL in software takes seconds a frame, so only the last is drawn. A nudge asks for it. */
async function drawMap(app) {
  await app.page.waitForTimeout(1500);
  await app.startDrawing();
  const zoom = await app.readMap(map => map.mapState.zoom + 0.001);
  await app.dispatch('UPDATE_MAP', {payload: {viewport: {zoom}}});
  // A canvas does not say when it has drawn.
  await app.page.waitForTimeout(1500);
}

/** The same pixels in fewer bytes, since these go into the repository. */
const pack = picture =>
  PNG.sync.write(PNG.sync.read(picture), {colorType: 2, filterType: 0, deflateStrategy: 0});

async function photograph(app, name) {
  const {page} = app;
  await page.mouse.move(0, 0);
  if (!name.endsWith('dialog')) await drawMap(app);
  const path = `build/screenshots/${name}.png`;
  const picture = await page.screenshot({path});
  await page.evaluate(() => (window.isDrawing = false));
  if (IN_DOCS[name]) writeFileSync(`docs/${IN_DOCS[name]}`, pack(picture));
  console.log(path);
}

const pattern = new RegExp(process.argv[2] ?? '');
buildApp();
const server = await serve(APP_FOLDER);
const browser = await launchBrowser();
for (const [device, options] of Object.entries(DEVICES)) {
  const scenes = Object.keys(SCENES).filter(scene => pattern.test(`${device}-${scene}`));
  if (scenes.length === 0) continue;
  const app = await openApp(browser, server.url, options);
  await app.waitForDatasets(1);
  for (const scene of scenes) {
    if (scene !== 'start') await app.clear();
    await SCENES[scene](app);
    await photograph(app, `${device}-${scene}`);
    await app.page.keyboard.press('Escape');
  }
  await app.page.close();
}
await browser.close();
await server.close();
