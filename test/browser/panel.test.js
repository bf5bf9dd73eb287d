import {eventually} from '../helpers/browser.js';
import {at, EAST, LATITUDE, LONGITUDE, measureGap, NORTH, survey} from '../helpers/kof.js';
import {AMBIGUOUS, CORNER, createJobs, TOTAL_STATION} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const readCentre = () => app.readMap(({mapState}) => [mapState.longitude, mapState.latitude]);
const getRows = () => app.tab.locator('[role=option]');

/** The ring is on that point, and the point is in the middle of the map. */
async function expectMarked(text) {
  await expectText(app.page.locator('.marked'), text);
  await eventually(async () => {
    const [ring, map] = await Promise.all(
      ['.marked', '.map'].map(part => app.page.locator(part).boundingBox())
    );
    expect(
      Math.hypot(ring.x + (ring.width - map.width) / 2, ring.y + (ring.height - map.height) / 2)
    ).toBeLessThan(2);
  });
}

test("the overview has a file's job, date, counts, heights, system and place", async () => {
  await expectText(
    app.tab,
    /Job HYTTETOMT Date 03\.11\.2025 Contents 55 points, 6 lines, 4 polygons Heights 799\.934 to 805\.640 m .*Warnings None Near Geilo.* EUREF89 UTM 32 EPSG:25832 As its header says/i
  );
});

test('a guess shows its other candidates by town, and one click moves the site for good', async () => {
  await app.show({'site.kof': AMBIGUOUS});
  await expectText(
    app.tab,
    /Near Tromsø.*UTM 33.*A guess.*It could also be.*Near \S+.* EUREF89 UTM 34/i
  );
  const [before] = await app.readColumn('site.kof', 'lng');
  await app.press(/UTM 34/);
  await expectText(app.tab, /UTM 34 EPSG:25834 As you chose/);
  expect((await app.readColumn('site.kof', 'lng'))[0] - before).toBeCloseTo(6, 7);
  await eventually(async () => expect((await readCentre())[0] - before).toBeCloseTo(6, 2));

  await app.drop({'site.kof': AMBIGUOUS + AMBIGUOUS});
  await expectText(app.tab, /2 points.*UTM 34 EPSG:25834/);
  await app.tab.getByLabel('Another system').selectOption('EPSG:25833');
  await app.press('Read again');
  await expectText(app.tab, /Near Tromsø/i);
});

test('a guess that is confirmed stays in place, and loses its warning', async () => {
  await app.show({'site.kof': AMBIGUOUS});
  await app.press('Confirm this system');
  await expectText(app.tab, /Warnings None Near Tromsø.*UTM 33 EPSG:25833 As you chose/i);
});

test('twelve files are one list, where each can be zoomed to and removed', async () => {
  await app.show(createJobs(12));
  expect(await app.panel.locator('.file b').allInnerTexts()).toEqual(Object.keys(createJobs(12)));
  await app.press('Zoom to job-1.kof');
  // This is the middle of a 25 by 20 m plot.
  expect(measureGap(await readCentre(), [LONGITUDE, LATITUDE])).toBeCloseTo(16, 0);
  await app.press('Remove job-12.kof');
  await app.waitForDatasets(11);
  expect(await app.listLabels()).not.toContain('job-12.kof');
  await app.press('Remove all');
  await expectText(app.panel, 'Drop KOF files');
});

test('the rows have their warnings marked, and a warning or a row goes to its point', async () => {
  const text = `${CORNER} 05 X\n 09 91\n${at(5, 5, {name: 'ALENE'})}\n 09 99\n`;
  await app.show({'site.kof': Buffer.from(text, 'latin1')});
  await app.press('2 warnings, 1 row left out');
  await expectText(app.tab.locator('.warned'), /^8 ?05 X (9|10|11) /);
  await app.tab.locator('.warnings button').last().click();
  await expectMarked('ALENE');
  await getRows().filter({hasText: 'BRØNN'}).click();
  await expectMarked('BRØNN KUM');
  await app.page.keyboard.press('ArrowUp');
  await expectMarked('C KANT');
});

test('set-ups show their residuals, and why one could not be solved', async () => {
  await app.show({'site.kof': TOTAL_STATION});
  await app.openTab('Set-ups');
  await expectText(
    app.tab,
    /S Known station, row 5 .* T orientation .* U check \+10\d 0 0 UKJENT Not solved, row 10 .*UKJENT/
  );
  await app.tab.getByRole('button', {name: 'U', exact: true}).click();
  await expectMarked(/^U /);
});

test('sights find their known points in another file of the drop, and lead to them', async () => {
  const rows = TOTAL_STATION.split('\n');
  await app.show({
    'a-sights.kof': rows.slice(4).join('\n'),
    'known.kof': rows.slice(0, 4).join('\n')
  });
  await expectText(app.tab, /1 point, 2 set-ups.*As its known points are/);
  await app.openTab('Set-ups');
  await app.tab.getByRole('button', {name: 'T', exact: true}).click();
  await expectMarked(/^T /);
});

test('codes have their counts, their colours on the map, and switches', async () => {
  await app.startDrawing();
  await app.show({'site.kof': CORNER});
  await app.openTab('Codes');
  await expectText(app.tab, 'KANT 3 points, 1 line KUM 1 point');
  const swatches = await app.tab
    .locator('i')
    .evaluateAll(all => all.map(({style}) => style.background.match(/\d+/g).join()));
  const expectDrawn = expected =>
    eventually(async () => {
      const colors = new Set((await app.findDrawing()).map(({color}) => color));
      expect(swatches.map(color => colors.has(color))).toEqual(expected);
    });
  await expectDrawn([true, true]);
  await app.tab.getByRole('switch', {name: 'KANT'}).uncheck();
  await expectDrawn([false, true]);
  await app.tab.getByRole('switch', {name: 'KUM'}).uncheck();
  await expectDrawn([false, false]);
  await app.press('Show all');
  await expectDrawn([true, true]);
});

test('a code has one colour in all files, and a closed line counts as a polygon', async () => {
  // Alone in a file, FM and KUM get the same colour.
  const corners = [at(0, 0, {fcode: 'FM'}), at(9, 0, {fcode: 'FM'}), at(9, 9, {fcode: 'FM'})];
  const manhole = at(5, 20, {fcode: 'KUM'});
  await app.show({'a.kof': survey(manhole), 'b.kof': survey(manhole, ' 09 91', corners, ' 09 96')});
  await app.openTab('Codes');
  const readSwatches = () =>
    app.tab.locator('i').evaluateAll(all => all.map(({style}) => style.background));
  const [first] = await readSwatches();
  await app.press(/^b\.kof/);
  await expectText(app.tab, 'FM 3 points, 1 polygon KUM 1 point');
  const [other, same] = await readSwatches();
  expect(same).toBe(first);
  expect(other).not.toBe(first);
});

test('the match under the pointer is the one that Enter takes', async () => {
  await app.show({'site.kof': CORNER});
  await app.panel.getByRole('combobox', {name: 'Find a point'}).fill('b');
  await app.panel.locator('.matches li').last().hover();
  await app.page.keyboard.press('Enter');
  await expectMarked('BRØNN');
  await app.page.mouse.move(0, 0);
});

test("kepler.gl's map buttons have names, and show the keyboard's focus", async () => {
  await app.page.locator('.toolbar select').focus();
  for (const name of ['Split the map', '3D view', 'Draw on the map', 'Legend']) {
    await app.page.keyboard.press('Tab');
    expect(
      await app.page
        .locator(':focus')
        .evaluate(button => [button.ariaLabel, getComputedStyle(button).outlineStyle])
    ).toEqual([name, 'solid']);
  }
});

test('one click labels the points by code, by height or not at all', async () => {
  await app.show({'site.kof': CORNER});
  await app.openTab('Codes');
  for (const [label, field] of [
    ['Code', 'fcode'],
    ['Height', 'height'],
    ['None', undefined],
    ['Name', 'name']
  ]) {
    await app.tab.getByRole('radiogroup', {name: 'Labels'}).getByLabel(label).check();
    expect(
      await app.readMap(
        ({visState}) =>
          visState.layers.find(({type}) => type === 'point').config.textLabel[0].field?.name
      )
    ).toBe(field);
  }
});

test('a search finds a vertex by its name, whole names first, and says when there is none', async () => {
  await app.show({'site.kof': CORNER});
  const field = app.panel.getByRole('combobox', {name: 'Find a point'});
  await field.fill('b');
  await expectText(app.panel.locator('.matches'), 'B KANT · vertex · row 4 BRØNN KUM · row 7');
  await app.page.keyboard.press('Enter');
  await expectMarked(`B KANT N ${NORTH.toFixed(3)} E ${(EAST + 30).toFixed(3)} H 11.000`);
  await field.fill('Z');
  await expectText(app.panel.locator('.matches'), 'No point has that name');
  await field.blur();
});

describe('measuring', () => {
  // A 3-4-5 triangle: atan(3/4) is 40.9666 gon. It rises 2.5 m in 50, along √2506.25 m.
  const FIGURES =
    'Grid distance 50.000 m Height difference +2.500 m Bearing 40.9666 gon Slope distance 50.062 m Gradient +5.00 % (+50.0 ‰) EUREF89 UTM 32';

  test('snaps clicks to measured points', async () => {
    await app.startDrawing();
    await app.show({'site.kof': CORNER});
    await eventually(async () => expect((await app.findDrawing()).length).toBeGreaterThan(1000));
    const pixels = (await app.findDrawing()).sort((a, b) => a.x - a.y - (b.x - b.y));
    await app.press('Measure');
    for (const {x, y} of [pixels[0], pixels.at(-1)]) await app.page.mouse.click(x + 3, y + 3);
    await expectText(app.panel.locator('.measure'), FIGURES);
    await app.page.keyboard.press('Escape');
    await app.panel.locator('.measure').waitFor({state: 'detached'});
  });

  test("gives a scale bar of the right length, and the cursor's north and east", async () => {
    await app.show({'site.kof': CORNER});
    await app.find('A');
    await expectMarked('A KANT');
    const scale = app.page.locator('.scale');
    const metres = Number(/([\d.]+) m/.exec(await scale.innerText())[1]);
    const {width} = await scale.locator('i').boundingBox();
    const map = await app.page.locator('.map').boundingBox();
    await eventually(async () => {
      await app.page.mouse.move(map.width / 2 + width, map.height / 2, {steps: 2});
      const [, north, east] = /N (\S+)\s+E (\S+)\s+EUREF89 UTM 32/.exec(
        await app.page.locator('.cursor').innerText()
      );
      // Grid north is 2.8° from true north here, 3.3° west of the zone's meridian.
      const turn = (2.8 * Math.PI) / 180;
      expect(
        Math.hypot(east - EAST - metres * Math.cos(turn), north - NORTH + metres * Math.sin(turn))
      ).toBeLessThan(0.06);
    });
  });

  test('works by keyboard alone', async () => {
    await app.show({'site.kof': CORNER});
    const {keyboard} = app.page;
    await app.panel.getByRole('button', {name: 'Open files'}).focus();
    for (const key of 'Tab Tab Tab Enter Tab a Enter Tab c Enter'.split(' '))
      await keyboard.press(key);
    await expectText(app.panel.locator('.measure'), FIGURES);
    // Past the file and its two buttons, to the tabs.
    for (const key of 'Tab Tab Tab Tab ArrowLeft Tab Tab Tab Tab'.split(' '))
      await keyboard.press(key);
    expect((await app.download(() => keyboard.press('Enter'))).name).toBe('site-export.kof');
  });
});

test('the map pans and zooms by keyboard', async () => {
  await app.show({'site.kof': CORNER});
  const readView = () => app.readMap(({mapState: {zoom, longitude}}) => ({zoom, longitude}));
  const before = await readView();
  await app.page.locator('#default-deckgl-overlay-wrapper').focus();
  await app.page.keyboard.press('Minus');
  await eventually(async () => expect((await readView()).zoom).toBeLessThan(before.zoom));
  await app.page.keyboard.press('ArrowLeft');
  await eventually(async () =>
    expect((await readView()).longitude).not.toBeCloseTo(before.longitude, 6)
  );
});

test('at 390 px every control is on the screen, and the map stays in view', async () => {
  await app.page.setViewportSize({width: 390, height: 844});
  await app.show({'a-job-with-a-very-long-name-from-the-field-2025-11-03.kof': TOTAL_STATION});
  await app.press('Measure');
  for (const tab of ['Overview', 'Rows', 'Set-ups', 'Codes', 'Export']) {
    await app.openTab(tab);
    const outside = await app.page
      .locator('.kof :is(button, select, input, table)')
      .evaluateAll(all =>
        all
          .filter(
            each =>
              each.getBoundingClientRect().right > 390 || each.getBoundingClientRect().left < 0
          )
          .map(each => each.outerHTML)
      );
    expect(outside).toEqual([]);
  }
  const readHeight = async () => (await app.page.locator('.map').boundingBox()).height;
  expect(await readHeight()).toBeGreaterThan(350);
  await app.press('Hide the panel');
  expect(await readHeight()).toBeGreaterThan(780);
  await app.press('Show the panel');
  await app.page.setViewportSize({width: 1280, height: 800});
});

test('200,000 rows show progress, have elements for those in view only, and can be searched', async () => {
  await app.page.evaluate(() => {
    window.shownProgress = new Set();
    new MutationObserver(() =>
      window.shownProgress.add(document.querySelector('progress')?.value)
    ).observe(document.querySelector('.panel header'), {
      subtree: true,
      attributes: true,
      childList: true
    });
  });
  await app.show({
    'scan.kof': survey(
      Array.from({length: 200_000}, (_, index) => at(index % 450, index / 450, {name: `P${index}`}))
    )
  });
  const values = await app.page.evaluate(() => Array.from(window.shownProgress));
  expect(values.filter(value => value > 0 && value < 1).length).toBeGreaterThan(1);

  await app.find('P199999');
  await app.openTab('Rows');
  await expectText(app.tab.locator('[aria-selected=true]'), /^200001 ?05 P199999/);
  expect(await getRows().count()).toBeLessThan(50);
}, 400_000);
