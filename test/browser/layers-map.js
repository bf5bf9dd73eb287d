// Drives layers-page.js, and reads what it has drawn.
import {execFileSync} from 'node:child_process';
import {PNG} from 'pngjs';
import {eventually, openOfflinePage} from '../helpers/browser.js';
import {serve} from '../helpers/server.js';

/** Clear of the side panel, the map's buttons and the credits. */
export const MAP_AREA = {x: 345, y: 10, width: 875, height: 755};
export const MIDDLE = {x: 640, y: 400};

const PAGE =
  '<body style="margin:0"><meta charset="utf-8"><div id="root"></div><script src="page.js"></script>';

export function servePage() {
  execFileSync(process.execPath, ['test/browser/layers-build.js'], {stdio: 'inherit'});
  return serve('build/layers', {files: {'/index.html': PAGE}});
}

export async function openMap(browser, url) {
  const {page, errors} = await openOfflinePage(browser);
  page.on('console', message => {
    if (/KOF layer|^deck: /.test(message.text()) && message.type() === 'error')
      errors.push(message.text());
  });
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  const waitFor = (test, argument) => page.waitForFunction(test, argument, {polling: 50});
  await waitFor(() => window.deck && window.getMap().mapState.width === innerWidth);

  const send = (...action) => page.evaluate(input => window.send(...input), action);
  /** For the actions whose first argument is a layer: the last one of that type in the list. */
  const sendToLayer = (...input) =>
    page.evaluate(([type, name, ...rest]) => {
      window.send(
        name,
        window.getMap().visState.layers.findLast(layer => layer.type === type),
        ...rest
      );
    }, input);
  const waitForLayers = count =>
    waitFor(expected => {
      const {datasets, fileLoading, layers} = window.getMap().visState;
      const drawn = Object.keys(datasets).filter(id =>
        layers.some(({config}) => config.dataId === id)
      );
      return !fileLoading && drawn.length === expected;
    }, count);

  return {
    page,
    errors,
    send,
    sendToLayer,
    waitForLayers,
    readView: () => page.evaluate(() => window.getMap().mapState),
    save: () => page.evaluate(() => JSON.stringify(window.KeplerGlSchema.save(window.getMap()))),

    async clear() {
      await page.mouse.move(0, 0);
      await page.evaluate(() => {
        for (const id of Object.keys(window.getMap().visState.datasets))
          window.send('removeDataset', id);
        window.send('updateMap', {pitch: 0, bearing: 0});
      });
    },

    async drop(files) {
      await page.evaluate(entries => {
        window.send(
          'loadFiles',
          entries.map(([name, text]) => new File([text], name))
        );
      }, Object.entries(files));
      await waitForLayers(Object.keys(files).length);
    },

    async open(saved) {
      await page.evaluate(text => {
        const {datasets, config} = JSON.parse(text);
        const loaded = window.KeplerGlSchema.load(datasets, config);
        window.send('addDataToMap', {...loaded, options: {centerMap: false}});
      }, saved);
      await waitForLayers(JSON.parse(saved).datasets.length);
    },

    /** Changes the text label of every point layer. A `field` is given by name. */
    setLabel: (change, line = 0) =>
      page.evaluate(
        ([entries, index]) => {
          const {layers, datasets} = window.getMap().visState;
          for (const layer of layers.filter(({type}) => type === 'point')) {
            const findField = name =>
              datasets[layer.config.dataId].fields.find(field => field.name === name) ?? null;
            for (const [key, value] of entries)
              window.send(
                'layerTextLabelChange',
                layer,
                index,
                key,
                key === 'field' ? findField(value) : value
              );
          }
        },
        [Object.entries(change), line]
      ),

    filter: (name, value) =>
      page.evaluate(
        input => {
          const [dataId] = Object.keys(window.getMap().visState.datasets);
          window.send('addFilter', dataId);
          const index = window.getMap().visState.filters.length - 1;
          window.send('setFilter', index, 'name', input.name, 0);
          window.send('setFilter', index, 'value', input.value);
        },
        {name, value}
      ),

    /** The texts that deck.gl has been given to draw. */
    listTexts: () =>
      page.evaluate(() =>
        window.deck.layerManager
          .getLayers()
          .filter(layer => layer.constructor.layerName === 'TextLayer')
          .flatMap(({props}) => props.data.map(props.getText))
          .sort()
      ),

    async takePicture() {
      return PNG.sync.read(await page.screenshot({clip: MAP_AREA}));
    },

    /** Moves the pointer until the tooltip shows a text. */
    hover: ({x, y}, text) =>
      eventually(async () => {
        await page.mouse.move(x + 1, y);
        await page.mouse.move(x, y);
        const tooltip = (await page.locator('.map-popover').allInnerTexts()).join();
        if (!tooltip.includes(text)) throw new Error(`No ${text} in the tooltip "${tooltip}"`);
        return tooltip;
      })
  };
}

/** The patches of touching pixels that have a colour, from left to right, in page coordinates. */
export function findPatches({data, width, height}, color, tolerance = 40) {
  const isLeft = new Uint8Array(width * height).map((_, pixel) =>
    color.every((value, channel) => Math.abs(data[4 * pixel + channel] - value) <= tolerance)
  );
  const patches = [];
  isLeft.forEach((matches, start) => {
    if (!matches) return;
    isLeft[start] = 0;
    const pixels = [start];
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (const pixel of pixels) {
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + 1), Math.max(bottom, y + 1)];
      for (const next of [
        x > 0 && pixel - 1,
        x < width - 1 && pixel + 1,
        pixel - width,
        pixel + width
      ]) {
        if (!isLeft[next]) continue;
        isLeft[next] = 0;
        pixels.push(next);
      }
    }
    patches.push({
      x: MAP_AREA.x + (left + right) / 2,
      y: MAP_AREA.y + (top + bottom) / 2,
      width: right - left,
      height: bottom - top,
      area: pixels.length,
      isCut: left === 0 || top === 0 || right === width || bottom === height
    });
  });
  return patches.sort((a, b) => a.x - b.x);
}
