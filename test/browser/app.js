import {readFileSync} from 'node:fs';
import {findColoredPixels, openOfflinePage} from '../helpers/browser.js';

export const APP_FOLDER = 'build/test-app';

/** The part of the window that neither the survey panel nor any control covers. */
export const MAP_AREA = {x: 0, y: 50, width: 805, height: 690};

/** Skips drawing in the page until a test asks for it. Software WebGL takes seconds a frame. */
function drawOnRequest() {
  const {prototype} = WebGL2RenderingContext;
  for (const name of [
    'drawArrays',
    'drawElements',
    'drawArraysInstanced',
    'drawElementsInstanced'
  ]) {
    const draw = prototype[name];
    prototype[name] = function (...parameters) {
      if (window.isDrawing) draw.apply(this, parameters);
    };
  }
}

/**
 * Drives the example app as a user would. `readMap` and `waitFor` run functions in the page.
 * `options` are those of a Playwright page, such as `locale`, and `prepare(page)`, which runs first.
 */
export async function openApp(browser, url, {prepare, ...options} = {}) {
  const opened = await openOfflinePage(browser, options);
  const {page} = opened;
  page.setDefaultTimeout(90_000);
  await page.addInitScript(drawOnRequest);
  await prepare?.(page);
  await page.goto(url, {waitUntil: 'domcontentloaded'});
  const call = (select, argument) =>
    `(map => map && (${select})(map, ${JSON.stringify(argument)}))(window.store?.getState().keplerGl.map)`;
  // Queries by role are slow on kepler.gl's large page, so they start from the app's own parts.
  const own = page.locator('.panel, .toolbar, dialog');
  const app = {
    ...opened,
    panel: page.locator('.panel'),
    dialog: page.locator('dialog[open]'),
    tab: page.locator('[role=tabpanel]'),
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
    startDrawing: () => page.evaluate(() => (window.isDrawing = true)),
    findDrawing: () => findColoredPixels(page, MAP_AREA),
    press: name => own.getByRole('button', {name}).click(),
    openTab: name => app.panel.getByRole('tab', {name}).click(),
    choose: name => own.getByRole('radio', {name}).check(),

    /** Types a point's name, and takes the first match. */
    async find(name, field = 'Find a point by name') {
      await app.panel.getByRole('combobox', {name: field, exact: true}).fill(name);
      await page.keyboard.press('Enter');
    },

    async drop(files, selector = 'body') {
      const encoded = Object.entries(files).map(([name, content]) => [
        name,
        Buffer.from(content).toString('base64')
      ]);
      const dataTransfer = await page.evaluateHandle(entries => {
        const transfer = new DataTransfer();
        for (const [name, base64] of entries) {
          const text = atob(base64);
          const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
          transfer.items.add(new File([bytes], name));
        }
        return transfer;
      }, encoded);
      for (const type of ['dragenter', 'dragover', 'drop'])
        await page.dispatchEvent(selector, type, {dataTransfer});
    },

    /** Drops files on an empty map, and waits for them. */
    async show(files) {
      await app.drop(files);
      await app.waitForDatasets(Object.keys(files).length);
    },

    /** `start` is a button's name, or a function. */
    async download(start) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        typeof start === 'function' ? start() : app.press(start)
      ]);
      return {name: download.suggestedFilename(), bytes: readFileSync(await download.path())};
    },

    dispatch: (type, fields) =>
      page.evaluate(action => void window.store.dispatch(action), {
        type: `@@kepler.gl/${type}`,
        ...fields
      }),

    /** Closes all files and resets the panel, which is quicker than a reload. */
    async clear() {
      await app.panel.locator('[role=tab]').evaluateAll(([first]) => first?.click());
      for (const dataId of await app.readMap(map => Object.keys(map.visState.datasets)))
        await app.dispatch('REMOVE_DATASET', {dataId});
      await page.evaluate(() => {
        const leftovers =
          '[aria-pressed=true], .files .icon-button:last-child, .problems .icon-button, [aria-expanded=true]';
        for (const button of [
          ...document.querySelectorAll(`.kof button:is(${leftovers})`)
        ].reverse())
          button.click();
      });
    }
  };
  return app;
}
