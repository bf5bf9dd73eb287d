// The layers depend on kepler.gl's internals, so these tests go by the pixels that are drawn.
import {readFileSync} from 'node:fs';
import {eventually, launchBrowser} from '../helpers/browser.js';
import {findPatches, MIDDLE, openMap, servePage} from './layers-map.js';
import {
  createRoad,
  createTerrain,
  line,
  ORIGIN_LATITUDE,
  point,
  ring,
  survey
} from './layers-surveys.js';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];
const HIGHLIGHT = [252, 242, 26];

// Software WebGL takes many seconds for a picture on a busy machine.
jest.setTimeout(900_000);

let server, browser, map;
beforeAll(async () => {
  server = await servePage();
  browser = await launchBrowser();
  map = await openMap(browser, server.url);
});
beforeEach(() => map.clear());
afterEach(() => expect(map.errors.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** Red dots, green lines, and labels as solid blue plates. */
const paint = (target = map) =>
  target.page.evaluate(
    ([red, green, blue]) => {
      for (const layer of window.getMap().visState.layers) {
        if (layer.type === 'point') {
          window.send('layerConfigChange', layer, {colorField: null, color: red});
          window.send('layerTextLabelChange', layer, 0, 'color', [0, 0, 0, 0]);
          window.send('layerTextLabelChange', layer, 0, 'backgroundColor', blue);
        } else {
          window.send('layerConfigChange', layer, {strokeColorField: null});
          window.send('layerVisConfigChange', layer, {strokeColor: green, filled: false});
        }
      }
    },
    [RED, GREEN, BLUE]
  );

async function show(files) {
  await map.drop(files);
  await paint();
}

/** Looks at the map until the check passes, and gives what it saw. */
const see = (check, target = map) =>
  eventually(async () => {
    const picture = await target.takePicture();
    const find = color => findPatches(picture, color, 100);
    const seen = {
      dots: find(RED),
      lines: find(GREEN),
      labels: find(BLUE),
      highlights: find(HIGHLIGHT)
    };
    check(seen);
    return seen;
  });

const seeDots = (count, target) => see(({dots}) => expect(dots).toHaveLength(count), target);
const measureGap = (box, {x, y}) =>
  Math.hypot(
    Math.max(0, Math.abs(x - box.x) - box.width / 2),
    Math.max(0, Math.abs(y - box.y) - box.height / 2)
  );
const expectNear = (value, expected, tolerance = 1.5) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);

/** Two plates that touched would make one patch, too tall or too wide, or not a rectangle. */
function expectApart(labels, letters) {
  for (const {width, height, area} of labels.filter(({isCut}) => !isCut)) {
    expect(height).toBeLessThanOrEqual(16);
    expect(width).toBeLessThanOrEqual(letters * 7.3 + 7);
    expect(area).toBeGreaterThan(0.85 * width * height);
  }
}

async function zoomBy(steps) {
  await map.send('updateMap', {zoom: (await map.readView()).zoom + steps});
}

async function panEast(pixels) {
  const {longitude, zoom} = await map.readView();
  await map.send('updateMap', {longitude: longitude + (pixels * 360) / 512 / 2 ** zoom});
}

/** Five points from west to east, after rows that have no dot. */
const SITE = survey(
  line([point('L1', 'GJERDE', 0, -10, 100), point('L2', 'GJERDE', 40, -10, 100)]),
  [1, 2, 3, 4, 5].map(number =>
    point(`GM${number}`, number % 2 ? 'ODD' : 'EVEN', 7 * number, 0, 100 + number)
  )
);

describe('hover', () => {
  async function expectHighlight(dot, name) {
    await map.hover(dot, name);
    await see(({highlights}) => {
      expect(highlights).toHaveLength(1);
      expect(measureGap({...highlights[0], width: 0, height: 0}, dot)).toBeLessThan(2);
    });
  }

  test('marks the dot under the pointer, also when filters have removed others', async () => {
    await show({'site.kof': SITE});
    const {dots} = await seeDots(7);
    await expectHighlight(dots[4], 'GM4');
    await map.page.mouse.move(0, 0);
    await map.filter('fcode', ['ODD']);
    await map.filter('height', [102, 105]);
    await seeDots(2);
    await expectHighlight(dots[5], 'GM5');
  });

  test('finds a dot that a tilt has lifted', async () => {
    await show({'site.kof': SITE});
    await map.send('updateMap', {pitch: 50});
    const {dots} = await see(({dots}) => expect(dots[1].y - dots[5].y).toBeGreaterThan(30));
    await expectHighlight(dots[5], 'GM5');
  });
});

describe('sizes', () => {
  const CROSSING = survey(
    line([
      point('A', 'L', -3000, -0.1, 1),
      point('M', 'L', -150, -0.1, 1),
      point('B', 'L', 3000, -0.1, 1)
    ]),
    point('P', 'P', 0, 0.1, 1),
    point('Q', 'P', 0, 200, 1)
  );
  const lookAtP = zoom => map.send('updateMap', {longitude: 9, latitude: P_LATITUDE, zoom});
  const P_LATITUDE = ORIGIN_LATITUDE + 0.1 / 111_400;

  test('stay the same from 6 km to 2 m, with no change to the layers', async () => {
    await show({'crossing.kof': CROSSING});
    await map.setLabel({field: null});
    const readLayers = async () => JSON.parse(await map.save()).config.config.visState.layers;
    const before = await readLayers();
    const expectSizes = ({dots, lines}) => {
      expectNear(dots.find(({x}) => Math.abs(x - MIDDLE.x) < 2).width, 8);
      expectNear(lines[0].area / lines[0].width, 2, 1);
    };
    for (const [zoom, count] of [
      [12.5, 4],
      [17, 2],
      [24, 1]
    ]) {
      await lookAtP(zoom);
      if (zoom === 17) await map.send('updateMap', {latitude: P_LATITUDE + 0.0009});
      await see(seen => {
        expect(seen.dots).toHaveLength(count);
        expectSizes(seen);
      });
    }
    expect((await map.readView()).zoom).toBe(24);
    expect(await readLayers()).toEqual(before);
  });

  test("follow the side panel's sliders", async () => {
    await show({'site.kof': SITE});
    for (const [index, group, shown, value] of [
      [0, 'Radius', '4', '10'],
      [1, 'Stroke Width', '2', '8']
    ]) {
      const panel = map.page.locator('.layer-panel').nth(index);
      await panel.locator('.layer__title__type').click();
      const input = panel
        .locator('.layer-config-group', {has: map.page.getByText(group, {exact: true})})
        .locator('.kg-range-slider__input')
        .first();
      expect(await input.inputValue()).toBe(shown);
      await input.fill(value);
      await input.press('Enter');
      await panel.locator('.layer__title__type').click();
    }
    await see(({dots, lines}) => {
      expectNear(dots[1].width, 20);
      expectNear(lines[0].height, 8);
    });
  });
});

describe('labels', () => {
  const scatter = (prefix, from) =>
    Array.from({length: 40}, (_, index) => {
      const turn = from + 2 * index;
      return point(
        `${prefix}${10 + index}`,
        'P',
        2.2 * Math.sqrt(turn) * Math.cos(2.4 * turn),
        2.2 * Math.sqrt(turn) * Math.sin(2.4 * turn),
        100 + (turn % 3)
      );
    });

  test.each([0, 55])(
    'of two files are apart, and each beside one dot, at a pitch of %d',
    async pitch => {
      await show({'a.kof': survey(scatter('A', 0)), 'b.kof': survey(scatter('B', 1))});
      await map.send('updateMap', {pitch, bearing: pitch / 2});
      await see(({dots, labels}) => {
        const rows = dots.map(({y}) => y);
        expect(Math.max(...rows) - Math.min(...rows) < 520).toBe(pitch > 0);
        expect(labels.length).toBeGreaterThan(pitch ? 45 : 75);
        expectApart(labels, 3);
        for (const label of labels.filter(({isCut}) => !isCut)) {
          const [own, next] = dots.map(dot => measureGap(label, dot)).sort((a, b) => a - b);
          expect(label.height).toBeGreaterThan(12);
          expectNear(own, 6.5, 3);
          expect(next).toBeGreaterThan(own + 1);
        }
      });
    }
  );

  test('of a 5 km road are chosen anew on a zoom, and stay on a pan', async () => {
    await show({'road.kof': createRoad()});
    const far = await see(({labels}) => {
      expect(labels.length).toBeGreaterThan(5);
      expectApart(labels, 5);
    });
    await map.send('updateMap', {longitude: 9.04, latitude: 60.4363});
    await zoomBy(4);
    const near = await see(({labels}) => {
      expect(labels.length).toBeGreaterThan(2 * far.labels.length);
      expectApart(labels, 5);
    });
    await panEast(77);
    const inMiddle = (labels, shift) =>
      labels.filter(({x, y}) => x + shift > 480 && x + shift < 1100 && y > 40 && y < 730);
    await see(({labels}) => {
      expect(inMiddle(labels, 77)).toHaveLength(inMiddle(near.labels, 0).length);
      for (const {x, y} of inMiddle(near.labels, 0))
        expect(labels.some(label => Math.hypot(label.x + 77 - x, label.y - y) < 1.5)).toBe(true);
    });
  });

  test('follow both kinds of filter, which make room for other labels', async () => {
    await show({'road.kof': createRoad()});
    await map.filter('fcode', ['SENTER']);
    await map.filter('northing', [6_700_399.9, 6_700_400]);
    const {labels} = await see(({dots, labels}) => {
      expect(Math.max(...dots.map(({width}) => width))).toBeLessThan(20);
      expect(labels.length).toBeGreaterThan(0);
      for (const label of labels)
        expect(Math.min(...dots.map(dot => measureGap(label, dot)))).toBeLessThan(12);
    });
    const texts = await map.listTexts();
    expect(texts).toHaveLength(labels.length);
    // The centre line's points on the top of the bend, 1,100 m along.
    expect(['V436', 'V439', 'V442', 'V445']).toEqual(expect.arrayContaining(texts));
  });

  test('show codes or heights, one line for each field', async () => {
    await show({'site.kof': survey(point('A', 'KUM', 0, 0, 12.5), point('B', 'TRE', 30, 0))});
    await map.setLabel({field: 'height'});
    await see(({labels}) =>
      expect(labels.map(({width}) => Math.round((width - 4) / 7.2))).toEqual([6])
    );
    await map.setLabel({field: 'fcode', background: true, color: BLUE, backgroundColor: BLUE}, 1);
    await see(({labels}) =>
      expect(labels.map(({height}) => Math.round(height / 14))).toEqual([2, 1])
    );
    expect(await map.listTexts()).toEqual(['12.500', 'KUM', 'TRE']);
  });

  test('are apart among 200,000 points', async () => {
    await show({'terrain.kof': createTerrain()});
    await see(({labels}) => {
      expect(labels.length).toBeGreaterThan(40);
      expectApart(labels, 7);
    });
  });
});

test('vertices are smaller dots, each once, with their own label and tooltip', async () => {
  const corners = [
    [0, 0],
    [10, 20],
    [30, 20],
    [40, 0]
  ].map(([east, north], index) => point(`H${index + 1}`, 'BYGG', east, north, 51 + index));
  // The ring is closed by measuring H1 again, and a line starts from H4.
  await show({
    'site.kof': survey(
      ring([...corners, corners[0]]),
      line([corners[3], point('G', 'BYGG', 50, -9, 50)]),
      point('P', 'TRE', 20, 8, 50)
    )
  });
  const {dots} = await see(({dots, labels}) =>
    expect([dots.length, labels.length]).toEqual([6, 6])
  );
  expect(dots.map(({area}) => area < 0.7 * dots[2].area)).toEqual([
    true,
    true,
    false,
    true,
    true,
    true
  ]);
  expect(await map.listTexts()).toEqual(['G', 'H1', 'H2', 'H3', 'H4', 'P']);
  expect(await map.hover(dots[3], 'H3')).toContain('53.000');
});

test('a filter on height draws the lines that reach into its range, as it is moved', async () => {
  const across = (north, from, to) =>
    line([point('A', 'VEG', 0, north, from), point('B', 'VEG', 40, north, to)]);
  await show({'roads.kof': survey(across(0, 10, 20), across(10, 30, 40), across(20, 35, 50))});
  const seeLines = count => see(({lines}) => expect(lines).toHaveLength(count));
  await map.filter('height', [12, 18]);
  await seeLines(1);
  await map.send('setFilter', 0, 'value', [32, 38]);
  await seeLines(2);
});

describe('heights', () => {
  /** Pixels above the middle of an 800 px map, for a camera 1,200 px from it at a pitch of 60°. */
  const rise = pixelsUp => (pixelsUp * Math.sin(Math.PI / 3) * 1200) / (1200 - pixelsUp / 2);

  test('are drawn above the lowest of the site when tilted, and not from above', async () => {
    await show({
      'mast.kof': survey(
        line([point('L1', 'L', 10, 0, 808), point('L2', 'L', 20, 0, 808)]),
        point('TOP', 'P', 0, 0, 812),
        point('NONE', 'P', 25, 0)
      ),
      'pipe.kof': survey(point('LOW', 'P', -10, 0, 800), point('ZERO', 'P', -5, 0, 0))
    });
    await map.setLabel({field: null});
    await map.send('updateMap', {longitude: 9, latitude: ORIGIN_LATITUDE, zoom: 19});
    const expectFlat = ({dots, lines}) => {
      expect(dots).toHaveLength(6);
      for (const {y} of [...dots, ...lines]) expectNear(y, MIDDLE.y);
      expectNear(dots[4].x - dots[3].x, dots[2].x - dots[0].x);
    };
    const {dots} = await see(expectFlat);
    const metre = (dots[5].x - dots[0].x) / 35;

    await map.send('updateMap', {pitch: 60});
    await see(({dots, lines}) => {
      [0, 0, 12, 8, 8, 0].forEach((metres, index) =>
        expectNear(MIDDLE.y - dots[index].y, rise(metres * metre), 2)
      );
      expectNear(MIDDLE.y - lines[0].y, rise(8 * metre), 2);
    });
    await map.send('updateMap', {pitch: 0});
    await see(expectFlat);
  });
});

test('a map from release 0.1 opens, with one legend block of its own codes for each layer', async () => {
  await map.open(readFileSync('test/data/saved-map-0.1.json', 'utf8'));
  await map.send('toggleMapControl', 'mapLegend', 0);
  await eventually(async () => {
    const blocks = await map.page
      .locator('.styled-color-legend')
      .evaluateAll(all =>
        all.map(block => [...block.querySelectorAll('input')].map(({value}) => value))
      );
    expect(blocks).toEqual([
      ['07', '1000', '1001', '1002'],
      ['1001', '5001', '7002', '7003', '7004']
    ]);
  });
  await map.send('toggleMapControl', 'mapLegend', 0);
  await paint();
  await see(({dots, labels, lines}) => {
    expectNear(Math.min(...dots.map(({width}) => width)), 8);
    expect(labels.length).toBeGreaterThan(1);
    expect(lines.length).toBeGreaterThan(0);
  });
});

describe('without the classes', () => {
  let builtIn;
  beforeAll(async () => (builtIn = await openMap(browser, `${server.url}/?built-in`)));
  beforeEach(() => builtIn.clear());
  afterEach(() => expect(builtIn.errors.splice(0)).toEqual([]));

  const expectSite = ({dots, labels, lines}) => {
    expect(dots).toHaveLength(7);
    expectNear(dots[1].width, 8);
    expect(labels).toHaveLength(7);
    expectNear(lines[0].height, 2, 1);
  };

  test('a dropped file is drawn and labelled, keeps its sizes, and has no wrong highlight', async () => {
    await builtIn.drop({'site.kof': SITE});
    await paint(builtIn);
    const {dots} = await see(expectSite, builtIn);
    await builtIn.hover(dots[4], 'GM4');
    await see(({highlights}) => expect(highlights).toEqual([]), builtIn);
    await builtIn.page.mouse.move(0, 0);
    const {zoom} = await builtIn.readView();
    await builtIn.send('updateMap', {zoom: 21, longitude: 9.00032, latitude: ORIGIN_LATITUDE});
    await see(seen => {
      expectNear(seen.dots[1].x - seen.dots[0].x, 2 ** (21 - zoom) * (dots[2].x - dots[1].x), 5);
      expectNear(seen.dots[0].width, 8);
    }, builtIn);
  });

  test('a map that was saved with them opens', async () => {
    await show({'site.kof': SITE});
    await builtIn.open(await map.save());
    await see(expectSite, builtIn);
  });
});
