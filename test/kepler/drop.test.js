import {readFileSync} from 'node:fs';
import {addDataToMap} from '@kepler.gl/actions';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload} from 'loaders.gl-kof/kepler';
import {at, lines, row, survey} from '../helpers/kof.js';
import {createMaps} from './store.js';

const SITE = survey(row({name: '0042'}), at(9, 9, {name: 'PP1'}));
const UNKNOWN = lines(row({name: '007', north: 1212000, east: 114000}));
const CSV = 'lat,lng\n59.9,10.7\n';
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [{type: 'Feature', properties: {}, geometry: {type: 'Point', coordinates: [10, 60]}}]
});

const permute = items =>
  items.length < 2
    ? [items]
    : items.flatMap(item =>
        permute(items.filter(other => other !== item)).map(rest => [item, ...rest])
      );

test('KOF, CSV and GeoJSON dropped together each get a dataset and a layer', async () => {
  const [map] = createMaps();
  await map.drop({'a.csv': CSV, 'SITE.KOF': SITE, 'b.geojson': GEOJSON});
  expect(map.listLabels()).toEqual(['SITE.KOF', 'a.csv', 'b.geojson']);
  expect(new Set(map.listLayers().map(({config}) => config.dataId)).size).toBe(3);
  expect(map.readColumn('SITE.KOF', 'name')).toEqual(['0042', 'PP1']);
  expect(map.listMessages()).toEqual([]);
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
      expect.stringMatching(/^empty\.kof: No positions/)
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

describe('notifications', () => {
  const MESSY = lines(row(), Array(500).fill('05 X'), '09 99', '09 99');

  test('are few, name the file, and always tell a guess', async () => {
    const [map] = createMaps();
    await map.drop({'messy.kof': MESSY});
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/^messy\.kof: Guessed EUREF89 UTM 32/),
      expect.stringMatching(/^messy\.kof: 500 rows left out\. Line 2/),
      expect.stringMatching(/^messy\.kof: 2 warnings\. Line 502/)
    ]);
  });

  test('come by kofToMapPayload too', async () => {
    const [map] = createMaps();
    await map.send(addDataToMap(kofToMapPayload(parseKOF(MESSY), {label: 'Site'})));
    expect(map.listMessages()).toHaveLength(3);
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

test('a map that was saved with version 0.1 opens whole', async () => {
  const [map] = createMaps();
  await map.drop({'saved.json': readFileSync('test/data/saved-map-0.1.json')});
  expect(map.readColumn('every-block.kof', 'name').slice(0, 3)).toEqual(['0042', 'ELL1', 'UTEN H']);
  expect(map.listDatasets()[0].metadata.kof.crs.id).toBe('EPSG:25832');
  expect(
    map
      .listLayers()
      .map(({type, config}) => `${type} ${config.colorField.name}`)
      .sort()
  ).toEqual(['geojson fcode', 'point fcode']);
});
