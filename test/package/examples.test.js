import {cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {encode} from '@loaders.gl/core';
import {ZipWriter} from '@loaders.gl/zip';
import {
  eventually,
  findColoredPixels,
  launchBrowser,
  measureExtent,
  openOfflinePage
} from '../helpers/browser.js';
import {LATITUDE, lines, listNames, LONGITUDE, measureGap, row, survey} from '../helpers/kof.js';
import {serve} from '../helpers/server.js';
import {install, INSTALL_TIMEOUT, run, useTarball} from './consumer.js';

const SITE = Buffer.from(survey(row({name: 'BRØNN'}), '05 X'), 'latin1');

const packed = useTarball();
let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function visit(folder, path, act) {
  const server = await serve(folder);
  const {page, errors, outsideRequests} = await openOfflinePage(browser);
  try {
    await page.goto(server.url + path);
    await act(page);
    expect([...errors, ...outsideRequests]).toEqual([]);
  } finally {
    await page.close();
    await server.close();
  }
}

describe('the script tag', () => {
  test('is at most 165 kB gzipped', () => {
    expect(gzipSync(readFileSync('dist/kof.min.js')).length).toBeLessThanOrEqual(165_000);
  });

  test('reads a file under a strict Content-Security-Policy', () =>
    visit('.', '/examples/script-tag/', async page => {
      await page.setInputFiles('input', {name: 'site.kof', mimeType: 'text/plain', buffer: SITE});
      const [warning, feature] = (await page.locator('pre:not(:empty)').textContent()).split('\n');
      const [name, geometry] = feature.split('\t');
      expect([warning, name]).toEqual([expect.stringMatching(/^Line 3: Row left out/), 'BRØNN']);
      expect(measureGap(JSON.parse(geometry).coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(
        0.001
      );
    }));

  test('has all of proj4, such as the oblique Mercator of the Swiss grid', () =>
    visit('.', '/examples/script-tag/', async page => {
      const sourceCrs =
        '+proj=somerc +lat_0=46.95 +lon_0=7.44 +x_0=2600000 +y_0=1200000 +ellps=GRS80 +towgs84=0,0,0';
      const {features} = await page.evaluate(
        options => window.KOF.parseKOF('05 P 1 1200000.000 2600000.000 1.0\n', options),
        {sourceCrs}
      );
      // The point is the origin of the projection.
      expect(measureGap(features[0].geometry.coordinates, [7.44, 46.95])).toBeLessThan(0.001);
    }));

  test('has the projection of every built-in system', () =>
    visit('.', '/examples/script-tag/', async page => {
      for (const [sourceCrs, [[east, north, ...expected]]] of Object.entries(
        JSON.parse(readFileSync('test/data/proj-table.json'))
      )) {
        const parameters = [`05 P 1 ${north.toFixed(8)} ${east.toFixed(8)} 1.0\n`, {sourceCrs}];
        const {features} = await page.evaluate(
          given => window.KOF.parseKOF(given[0], given[1]),
          parameters
        );
        expect(measureGap(features[0].geometry.coordinates, expected)).toBeLessThan(0.001);
      }
    }));
});

test.each(['deck-gl', 'openlayers'])(
  'the %s example draws the sample',
  async name => {
    const folder = join(packed.folder, name);
    for (const file of ['package.json', 'index.html', 'main.js'])
      cpSync(join('examples', name, file), join(folder, file));
    cpSync('examples/kepler/sample.kof', join(packed.folder, 'kepler/sample.kof'));
    await run('npm', ['pkg', 'set', `dependencies[loaders.gl-kof]=file:${packed.tarball}`], folder);
    await install(folder);
    await run('npm', ['run', 'build'], folder);
    await visit(folder, '/', page =>
      eventually(async () => {
        const {left, top, width, height} = measureExtent(
          await findColoredPixels(page, {x: 0, y: 0, width: 1280, height: 800})
        );
        expect(height).toBeGreaterThan(300);
        expect(Math.min(left, top, 1280 - left - width, 800 - top - height)).toBeGreaterThan(10);
      })
    );
  },
  INSTALL_TIMEOUT
);

describe('the Node example', () => {
  const GOOD = {
    'a.kof': SITE,
    'felt/b NTM10.KOF': Buffer.from(lines(row({north: 1212000, east: 114000}))),
    'notes.txt': Buffer.from('x')
  };

  function writeFolder(source, files) {
    mkdirSync(join(source, 'felt'), {recursive: true});
    for (const [path, content] of Object.entries(files)) writeFileSync(join(source, path), content);
    return source;
  }

  async function writeZip(source, files) {
    const entries = Object.entries(files).map(([path, content]) => [path, new Uint8Array(content)]);
    writeFileSync(
      `${source}.zip`,
      new Uint8Array(await encode(Object.fromEntries(entries), ZipWriter))
    );
    return `${source}.zip`;
  }

  describe.each([
    ['folder', writeFolder],
    ['zip', writeZip]
  ])('with a %s', (kind, write) => {
    test.each([
      ['converts every file and prints the warnings', GOOD, 0],
      [
        'fails if one file does, and converts the rest',
        {'0.kof': Buffer.from('<html>'), ...GOOD},
        1
      ]
    ])('%s', async (_, files, exitCode) => {
      const source = await write(join(packed.folder, `${kind}-${exitCode}`), files);
      const output = `${source}-out`;
      const {code = 0, stderr} = await run(process.execPath, [
        'examples/node/convert.js',
        source,
        output
      ]).catch(error => error);
      expect(code).toBe(exitCode);
      expect(stderr).toContain('a.kof:3: bad-row');
      expect(stderr.includes('0.kof: failed: XML or HTML')).toBe(exitCode === 1);
      expect(readdirSync(output, {recursive: true}).sort()).toEqual([
        'a.geojson',
        'felt',
        'felt/b NTM10.geojson'
      ]);
      expect(listNames(JSON.parse(readFileSync(join(output, 'a.geojson'))))).toEqual(['BRØNN']);
    });
  });
});
