// What is in the package, and what it costs a user's bundle.
import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildSync} from 'esbuild';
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
  expect(paths.length).toBeLessThanOrEqual(70);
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

  test('convert pairs the nearest points, which takes kdbush', async () => {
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

test("the CommonJS works in a bundler that hands it proj4's ES module, as webpack does", () => {
  const [{text}] = buildSync({
    stdin: {contents: "module.exports = require('loaders.gl-kof');", resolveDir: '.'},
    bundle: true,
    format: 'cjs',
    mainFields: ['module', 'main'],
    write: false
  }).outputFiles;
  const module = {};
  new Function('module', text)(module);
  const [{geometry}] = module.exports.parseKOF(survey(row())).features;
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

  test.each([
    ['.', 'listCrs', [], 3],
    ['.', 'KOFLoader', ['proj4', 'reader'], 132],
    ['.', 'KOFWriter', ['proj4', 'writer'], 95]
  ])('%s {%s} has %j, in at most %d kB', (entry, name, parts, kilobytes) => {
    const code = bundleImport('.', entry, name);
    expect(Object.keys(MARKS).filter(part => code.includes(MARKS[part]))).toEqual(parts);
    expect(weigh(code)).toBeLessThanOrEqual(kilobytes * 1000);
  });

  test.each([
    ['dxf', 'convert', 'writeSurvey', 'readSurvey'],
    ['norwegian', 'kepler', 'describeKofProblem', 'processKofData']
  ])('%s comes from %s with %s, and not with %s', (part, entry, user, other) => {
    const hasPart = name => bundleImport('.', entry, name).includes(MARKS[part]);
    expect([hasPart(user), hasPart(other)]).toEqual([true, false]);
  });
});

test('the script tag reads and writes every conformance file as the modules do', async () => {
  const names = readdirSync('test/conformance/files').filter(name => /\.kof$/i.test(name));
  const program = `
    import {readFileSync} from 'node:fs';
    import {runInThisContext} from 'node:vm';
    import * as modules from 'loaders.gl-kof';
    runInThisContext(readFileSync('dist/kof.min.js', 'utf8'));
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
