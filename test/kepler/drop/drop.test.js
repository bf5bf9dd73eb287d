import {addDataToMap, loadFiles} from '@kepler.gl/actions';
import {tableFromArrays, tableToIPC} from 'apache-arrow';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload} from 'loaders.gl-kof/kepler';
import {at, header, lines, row, survey} from '../../helpers/kof.js';
import {PROGRAMMERS_WORDS} from '../../problems/programmers-words.js';
import {createMaps, permute} from '../store.js';

const SITE = survey(row({name: '0042'}), at(9, 9, {name: 'PP1'}));
const UNKNOWN = lines(row({name: '007', north: 1212000, east: 114000}));
const CSV = 'lat,lng\n59.9,10.7\n';
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [{type: 'Feature', properties: {}, geometry: {type: 'Point', coordinates: [10, 60]}}]
});

test('KOF, CSV and GeoJSON dropped together each get a dataset and a layer', async () => {
  const [map] = createMaps();
  await map.drop({'a.csv': CSV, 'SITE.KOF': SITE, 'b.geojson': GEOJSON});
  expect(map.listLabels()).toEqual(['SITE.KOF', 'a.csv', 'b.geojson']);
  expect(new Set(map.listLayers().map(({config}) => config.dataId)).size).toBe(3);
  expect(map.readColumn('SITE.KOF', 'name')).toEqual(['0042', 'PP1']);
  expect(map.listMessages()).toEqual([]);
});

test('an Arrow file costs no other file of its drop', async () => {
  const arrow = tableToIPC(tableFromArrays({lat: Float64Array.of(60), lng: Float64Array.of(10)}));
  for (const order of permute(Object.entries({'a.arrow': arrow, 'site.kof': SITE}))) {
    const [map] = createMaps();
    await map.drop(order);
    expect(map.listLabels()).toEqual(['a.arrow', 'site.kof']);
  }
});

test('an extension in mixed case is read too', async () => {
  const [map] = createMaps();
  await map.drop({'site.Kof': SITE});
  expect(map.readColumn('site.Kof', 'name')).toEqual(['0042', 'PP1']);
});

test('a changed file dropped again shows its new content, and takes back its warnings', async () => {
  const [map] = createMaps();
  await map.drop({'site.kof': survey(row({name: 'OLD'}), '05 X'), 'other.kof': SITE});
  await map.drop({'site.kof': survey(row({name: 'NEW'}))});
  expect(map.listLabels()).toEqual(['other.kof', 'site.kof']);
  expect(map.readColumn('site.kof', 'name')).toEqual(['NEW']);
  expect(map.listLayers()).toHaveLength(2);
  expect(map.listMessages()).toEqual([]);
});

test('two files of one name in one drop are both kept', async () => {
  const [map] = createMaps();
  await map.drop([
    ['site.kof', SITE],
    ['site.kof', SITE]
  ]);
  expect(map.listLabels()).toEqual(['site.kof', 'site.kof (2)']);
});

test('a failed, skipped or empty file costs no other, in any order', async () => {
  const files = Object.entries({
    'good.kof': SITE,
    'broken.kof': '<html>',
    'skipped.kof': UNKNOWN,
    'empty.kof': survey()
  });
  const check = async order => {
    const [map] = createMaps({resolveCrs: async () => null});
    await map.drop(order);
    expect(map.listLabels()).toEqual(['good.kof']);
    expect(map.listMessages().sort()).toEqual([
      expect.stringMatching(/^broken\.kof: Not a KOF file/),
      expect.stringMatching(/^empty\.kof: The file has no positions/)
    ]);
  };
  await Promise.all(permute(files).map(check));
});

test('a failed KOF file costs no CSV', async () => {
  for (const order of permute(Object.entries({'a.csv': CSV, 'zero.kof': ''}))) {
    const [map] = createMaps();
    await map.drop(order);
    expect(map.listLabels()).toEqual(['a.csv']);
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/^zero\.kof: Not a KOF file: it is empty/)
    ]);
  }
});

describe('when the system is unknown', () => {
  test('resolveCrs is asked, and loading goes on with its answer', async () => {
    const resolveCrs = jest.fn(async () => 'EPSG:5110');
    const [map] = createMaps({resolveCrs});
    await map.drop({'a.kof': SITE, 'ntm.kof': UNKNOWN, 'c.csv': CSV});
    expect(resolveCrs.mock.calls).toEqual([
      [
        expect.objectContaining({
          fileName: 'ntm.kof',
          candidates: expect.arrayContaining(['EPSG:5110'])
        })
      ]
    ]);
    expect(map.listLabels()).toEqual(['a.kof', 'c.csv', 'ntm.kof']);
    // 14 km east of the meridian of zone 10, at 59.9° N.
    expect(map.readColumn('ntm.kof', 'lng')[0]).toBeCloseTo(10.75, 2);
  });

  test.each([
    ['there is no resolveCrs', undefined, 'Unknown coordinate system'],
    ['its answer cannot hold the numbers', () => 'EPSG:25832', 'cannot hold'],
    ['its answer is no system', () => 'nonsense', 'Not a coordinate system'],
    ['it fails', () => Promise.reject(new Error('No dialog')), 'No dialog']
  ])('and %s, the error names the file', async (_, resolveCrs, cause) => {
    const [map] = createMaps({resolveCrs});
    await map.drop({'ntm.kof': UNKNOWN, 'b.kof': SITE});
    expect(map.listLabels()).toEqual(['b.kof']);
    expect(map.listMessages()).toEqual([
      expect.stringMatching(new RegExp(`^ntm\\.kof: .*${cause}`))
    ]);
  });
});

describe.each([
  ['a town grid', 101],
  ['an unknown code', 9999]
])('when the header names %s', (_, code) => {
  const FILES = {'town.kof': lines(header(code), row({north: 1212000, east: 114000}))};

  test('resolveCrs is asked, and its answer overrules the header', async () => {
    const resolveCrs = jest.fn(() => 'EPSG:5110');
    const [map] = createMaps({resolveCrs});
    await map.drop(FILES);
    expect(resolveCrs.mock.calls[0][0].error.code).toBe('crs-unsupported');
    expect(map.readColumn('town.kof', 'lng')[0]).toBeCloseTo(10.75, 2);
  });
});

describe("an app's hooks", () => {
  const LOCAL = lines(row({north: 100, east: 200}));

  test('get the very file that was read, among files of the same name and of other kinds', async () => {
    const texts = [SITE, '<html>', CSV, UNKNOWN, survey(row({name: 'LAST'}))];
    const files = texts.map(text => new File([text], text === CSV ? 'a.csv' : 'site.kof'));
    const calls = [];
    const note =
      hook =>
      ({file}) =>
        void calls.push(`${hook} ${files.indexOf(file)}`);
    const [map] = createMaps({
      resolveCrs: note('asked'),
      onFileRead: note('read'),
      onFileError: note('failed')
    });
    await map.send(loadFiles(files));
    expect(calls).toEqual(['asked 3', 'read 0', 'failed 1', 'read 4']);
    expect(map.listMessages()).toEqual([]);
  });

  test('beforeAdd can keep both jobs of one name, or skip a file', async () => {
    const beforeAdd = jest.fn();
    const [map] = createMaps({beforeAdd});
    await map.drop({'site.kof': SITE, 'empty.kof': survey()});
    expect(beforeAdd.mock.calls.map(([{label, table}]) => [label, table.features.length])).toEqual([
      ['site.kof', 2],
      ['empty.kof', 0]
    ]);
    beforeAdd
      .mockResolvedValueOnce({datasetId: 'second', label: 'Second'})
      .mockResolvedValueOnce(null);
    await map.drop({'site.kof': SITE, 'skipped.kof': SITE});
    expect(map.listLabels()).toEqual(['Second', 'site.kof']);
  });

  test('one that throws costs only its own file', async () => {
    const beforeAdd = ({label}) =>
      label === 'a.kof' ? Promise.reject(new Error('Not now')) : undefined;
    const [map] = createMaps({beforeAdd});
    await map.drop({'a.kof': SITE, 'b.kof': SITE});
    expect([map.listLabels(), map.listMessages()]).toEqual([['b.kof'], ['a.kof: Not now']]);
  });

  test("the answer 'source' gives beforeAdd a local grid's own numbers to lay out", async () => {
    const beforeAdd = ({table}) => {
      const features = table.features.map(feature => ({
        ...feature,
        geometry: {
          type: 'Point',
          coordinates: feature.geometry.coordinates.map(metres => metres / 1e5)
        }
      }));
      return {table: {...table, features, metadata: {...table.metadata, targetCrs: 'EPSG:4326'}}};
    };
    const [map] = createMaps({resolveCrs: () => 'source', beforeAdd});
    await map.drop({'plan.kof': LOCAL});
    expect(['lng', 'lat'].flatMap(column => map.readColumn('plan.kof', column))).toEqual([
      0.002, 0.001
    ]);
  });
});

describe('notifications', () => {
  const MESSY = lines(row(), Array(500).fill('05 X'), '09 99', '09 99');

  test('are few, name the file, and always tell a guess', async () => {
    const [map] = createMaps();
    await map.drop({'messy.kof': MESSY});
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/^messy\.kof: Near (.+)\? Guessed EUREF89 UTM 32.* near \1/),
      expect.stringMatching(/^messy\.kof: 500 rows left out\. Line 2/),
      expect.stringMatching(/^messy\.kof: 2 warnings\. Line 502/)
    ]);
  });

  test('come by kofToMapPayload too', async () => {
    const [map] = createMaps();
    await map.send(addDataToMap(kofToMapPayload(parseKOF(MESSY), {label: 'Site'})));
    expect(map.listMessages()).toHaveLength(3);
  });

  test('name no option, and still say what to do', async () => {
    const files = {
      'guess.kof': lines(row()),
      'ntm.kof': UNKNOWN,
      'local.kof': lines(row({north: 100, east: 200})),
      'town.kof': lines(header(101), row({north: 100, east: 200})),
      'foreign.kof': lines('00 SWEREF 99 TM', row()),
      'stale.kof': lines(header(23), row({north: 6643000, east: 597000})),
      'heights.kof': survey('09 91', row(), at(5, 5, {height: null}), '09 99'),
      'damaged.kof': survey(row({name: 'K\uFFFDRE'})),
      'sights.kof': survey(' 02 S', ' 03 T                   287.3499')
    };
    await Promise.all(
      Object.entries(files).map(async file => {
        const [map] = createMaps();
        await map.drop([file]);
        expect(map.listMessages()).not.toEqual([]);
        for (const message of map.listMessages()) {
          expect(message).not.toMatch(PROGRAMMERS_WORDS);
          expect(message).toMatch(/\. [A-Z].*\.$/);
        }
      })
    );
  });

  test('are in the language of the moment, errors too', async () => {
    let language = 'nb';
    const [map] = createMaps({language: () => language});
    await map.drop({'empty.kof': survey(), 'ends.kof': survey(row(), '09 99', '09 99')});
    language = 'en';
    await map.drop({'blank.kof': survey()});
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/^empty\.kof: Filen har ingen posisjoner/),
      expect.stringMatching(/^ends\.kof: 2 advarsler\. Rad 3: /),
      expect.stringMatching(/^blank\.kof: The file has no positions/)
    ]);
    const [norwegian] = createMaps({language: 'nb'}, ['map'], {loadOptions: {kof: {curves: 1}}});
    await norwegian.drop({'site.kof': SITE});
    expect(norwegian.listMessages()).toEqual([expect.stringMatching(/^site\.kof: Appen har/)]);
  });

  test('and styling can be switched off', async () => {
    const [map] = createMaps({notifications: false, style: false});
    await map.drop({'messy.kof': MESSY});
    expect(map.listMessages()).toEqual([]);
    expect(map.listLayers().map(({config}) => config.textLabel[0].field)).toEqual([null]);
  });
});

test('progress moves through a large file', async () => {
  const [map] = createMaps();
  const percents = new Set();
  map.store.subscribe(() =>
    percents.add(map.getState().visState.fileLoadingProgress['big.kof']?.percent)
  );
  await map.drop({'big.kof': survey(Array(60_000).fill(row()))});
  expect([...percents].filter(percent => percent > 0 && percent < 1).length).toBeGreaterThan(1);
});

describe('with two maps', () => {
  test('each gets only what was dropped on it, also at the same moment', async () => {
    const [left, right] = createMaps({}, ['left', 'right']);
    await Promise.all([
      left.drop({'site.kof': SITE, 'a.csv': CSV}),
      right.drop({'site.kof': lines(row({name: 'R'}))})
    ]);
    expect([left.listLabels(), right.listLabels()]).toEqual([['a.csv', 'site.kof'], ['site.kof']]);
    expect([left.readColumn('site.kof', 'name'), right.readColumn('site.kof', 'name')]).toEqual([
      ['0042', 'PP1'],
      ['R']
    ]);
    expect([left.listMessages().length, right.listMessages().length]).toEqual([0, 1]);
  });

  test('a payload goes to the map that it is addressed to', async () => {
    const [left, right] = createMaps({}, ['left', 'right']);
    await right.send(addDataToMap(kofToMapPayload(parseKOF(SITE), {label: 'Site'})));
    expect([left.listLabels(), right.listLabels()]).toEqual([[], ['Site']]);
  });
});
