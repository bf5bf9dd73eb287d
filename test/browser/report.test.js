// Needs pdftotext and pdfimages, from Poppler.
import {execFileSync} from 'node:child_process';
import {at, lines, survey} from '../helpers/kof.js';
import {createPiles} from './piles.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const POINTS_PER_MILLIMETRE = 72 / 25.4;

const getView = () => app.page.locator('.report-view');
const press = name => getView().getByRole('button', {name}).click();

async function compare(files) {
  await app.clear();
  await app.show(files);
  await app.openTab('Compare');
  await app.tab.getByRole('combobox', {name: 'Planned'}).selectOption({label: 'planned.kof'});
}

/** `pages` has the text of each page, with each run of white space as one blank. */
async function print() {
  const input = await app.page.pdf({preferCSSPageSize: true});
  const run = (command, ...options) => String(execFileSync(command, options, {input}));
  const pages = run('pdftotext', '-layout', '-', '-').split('\f').slice(0, -1);
  return {pages: pages.map(page => page.replace(/\s+/g, ' ')), run};
}

afterEach(() => app.page.keyboard.press('Escape'));

test('the report of twelve piles has the facts, the result, a plan to scale and the table', async () => {
  await compare(createPiles(12, 4));
  await app.press('Report');
  const title = 'Block "B" \\ </style><b>';
  await getView().getByLabel('Title').fill(title);
  await getView().getByLabel('Checked by').fill('NN');
  const {pages, run} = await print();
  expect(pages).toHaveLength(2);
  for (const text of [
    `${title} Date: ${new Date().toLocaleDateString('en-GB', {dateStyle: 'long'})} Checked by: NN`,
    'File planned.kof measured.kof',
    'Coordinate system EUREF89 UTM 32 (EPSG:25832) EUREF89 UTM 32 (EPSG:25832)',
    'Height system Not stated Not stated',
    'Horizontal: 50 mm. Height: ±50 mm.',
    'Filters None Warnings None',
    '7 of 12 planned points within tolerance, 3 outside.',
    'Outside tolerance 3 P2, P3, P9',
    'Not measured 1 P5',
    'Largest −0.140 +0.124 0.140 +0.080',
    'Grid north',
    'Scale 1:150',
    'exaggerated 20 times'
  ])
    expect(pages[0]).toContain(text);
  expect(pages[1]).toContain('P2 6541310.125 312021.874 10.000 0.000 +0.124 0.124 0.000 Outside');
  expect(pages[1]).toContain('P5 6541316.125 312015.750 10.000 – – – – Not measured Planned coord');
  expect(run('pdfinfo', '-')).toContain(title);
  expect((await getView().locator('.plan > svg text').allTextContents()).join(' ')).toContain(
    'P2 ΔNE 0.124 P3 ΔH +0.080 P9 ΔNE 0.140 P7'
  );
  expect(pages[1]).toContain(`${title}, `);
  expect(pages.join()).not.toMatch(/Open files|Print or save/);
  // The list of pictures has only its two heading lines, so the plan is all vectors.
  expect(run('pdfimages', '-list', '-').trim().split('\n')).toHaveLength(2);

  // P10 and P12 are 12 m apart, which is 80 mm at 1:150. The names are centred on their points.
  const words = run('pdftotext', '-bbox', '-l', '1', '-', '-');
  expect(words).toMatch(/<page width="59[45]\.\d+" height="841\./);
  const findLeft = name => Number(new RegExp(`xMin="([^"]+)"[^>]*>${name}<`).exec(words)[1]);
  expect((findLeft('P12') - findLeft('P10')) / POINTS_PER_MILLIMETRE).toBeCloseTo(80, 0);

  // P2 is 124 mm too far east, and P9 140 mm too far south.
  const arrows = await getView()
    .locator('.plan > svg .arrow.outside')
    .evaluateAll(all => all.map(arrow => arrow.getBoundingClientRect().toJSON()));
  const toPixels = millimetres => (((millimetres * 20) / 150) * 96) / 25.4;
  expect(arrows[0].width).toBeCloseTo(toPixels(124), 0);
  expect(arrows[2].height).toBeCloseTo(toPixels(140), 0);

  await press('Close');
  expect(await app.page.evaluate(() => document.activeElement.textContent)).toBe('Report');
  expect(await app.listLabels()).toHaveLength(2);
});

test('300 points are all printed, with the headings on each page, in Norwegian too', async () => {
  await compare(createPiles(300, 20));
  await app.press('Report');
  await press('Bytt til norsk');
  const {pages, run} = await print();
  expect(run('pdfinfo', '-')).toContain(await getView().locator('h1').innerText());
  await press('Switch to English');
  expect(pages[0]).toContain('295 av 300 prosjekterte punkter innenfor toleransen, 3 utenfor.');
  expect(pages[1]).toContain('Målestokk 1:750');
  expect(pages[1]).toContain('ΔNØ 0,124');
  const table = pages.slice(2);
  expect(table.length).toBeGreaterThan(4);
  for (const page of table) expect(page).toContain('Nord Øst Høyde Nord Øst Grunnriss Høyde');
  expect(table.join().match(/P\d+ \d{7},\d{3} /g)).toHaveLength(301);
  expect(pages.at(-1)).toContain(`Side ${pages.length} av ${pages.length}`);
});

test('the report states a filter, the height systems and the warnings of both files', async () => {
  await compare({
    'planned.kof': survey(
      ' 00 NN1954',
      at(0, 0, {name: 'A'}),
      ' 05 B x y',
      at(9, 0, {name: 'C', fcode: 'KUM'})
    ),
    'measured.kof': survey(
      ' 00 NN2000',
      at(0.01, 0, {name: 'A'}),
      at(9, 0, {name: 'C'}),
      ' 05 D x y'
    )
  });
  const dataId = await app.readMap(
    map => Object.values(map.visState.datasets).find(({label}) => label === 'planned.kof').id
  );
  await app.dispatch('CREATE_OR_UPDATE_FILTER', {id: 'f', dataId, field: 'fcode', value: ['8751']});
  await expectText(app.tab, '2 warnings from reading the files');
  await app.press('Report');
  for (const text of [
    'Height system NN1954 NN2000',
    'A filter is on in planned.kof (Code: 8751). It keeps 1 of 2 points.',
    /planned\.kof, row 4: .*"B".* measured\.kof, row 5: .*"D"/,
    '0 of 1 planned point within tolerance.',
    'Not compared The height systems differ.',
    'Not compared A filter hides the planned point.'
  ])
    await expectText(getView(), text);
});

test('the screen, and not the print, says how to remove the warning of a guess', async () => {
  await app.show({
    'measured.kof': survey(' 00 NN2000', at(0.06, 0.08, {name: 'A', height: 10.1})),
    'plan.csv': lines('Punkt;Nord;Øst;Høyde NN2000', 'A;6541310,125;312015,750;10')
  });
  const openReport = async () => {
    await app.openTab('Compare');
    await app.tab.getByRole('combobox', {name: 'Planned'}).selectOption({label: 'plan.csv'});
    await app.press('Report');
  };
  await openReport();
  await expectText(
    getView().locator('.notice'),
    /guessed system in plan\.csv.*Confirm this system/
  );
  await expectText(getView(), 'Height system NN2000 NN2000');
  await expectText(getView().locator('.plan'), 'A ΔNE 0.100 ΔH +0.100');
  const printed = (await print()).pages.join();
  expect(printed).toContain('Warnings plan.csv, row 2');
  expect(printed).not.toContain('Confirm this system');

  await press('Close');
  await app.openTab('Overview');
  await app.panel.locator('.files').getByText('plan.csv').click();
  await app.press('Confirm this system');
  await expectText(app.tab, 'As you chose');
  await openReport();
  await expectText(getView(), 'Warnings None');
  expect(await getView().locator('.notice').count()).toBe(0);
});

test('the button prints, with the report’s title for the PDF', async () => {
  await compare(createPiles(12, 4));
  await app.press('Report');
  await getView().getByLabel('Title').fill('');
  // The real dialog would wait for the user.
  await app.page.evaluate(() => {
    window.print = () => (window.printedTitle = document.title);
  });
  await press('Print');
  expect(await app.page.evaluate(() => window.printedTitle)).toBe('Control report');
  await press('Close');
  await app.page.waitForFunction(() => document.title === 'KOF viewer');
});

test('without the report, a print is the map with a key to its symbols, on one A4', async () => {
  await compare(createPiles(12, 4));
  const input = await app.page.pdf({format: 'A4', landscape: true, preferCSSPageSize: true});
  const pages = String(execFileSync('pdftotext', ['-', '-'], {input})).split('\f');
  expect(pages).toEqual([expect.stringMatching(/Scale 1:.*Not measured/s), '']);
});
