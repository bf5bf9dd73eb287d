import {readFileSync} from 'node:fs';
import {parseKOF} from 'loaders.gl-kof';
import {eventually} from '../helpers/browser.js';
import {at, lines, listNames, readFixture, row, survey} from '../helpers/kof.js';
import {openApp} from './app.js';
import {useApp} from './use-app.js';

const SITE = survey(row({name: '0042'}));
const UNKNOWN = lines(row({north: 1212000, east: 114000}));

const app = useApp({'/data/felt 1.kof': SITE});
const getDialog = () => app.page.locator('dialog[open]');
const expectNotifications = patterns =>
  eventually(async () =>
    expect(await app.listNotifications()).toEqual(
      patterns.map(pattern => expect.stringMatching(pattern))
    )
  );
const listSystems = () =>
  app.readMap(map => Object.values(map.visState.datasets).map(({metadata}) => metadata.kof.crs.id));

test('a guess, left-out rows and a failed file are told, and cost no other file', async () => {
  await app.drop({
    'page.kof': '<html>',
    'my_site_2.kof': lines(row(), '05 X'),
    'empty.kof': survey()
  });
  await app.waitForDatasets(1);
  await expectNotifications([
    /^page\.kof: Not a KOF file/,
    /^my_site_2\.kof: Guessed EUREF89 UTM 32/,
    /^my_site_2\.kof: 1 row left out\. Line 2/,
    /^empty\.kof: No positions/
  ]);
});

test('a changed file dropped again shows its new content', async () => {
  await app.drop({'site.kof': SITE});
  await app.waitForDatasets(1);
  await app.drop({'site.kof': survey(row({name: 'NY'}))});
  await eventually(async () => expect(await app.readColumn('site.kof', 'name')).toEqual(['NY']));
  expect(await app.listLabels()).toEqual(['site.kof']);
});

test('the progress bar moves on a large file', async () => {
  await app.page.evaluate(() => {
    window.shownProgress = new Set();
    const note = () =>
      window.shownProgress.add(document.querySelector('.progress progress')?.value);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      attributes: true,
      childList: true
    });
  });
  await app.drop({
    'scan.kof': survey(Array.from({length: 100_000}, (_, index) => at(index % 300, index / 300)))
  });
  await app.waitForDatasets(1);
  const values = await app.page.evaluate(() => Array.from(window.shownProgress));
  expect(values.filter(value => value > 0 && value < 1).length).toBeGreaterThan(1);
});

describe('the dialog for an unknown system', () => {
  test('says where each candidate would put the site, and is answered for the whole drop by keyboard', async () => {
    await app.drop({'a.kof': UNKNOWN, 'b.kof': UNKNOWN});
    expect(await getDialog().innerText()).toMatch(/a\.kof[^]*EUREF89 NTM 10 in Oslo/);
    expect(await getDialog().locator('option:enabled').count()).toBe(63);
    const {keyboard} = app.page;
    await keyboard.press('Space');
    while (!(await getDialog().getByLabel('NTM 10 ').first().isChecked()))
      await keyboard.press('ArrowDown');
    for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Enter']) await keyboard.press(key);
    await app.waitForDatasets(2);
    expect(await listSystems()).toEqual(['EPSG:5110', 'EPSG:5110']);
  });

  test('skips a file on Escape, and asks again for the next', async () => {
    await app.drop({'a.kof': UNKNOWN, 'b.kof': UNKNOWN});
    await getDialog().getByText('a.kof').waitFor();
    await app.page.keyboard.press('Escape');
    await getDialog().getByText('b.kof').waitFor();
    await getDialog().getByLabel('All systems').selectOption('EPSG:5108');
    await app.press('Use this system');
    await app.waitForDatasets(1);
    expect([await app.listLabels(), await listSystems()]).toEqual([['b.kof'], ['EPSG:5108']]);
  });
});

test("a dataset's dialog lists its system and warnings, and reads it again in another system", async () => {
  await app.drop({'site.kof': lines(row(), '05 X', '09 99')});
  await app.waitForDatasets(1);
  const [before] = await app.readColumn('site.kof', 'lng');
  await app.press(/^site\.kof/);
  expect(await getDialog().innerText()).toMatch(
    /EUREF89 UTM 32[^]*guess[^]*Line 1: Guessed[^]*Line 2: Row left out[^]*Line 3: Code 99/
  );
  await getDialog().getByLabel('Another system').selectOption('EPSG:25833');
  await app.press('Read again');
  await eventually(async () =>
    expect((await app.readColumn('site.kof', 'lng'))[0] - before).toBeCloseTo(6, 7)
  );
  expect(await listSystems()).toEqual(['EPSG:25833']);
});

test('markup in a file or its name stays text in notifications and dialogs', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const name = `${markup} [a](b) *c* __d__ ==e== &amp;.kof`;
  await app.drop({[name]: survey(row(), `A ![](x) ${markup}`)});
  await app.waitForDatasets(1);
  await eventually(async () =>
    expect((await app.listNotifications())[0]).toContain(
      `${name}: 1 row left out. Line 3: "A ![](x) ${markup}"`
    )
  );
  await app.press(/^<img/);
  expect(await getDialog().innerText()).toContain(`"A ![](x) ${markup}"`);
  expect(await app.page.locator('img[src="x"], a[href="b"]').count()).toBe(0);
  await app.press('Close');
});

describe('export', () => {
  async function filterBy(field, value) {
    const [dataId] = await app.readMap(map => Object.keys(map.visState.datasets));
    await app.dispatch('CREATE_OR_UPDATE_FILTER', {id: field, dataId, field, value});
  }

  test('gives what the filters show as KOF and as GeoJSON, heights included', async () => {
    const bytes = readFileSync('examples/kepler/sample.kof');
    await app.drop({'plot.kof': bytes});
    await app.waitForDatasets(1);
    await filterBy('fcode', ['GRENSE']);
    await filterBy('lineNumber', [0, 12]);
    await app.press(/^plot\.kof/);
    const expected = parseKOF(bytes).features.slice(0, 4);
    const kof = await app.download('Export KOF');
    const geojson = await app.download('Export GeoJSON');
    await app.press('Close');

    expect([kof.name, geojson.name]).toEqual(['plot-export.kof', 'plot-export.geojson']);
    const round = features =>
      JSON.stringify(
        features.map(({geometry}) => geometry),
        (_, value) => value.toFixed?.(9) ?? value
      );
    for (const table of [parseKOF(kof.bytes), JSON.parse(geojson.bytes)]) {
      expect(listNames(table)).toEqual(['TOMT1', 'GM1', 'GM2', 'GM3']);
      expect(round(table.features)).toEqual(round(expected));
    }
  });

  test('keeps attributes', async () => {
    await app.drop({'all.kof': readFixture('every-block.kof')});
    await app.waitForDatasets(1);
    await app.press(/^all\.kof/);
    const [first] = parseKOF((await app.download('Export KOF')).bytes).features;
    await app.press('Close');
    expect(first.properties).toMatchObject({
      name: '0042',
      time: '2025-11-03T09:15:30Z',
      pdop: 1.4,
      remark: 'lokk'
    });
  });

  test('asks first when KOF cannot hold everything', async () => {
    await app.drop({'long.kof': survey(row({name: 'GRENSEMERKE_NORD'}))});
    await app.waitForDatasets(1);
    await app.press(/^long\.kof/);
    await app.press('Export KOF');
    expect(await getDialog().getByRole('alert').innerText()).toContain(
      '"GRENSEMERKE_NORD" becomes "GRENSEMERK"'
    );
    expect(listNames(parseKOF((await app.download('Export anyway')).bytes))).toEqual([
      'GRENSEMERK'
    ]);
    await app.press('Close');
  });
});

test('?url= says why a fetch failed, and then loads a corrected address', async () => {
  const other = await openApp(
    app.browser,
    `${app.server.url}/?url=${encodeURIComponent('/data/missing.kof')}`
  );
  expect(await other.page.getByRole('alert').innerText()).toContain(
    'Could not fetch /data/missing.kof: the server answered 404'
  );
  await other.page.getByLabel('Address').fill(`${app.server.url}/data/felt%201.kof`);
  await other.page.keyboard.press('Enter');
  await other.waitForDatasets(1);
  expect(await other.readColumn('felt 1.kof', 'name')).toEqual(['0042']);

  await other.page.goto(`${app.server.url}/?url=${encodeURIComponent('/data/felt%201.kof')}`);
  await other.waitForDatasets(1);
  expect([await other.listLabels(), other.errors]).toEqual([['felt 1.kof'], []]);
});
