// Examples of what the writers keep and report. facts.test.js tries random tables.
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {readSurvey, writeSurvey} from 'loaders.gl-kof/convert';
import {describeKofProblem} from '../../src/problems/describe.ts';
import {at, EAST, NORTH, row, survey} from '../helpers/kof.js';
import {readDxf} from './read-dxf.js';
import {SITE, write} from './site.js';

const readNamed = (fileName, ...rows) => parseKOF(survey(...rows), {fileName});
const readList = (headings, cells) =>
  readSurvey(`Navn;Nord;Øst;Høyde;${headings}\nA;${NORTH};${EAST};10;${cells}\n`, {
    sourceCrs: 'EPSG:25832'
  });
const listRows = ({text}) => text.slice(1).trimEnd().split('\r\n');
const listProperty = ({features}, name) => features.map(({properties}) => properties[name]);

function writeKof(input, options) {
  const warnings = [];
  const onWarning = warning => warnings.push(warning);
  return {text: KOFWriter.encodeTextSync(input, {kof: {onWarning, ...options}}), warnings};
}

describe('extra fields', () => {
  test('stand in CSV in the order of the list, and numbers stay numbers', () => {
    const csv = write(readList('Eier;Avvik;=B1;Dybde', 'Ola;-0,25;+1;1.5'), {format: 'csv'});
    expect(listRows(csv).map(text => text.split(';').slice(6))).toEqual([
      ['Eier', 'Avvik', `"'=B1"`, 'Dybde'],
      ['"Ola"', '"-0,25"', `"'+1"`, '"\t1.5"']
    ]);
  });

  test('get a suffix where the CSV has a column of that name', () => {
    const csv = write(readList('System', 'spillvann'), {format: 'csv'});
    expect(listRows(csv)[0]).toBe('name;code;north;east;height;system;System_2');
    expect(csv.warnings).toMatchObject([{message: expect.stringContaining('"System_2"')}]);
  });

  test.each(['kof', 'dxf'])('are named in one warning from %s, in both languages', format => {
    const {warnings} = write(readList('Eier;Tom', 'Ola;'), {format});
    expect(warnings).toMatchObject([{code: 'attribute-dropped', details: {examples: ['Eier']}}]);
    expect(describeKofProblem(warnings[0], {language: 'nb'})).toMatch(/^Kolonner.*Eier/);
  });

  test('that an app has added may have the names that every object inherits', () => {
    const table = parseKOF(survey(at(0, 0), at(1, 0)));
    const added = JSON.parse('{"__proto__": "a", "constructor": "b"}');
    table.features[0].properties = {...table.features[0].properties, ...added};
    const rows = listRows(write(table, {format: 'csv'}));
    expect(rows.map(text => text.split(';').slice(6).join())).toEqual([
      '"__proto__",constructor',
      '"a","b"',
      ','
    ]);
    expect(write(table, {format: 'geojson'}).text).toContain('"__proto__":"a","constructor":"b"');
  });

  test.each(['csv', 'geojson'])(
    'are missed in %s when an old table has only their names',
    format => {
      const table = parseKOF(SITE);
      table.metadata.unreadColumns = ['Eier', 5];
      expect(write(table, {format}).warnings).toMatchObject([
        {details: {examples: ['Eier', '#6']}}
      ]);
    }
  );

  test('give no warning when their points are filtered out', () => {
    const table = readList('Eier', `Ola\nB;${NORTH};${EAST + 1};10;`);
    expect(write({...table, features: table.features.slice(1)}, {format: 'dxf'}).codes).toEqual([]);
  });
});

describe('merging', () => {
  const [a, b, c] = ['a.kof', 'b.kof', 'c.kof'].map(name => readNamed(name, row({fcode: 'KUM'})));
  const listLayers = file =>
    readDxf(file.bytes).entities.flatMap(({type, layer}) => (type === 'POINT' ? layer : []));

  test.each(['csv', 'geojson'])(
    'a second merge into %s keeps the first file of each point',
    format => {
      const first = readSurvey(write([a, b], {format}).bytes, {fileName: `ab.${format}`});
      const second = readSurvey(write([first, c, c], {format}).bytes);
      expect(listProperty(second, 'sourceFile')).toEqual(['a.kof', 'b.kof', 'c.kof', 'c.kof (2)']);
      const drawing = write([first, c], {format: 'dxf'});
      expect([listLayers(drawing), drawing.codes]).toEqual([['a-KUM', 'b-KUM', 'c-KUM'], []]);
      expect(write(a, {format}).text).not.toContain('sourceFile');
    }
  );

  test('files with like names get layers of their own, and no warning', () => {
    const names = ['felt 3.11.kof', 'FELT 3.11.csv', 'a;b.kof', ''];
    const drawing = write(
      names.map(name => readNamed(name, row({fcode: ''}))),
      {format: 'dxf'}
    );
    expect(listLayers(drawing)).toEqual(['felt 3.11', 'FELT 3.11_2', 'a_b', 'file 4']);
    expect(drawing.codes).toEqual([]);
  });
});

describe('KOFWriter', () => {
  const doubtful = parseKOF(survey(' 00 ED50', row(), ' 05 X 1'));

  test('reports unread rows and a doubtful system', () => {
    expect(writeKof(doubtful).warnings).toMatchObject([
      {code: 'bad-row', line: 1, featureIndex: null},
      {code: 'crs-conflict'}
    ]);
  });

  test('logs them, and does not throw, without onWarning', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    expect(KOFWriter.encodeTextSync(doubtful)).toContain(' 05 P1');
    expect(warn.mock.calls).toEqual([['%s', expect.stringMatching(/lacks 1 row.* 1 more/)]]);
    expect(writeSurvey(readList('Eier', 'Ola'), {format: 'kof'}).byteLength).toBeGreaterThan(0);
    warn.mockRestore();
  });

  test("names the properties of other GeoJSON that it drops, whatever that has for 'metadata'", () => {
    const properties = {id: 'A', remark: 'ok', time: 'noon', owner: 'Ola', note: null};
    const feature = {
      type: 'Feature',
      geometry: {type: 'Point', coordinates: [5.73, 58.97]},
      properties
    };
    const metadata = {stations: 3, warnings: 'none', unreadColumns: 'x', counts: 7};
    const {warnings} = writeKof(
      {features: [feature], metadata, schema: 'v1'},
      {nameProperty: 'id'}
    );
    expect(warnings).toMatchObject([{details: {examples: ['time', 'owner']}}]);
  });

  test('takes the height system from the GeoJSON that we wrote', () => {
    const {text} = write(parseKOF(survey(' 00 Høydesystem: NN1954', row())), {format: 'geojson'});
    const kof = writeKof(JSON.parse(text));
    expect([parseKOF(kof.text).metadata.heightDatum, kof.warnings]).toEqual(['NN1954', []]);
  });

  test("keeps a vertex's text, and does not throw if that has to be changed", () => {
    const table = parseKOF(survey(' 09 91', at(0, 0), ' 12 Čáhci', at(5, 0), ' 09 99', at(9, 0)));
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const [line, point] = parseKOF(KOFWriter.encodeSync(table)).features;
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
    const texts = [...line.measuredPoints, point.properties].map(each => each.attributeText);
    expect(texts).toEqual([undefined, '?áhci', undefined]);
  });
});

test('CSV has the points of a saw in the order of their rows', () => {
  const rows = ['A', 'B', 'C', 'D', 'E'].map((name, index) => at(index, index % 2, {name}));
  const csv = write(parseKOF(survey(' 09 72', rows.slice(0, 4), ' 09 99', rows[4])), {
    format: 'csv'
  });
  expect(listProperty(readSurvey(csv.bytes), 'name')).toEqual(['A', 'B', 'C', 'D', 'E']);
});

test.each(['kof', 'csv', 'geojson'])('a %s file of many chunks comes back whole', format => {
  const names = Array.from({length: 3000}, (_, index) => `Ø${index}`);
  const table = parseKOF(survey(names.map((name, index) => at(index / 10, 0, {name}))));
  expect(listProperty(readSurvey(write(table, {format}).bytes), 'name')).toEqual(names);
});
