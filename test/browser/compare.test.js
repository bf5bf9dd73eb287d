import {eventually} from '../helpers/browser.js';
import {at, lines, row, survey} from '../helpers/kof.js';
import {LOCAL} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const PLANNED = survey(
  at(0, 0, {name: 'P2', height: 10}),
  at(20, 0, {name: 'P10', height: 10}),
  at(20, 20, {name: '=A1', height: 10}),
  at(0, 20, {name: 'GLEMT', height: 10})
);
/** P2 is at the tolerance, P10 is beyond it in plan, and =A1 in height. */
const measure = (eastOfP10 = 20.12) =>
  survey(
    at(0.03, 0.04, {name: 'P2', height: 10.01}),
    at(eastOfP10, -0.05, {name: 'P10', height: 10}),
    at(20, 20, {name: '=A1', height: 9.9}),
    at(0.6, 20.8, {name: '0042', height: 10})
  );

const getRows = () => app.tab.locator('tbody');
const getField = name => app.tab.getByRole('textbox', {name});
const select = (name, label) => app.tab.getByRole('combobox', {name}).selectOption({label});
const listRings = () =>
  app.page.evaluate(() => {
    const path = document.querySelector('.deviation-marks')?.getAttribute('d') ?? '';
    return [...path.matchAll(/M([^,]+),([^m]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  });
const expectRings = count => eventually(async () => expect(await listRings()).toHaveLength(count));

async function compare(planned, measured) {
  await app.drop({'planned.kof': planned, 'measured.kof': measured});
  await expectText(app.panel.locator('.files'), /measured\.kof.*planned\.kof/);
  await app.openTab('Compare');
  await select('Planned', 'planned.kof');
  await select('Pair the points', 'By name');
  await getField('Tolerance in plan').fill('0,05');
}

/** Goes to a point, which puts it in the middle of the map, and expects a ring there. */
async function expectRingAt(name) {
  await app.press(name);
  await eventually(async () => {
    const middle = await app.readMap(({mapState}) => [mapState.width / 2, mapState.height / 2]);
    expect(await listRings()).toContainEqual(middle.map(pixel => expect.closeTo(pixel, 0)));
  });
}

test('deviations sort, are marked beyond the tolerance, and follow a changed file', async () => {
  await compare(PLANNED, measure());
  await expectText(
    getRows(),
    'P10 −0.050 +0.120 0.000 0.130 P2 +0.040 +0.030 +0.010 0.050 =A1 0.000 0.000 −0.100 0.000'
  );
  await expectText(app.tab.getByRole('status'), '2 of 3 pairs beyond');
  expect(await getRows().locator('mark').allInnerTexts()).toEqual(['0.130', '−0.100']);
  await expectRings(2);
  await app.press('Height');
  await expectText(getRows(), /=A1 .* P2 .* P10 /);
  await app.press('Point');
  await app.press('Point');
  await expectText(getRows(), /P10 .* P2 .* =A1 /);

  await getField('Tolerance in plan').fill('0.2');
  await expectRings(1);
  await app.drop({'measured.kof': measure(21.2)});
  await expectText(getRows(), 'P10 −0.050 +1.200 0.000 1.201');
  await expectRingAt('P10');
  await app.openTab('Overview');
  await expectRings(0);
});

test('points that only one file has are listed and downloaded, or paired by nearness', async () => {
  await compare(PLANNED, measure());
  await app.choose('Only planned (1)');
  await expectText(app.tab.getByRole('list'), 'GLEMT 8751 row 5');
  const {name, bytes} = await app.download('Download CSV');
  expect(name).toBe('deviations-measured-from-planned.csv');
  const rows = String(bytes).trimEnd().split('\r\n').slice(1);
  expect(rows[0]).toContain(';6541310,125;312035,750;10,000;6541310,075;312035,870;10,000;');
  expect(rows.map(text => text.split(';', 7).join(';'))).toEqual([
    '"P10";"P10";-0,050;0,120;0,000;0,130;"beyond tolerance"',
    '"P2";"P2";0,040;0,030;0,010;0,050;"within tolerance"',
    '"\'=A1";"\'=A1";0,000;0,000;-0,100;0,000;"beyond tolerance"',
    '"GLEMT";;;;;;"only planned"',
    ';"\t0042";;;;;"only measured"'
  ]);

  await select('Pair the points', 'By nearness');
  await getField('Within').fill('1,5');
  await app.choose('Pairs (4)');
  await expectText(getRows(), 'GLEMT → 0042 +0.800 +0.600 0.000 1.000');
});

test('two plans are compared with their own numbers, and warnings are shown', async () => {
  const twice = row({name: 'L1', north: 1000, east: 2000, height: 5});
  const moved = row({name: 'L2', north: 1000.3, east: 2029.6, height: 5});
  await compare(LOCAL, lines(twice, twice.replace('2000.', '2001.'), moved));
  await expectText(app.tab, /Names that occur twice are not paired: "L1".*L2 \+0.300 −0.400/);
  await expectRingAt('L2');
  const {longitude} = await app.readMap(map => map.mapState);
  expect(longitude).toBeCloseTo((await app.readColumn('measured.kof', 'lng'))[2], 9);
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
