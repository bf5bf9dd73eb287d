import {eventually} from '../helpers/browser.js';
import {CORNER} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp({}, {locale: 'nb-NO'});

/** deck.gl takes two quick clicks for a double click, so this repeats one until it has an effect. */
function clickUntil([x, y], isDone, options) {
  return eventually(async () => {
    await app.page.mouse.move(x - 2, y - 2);
    await app.page.mouse.click(x, y, options);
    await app.page.waitForTimeout(1000);
    expect(await isDone()).toBeTruthy();
  });
}

test('the map says how to filter by an area, and its menu stays on the map', async () => {
  await app.startDrawing();
  await app.clear();
  await app.show({'site.kof': CORNER});
  const hint = app.page.locator('.map-note');
  const menu = app.page.locator('.feature-action-panel');
  const {width, height} = await app.page.locator('.map').boundingBox();

  await app.page.locator('button.map-draw').click();
  await app.page.getByText('Rektangel', {exact: true}).click();
  await expectText(hint, 'Klikk på to motsatte hjørner');
  // Only B is in the lower right corner of the map.
  await clickUntil([width / 2 + 60, height / 2 + 60], () => true);
  await clickUntil([width - 10, height - 45], () =>
    app.readMap(map => map.visState.editor.features.length)
  );
  await expectText(hint, 'Høyreklikk inne i området');

  await clickUntil([width - 40, height - 70], () => menu.count(), {button: 'right'});
  await expectText(
    menu,
    /Filtrer lag site\.kof: punkter site\.kof: linjer Kopier geometrien Slett/
  );
  for (const item of await menu.locator('.action-panel-item').all()) {
    const box = await item.boundingBox();
    expect(box.x + box.width).toBeLessThanOrEqual(width);
    expect(box.y + box.height).toBeLessThanOrEqual(height);
  }
  await menu.getByText('site.kof: punkter').click();
  await app.openTab('Eksport');
  await expectText(app.tab, 'Filtrene viser 1 av 4 punkter');
  await app.page.locator('button.map-draw').click();
  await hint.waitFor({state: 'detached'});
});

test('a line’s pinned tooltip has its button in Norwegian', async () => {
  await app.startDrawing();
  await app.show({'site.kof': CORNER});
  await app.find('B', 'Søk etter punktnavn');
  const {width, height} = await app.page.locator('.map').boundingBox();
  const button = app.page.locator('.select-geometry');
  // The line runs from B to grid north, which is 2.8° west of true north here.
  await clickUntil([width / 2 - 7, height / 2 - 150], () => button.count());
  await expectText(button, /^Velg geometri$/);
});
