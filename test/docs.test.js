// Checks the manual: its snippets, its KOF examples, its links, and that it leaves nothing out.
import * as fs from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {format} from 'node:util';
import {LayerClasses} from '@kepler.gl/layers';
import {transformSync} from 'esbuild';
import {listCrs, parseKOF} from 'loaders.gl-kof';
import {createKofVisState} from 'loaders.gl-kof/kepler';
import {ATTRIBUTE_FIELDS, BASE_FIELDS} from '../src/reader/table/table.ts';
import {serve} from './helpers/server.js';
import {createMaps} from './kepler/store.js';

const SAMPLE = 'examples/kepler/sample.kof';
const read = path => fs.readFileSync(path, 'utf8');
const listMatches = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);
const listCodeSpans = text => listMatches(text, /`(.*?)`/g);
const listWarningCodes = ({metadata}) => metadata.warnings.map(({code}) => code);

const PAGES = [
  'README.md',
  ...fs
    .readdirSync('docs', {recursive: true})
    .filter(name => name.endsWith('.md'))
    .map(name => join('docs', name))
];

/** The code blocks in one language, each with the page's text above and below it. */
function listBlocks(language) {
  return PAGES.flatMap(page => {
    const text = read(page);
    const pattern = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs');
    return [...text.matchAll(pattern)].map(({0: block, 1: code, index}) => {
      const above = text.slice(0, index);
      const place = `${page}:${above.split('\n').length}`;
      return {place, code, above, below: text.slice(index + block.length)};
    });
  });
}

/** The cells of each row of the table that has this first heading. */
function readTable(page, heading) {
  const table = read(page)
    .split('\n\n')
    .find(paragraph => paragraph.startsWith(`| ${heading} `));
  const splitRow = row => row.split('|').map(cell => cell.trim());
  return table
    .trim()
    .split('\n')
    .slice(2)
    .map(row => splitRow(row).slice(1, -1));
}

// A comment after console.log is what it must print. `text` is the nearest KOF example above it.
describe('snippets', () => {
  let server, folder;
  beforeAll(async () => {
    server = await serve(dirname(SAMPLE));
    folder = fs.mkdtempSync(join(tmpdir(), 'kof-manual-'));
    fs.copyFileSync(SAMPLE, join(folder, 'site.kof'));
  });
  afterAll(() => {
    fs.rmSync(folder, {recursive: true});
    return server.close();
  });

  const filesInFolder = {
    readFileSync: path => fs.readFileSync(join(folder, path)),
    writeFileSync: (path, bytes) => fs.writeFileSync(join(folder, path), bytes)
  };

  /** esbuild takes no top-level `await` in CommonJS, so all but the imports goes in a function. */
  function runSnippet(snippet, scope) {
    const IMPORT = /^import [^;]*;/gm;
    const imports = snippet.match(IMPORT)?.join('') ?? '';
    const program = `${imports} start(async () => {${snippet.replace(IMPORT, '')}\n});`;
    const {code} = transformSync(program, {format: 'cjs'});
    return new Promise(finish => {
      const start = run => finish(run());
      new Function('start', ...Object.keys(scope), code)(start, ...Object.values(scope));
    });
  }

  test.each(listBlocks('js'))('$place prints what it says', async ({code, above}) => {
    const printed = [];
    const print = (...values) => printed.push(format(...values));
    const [map] = createMaps();
    await runSnippet(code, {
      require: name => (name === 'node:fs' ? filesInFolder : require(name)),
      console: {log: print, warn: print},
      url: `${server.url}/sample.kof`,
      text: listMatches(above, /```kof\n(.*?)```/gs).at(-1),
      table: parseKOF(fs.readFileSync(SAMPLE)),
      visState: createKofVisState(LayerClasses),
      store: map.store
    });
    await map.send({type: 'nothing'});
    expect(printed).toEqual(listMatches(code, /console\.log.*; \/\/ (.*)/g));
    expect(map.listLabels()).toEqual(code.includes('store.dispatch') ? ['Site'] : []);
  });
});

describe('KOF examples', () => {
  const HEURISTICS = 'docs/internals/heuristics.md';

  // Such as: Gives `Point P1`, `LineString A1 A2` and `stray-end`.
  const stated = listBlocks('kof').filter(({below}) => below.startsWith('\n\nGives '));
  test.each(stated)('$place gives what it says', ({code, below}) => {
    const table = parseKOF(code);
    const features = table.features.map(({geometry, properties, measuredPoints = [properties]}) =>
      [geometry.type, ...measuredPoints.map(({name}) => name)].join(' ')
    );
    expect([...features, ...listWarningCodes(table)]).toEqual(listCodeSpans(below.split('\n')[2]));
  });

  const throwing = listBlocks('kof').filter(({above}) => /throws `.*`:\n\n$/.test(above));
  test.each(throwing)('$place throws what it says', ({code, above}) => {
    const expected = listCodeSpans(above.trim().split('\n').at(-1)).at(-1);
    expect(() => parseKOF(code)).toThrow(expect.objectContaining({code: expected}));
  });

  test.each(readTable(HEURISTICS, 'Row'))('the row %s', (...cells) => {
    const [[row], [name], [fcode], warnings] = cells.map(listCodeSpans);
    const table = parseKOF(`${row}\n`, {sourceCrs: 'EPSG:25832'});
    expect(table.features).toMatchObject([{properties: {name, fcode, northing: 6541310.125}}]);
    expect(listWarningCodes(table)).toEqual(warnings);
  });

  test.each(readTable(HEURISTICS, 'Comment'))('the comment %s', (comment, system, warnings) => {
    const [row] = listMatches(read(HEURISTICS), /comments stand above `(.*?)`/g);
    const table = parseKOF(` 00 ${listCodeSpans(comment)[0]}\n ${row}\n`);
    expect(table.metadata.crs.name).toBe(system);
    expect(listWarningCodes(table)).toEqual(listCodeSpans(warnings));
  });
});

describe('links', () => {
  /** As GitHub makes them. */
  const listAnchors = page =>
    listMatches(read(page), /^#+ (.*)/gm).map(heading =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-')
    );

  const listLinks = page =>
    listMatches(read(page), /(?:\]\(|src=")(?!https?:)([^)"]+)/g).map(link => {
      const [path, anchor] = link.split('#');
      return {link, anchor, path: path ? resolve(dirname(page), path) : resolve(page)};
    });

  test.each(PAGES)('those of %s lead somewhere', page => {
    const isBroken = ({path, anchor}) =>
      !fs.existsSync(path) || (anchor && !listAnchors(path).includes(anchor));
    expect(listLinks(page).filter(isBroken)).toEqual([]);
  });

  test('the README leads to every page', () => {
    const linked = listLinks('README.md').map(({path}) => path);
    expect(PAGES.slice(1).filter(page => !linked.includes(resolve(page)))).toEqual([]);
  });
});

describe('the reference', () => {
  function expectNamed(names, text) {
    const words = listCodeSpans(text.replace(/```.*?```/gs, '')).flatMap(span => span.split(/\W/));
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter(name => !words.includes(name))).toEqual([]);
  }
  const readPages = (...names) => names.map(name => read(`docs/reference/${name}.md`)).join('\n');

  test.each([
    ['KOFWarningCode', 'Warnings of reading'],
    ['KOFErrorCode', 'Errors'],
    ['KOFWriterWarningCode', 'Warnings of writing']
  ])('has exactly the codes of %s', (type, heading) => {
    const [union] = read('src/problems/codes.ts').match(new RegExp(`type ${type} =[^;]*`));
    const section = readPages('problems')
      .split('\n## ')
      .find(text => text.startsWith(heading));
    expect(listMatches(section, /^\| `(.*?)`/gm).sort()).toEqual(
      listMatches(union, /'(.*?)'/g).sort()
    );
  });

  test.each([
    ['KOFOptions', 'reader/options', ['options']],
    ['BatchOptions', 'reader/batch-cutter', ['options']],
    ['KOFMetadata', 'reader/table/metadata', ['output', 'point-lists']],
    ['KOFCrs', 'crs/choice/result', ['systems']],
    ['KOFStation', 'reader/stations/station-report', ['total-station']],
    ['KOFWriteOptions', 'writer/options', ['writer']],
    ['KOFSurveyOptions', 'convert/read/options', ['point-lists']],
    ['CommonOptions', 'convert/write/options', ['convert']],
    ['KOFCompareOptions', 'convert/compare/comparison', ['convert']],
    ['KOFComparison', 'convert/compare/comparison', ['convert']],
    ['KOFPayloadOptions', 'kepler/data/payload', ['kepler']],
    ['KOFMiddlewareOptions', 'kepler/drop/options', ['kepler']],
    ['DroppedSurvey', 'kepler/drop/options', ['kepler']]
  ])('names every member of %s', (type, file, pages) => {
    const pattern = new RegExp(`(?:type|interface) ${type}\\b.*?\n}`, 's');
    const [declaration] = read(`src/${file}.ts`).match(pattern);
    expectNamed(listMatches(declaration, /^ {2}(\w+)\??:/gm), readPages(...pages));
  });

  test.each(['', '/arrow', '/convert', '/kepler'])('names every export of the entry %j', entry => {
    const reference = PAGES.filter(page => page.includes('reference')).map(read);
    const names = Object.keys(require(`loaders.gl-kof${entry}`));
    expectNamed(names, reference.join('\n'));
  });

  test('names every property', () => {
    const names = [...BASE_FIELDS, ...ATTRIBUTE_FIELDS].map(({name}) => name);
    expectNamed(names, readPages('output', 'blocks'));
  });

  test('has exactly the built-in systems', () => {
    // Such as "31-36, 50".
    const listNumbers = cell =>
      cell.split(', ').flatMap(range => {
        const [first, last = first] = range.split('-').map(Number);
        return Array.from({length: last - first + 1}, (_, index) => first + index);
      });
    const rows = readTable('docs/reference/systems.md', 'K.sys');
    const listed = rows.flatMap(([sosi, epsg, , accuracy]) =>
      listNumbers(epsg).map((code, index) => `EPSG:${code} ${listNumbers(sosi)[index]} ${accuracy}`)
    );
    const builtIn = listCrs().map(({id, sosi, accuracy}) => `${id} ${sosi} ${accuracy}`);
    expect(listed.sort()).toEqual(builtIn.sort());
  });
});
