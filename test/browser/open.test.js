import {strToU8, Zip, ZipPassThrough, zipSync} from 'fflate';
import {parseKOF} from 'loaders.gl-kof';
import {eventually} from '../helpers/browser.js';
import {at, lines, row, survey} from '../helpers/kof.js';
import {openApp} from './app.js';
import {CORNER, createJobs, LOCAL, NTM} from './sites.js';
import {expectText, useApp} from './use-app.js';

const SITE = survey(row({name: '0042'}));

const app = useApp({'/data/felt 1.kof': SITE});
const getProblems = () => app.panel.locator('.problems');
const listSystems = () =>
  app.readMap(map => Object.values(map.visState.datasets).map(({metadata}) => metadata.kof.crs.id));
const expectLabels = labels =>
  eventually(async () => expect(await app.listLabels()).toEqual(labels));
const zip = files =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

test('the first screen invites a drop, and the sample leaves at the first', async () => {
  await expectText(app.panel, /Drop KOF files or a zip anywhere.*sample\.kof/);
  expect(app.outsideRequests).toEqual([]);
  await app.drop({'site.kof': SITE});
  await expectLabels(['site.kof']);
  expect(await app.panel.innerText()).not.toMatch(/sample|Drop KOF/);
});

test('a file that fails is reported in the panel, and costs no other file', async () => {
  await app.drop({
    'page.kof': '<html>',
    'plan.pdf': '%PDF-1.4',
    'site.kof': SITE,
    'empty.kof': survey()
  });
  await app.waitForDatasets(1);
  await expectText(getProblems(), /page\.kof: Not a KOF file.*plan\.pdf: A PDF cannot be read/);
  await expectText(
    app.panel.locator('.files'),
    /empty\.kof no positions.*site\.kof near Stavanger/
  );
  expect(await app.readMap(map => map.uiState.notifications)).toEqual([]);
});

describe('a file with a name that is open', () => {
  const OTHER = survey(at(500, 0, {name: 'ANNEN'}));

  test('replaces it without asking when it is the same job, and shows a new code', async () => {
    await app.show({'site.kof': CORNER});
    await app.openTab('Codes');
    await app.tab.getByRole('switch', {name: 'KUM'}).uncheck();
    await app.drop({'site.kof': CORNER + at(5, 5, {name: 'NY', fcode: 'TRE'})});
    await expectText(app.tab, /TRE 1 point/);
    await eventually(async () =>
      expect(await app.readMap(map => map.visState.filters.map(({value}) => value))).toEqual([
        ['KANT', 'TRE']
      ])
    );
    expect(await app.listLabels()).toEqual(['site.kof']);
  });

  test('says that it has replaced it, and each replacement can be undone', async () => {
    const week = height => survey(at(0, 0, {height}));
    const expectHeight = height =>
      eventually(async () =>
        expect(await app.readColumn('setning.kof', 'height')).toEqual([height])
      );
    await app.show({'setning.kof': week(14.5)});
    for (const height of [14.51, 14.52]) {
      await app.drop({'setning.kof': week(height)});
      await expectHeight(height);
    }
    await expectText(
      app.panel,
      'setning.kof has replaced the open file of that name. Now: 1 point. Before: 1 point.'
    );
    for (const height of [14.51, 14.5]) {
      await app.press('Undo');
      await expectHeight(height);
    }
    await eventually(async () => expect(await getProblems().count()).toBe(0));
  });

  test('gives the points and dates of both, since it may be the older one', async () => {
    await app.show({'setning.kof': survey(at(0, 0), at(5, 0, {name: 'P2'}))});
    await app.drop({'setning.kof': survey(at(0, 0)).replace('03112025', '27102025')});
    await expectText(app.panel, /Now: 1 point, dated \S*27\S*\. Before: 2 points, dated \S*03/);
  });

  test('asks when it is another job, and can skip, keep both or replace', async () => {
    await app.show({'site.kof': SITE});
    await app.drop({'site.kof': OTHER});
    await expectText(app.dialog, 'Another site.kof is open');
    await app.page.keyboard.press('Escape');
    await app.waitForDatasets(1);
    await app.drop({'site.kof': OTHER});
    await app.press('Keep both');
    await expectLabels(['site.kof', 'site.kof (2)']);
    expect(await app.readColumn('site.kof', 'name')).toEqual(['0042']);

    await app.drop({'site.kof': survey(at(900, 0, {name: 'TREDJE'}))});
    await app.press('Replace');
    await eventually(async () =>
      expect(await app.readColumn('site.kof', 'name')).toEqual(['TREDJE'])
    );
    expect(await app.readColumn('site.kof (2)', 'name')).toEqual(['ANNEN']);
  });
});

describe('a zip', () => {
  test('drops like its files, and says what it left out', async () => {
    await app.drop({
      'jobs.zip': zip({
        'felt/vår.kof': SITE,
        'B.KOF': CORNER,
        '__MACOSX/._B.KOF': 'x',
        'brev.pdf': 'x'
      })
    });
    await expectLabels(['B.KOF', 'vår.kof']);
    await expectText(getProblems(), 'jobs.zip: Left out, as not KOF, CSV or GeoJSON: brev.pdf.');
  });

  test('gives its own files, and not those of a zip inside it', async () => {
    // Zips that are written as a stream state each file's size after it.
    const pieces = [];
    const outer = new Zip((_, piece) => pieces.push(piece));
    const older = zip({'site.kof': survey(row({name: 'GAMMEL'}))});
    for (const [name, bytes] of [
      ['backup.zip', older],
      ['site.kof', strToU8(SITE)],
      ['old/site.kof', strToU8(SITE)]
    ]) {
      const entry = new ZipPassThrough(name);
      outer.add(entry);
      entry.push(bytes, true);
    }
    outer.end();
    await app.drop({'job.zip': Buffer.concat(pieces)});
    await expectLabels(['old/site.kof', 'site.kof']);
    expect(await app.readColumn('site.kof', 'name')).toEqual(['0042']);
    await expectText(getProblems(), 'job.zip: Left out, as not KOF, CSV or GeoJSON: backup.zip.');
  });

  test('is refused when it has too many files, is too large, lies about its size, has a changed byte or is cut off', async () => {
    const stating = (size, level = 6) => {
      const bytes = Buffer.from(zipSync({'a.kof': strToU8(CORNER)}, {level}));
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
      return bytes;
    };
    const changed = stating(Buffer.byteLength(CORNER), 0);
    changed.write('7', changed.indexOf('6541310'));
    await app.drop({
      'many.zip': zip(createJobs(201)),
      'large.zip': stating(201e6, 0),
      'lying.zip': stating(100),
      'changed.zip': changed,
      'cut.zip': zip({'a.kof': CORNER}).slice(0, 90)
    });
    await expectText(
      getProblems(),
      /many\.zip: .*201 files, and the limit is 200.*large\.zip: .*201 MB, and the limit is 200 MB.*lying\.zip: The zip is damaged.*changed\.zip: The zip is damaged.*cut\.zip: The zip is damaged/
    );
    expect(await app.listLabels()).toEqual([]);
  });
});

describe('the dialog for an unknown system', () => {
  test('says where each candidate would put the site, and is answered for the whole drop by keyboard', async () => {
    await app.drop({'a.kof': NTM, 'b.kof': NTM});
    await expectText(app.dialog, /a\.kof.*Near Oslo EUREF89 NTM 10/i);
    const {keyboard} = app.page;
    await keyboard.press('Space');
    while (!(await app.dialog.getByRole('radio', {name: 'NTM 10'}).isChecked()))
      await keyboard.press('ArrowDown');
    for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Enter']) await keyboard.press(key);
    await app.waitForDatasets(2);
    expect(await listSystems()).toEqual(['EPSG:5110', 'EPSG:5110']);
  });

  test('takes the chosen candidate on Enter', async () => {
    await app.drop({'a.kof': NTM});
    await app.choose('NTM 10');
    await app.page.keyboard.press('Enter');
    await app.waitForDatasets(1);
    expect(await listSystems()).toEqual(['EPSG:5110']);
  });

  test('skips a file on Escape, and asks again for the next', async () => {
    await app.drop({'a.kof': NTM, 'b.kof': NTM});
    await expectText(app.dialog, 'a.kof');
    await app.page.keyboard.press('Escape');
    await expectText(app.dialog, 'b.kof');
    await app.dialog.getByLabel('All systems').selectOption('EPSG:5108');
    await app.press('Use this system');
    await app.waitForDatasets(1);
    expect([await app.listLabels(), await listSystems()]).toEqual([['b.kof'], ['EPSG:5108']]);
  });
});

test('a local grid opens as a plan, and is measured and exported with its own numbers', async () => {
  await app.startDrawing();
  await app.show({'hall.kof': LOCAL});
  await expectText(app.page.locator('.map-note'), 'Not placed');
  await expectText(app.panel, /hall\.kof not placed/);
  expect(await app.page.locator('.credits, .towns').count()).toBe(0);
  await eventually(async () => expect((await app.findDrawing()).length).toBeGreaterThan(500));

  await app.press('Measure');
  await app.find('L1', 'From');
  await app.find('L2', 'To');
  await expectText(app.panel, /30\.000 m.*100\.0000 gon .* Local grid/);

  await app.openTab('Export');
  const {bytes} = await app.download('Export KOF');
  expect(parseKOF(bytes, {targetCrs: 'source'}).features[0].geometry.coordinates).toEqual([
    [2000, 1000, 5],
    [2030, 1000, 5],
    [2030, 1040.125, 7]
  ]);
  await app.choose('CSV');
  expect(String((await app.download('Export CSV')).bytes)).toContain(
    '"L3";"8751";1040,125;2030,000;7,000;local'
  );
});

test('markup in a file or its name stays text everywhere', async () => {
  const markup = '<img/src=x>';
  const name = `${markup} [a](b).kof`;
  await app.drop({
    [name]: survey(row({name: markup, fcode: '<b>'}), `A ${markup}`),
    [`2${name}`]: lines(markup)
  });
  await app.waitForDatasets(1);
  await expectText(getProblems(), `2${name}: `);
  await app.openTab('Rows');
  await expectText(app.tab, `"A ${markup}"`);
  await app.find('<img');
  await expectText(app.page.locator('.marked'), `${markup} <b>`);
  await app.openTab('Codes');
  await expectText(app.tab, '<b> 1 point');
  expect(await app.page.locator('img[src="x"], a[href="b"]').count()).toBe(0);
});

test('?url= says why a fetch failed, and then loads a corrected address', async () => {
  const other = await openApp(
    app.browser,
    `${app.server.url}/?url=${encodeURIComponent('/data/missing.kof')}`
  );
  await expectText(other.dialog, 'Could not fetch /data/missing.kof: the server answered 404');
  await other.dialog.getByLabel('Address').fill(`${app.server.url}/data/felt%201.kof`);
  await other.page.keyboard.press('Enter');
  await other.waitForDatasets(1);
  expect(await other.readColumn('felt 1.kof', 'name')).toEqual(['0042']);

  await other.page.goto(`${app.server.url}/?url=${encodeURIComponent('/data/felt%201.kof')}`);
  await other.waitForDatasets(1);
  expect([await other.listLabels(), other.errors]).toEqual([['felt 1.kof'], []]);
  await other.page.close();
});
