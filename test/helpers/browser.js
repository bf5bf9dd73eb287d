import {accessSync, constants, readFileSync} from 'node:fs';
import {createServer} from 'node:http';
import {delimiter, extname, join} from 'node:path';
import {chromium} from 'playwright-core';
import {PNG} from 'pngjs';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const MIME_TYPES = {'.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.kof': 'text/plain'};

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap(folder => BROWSER_NAMES.map(name => join(folder, name)));
  const executablePath = process.env.CHROME_PATH ?? onPath.find(isExecutable);
  if (!executablePath) throw new Error('No Chromium or Chrome on PATH. Install one, or set CHROME_PATH.');
  return chromium.launch({executablePath, args: ['--enable-unsafe-swiftshader']});
}

/** Serves a folder on localhost. `files` adds content by path. */
export async function serve(folder, {files = {}, headers = {}} = {}) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    try {
      const content = files[path] ?? readFileSync(join(folder, join('/', path)));
      response.writeHead(200, {'content-type': MIME_TYPES[extname(path)] ?? 'application/octet-stream', ...headers});
      response.end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise(resolve => server.close(resolve).closeAllConnections())
  };
}

/** A page that can reach this machine only, and that notes its errors and what else it asked for. */
export async function openOfflinePage(browser) {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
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
export async function findColoredPixels(page, clip) {
  const {data, width} = PNG.sync.read(await page.screenshot({clip}));
  const pixels = [];
  for (let index = 0; index < data.length; index += 4) {
    const channels = [data[index], data[index + 1], data[index + 2]];
    if (Math.max(...channels) - Math.min(...channels) > 90) {
      pixels.push({x: clip.x + ((index / 4) % width), y: clip.y + Math.floor(index / 4 / width), color: channels.join()});
    }
  }
  return pixels;
}
