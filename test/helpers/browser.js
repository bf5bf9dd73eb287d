import {accessSync, constants} from 'node:fs';
import {delimiter, join} from 'node:path';
import {chromium} from 'playwright-core';
import {PNG} from 'pngjs';

const BROWSER_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe'
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap(folder =>
    BROWSER_NAMES.map(name => join(folder, name))
  );
  const executablePath = process.env.CHROME_PATH ?? onPath.find(isExecutable);
  if (!executablePath)
    throw new Error('No Chromium or Chrome on PATH. Install one, or set CHROME_PATH.');
  // Only the map needs the software GPU. The rest of the page is quicker without it.
  const args = [
    '--enable-unsafe-swiftshader',
    '--disable-gpu-compositing',
    '--disable-gpu-rasterization'
  ];
  return chromium.launch({executablePath, args});
}

/** A page that can reach this machine only, and that notes its errors and what else it asked for. */
export async function openOfflinePage(browser, options) {
  const page = await browser.newPage({
    viewport: {width: 1280, height: 800},
    locale: 'en-GB',
    ...options
  });
  const errors = [];
  const outsideRequests = [];
  page.on('pageerror', error => errors.push(error.message));
  await page.route(
    url => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1',
    route => {
      outsideRequests.push(route.request().url());
      return route.abort();
    }
  );
  return {page, errors, outsideRequests};
}

/** The places of the strongly coloured pixels in a part of the page. Base maps and text have none. */
export async function findColoredPixels(page, clip, minSaturation = 90) {
  const {data, width} = PNG.sync.read(await page.screenshot({clip}));
  const pixels = [];
  for (let index = 0; index < data.length; index += 4) {
    const channels = [data[index], data[index + 1], data[index + 2]];
    if (Math.max(...channels) - Math.min(...channels) > minSaturation) {
      pixels.push({
        x: clip.x + ((index / 4) % width),
        y: clip.y + Math.floor(index / 4 / width),
        color: channels.join()
      });
    }
  }
  return pixels;
}

/** Repeats a check until it passes, since a canvas does not say when it has drawn. */
export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise(resolve => setTimeout(resolve, 250));
    }
  }
}

export function measureExtent(pixels) {
  const findRange = axis =>
    pixels.reduce(
      ([low, high], pixel) => [Math.min(low, pixel[axis]), Math.max(high, pixel[axis])],
      [Infinity, -Infinity]
    );
  const [[left, right], [top, bottom]] = [findRange('x'), findRange('y')];
  return {left, right, top, bottom, width: right - left, height: bottom - top};
}
