import {eventually, launchBrowser} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';
import {APP_FOLDER, openApp} from './app.js';

/** Runs in the page. WebGL in software takes seconds a frame, and most tests read only text. */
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
 * Gives a test file one running app, emptied after each test, that must never log an error.
 * A test that looks at the map calls `startDrawing` before it drops its files.
 */
export function useApp(files = {}) {
  const app = {startDrawing: () => app.page.evaluate(() => (window.isDrawing = true))};
  beforeAll(async () => {
    app.server = await serve(APP_FOLDER, {files});
    app.browser = await launchBrowser();
    Object.assign(app, await openApp(app.browser, app.server.url, drawOnRequest));
    await app.waitForDatasets(1);
  });
  afterEach(async () => {
    await app.page.evaluate(() => (window.isDrawing = false));
    await app.clear();
    expect(app.errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await app.browser?.close();
    await app.server?.close();
  });
  return app;
}

/** Waits until the text, with each run of white space as one blank, has a string or a pattern. */
export function expectText(locator, expected) {
  return eventually(async () =>
    expect((await locator.allInnerTexts()).join(' ').replace(/\s+/g, ' ')).toMatch(expected)
  );
}
