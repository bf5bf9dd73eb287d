import {at, survey} from '../helpers/kof.js';
import {eventually} from '../helpers/browser.js';
import {CORNER} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const colorBy = name =>
  app.panel.getByRole('radiogroup', {name: 'Colour by'}).getByRole('radio', {name}).check();
const selectFile = label => app.panel.locator('.files').getByText(label).click();

/** The colour that each named point of a file is drawn in, as "r,g,b". */
const readDots = label =>
  app.readMap(({visState: {layers, layerData, datasets}}, wanted) => {
    const index = layers.findIndex(
      ({type, config}) => type === 'point' && datasets[config.dataId].label === wanted
    );
    const {fields} = datasets[layers[index].config.dataId];
    const {valueAccessor} = fields.find(({name}) => name === 'name');
    const {data, getFillColor} = layerData[index];
    return Object.fromEntries(
      data.map(dot => [valueAccessor(dot), getFillColor(dot).slice(0, 3).join()])
    );
  }, label);

const readKey = () =>
  app.tab
    .locator('.height-key li')
    .evaluateAll(items => items.map(({style}) => style.borderColor.match(/\d+/g).join()));

/** A row of points, one for each height, named after it. */
const slope = heights =>
  survey(heights.map((height, index) => at(index, 0, {name: `H${height}`, fcode: 'T', height})));

test('points are drawn in the colours that the key gives their heights', async () => {
  await app.show({'slope.kof': slope([100.2, 101.9, 102, 104.2, 105.8])});
  const byCode = await readDots('slope.kof');
  await app.openTab('Codes');
  await colorBy('Height');
  await expectText(app.tab.locator('.height-key ul'), /^101 102 103 104 105$/);
  await expectText(app.page.locator('.readout .height-key ul'), /^101 102 103 104 105$/);
  const key = await readKey();
  expect(new Set(key).size).toBe(6);
  expect(Object.values(await readDots('slope.kof'))).toEqual(
    [0, 1, 2, 4, 5].map(index => key[index])
  );

  await colorBy('Code');
  expect(await readDots('slope.kof')).toEqual(byCode);
  expect(await app.page.locator('.height-key').count()).toBe(0);
});

test('one wrong height does not flatten the scale', async () => {
  const heights = Array.from({length: 200}, (_, index) => 100 + index / 25);
  await app.show({'slope.kof': slope([...heights, 1080])});
  await app.openTab('Codes');
  await colorBy('Height');
  await expectText(app.tab.locator('.height-key ul'), /^101 102 103 104 105 106 107$/);
});

test('files share one scale, which follows a new version and a removal', async () => {
  await app.show({'high.kof': slope([25, 45]), 'low.kof': slope([5, 25])});
  await app.openTab('Codes');
  for (const label of ['high.kof', 'low.kof']) {
    await selectFile(label);
    await colorBy('Height');
  }
  const limits = app.page.locator('.readout .height-key ul');
  await expectText(limits, /^10 15 20 25 30 35 40$/);
  expect((await readDots('low.kof')).H25).toBe((await readDots('high.kof')).H25);

  await app.drop({'high.kof': slope([25, 75])});
  await expectText(limits, /^10 20 30 40 50 60 70$/);
  await app.press('Remove high.kof');
  await expectText(limits, /^6 8 10 12 14 16 18 20 22 24$|^10 15 20$/);
});

test('the key names its files, and is hidden in Compare', async () => {
  await app.show({'a.kof': slope([5, 25]), 'b.kof': slope([5, 25])});
  await app.openTab('Codes');
  await selectFile('b.kof');
  await colorBy('Height');
  const key = app.page.locator('.readout .height-key');
  await expectText(key, /Applies only to b\.kof$/);
  await app.openTab('Compare');
  await key.waitFor({state: 'detached'});
  await app.openTab('Codes');
  await selectFile('a.kof');
  await colorBy('Height');
  await expectText(key, /Applies only to (a\.kof, b|b\.kof, a)\.kof$/);
});

test('lines turn grey, and get their code’s colour back', async () => {
  const readLine = () =>
    app.readMap(({visState: {layers, layerData}}) => {
      const {data, getLineColor} = layerData[layers.findIndex(({type}) => type === 'geojson')];
      return getLineColor(data[0]).slice(0, 3).join();
    });
  await app.show({'site.kof': CORNER});
  const before = await readLine();
  await app.openTab('Codes');
  await colorBy('Height');
  expect(await readLine()).toBe('127,143,166');
  await colorBy('Code');
  expect(await readLine()).toBe(before);
});

test('the base map and the colour of each code outlive a reload', async () => {
  const coded = codes => survey(codes.map((fcode, east) => at(east, 0, {name: `P${east}`, fcode})));
  const many = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'KUM', 'toString'];
  await app.show({'z.kof': coded(many)});
  await app.drop({'a.csv': 'Punkt;Nord UTM32;Øst;Kode\nP0;6541310;312015;__proto__\n'});
  await app.drop({'b.kof': coded(['KUM', 'J'])});
  await app.waitForDatasets(3);
  // This is the action that kepler.gl's side panel sends when the user picks a colour.
  await app.page.evaluate(() => {
    const {layers, datasets} = window.store.getState().keplerGl.map.visState;
    const oldLayer = layers.find(({config}) => datasets[config.dataId].label === 'a.csv');
    const picked = {colors: ['#010203'], colorMap: [[['__proto__'], '#010203']]};
    const newVisConfig = {colorRange: {...oldLayer.config.visConfig.colorRange, ...picked}};
    window.store.dispatch({type: '@@kepler.gl/LAYER_VIS_CONFIG_CHANGE', oldLayer, newVisConfig});
  });
  const readAll = () => Promise.all(['a.csv', 'b.kof', 'z.kof'].map(readDots));
  const before = await readAll();
  expect(before[0]).toEqual({P0: '1,2,3'});
  expect(before[1]).toEqual({P0: before[2].P10, P1: before[2].P9});
  await app.page.getByLabel('Base map').selectOption('plain-light');
  await app.openTab('Codes');
  await colorBy('Height');

  await app.page.reload();
  await app.waitForDatasets(3);
  await eventually(async () => expect(await readAll()).toEqual(before));
  expect(await app.page.getByLabel('Base map').inputValue()).toBe('plain-light');

  await app.clear();
  expect(await app.page.evaluate(() => Object.keys(localStorage).join())).not.toMatch('colors');
});
