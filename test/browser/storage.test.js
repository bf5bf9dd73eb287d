// What a reload brings back. Each test has a browser context, and so a storage, of its own.
import {readFileSync} from 'node:fs';
import {eventually, launchBrowser} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';
import {readStoredFiles} from '../helpers/stored-files.js';
import {APP_FOLDER, openApp} from './app.js';
import {CORNER, NTM} from './sites.js';
import {expectText} from './use-app.js';

let server, browser, context;

beforeAll(async () => {
  server = await serve(APP_FOLDER, {files: {'/site.kof': CORNER, '/blank.html': '<p>'}});
  browser = await launchBrowser();
});
beforeEach(async () => {
  context = await browser.newContext({viewport: {width: 1280, height: 800}, locale: 'en-GB'});
});
afterEach(() => context.close());
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

const openTab = (path = '', prepare) =>
  openApp({newPage: () => context.newPage()}, server.url + path, {prepare});

/** Puts records in the storage, and gives all that it has, without their bytes. */
const useStorage = (page, records = []) =>
  page.evaluate(async entries => {
    const settle = request => new Promise(done => (request.onsuccess = () => done(request.result)));
    const opening = indexedDB.open('kof-viewer');
    opening.onupgradeneeded = () => opening.result.createObjectStore('files');
    const store = (await settle(opening)).transaction('files', 'readwrite').objectStore('files');
    for (const [key, record] of entries) store.put(record, key);
    return (await settle(store.getAll())).map(record => ({...record, bytes: null}));
  }, records);

const expectStored = ({page}, records) =>
  eventually(async () => expect(await useStorage(page)).toMatchObject(records));

test('a reload brings back files, systems and edits, but not a removed file', async () => {
  const app = await openTab('/?url=/site.kof');
  await app.waitForDatasets(1);
  await app.openTab('Rows');
  await app.tab.locator('[aria-posinset="7"]').click();
  await app.press('Switch off');
  await expectText(app.tab, '1 row changed');
  await app.drop({'ntm.kof': NTM, 'gone.kof': CORNER});
  await app.dialog.getByLabel('All systems').selectOption('EPSG:5110');
  await app.press('Use this system');
  await app.waitForDatasets(3);
  await app.press('Remove gone.kof');
  await expectStored(app, [{label: 'site.kof', edits: [{line: 7}]}, {label: 'ntm.kof'}]);

  await app.page.reload();
  await app.waitForDatasets(2);
  await expectText(app.panel.locator('.files'), /ntm.kof near Oslo site.kof .* changed/);
  // The file of the address is the one that is open, and is selected.
  await expectText(app.panel.locator('.files .selected'), 'site.kof');
  expect(await app.readColumn('site.kof', 'name')).not.toContain('BRØNN');
  await app.openTab('Rows');
  await app.press('Undo in row 7');
  await eventually(async () => expect(await app.readColumn('site.kof', 'name')).toContain('BRØNN'));
  expect([await app.listLabels(), app.errors]).toEqual([['ntm.kof', 'site.kof'], []]);
});

test('a reload brings back typing, and the first edit asks for persistent storage', async () => {
  const app = await openTab('/?url=/site.kof', page =>
    page.addInitScript(() => {
      const {persist} = StorageManager.prototype;
      window.requests = 0;
      StorageManager.prototype.persist = function () {
        window.requests++;
        return persist.call(this);
      };
    })
  );
  await app.waitForDatasets(1);
  await expectStored(app, [{label: 'site.kof'}]);
  await app.openTab('Rows');
  await app.tab.locator('[aria-posinset="7"]').click();
  await app.tab.getByLabel('Name').fill('SLUK');

  await app.page.reload();
  await expectText(app.panel, 'site.kof: What you typed in row 7 is not applied.');
  await app.openTab('Rows');
  expect(await app.tab.getByLabel('Name').inputValue()).toBe('SLUK');
  expect(await app.page.evaluate(() => window.requests)).toBe(0);
  await app.tab.getByLabel('Name').press('Enter');
  await expectStored(app, [{edits: [{line: 7}]}]);
  await app.press('Switch off');
  await expectStored(app, [{edits: [{line: 7}, {line: 7}]}]);
  expect([await app.page.evaluate(() => window.requests), app.errors]).toEqual([1, []]);
});

test('version 1 opens, and neither a later version nor another tab’s files are touched', async () => {
  const later = {version: 2, label: 'later.kof'};
  const app = await openTab('', async page => {
    await page.goto(`${server.url}/blank.html`);
    await useStorage(page, [...readStoredFiles(1), ['2027', later]]);
  });
  await app.waitForDatasets(2);
  expect(await app.listLabels()).toEqual(['hall.csv', 'kai.kof']);
  await expectText(app.panel, 'A later version of this app has kept 1 file');

  const other = await openTab();
  await expectText(other.panel, 'Another tab has 2 files open.');
  await other.waitForDatasets(1);
  await other.drop({'kai.kof': CORNER});
  await eventually(async () => expect(await useStorage(other.page)).toHaveLength(4));
  await other.press('Remove kai.kof');
  await expectStored(other, [{label: 'kai.kof', edits: [{line: 3}]}, {label: 'hall.csv'}, later]);
  expect([...app.errors, ...other.errors]).toEqual([]);
});

test('the settings, colours and typing that release 1.1 stored come back', async () => {
  const items = JSON.parse(readFileSync('test/data/local-storage-1.json', 'utf8'));
  const app = await openTab('', async page => {
    await page.goto(`${server.url}/blank.html`);
    await useStorage(page, readStoredFiles(1).slice(0, 1));
    await page.evaluate(stored => Object.assign(localStorage, stored) && null, items);
  });
  await expectText(app.panel, 'kai.kof: What you typed in row 2 is not applied.');
  expect(await app.readMap(map => map.mapStyle.styleType)).toBe('plain-light');
  await eventually(async () =>
    expect(
      await app.readMap(map => map.visState.layers[0].config.visConfig.colorRange.colorMap)
    ).toEqual([[['8751'], '#12ab34']])
  );
  await app.drop({'site.kof': CORNER});
  await app.waitForDatasets(2);
  await app.openTab('Compare');
  const tolerance = app.tab.getByRole('textbox', {name: 'Horizontal tolerance'});
  expect([await tolerance.inputValue(), app.errors]).toEqual(['3 cm', []]);
});

test('a kept file stays until the user removes it, if it does not open or its address has another', async () => {
  const [[, quay]] = readStoredFiles(1);
  const unreadable = {...quay, bytes: new Uint8Array([1, 2, 3])};
  const app = await openTab('', async page => {
    await page.goto(`${server.url}/blank.html`);
    await useStorage(page, [['2026', unreadable]]);
  });
  await expectText(app.panel, 'kai.kof is kept from last time, but was not opened.');
  await app.drop({'site.kof': CORNER.replace('BRØNN', 'SLUK ')});
  await expectStored(app, [{label: 'kai.kof'}, {label: 'site.kof'}]);
  await app.press('Forget it');
  await expectStored(app, [{label: 'site.kof'}]);

  await app.page.goto(`${server.url}/?url=/site.kof`);
  await expectText(app.dialog, 'differs from the one that is kept from last time');
  await app.press('Keep both');
  await expectStored(app, [{label: 'site.kof'}, {label: 'site.kof (2)'}]);
});

test('a full storage is reported, and the file is stored once there is room', async () => {
  let session;
  const app = await openTab('/?url=/site.kof', async page => {
    session = await context.newCDPSession(page);
    await session.send('Storage.overrideQuotaForOrigin', {origin: server.url, quotaSize: 1});
  });
  await expectText(app.panel, /site.kof is not kept as it is now: the browser’s storage is full/);
  await session.send('Storage.overrideQuotaForOrigin', {origin: server.url});
  await expectStored(app, [{label: 'site.kof'}]);
  await eventually(async () => expect(await app.panel.innerText()).not.toMatch('is not kept'));
  expect([await app.listLabels(), app.errors]).toEqual([['site.kof'], []]);
});

test('a missing storage is reported, and the app works without it', async () => {
  const app = await openTab('', page =>
    page.addInitScript(() => Object.defineProperty(window, 'indexedDB', {value: undefined}))
  );
  await app.waitForDatasets(1);
  await expectText(app.panel, 'Files and changes are not kept');

  // Typing then exists only in the page, so the browser asks before it is left.
  await app.drop({'site.kof': CORNER});
  await expectText(app.panel.locator('.files'), 'site.kof');
  await app.openTab('Rows');
  await app.tab.locator('[aria-posinset="7"]').click();
  await app.tab.getByLabel('Name').fill('SLUK');
  const asking = app.page.waitForEvent('dialog');
  await app.page.evaluate(() => void setTimeout(() => location.reload()));
  const dialog = await asking;
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  expect(await app.tab.getByLabel('Name').inputValue()).toBe('SLUK');
  expect(app.errors).toEqual([]);
});
