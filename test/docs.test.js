// Runs every JavaScript snippet of the manual. A comment after console.log is what it must print.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {format} from 'node:util';
import {transformSync} from '@babel/core';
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
  const {code} = transformSync(snippet, {filename: 'snippet.js'});
  await new Function(...Object.keys(scope), `return (async () => {${code}\n})()`)(
    ...Object.values(scope)
  );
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
