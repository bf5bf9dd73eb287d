// Editing rows in the app. The bytes are tested in test/app/.
import {eventually} from '../helpers/browser.js';
import {at, survey} from '../helpers/kof.js';
import {CONTROL, SIGHTS} from '../kepler/surveys/files.js';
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
const field = name => app.tab.getByLabel(name, {exact: true});

async function type(line, text) {
  await app.tab.getByLabel(`Text of row ${line}`).fill(text);
  await app.page.keyboard.press('Enter');
}

test('a row is edited at its warning, switched off, downloaded and undone', async () => {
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

test('sights follow an edited control point, and the control file stays in view', async () => {
  await app.show(Object.fromEntries([CONTROL, SIGHTS]));
  await app.panel.getByText('control.kof', {exact: true}).click();
  await app.openTab('Rows');
  await chooseRow(2);
  await field('Height').fill('11');
  await app.page.keyboard.press('Enter');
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

test('a point is edited in fields, and a value that does not fit is refused', async () => {
  await app.show({'site.kof': toWindows(...GOOD)});
  await app.openTab('Rows');
  await chooseRow(2);
  await field('Name').fill('ALTFOR_LANGT');
  await field('Height').fill('114,25');
  await app.page.keyboard.press('Enter');
  await expectText(app.tab, 'Row 2 is not changed. The name is too long');
  expect(await field('Name').getAttribute('aria-invalid')).toBe('true');
  await field('Name').fill('SK6_NY');
  await app.page.keyboard.press('Enter');
  await expectColumn('site.kof', 'name', ['SK6_NY', 'BRØNN', 'C']);
  const {bytes} = await app.download('Download the file');
  expect(bytes).toEqual(toWindows(...GOOD.with(0, at(0, 0, {name: 'SK6_NY', height: 114.25}))));
});

test('text that leaves the columns, and switching off in a saw, wait for a second press', async () => {
  await app.show({'saw.kof': survey(' 09 72', GOOD, at(15, 0), at(20, 0), ' 09 99')});
  await app.openTab('Rows');
  await chooseRow(3);
  await app.press('Edit as text');
  await type(3, GOOD[0].replace('A', 'A_NY'));
  await expectText(app.tab, 'The text leaves the file’s columns');
  await app.press('Apply anyway');
  await expectText(app.tab, '1 row changed');
  await chooseRow(4);
  await app.press('Switch off');
  await expectText(app.tab, /Row 4 is not changed. .*saw or a wave.* 1 row changed/);
  await app.press('Switch off anyway');
  await expectText(app.tab, '2 rows changed');
});

test('typing outlasts another row, tab and file, and a download applies it', async () => {
  await app.show({'site.kof': toWindows(...GOOD), 'other.kof': survey(at(9, 9))});
  const select = label => app.panel.locator('.files').getByText(label, {exact: true}).click();
  await select('site.kof');
  await app.openTab('Rows');
  await chooseRow(2);
  await field('Name').fill('A2');
  await chooseRow(4);
  await field('Height').fill('x');
  await app.openTab('Export');
  await expectText(app.panel, 'site.kof: What you typed in rows 2 and 4 is not applied.');
  await select('other.kof');
  await app.press('Remove site.kof');
  await expectText(app.dialog, 'lose your changes?');
  await app.press('Cancel');
  await select('site.kof');
  await app.openTab('Rows');
  expect(await field('Name').inputValue()).toBe('A2');

  await app.press('Apply and download');
  await expectText(app.tab, 'Row 4 is not changed. Height must be a number');
  await field('Height').fill('15');
  const {bytes} = await app.download('Apply and download');
  expect(bytes).toEqual(
    toWindows(at(0, 0, {name: 'A2'}), GOOD[1], at(10, 0, {name: 'C', height: 15}))
  );
});

test('the chosen row stays in view on a laptop, with many files, a notice and a question', async () => {
  await app.page.setViewportSize({width: 1366, height: 768});
  const others = [1, 2, 3, 4, 5, 6].map(index => [`${index}.kof`, survey(at(index, 9))]);
  const rows = Array.from({length: 20}, (_, index) => at(index, 0, {name: `P${index}`}));
  const unreadable = at(0, 0, {north: '654I310.125'});
  await app.show({...Object.fromEntries(others), 'site.kof': survey(rows, unreadable, unreadable)});
  const select = label => app.panel.locator('.files').getByText(label, {exact: true}).click();
  await select('1.kof');
  await app.openTab('Rows');
  await chooseRow(2);
  await field('Name').fill('A2');
  await select('site.kof');
  await chooseRow(6);
  await field('Height').fill('14,8255');
  await app.page.keyboard.press('Enter');
  await expectText(app.tab, 'rounded to 14.826');
  await eventually(async () => {
    const [list, row, bar] = await Promise.all(
      ['.rows', '[aria-posinset="6"]', '.edit-bar'].map(each => app.tab.locator(each).boundingBox())
    );
    expect(row.y).toBeGreaterThanOrEqual(list.y);
    expect(row.y + row.height).toBeLessThanOrEqual(bar.y);
    expect(bar.y - list.y).toBeGreaterThanOrEqual(60);
    expect(bar.y + bar.height).toBeLessThan(769);
  });
  await app.page.setViewportSize({width: 1280, height: 800});
});

test('undoing a replacement brings back edits and typing', async () => {
  await app.show({'site.kof': toWindows(...GOOD)});
  await app.openTab('Rows');
  await chooseRow(2);
  await app.press('Switch off');
  await expectColumn('site.kof', 'name', ['BRØNN', 'C']);
  await chooseRow(4);
  await field('Name').fill('C2');
  await app.drop({'site.kof': toWindows(...GOOD)});
  await app.press('Replace');
  await expectColumn('site.kof', 'name', ['A', 'BRØNN', 'C']);
  expect(await app.tab.locator('.typed').count()).toBe(0);
  await chooseRow(3);
  await field('Name').fill('B2');
  await app.press('Undo');
  await expectText(app.dialog, 'Undo the replacement, and lose your changes?');
  await app.press('Undo anyway');
  await expectText(app.tab, 'Apply and download');
  await app.openTab('Overview');
  await app.press('Apply it');
  await expectColumn('site.kof', 'name', ['BRØNN', 'C2']);
});
