// Runs every JavaScript snippet of the manual. A comment after console.log is what it must print.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {format} from 'node:util';
import {transformSync} from 'esbuild';
import {parseKOF} from 'loaders.gl-kof';
import {ATTRIBUTE_TYPES} from '../src/records/attributes.ts';
import {serve} from './helpers/server.js';
import {createMaps} from './kepler/store.js';

const read = path => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`)
];
const SNIPPETS = PAGES.flatMap(page =>
  [...read(page).matchAll(/```js\n(.*?)```/gs)].map(([, code], index) => [page, index + 1, code])
);

/** esbuild takes no top-level `await` in CommonJS, so all but the imports goes in a function. */
async function runSnippet(snippet, scope) {
  const IMPORT = /^import [^;]*;/gm;
  const imports = snippet.match(IMPORT)?.join('') ?? '';
  const program = `${imports} start(async () => {${snippet.replace(IMPORT, '')}\n});`;
  const {code} = transformSync(program, {format: 'cjs'});
  await new Promise(resolve => {
    new Function('start', ...Object.keys(scope), code)(
      run => resolve(run()),
      ...Object.values(scope)
    );
  });
}

let server;
beforeAll(async () => {
  server = await serve('examples/kepler');
});
afterAll(() => server.close());

test.each(SNIPPETS)('%s, snippet %d', async (_, __, snippet) => {
  const printed = [];
  const print = (...values) => printed.push(format(...values));
  const [map] = createMaps();
  const scope = {
    require,
    console: {log: print, warn: print},
    url: `${server.url}/sample.kof`,
    table: parseKOF(readFileSync('examples/kepler/sample.kof')),
    store: map.store
  };
  await runSnippet(snippet, scope);
  await map.send({type: 'nothing'});
  expect(printed).toEqual(
    [...snippet.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, text]) => text)
  );
  expect(map.listLabels()).toEqual(snippet.includes('store.dispatch') ? ['Site'] : []);
});

test.each(PAGES)('the links of %s lead somewhere', page => {
  const paths = [...read(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]+)/g)].map(([, path]) =>
    join(dirname(page), path)
  );
  expect(paths.filter(path => !existsSync(path))).toEqual([]);
});

test.each([
  ['KOFWarningCode', 'docs/warnings-and-errors.md'],
  ['KOFErrorCode', 'docs/warnings-and-errors.md'],
  ['KOFWriterWarningCode', 'docs/writer.md']
])('every %s is in %s', (type, page) => {
  const [union] = read('src/problems/codes.ts').match(new RegExp(`type ${type} =[^;]*`));
  const codes = [...union.matchAll(/'(.*?)'/g)].map(([, code]) => code);
  expect(codes.length).toBeGreaterThan(5);
  expect(codes.filter(code => !read(page).includes(`| \`${code}\``))).toEqual([]);
});

test('every property is documented', () => {
  const text = read('docs/loader.md') + read('docs/format.md');
  expect(Object.keys(ATTRIBUTE_TYPES).filter(name => !text.includes(`\`${name}\``))).toEqual([]);
});
