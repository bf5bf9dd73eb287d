import {eventually, launchBrowser} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';
import {APP_FOLDER, openApp} from './app.js';

/**
 * Gives a test file one running app, emptied after each test, that must never log an error.
 * A test that looks at the map calls `startDrawing` before it drops its files.
 */
export function useApp(files = {}, pageOptions = {}) {
  const app = {};
  beforeAll(async () => {
    app.server = await serve(APP_FOLDER, {files});
    app.browser = await launchBrowser();
    Object.assign(app, await openApp(app.browser, app.server.url, pageOptions));
    // A script that fails at its start would otherwise show only as a timeout.
    expect(app.errors).toEqual([]);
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
