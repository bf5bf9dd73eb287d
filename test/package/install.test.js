import {existsSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';
import {LATITUDE, LONGITUDE, measureGap, row, survey} from '../helpers/kof.js';
import {serve} from '../helpers/server.js';
import {install, INSTALL_TIMEOUT, run, useTarball} from './consumer.js';

const packed = useTarball();
let server;
beforeAll(async () => {
  server = await serve('test/data', {
    files: {'/site.kof': Buffer.from(survey(row({name: 'BRØNN'})), 'latin1')}
  });
});
afterAll(() => server.close());

const PROGRAM = `
(async () => {
  const url = process.argv[2];
  const table = await core.load(url, kof.KOFLoader);
  const streamed = [];
  for await (const batch of await core.loadInBatches(url, kof.KOFLoader, {batchSize: 1})) streamed.push(...batch.features);
  const written = await core.parse(await core.encode(table, kof.KOFWriter), [kof.KOFLoader]);
  console.log(JSON.stringify([table.features[0], streamed[0], written.features[0]]));
})();`;

const TYPED_PROGRAM = `
import {encode, load, loadInBatches} from '@loaders.gl/core';
import {KOFLoader, KOFWriter, parseKOF, type KOFTable} from 'loaders.gl-kof';
import {compareSurveys, readSurvey, writeSurvey} from 'loaders.gl-kof/convert';
import {kofToMapPayload} from 'loaders.gl-kof/kepler';

export async function use(): Promise<ArrayBuffer> {
  const table: KOFTable = await load('site.kof', KOFLoader, {kof: {sourceCrs: 'EPSG:25832'}});
  const label: string = table.features[0].properties.name;
  kofToMapPayload(table, {label});
  compareSurveys(table, readSurvey(writeSurvey(table, {format: 'csv'})));
  // @ts-expect-error The formats are typed.
  writeSurvey(table, {format: 'pdf'});
  // @ts-expect-error The options are typed.
  parseKOF('', {strict: 'yes'});
  return encode(table, KOFWriter, {kof: {encoding: 'utf-8'}});
}

export async function stream(log: (value: number | string) => void): Promise<void> {
  for await (const batch of await loadInBatches('site.kof', KOFLoader, {metadata: true})) {
    const shape: 'geojson-table' = batch.shape;
    log(shape + batch.features.length);
    if (batch.batchType === 'metadata') log(batch.bytesUsed);
    if (batch.batchType !== 'data') log(batch.container.metadata.fileName);
    if (batch.batchType !== 'final-result') log(batch.warnings.length);
  }
}`;

async function runFile(folder, name, source) {
  writeFileSync(join(folder, name), source);
  return JSON.parse((await run(process.execPath, [name, `${server.url}/site.kof`], folder)).stdout);
}

const runBothWays = async (folder, modules, program) => [
  await runFile(
    folder,
    'use.mjs',
    Object.entries(modules)
      .map(([name, path]) => `import * as ${name} from '${path}';`)
      .join('') + program
  ),
  await runFile(
    folder,
    'use.cjs',
    Object.entries(modules)
      .map(([name, path]) => `const ${name} = require('${path}');`)
      .join('') + program
  )
];

describe.each([
  ['the tarball, with core 4.3.4', 'oldest', () => packed.tarball, '4.3.4'],
  ['the tarball, with the newest core 4', 'newest', () => packed.tarball, '4'],
  ['a git URL', 'git', () => `git+${pathToFileURL(resolve('.'))}`, '4']
])('installed from %s', (_, name, getSource, coreVersion) => {
  let folder;
  beforeAll(async () => {
    folder = await packed.createProject(name, getSource(), `@loaders.gl/core@${coreVersion}`);
  }, INSTALL_TIMEOUT);

  test('it loads, streams and writes, by import and by require', async () => {
    const features = (
      await runBothWays(folder, {core: '@loaders.gl/core', kof: 'loaders.gl-kof'}, PROGRAM)
    ).flat();
    expect(features.map(({properties}) => properties.name)).toEqual(Array(6).fill('BRØNN'));
    for (const {geometry} of features)
      expect(measureGap(geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  });

  test('with metadata, there is one first batch, and it has features', async () => {
    const program = `(async () => {
      const types = [];
      for await (const batch of await core.loadInBatches(process.argv[2], kof.KOFLoader, {metadata: true})) types.push(batch.batchType + batch.features.length);
      console.log(JSON.stringify(types));
    })();`;
    const [types] = await runBothWays(
      folder,
      {core: '@loaders.gl/core', kof: 'loaders.gl-kof'},
      program
    );
    expect(types).toEqual(['metadata0', 'data1', 'final-result0']);
  });

  test('convert works, by import and by require', async () => {
    const program = `
      const list = convert.readSurvey('name;north;east\\nP1;6541310,125;312015,750\\n', {sourceCrs: 'EPSG:25832'});
      console.log(JSON.stringify(convert.readSurvey(convert.writeSurvey(list, {format: 'kof'})).features[0]));`;
    for (const {geometry} of await runBothWays(
      folder,
      {convert: 'loaders.gl-kof/convert'},
      program
    ))
      expect(measureGap(geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  });

  test('it brings no kepler.gl', () => {
    expect(existsSync(join(folder, 'node_modules/@kepler.gl'))).toBe(false);
  });

  test('its types resolve', async () => {
    for (const file of ['use.mts', 'use.cts']) writeFileSync(join(folder, file), TYPED_PROGRAM);
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const result = await run(
      resolve('node_modules/.bin/tsc'),
      [...flags, 'use.mts', 'use.cts'],
      folder
    ).catch(error => error);
    expect([result.stdout, result.code]).toEqual(['', undefined]);
  });
});

test.each(['17', 'latest'])(
  'the Arrow entry works with apache-arrow %s',
  async version => {
    const folder = await packed.createProject(
      `arrow-${version}`,
      packed.tarball,
      '@loaders.gl/core@4.3.4'
    );
    await install(folder, `apache-arrow@${version}`);
    const program = `core.load(process.argv[2], arrow.KOFArrowLoader).then(({data}) => console.log(JSON.stringify(data.get(0).name)));`;
    expect(
      await runBothWays(folder, {core: '@loaders.gl/core', arrow: 'loaders.gl-kof/arrow'}, program)
    ).toEqual(['BRØNN', 'BRØNN']);
  },
  INSTALL_TIMEOUT
);

test.each([
  ['module', "import * as entry from 'loaders.gl-kof/kepler';"],
  ['commonjs', "const entry = require('loaders.gl-kof/kepler');"]
])('the built kepler.gl entry loads as %s', async (type, statement) => {
  const program = `${statement} console.log(entry.processKofData(${JSON.stringify(survey(row()))}).rows[0][0], typeof entry.createKofMiddleware());`;
  expect((await run(process.execPath, [`--input-type=${type}`, '-e', program])).stdout).toBe(
    'P1 function\n'
  );
});

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []]
])('%s finds no fault in the tarball', async (tool, flags) => {
  const {code, stdout} = await run(`node_modules/.bin/${tool}`, [...flags, packed.tarball]).catch(
    error => error
  );
  expect(code && stdout).toBeUndefined();
});

test('with the polyfills that the manual names, core loads a path', async () => {
  const program = `
    import '@loaders.gl/polyfills';
    import {load} from '@loaders.gl/core';
    import {KOFLoader} from 'loaders.gl-kof';
    console.log((await load('examples/kepler/sample.kof', KOFLoader)).features[1].properties.name);`;
  expect((await run(process.execPath, ['--input-type=module', '-e', program])).stdout).toBe(
    'GM1\n'
  );
});
