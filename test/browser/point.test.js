import {eventually} from '../helpers/browser.js';
import {at, survey} from '../helpers/kof.js';
import {CORNER, LOCAL_STATION, TOTAL_STATION} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp({}, {permissions: ['clipboard-read', 'clipboard-write']});

const getCard = () => app.page.locator('.marked');

async function findRing(name) {
  await app.find(name);
  await expectText(getCard(), new RegExp(`^${name} `));
  const {width, height} = await app.page.locator('.map').boundingBox();
  return [width / 2, height / 2];
}

test('a search and a click give the same card, which names its system and can be copied', async () => {
  const CARD = /^B KANT N 6541310\.125 E 312045\.750 H 11\.000 EUREF89 UTM 32 site\.kof, row 4$/;
  await app.show({'site.kof': CORNER});
  const [x, y] = await findRing('B');
  await expectText(getCard(), CARD);
  await app.page.mouse.click(x + 100, y + 100);
  await getCard().waitFor({state: 'detached'});
  await app.page.mouse.click(x + 3, y + 3);
  await expectText(getCard(), CARD);

  await getCard().getByRole('button', {name: 'Copy the point'}).click();
  await getCard().getByRole('button', {name: 'Copied'}).waitFor();
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe(
    'Point B KANT N 6541310.125 E 312045.750 H 11.000 EUREF89 UTM 32'
  );
});

test('measuring between two points of one name says which file each is from', async () => {
  await app.show({
    'built.kof': survey(at(0.03, 0.04, {name: 'P1', height: 9.88})),
    'plan.kof': survey(at(0, 0, {name: 'P1', height: 10}))
  });
  await app.press('Measure');
  await app.panel.getByRole('combobox', {name: 'From'}).fill('P1');
  await app.panel.getByRole('option', {name: 'plan.kof'}).click();
  await app.find('P1', 'To');
  // A 5-12-13 triangle, in centimetres.
  await expectText(
    app.panel.locator('.measure'),
    /0\.050 m .* Slope distance 0\.130 m Gradient −240\.00 % \(−2400\.0 ‰\) .* From P1 in plan\.kof \(row 2\) to P1 in built\.kof \(row 2\)/
  );
});

test('measuring within one file names it if another file has one of the names', async () => {
  await app.show({
    'built.kof': survey(at(0, 0, {name: 'A'}), at(3, 4, {name: 'B'}), at(6, 8, {name: 'C'})),
    'plan.kof': survey(at(0, 1, {name: 'C'}))
  });
  await app.press('Measure');
  await app.find('A', 'From');
  await app.find('B', 'To');
  const form = app.panel.locator('.measure');
  await expectText(form, /5\.000 m .* UTM 32$/);
  await app.panel.getByRole('combobox', {name: 'To'}).fill('C');
  await app.panel.getByRole('option', {name: 'built.kof'}).click();
  await expectText(form, 'From A in built.kof (row 2) to C in built.kof (row 4)');
});

test.each([
  ['on the map', TOTAL_STATION, 'N 6541310.125 E 312015.750'],
  ['on a plan', LOCAL_STATION, 'N 1000.000 E 2000.000']
])('a set-up %s shows its coordinates, and draws its sights', async (_, text, coordinates) => {
  await app.show({'site.kof': text});
  await app.openTab('Set-ups');
  await expectText(app.tab, new RegExp(`${coordinates} .*3 sights`));
  await findRing('S');
  const readLengths = async kind => {
    const path = await app.page.locator(`.sights .${kind}`).getAttribute('d');
    const lines = path
      .split('M')
      .slice(1)
      .map(line => line.split(/[L,]/).map(Number));
    return lines.map(([x1, y1, x2, y2]) => Math.hypot(x2 - x1, y2 - y1));
  };
  // It aims 50 m to T, 20 m to U and 14.142 m to its new point.
  const [[backsight, check], [toNew]] = [
    await readLengths('to-known'),
    await readLengths('to-new')
  ];
  expect((50 * check) / backsight).toBeCloseTo(20, 0);
  expect((50 * toNew) / backsight).toBeCloseTo(14.142, 0);
  await eventually(async () => {
    const [ring, triangle] = await Promise.all(
      [getCard(), app.page.locator('.sights .stations')].map(part => part.boundingBox())
    );
    expect(ring.x + ring.width / 2).toBeCloseTo(triangle.x + triangle.width / 2, 0);
  });
  await app.openTab('Overview');
  await app.page.locator('.sights').waitFor({state: 'detached'});
});
