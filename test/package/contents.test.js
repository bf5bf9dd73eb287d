// What is in the package, and what it costs a user's bundle.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {bundleImport} from '../../bench/bundle-import.js';
import {LATITUDE, LONGITUDE, measureGap, row, survey} from '../helpers/kof.js';
import {run} from './consumer.js';
import {TARBALL} from './pack.js';

const SITE = JSON.stringify(survey(row()));
const weigh = code => gzipSync(code).length;

async function evaluate(program, ...flags) {
  return JSON.parse((await run(process.execPath, [...flags, '-e', program])).stdout);
}

test('the tarball has few files, and a source map with its sources for each script', async () => {
  const paths = (await run('tar', ['-tf', TARBALL])).stdout.match(/(?<=^package\/)dist\/.*/gm);
  expect(paths.length).toBeLessThanOrEqual(90);
  const mapped = paths.filter(path => path.endsWith('.js') && readFileSync(path).length > 2000);
  expect(mapped.length).toBeGreaterThan(10);
  for (const path of mapped) {
    const [url] = readFileSync(path, 'utf8').match(/(?<=^\/\/# sourceMappingURL=).*/m);
    const map = join(dirname(path), url);
    expect(paths).toContain(map);
    const {sources, sourcesContent} = JSON.parse(readFileSync(map));
    expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length);
  }
});

describe.each([
  ['import', 'await import', '--input-type=module'],
  // As in Node before 20.19, and in a user's jest.
  ['require', 'require', '--no-experimental-require-module']
])('by %s', (_, load, flag) => {
  test('every entry throws the one KOFError', async () => {
    const program = `
      const {KOFError, KOFWriter, parseKOF} = ${load}('loaders.gl-kof');
      const {KOFArrowLoader} = ${load}('loaders.gl-kof/arrow');
      const {readSurvey, writeSurvey} = ${load}('loaders.gl-kof/convert');
      const {processKofData} = ${load}('loaders.gl-kof/kepler');
      const calls = [parseKOF, KOFWriter.encodeSync, KOFArrowLoader.parseSync, readSurvey, writeSurvey, processKofData];
      console.log(JSON.stringify(calls.map(call => {
        try {
          call('<html>');
        } catch (error) {
          return error instanceof KOFError && error.constructor.name;
        }
      })));`;
    expect(await evaluate(program, flag)).toEqual(Array(6).fill('KOFError'));
  });

  test('convert pairs the nearest points, which takes packages that are ES modules only', async () => {
    const program = `
      const {compareSurveys, readSurvey} = ${load}('loaders.gl-kof/convert');
      const table = readSurvey(${SITE});
      console.log(compareSurveys(table, table, {match: 'nearest', within: 1}).pairs.length);`;
    expect(await evaluate(program, flag)).toBe(1);
  });

  test('a system that an app registers with its own proj4 is known', async () => {
    const program = `
      const loaded = ${load}('proj4');
      (loaded.default ?? loaded).defs('EPSG:99999', '+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,0,0');
      const {features} = (${load}('loaders.gl-kof')).parseKOF(${SITE}, {sourceCrs: 'EPSG:99999'});
      console.log(JSON.stringify(features[0].geometry.coordinates));`;
    expect(measureGap(await evaluate(program, flag), [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  });

  test('a stack trace points into the source', async () => {
    const program = `
      try {
        (${load}('loaders.gl-kof')).parseKOF('<html>');
      } catch ({stack}) {
        console.log(JSON.stringify(stack));
      }`;
    const [, path, line] = /([^(\s]*parse-kof\.ts):(\d+)/.exec(
      await evaluate(program, flag, '--enable-source-maps')
    );
    expect(readFileSync(path, 'utf8').split('\n')[line - 1]).toMatch(/read/i);
  });
});

// webpack gives both builds proj4's ES module, where Node gives them its CommonJS.
test.each([
  ['import', "import {parseKOF} from 'loaders.gl-kof';", 'mjs'],
  ['require', "const {parseKOF} = require('loaders.gl-kof');", 'cjs']
])('webpack bundles a program that uses %s', async (_, statement, extension) => {
  const folder = join(dirname(TARBALL), extension);
  const entry = `${folder}.${extension}`;
  writeFileSync(entry, `${statement} console.log(JSON.stringify(parseKOF(${SITE}).features[0]));`);
  const config = {
    mode: 'production',
    optimization: {minimize: false},
    entry,
    output: {path: folder}
  };
  writeFileSync(`${folder}.json`, JSON.stringify(config));
  await run('node_modules/.bin/webpack', ['--config', `${folder}.json`]);
  const {geometry} = await evaluate(
    `eval(fs.readFileSync(${JSON.stringify(`${folder}/main.js`)}, 'utf8'))`
  );
  expect(measureGap(geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
});

describe('a bundler keeps only what is used', () => {
  /** Text that only that part of the package has. */
  const MARKS = {
    proj4: 'etmerc',
    reader: 'final-result',
    writer: 'encodeTextSync',
    dxf: 'ENDSEC',
    norwegian: 'utelatt'
  };

  // The limits are about 15% above the sizes, and only catch accidents.
  test.each([
    ['.', 'listCrs', [], 2],
    ['.', 'KOFLoader', ['proj4', 'reader'], 155],
    ['.', 'KOFWriter', ['proj4', 'writer'], 100]
  ])('%s {%s} has %j, in at most %d kB', (entry, name, parts, kilobytes) => {
    const code = bundleImport(entry, name);
    expect(Object.keys(MARKS).filter(part => code.includes(MARKS[part]))).toEqual(parts);
    expect(weigh(code)).toBeLessThanOrEqual(kilobytes * 1000);
  });

  test.each([
    ['dxf', 'convert', 'writeSurvey', 'readSurvey'],
    ['norwegian', 'kepler', 'describeKofProblem', 'processKofData']
  ])('%s comes from %s with %s, and not with %s', (part, entry, user, other) => {
    const hasPart = name => bundleImport(entry, name).includes(MARKS[part]);
    expect([hasPart(user), hasPart(other)]).toEqual([true, false]);
  });
});

test('the script tag reads and writes every conformance file as the modules do', async () => {
  const names = readdirSync('test/conformance/files').filter(name => /\.kof$/i.test(name));
  const program = `
    import {readFileSync} from 'node:fs';
    import {runInThisContext} from 'node:vm';
    import * as modules from 'loaders.gl-kof';
    // As a page that names no charset decodes it.
    runInThisContext(readFileSync('dist/kof.min.js', 'latin1'));
    function convert({parseKOF, KOFWriter}, fileName) {
      try {
        const table = parseKOF(readFileSync('test/conformance/files/' + fileName), {fileName});
        return JSON.stringify([table, KOFWriter.encodeTextSync(table)]);
      } catch (error) {
        return JSON.stringify([error, error.message]);
      }
    }
    console.log(JSON.stringify(${JSON.stringify(names)}.filter(name => convert(KOF, name) === convert(modules, name))));`;
  expect(await evaluate(program, '--input-type=module')).toEqual(names);
});
