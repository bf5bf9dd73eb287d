import {readFileSync} from 'node:fs';
import {findColoredPixels, openOfflinePage} from '../helpers/browser.js';

export const APP_FOLDER = 'build/app';

/** The part of the window that neither the side panel nor any control covers. */
export const MAP_AREA = {x: 332, y: 50, width: 890, height: 715};

/** Drives the example app as a user would. Functions of `map` run in the page. */
export async function openApp(browser, url) {
  const opened = await openOfflinePage(browser);
  const {page} = opened;
  page.setDefaultTimeout(90_000);
  await page.goto(url);
  const call = (select, argument) =>
    `(map => map && (${select})(map, ${JSON.stringify(argument)}))(window.store?.getState().keplerGl.map)`;
  const app = {
    ...opened,
    readMap: (select, argument) => page.evaluate(call(select, argument)),
    waitFor: (test, argument) => page.waitForFunction(call(test, argument), null, {polling: 50}),
    listLabels: () =>
      app.readMap(map =>
        Object.values(map.visState.datasets)
          .map(({label}) => label)
          .sort()
      ),
    waitForDatasets: count =>
      app.waitFor(
        ({visState}, expected) =>
          !visState.fileLoading && Object.keys(visState.datasets).length === expected,
        count
      ),
    readColumn: (label, name) =>
      app.readMap(
        (map, wanted) => {
          const dataset = Object.values(map.visState.datasets).find(
            each => each.label === wanted.label
          );
          const column = dataset?.fields.findIndex(field => field.name === wanted.name);
          return dataset?.dataContainer.flattenData().map(row => row[column]);
        },
        {label, name}
      ),
    listNotifications: () => page.locator('.notification-item--message').allInnerTexts(),
    findDrawing: () => findColoredPixels(page, MAP_AREA),
    press: name => page.getByRole('button', {name}).and(page.locator('button')).click(),

    async drop(files, selector = 'body') {
      const encoded = Object.entries(files).map(([name, content]) => [
        name,
        Buffer.from(content).toString('base64')
      ]);
      const dataTransfer = await page.evaluateHandle(entries => {
        const transfer = new DataTransfer();
        for (const [name, base64] of entries) {
          transfer.items.add(
            new File([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], name)
          );
        }
        return transfer;
      }, encoded);
      for (const type of ['dragenter', 'dragover', 'drop'])
        await page.dispatchEvent(selector, type, {dataTransfer});
    },

    async download(buttonName) {
      const [download] = await Promise.all([page.waitForEvent('download'), app.press(buttonName)]);
      return {name: download.suggestedFilename(), bytes: readFileSync(await download.path())};
    },

    dispatch: (type, fields) =>
      page.evaluate(action => void window.store.dispatch(action), {
        type: `@@kepler.gl/${type}`,
        ...fields
      }),

    /** Quicker than loading the app again. */
    async clear() {
      for (const dataId of await app.readMap(map => Object.keys(map.visState.datasets)))
        await app.dispatch('REMOVE_DATASET', {dataId});
      for (const {id} of await app.readMap(map => map.uiState.notifications))
        await app.dispatch('REMOVE_NOTIFICATION', {payload: id});
    }
  };
  return app;
}
