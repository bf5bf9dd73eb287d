import {eventually} from '../helpers/browser.js';
import {at, lines, row, survey} from '../helpers/kof.js';
import {createPiles} from './piles.js';
import {createJobs, LOCAL} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp({}, {viewport: {width: 1366, height: 768}});

const PLANNED = survey(
  at(0, 0, {name: 'P2', height: 10}),
  at(20, 0, {name: 'P10', height: 10}),
  at(20, 20, {name: '=A1', height: 10}),
  at(0, 20, {name: 'GLEMT', height: 10})
);
/** P2 is at the tolerance, P10 is outside it horizontally, and =A1 in height. */
const measure = (eastOfP10 = 20.12) =>
  survey(
    at(0.03, 0.04, {name: 'P2', height: 10.01}),
    at(eastOfP10, -0.05, {name: 'P10', height: 10}),
    at(20, 20, {name: '=A1', height: 9.9, fcode: 'KUM'}),
    at(0.6, 20.8, {name: '0042', height: 10, fcode: 'TRE'})
  );

const getRows = () => app.tab.locator('tbody');
const getField = name => app.tab.getByRole('textbox', {name});
const getVerdict = () => app.tab.getByRole('status');
const select = (name, label) => app.tab.getByRole('combobox', {name}).selectOption({label});
const readChoice = name =>
  app.tab.getByRole('combobox', {name}).evaluate(list => list.selectedOptions[0].text);

/** The pixels at which the map has the symbol of a status. */
const listSymbols = status =>
  app.page.evaluate(name => {
    const path = document.querySelector(`.status-marks .${name}`)?.getAttribute('d') ?? '';
    return [...path.matchAll(/M([^,]+),([^m]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  }, status);
const expectSymbols = (status, count) =>
  eventually(async () => expect(await listSymbols(status)).toHaveLength(count));

/** Goes to a point, which puts it in the middle of the map, and expects a symbol there. */
async function expectSymbolAt(name, status) {
  await getRows().getByRole('button', {name, exact: true}).first().click();
  await eventually(async () => {
    const middle = await app.readMap(({mapState}) => [mapState.width / 2, mapState.height / 2]);
    expect(await listSymbols(status)).toContainEqual(middle.map(pixel => expect.closeTo(pixel, 0)));
  });
}

async function downloadRows() {
  const {bytes} = await app.download('Download CSV');
  return String(bytes).trimEnd().split('\r\n').slice(1);
}

async function compare(planned, measured) {
  await app.drop({'planned.kof': planned, 'measured.kof': measured});
  await expectText(app.panel.locator('.files'), /measured\.kof.*planned\.kof/);
  await app.openTab('Compare');
  await select('Planned', 'planned.kof');
  await select('Pair the points', 'By name');
  await getField('Horizontal tolerance').fill('0,05');
}

test('with eight files the plan is suggested by its names, and the table is in view', async () => {
  await app.clear();
  await app.show({...createJobs(6), ...createPiles(12, 4)});
  await app.panel.locator('.file', {hasText: 'measured.kof'}).click();
  await app.openTab('Compare');
  expect([await readChoice('Planned'), await readChoice('Measured')]).toEqual([
    'planned.kof',
    'measured.kof'
  ]);
  const {y, height} = await getRows().locator('.first').nth(9).boundingBox();
  expect(y + height).toBeLessThan(768);
});

test('each point has the same status in the table, on the map and in the CSV', async () => {
  await compare(...Object.values(createPiles(12, 4)));
  await expectText(getVerdict(), '7 of 12 planned points within tolerance, 3 outside.');
  await expectText(getRows(), /P9 −0.140 0.000 0.140 0.000 Measured 2 times/);
  await expectText(getRows(), 'A measured height is missing. The position is within tolerance.');
  const csv = (await downloadRows()).map(text => text.replaceAll('"', '').split(';'));
  for (const [name, status, words] of [
    ['P1', 'within', 'Within tolerance'],
    ['P2', 'outside', 'Outside tolerance'],
    ['P9', 'outside', 'Outside tolerance'],
    ['P5', 'notMeasured', 'Not measured'],
    ['P7', 'notCompared', 'Not compared'],
    ['EKSTRA', 'notPlanned', 'Not planned']
  ]) {
    await expectText(getRows(), `${name} ${words}`);
    await expectSymbolAt(name, status);
    const cells = csv.filter(([planned, measured]) => (planned || measured) === name);
    expect(new Set(cells.map(each => each[6]))).toEqual(new Set([words]));
  }
});

test('deviations sort, are marked outside the tolerance, and follow a changed file', async () => {
  await compare(PLANNED, measure());
  await expectText(getRows(), /^ ?P10 Outside tolerance −0.050 \+0.120 0.130 0.000 =A1 /);
  await expectText(getRows(), 'P2 Within tolerance +0.040 +0.030 0.050 +0.010');
  expect(await getRows().locator('mark').allInnerTexts()).toEqual(['0.130', '−0.100']);
  await expectSymbols('outside', 2);
  await app.press('Height');
  await expectText(getRows(), /=A1 .* P2 .* P10 .* GLEMT/);
  await app.press('Point');
  await app.press('Point');
  await expectText(getRows(), /P10 .* P2 .* =A1 /);

  await getField('Horizontal tolerance').fill('0.2');
  await expectSymbols('outside', 1);
  await app.drop({'measured.kof': measure(21.2)});
  await expectText(getRows(), 'P10 Outside tolerance −0.050 +1.200 1.201');
  await expectSymbolAt('P10', 'outside');
  await app.openTab('Overview');
  await expectSymbols('outside', 0);
});

test('an invalid tolerance gives no verdict, and a valid one can have a unit', async () => {
  await compare(PLANNED, measure());
  for (const [text, message] of [
    ['5 c', 'not a length'],
    ['50', 'the unit is missing']
  ]) {
    await getField('Horizontal tolerance').fill(text);
    await expectText(app.tab, message);
    await expectText(getVerdict(), 'No verdict');
    await expectSymbols('notCompared', 3);
    expect(await app.tab.innerText()).not.toMatch(/(within|outside) tolerance/i);
    expect(await app.tab.locator('button:disabled').allInnerTexts()).toEqual([
      'Report',
      'Download CSV'
    ]);
  }
  await getField('Horizontal tolerance').fill('5 cm');
  await expectText(getRows(), 'P10 Outside tolerance');
  await getField('Horizontal tolerance').fill('130mm');
  await expectText(getRows(), 'P10 Within tolerance');
});

test('the CSV has every point, and points can be paired by position', async () => {
  await compare(PLANNED, measure());
  expect((await app.download('Download CSV')).name).toBe('deviations-measured-from-planned.csv');
  const rows = await downloadRows();
  expect(rows[0]).toContain(';6541310,125;312035,750;10,000;6541310,075;312035,870;10,000;');
  expect(rows.map(text => text.split(';', 7).join(';'))).toEqual([
    '"P10";"P10";-0,050;0,120;0,000;0,130;"Outside tolerance"',
    '"\'=A1";"\'=A1";0,000;0,000;-0,100;0,000;"Outside tolerance"',
    '"GLEMT";;;;;;"Not measured"',
    ';"\t0042";;;;;"Not planned"',
    '"P2";"P2";0,040;0,030;0,010;0,050;"Within tolerance"'
  ]);

  await select('Pair the points', 'By position');
  await getField('Search radius').fill('1,5');
  await expectText(getRows(), 'GLEMT → 0042 Outside tolerance +0.800 +0.600 1.000');
});

test.each(['By name', 'By position'])(
  '%s, a point that a filter hides is not called unmeasured',
  async match => {
    await compare(PLANNED, measure());
    await select('Pair the points', match);
    const dataId = await app.readMap(
      map => Object.values(map.visState.datasets).find(({label}) => label === 'measured.kof').id
    );
    const filter = {id: 'codes', dataId, field: 'fcode', value: ['8751']};
    await app.dispatch('CREATE_OR_UPDATE_FILTER', filter);
    const note = 'A filter is on in measured.kof (Code: 8751). It keeps 2 of 4 points.';
    await expectText(app.tab, note);
    await expectText(getRows(), '=A1 Not compared – – – – A filter hides the measured point.');
    if (match === 'By name') await expectText(getRows(), 'GLEMT Not measured');
    expect((await downloadRows())[0]).toContain(note);
  }
);

test('files in a local grid are compared with their own coordinates', async () => {
  await compare(LOCAL, lines(row({name: 'L2', north: 1000.3, east: 2029.6, height: 5})));
  await expectText(app.tab, /Local grid.*L2 Outside tolerance \+0.300 −0.400/);
  await expectSymbolAt('L2', 'outside');
  const {longitude} = await app.readMap(map => map.mapState);
  expect(longitude).toBeCloseTo((await app.readColumn('measured.kof', 'lng'))[0], 9);
});

test('a file is hidden and shown again on its own', async () => {
  const listDrawn = () =>
    app.readMap(({visState: {layers, datasets}}) =>
      layers.flatMap(({config}) => (config.isVisible ? datasets[config.dataId].label : [])).sort()
    );
  await app.show({'a.kof': PLANNED, 'b.kof': measure()});
  await app.press('Hide a.kof');
  await expectText(app.panel.locator('.files'), 'a.kof hidden');
  expect(await listDrawn()).toEqual(['b.kof']);
  await app.press('Show a.kof');
  expect(await listDrawn()).toEqual(['a.kof', 'b.kof']);
});

test('the tolerances outlive a reload', async () => {
  await compare(PLANNED, measure());
  await getField('Horizontal tolerance').fill('13 cm');
  await getField('Height tolerance').fill('');
  await app.openTab('Overview');
  await app.page.reload();
  await app.waitFor(({visState}) => Object.keys(visState.datasets).length > 0);
  await app.drop({'planned.kof': PLANNED, 'measured.kof': measure()});
  await app.openTab('Compare');
  expect(await getField('Horizontal tolerance').inputValue()).toBe('13 cm');
  expect(await getField('Height tolerance').inputValue()).toBe('');
});
