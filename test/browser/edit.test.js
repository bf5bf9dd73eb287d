// Mending rows in the app. The bytes are tested in test/app/edits.test.js.
import {eventually} from '../helpers/browser.js';
import {at, survey} from '../helpers/kof.js';
import {CONTROL, known, SIGHTS} from '../kepler/surveys/files.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const toWindows = (...rows) =>
  Buffer.from(`${survey(rows).replaceAll('\n', '\r\n')}\x1a`, 'latin1');
const GOOD = ['A', 'BRØNN', 'C'].map((name, index) => at(index * 5, 0, {name}));
const BAD = toWindows(...GOOD.with(1, GOOD[1].replace('6541310', '654I310')));

const expectColumn = (label, name, values) =>
  eventually(async () => {
    expect(await app.readColumn(label, name)).toEqual(values);
    expect(await app.tab.locator('[aria-busy=true]').count()).toBe(0);
  });
const chooseRow = line => app.tab.locator(`[aria-posinset="${line}"]`).click();

async function type(line, text) {
  await app.tab.getByLabel(`Text of row ${line}`).fill(text);
  await app.page.keyboard.press('Enter');
}

test('a row is mended at its warning, switched off, downloaded and undone', async () => {
  await app.show({'site.kof': BAD});
  await app.openTab('Rows');
  await app.tab.locator('.warnings button').click();
  await type(3, GOOD[1].replace('Ø', 'Č'));
  await expectText(app.tab, 'The file’s encoding (windows-1252) cannot hold “Č”.');
  await type(3, GOOD[1]);
  await expectColumn('site.kof', 'name', ['A', 'BRØNN', 'C']);
  await expectText(app.panel.locator('.files'), 'changed');

  await chooseRow(4);
  await app.press('Switch off');
  await expectColumn('site.kof', 'name', ['A', 'BRØNN']);
  expect(await app.download('Download the file')).toEqual({
    name: 'site.kof',
    bytes: toWindows(GOOD[0], GOOD[1], `-${GOOD[2].slice(1)}`)
  });

  await app.drop({'site.kof': BAD});
  await expectText(app.dialog, 'Replacing it loses those changes.');
  await app.press('Skip the new file');

  await app.press('Undo in row 4');
  await expectColumn('site.kof', 'name', ['A', 'BRØNN', 'C']);
  await app.press('Undo in row 3');
  await expectColumn('site.kof', 'name', ['A', 'C']);
  expect(await app.panel.locator('.changed').count()).toBe(0);
});

test('sights follow a mended control point, and the control file stays in view', async () => {
  await app.show(Object.fromEntries([CONTROL, SIGHTS]));
  await app.panel.getByText('control.kof', {exact: true}).click();
  await app.openTab('Rows');
  await chooseRow(2);
  await type(2, known(0, 0, 11)[0]);
  await expectColumn('sights.kof', 'height', [expect.closeTo(11, 2)]);
  await expectText(app.panel.locator('.files .selected'), 'control.kof');
  await expectText(app.page.locator('.marked'), '11.000');
});

test('a row of a point list is emptied, since a list cannot switch it off', async () => {
  const rows = ['Punkt;Nord UTM32;Øst', 'A;6541310,125;312015,750', 'B;6541311,125;312016,750'];
  await app.show({'list.csv': `${rows.join('\n')}\n`});
  await app.openTab('Rows');
  await chooseRow(2);
  await app.press('Empty the row');
  await expectColumn('list.csv', 'name', ['B']);
});

test('a changed file is removed only when the user says so', async () => {
  await app.show({'site.kof': toWindows(...GOOD), 'other.kof': survey(at(9, 9))});
  await app.panel.getByText('site.kof', {exact: true}).click();
  await app.openTab('Rows');
  await chooseRow(2);
  await app.press('Switch off');
  await expectColumn('site.kof', 'name', ['BRØNN', 'C']);
  await app.press('Remove all');
  await app.press('Cancel');
  await app.press('Remove site.kof');
  const {bytes} = await app.download('Download site.kof');
  expect(bytes).toEqual(toWindows(...GOOD.with(0, `-${GOOD[0].slice(1)}`)));
  expect(await app.listLabels()).toEqual(['other.kof', 'site.kof']);
  await app.press('Remove anyway');
  await app.waitForDatasets(1);
  expect(await app.listLabels()).toEqual(['other.kof']);
});
