// Times a million points from drop to dataset in the example app, as KOF and as CSV.
// Run: npm run bench:kepler
import {parseKOF} from 'loaders.gl-kof';
import {APP_FOLDER, openApp} from '../test/browser/app.js';
import buildApp from '../test/browser/build-app.js';
import {launchBrowser} from '../test/helpers/browser.js';
import {serve} from '../test/helpers/server.js';
import {KOF_INPUTS} from './inputs.js';
import {median} from './median.js';

const COUNT = 1_000_000;
const ROUNDS = 3;

const kof = KOF_INPUTS['clean points'](COUNT);
const csvRows = parseKOF(kof).features.map(
  ({
    geometry: {
      coordinates: [lng, lat, height]
    },
    properties
  }) => [properties.name, properties.fcode, lat.toFixed(8), lng.toFixed(8), height].join()
);
const files = {'/scan.kof': kof, '/scan.csv': `name,fcode,lat,lng,height\n${csvRows.join('\n')}\n`};

/** Runs in the page. The dataset and its layers are in the store before anything is drawn. */
async function timeDrop(name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([await (await fetch(name)).blob()], name));
  const start = performance.now();
  document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
  return new Promise(resolve => {
    window.store.subscribe(() => {
      const [dataset] = Object.values(window.store.getState().keplerGl.map.visState.datasets);
      if (dataset) resolve({rows: dataset.length, time: Math.round(performance.now() - start)});
    });
  });
}

buildApp();
const server = await serve(APP_FOLDER, {files});
const times = {'scan.kof': [], 'scan.csv': []};
for (let round = 0; round < ROUNDS; round++) {
  for (const name of Object.keys(times)) {
    const browser = await launchBrowser();
    const app = await openApp(browser, server.url);
    await app.waitForDatasets(1);
    await app.clear();
    await app.page.waitForTimeout(3000);
    const {rows, time} = await app.page.evaluate(timeDrop, name);
    if (rows !== COUNT) throw new Error(`${name} gave ${rows} of ${COUNT} rows`);
    times[name].push(time);
    await browser.close();
  }
}
await server.close();

const [kofTime, csvTime] = Object.values(times).map(median);
console.table(times);
console.log(`Median ms: KOF ${kofTime}, CSV ${csvTime}. Ratio ${(kofTime / csvTime).toFixed(2)}.`);
