import {openOfflinePage} from '../helpers/browser.js';

export const APP_FOLDER = 'build/app';

/** The part of the window that neither the side panel nor any control covers. */
export const MAP_AREA = {x: 332, y: 50, width: 890, height: 715};

/** Drives the example app as a user would. */
export async function openApp(browser, url) {
  const opened = await openOfflinePage(browser);
  const {page} = opened;
  await page.goto(url);
  const app = {
    ...opened,
    readMap: (select, argument) =>
      page.evaluate(`(${select})(store.getState().keplerGl.map, ${JSON.stringify(argument)})`),
    listLabels: () => app.readMap('map => Object.values(map.visState.datasets).map(({label}) => label).sort()'),
    waitFor: test => page.waitForFunction(`(map => map && (${test}))(window.store?.getState().keplerGl.map)`),
    waitForDatasets: count =>
      app.waitFor(`!map.visState.fileLoading && Object.keys(map.visState.datasets).length === ${count}`),
    readColumn: (label, name) =>
      app.readMap(
        `(map, [label, name]) => {
          const dataset = Object.values(map.visState.datasets).find(each => each.label === label);
          const column = dataset.fields.findIndex(field => field.name === name);
          return dataset.dataContainer.flattenData().map(row => row[column]);
        }`,
        [label, name]
      ),
    listNotifications: () => page.locator('.notification-item--message').allInnerTexts(),
    async drop(files, selector = 'body') {
      const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
      const dataTransfer = await page.evaluateHandle(entries => {
        const transfer = new DataTransfer();
        for (const [name, base64] of entries) {
          transfer.items.add(new File([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], name));
        }
        return transfer;
      }, encoded);
      for (const type of ['dragenter', 'dragover', 'drop']) await page.dispatchEvent(selector, type, {dataTransfer});
    },
    async removeSample() {
      await app.waitForDatasets(1);
      await page.evaluate(() => {
        const [dataId] = Object.keys(window.store.getState().keplerGl.map.visState.datasets);
        window.store.dispatch({type: '@@kepler.gl/REMOVE_DATASET', dataId});
      });
    }
  };
  return app;
}
