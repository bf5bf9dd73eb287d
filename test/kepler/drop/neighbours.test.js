// Files that depend on the other surveys of the map or the drop.
import {addDataToMap, removeDataset} from '@kepler.gl/actions';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload} from 'loaders.gl-kof/kepler';
import {
  at,
  EAST,
  header,
  LATITUDE,
  lines,
  LONGITUDE,
  NORTH,
  row,
  survey
} from '../../helpers/kof.js';
import {CONTROL, known, measure, SIGHTS} from '../surveys/files.js';
import {createMaps} from '../store.js';

const findKof = (map, label) =>
  map.listDatasets().find(dataset => dataset.label === label)?.metadata.kof;

async function dropAll(drops, options) {
  const [map] = createMaps(options);
  for (const files of drops) await map.drop(files);
  return map;
}

/** The same two files in one drop, in both orders, and one after the other. */
const listOrders = (first, second) => [[[first, second]], [[second, first]], [[first], [second]]];

describe('a file that names no system', () => {
  // Inland Norway in both UTM 32 and UTM 33.
  const SILENT = lines(row({north: 6900000, east: 330000}));
  const {crs: guess} = parseKOF(SILENT).metadata;
  const otherId = guess.candidates[0];
  const beside = system => lines(system ? header(system) : [], row({north: 6900500, east: 330500}));
  const NAMED = ['named.kof', beside(otherId.slice(5))];

  test('goes beside a survey whose system was named, and is still a guess', async () => {
    expect(otherId).toMatch(/^EPSG:258/);
    for (const drops of listOrders(NAMED, ['silent.kof', SILENT])) {
      const map = await dropAll(drops);
      expect(findKof(map, 'silent.kof').crs).toMatchObject({id: otherId, source: 'inferred'});
      expect(map.listMessages()).toEqual([expect.stringMatching(/^silent\.kof: .*Guessed/)]);
    }
  });

  test('moves when such a survey comes later, says so, and stays when that is removed', async () => {
    const map = await dropAll([{'silent.kof': SILENT}, [NAMED]]);
    expect(findKof(map, 'silent.kof').crs).toMatchObject({id: otherId, source: 'inferred'});
    expect(map.listMessages()).toContain('silent.kof: Placed again, beside named.kof.');
    await map.send(removeDataset(map.findDataset('named.kof').id));
    expect(findKof(map, 'silent.kof').crs.id).toBe(otherId);
  });

  test('goes beside one from a payload or a saved map', async () => {
    const [map] = createMaps();
    await map.send(addDataToMap(kofToMapPayload(parseKOF(beside(), {sourceCrs: otherId}))));
    const reopened = await dropAll([{'map.json': map.save()}]);
    for (const each of [map, reopened]) {
      await each.drop({'silent.kof': SILENT});
      expect(findKof(each, 'silent.kof').crs.id).toBe(otherId);
    }
  });

  test('stays where the user put its earlier version', async () => {
    const map = await dropAll([{'silent.kof': SILENT}]);
    const [{id, label}] = map.listDatasets();
    await map.send(
      addDataToMap(kofToMapPayload(parseKOF(SILENT, {sourceCrs: otherId}), {id, label}))
    );
    await map.drop({'silent.kof': SILENT});
    expect(findKof(map, 'silent.kof').crs).toMatchObject({id: otherId, source: 'inferred'});
  });

  test('never follows another guess, or a survey on another map', async () => {
    const [left, right] = createMaps({}, ['left', 'right']);
    const [{longitude, latitude}] = guess.places;
    const guessed = parseKOF(beside(), {near: [longitude, latitude]});
    expect(guessed.metadata.crs).toMatchObject({id: otherId, source: 'inferred'});
    await left.send(addDataToMap(kofToMapPayload(guessed)));
    await right.drop([NAMED]);
    await left.drop({'silent.kof': SILENT});
    expect(findKof(left, 'silent.kof').crs.id).toBe(guess.id);
  });
});

describe('an NTM file', () => {
  // The same place, by `cs2cs EPSG:5110 EPSG:25832`.
  const NTM = ['ntm.kof', lines(row({north: 1212000, east: 114000}))];
  const OSLO = ['oslo.kof', survey(row({north: 6641892, east: 597898}))];
  const MORE = ['more.kof', lines(row({north: 1212300, east: 114300}))];

  test('waits for a neighbour to give it its zone when nobody can be asked', async () => {
    for (const drops of [...listOrders(OSLO, NTM), [[NTM], [OSLO]]]) {
      const map = await dropAll(drops);
      expect(findKof(map, 'ntm.kof').crs).toMatchObject({id: 'EPSG:5110', source: 'inferred'});
    }
  });

  test('is still asked about, with that zone first', async () => {
    for (const drops of listOrders(OSLO, NTM)) {
      const resolveCrs = jest.fn(() => null);
      const map = await dropAll(drops, {resolveCrs});
      const [[{candidates, places}]] = resolveCrs.mock.calls;
      expect(candidates[0]).toBe('EPSG:5110');
      expect(places.map(({id}) => id)).toEqual(candidates);
      expect(map.listLabels()).toEqual(['oslo.kof']);
    }
  });

  test('follows the answer about the file before it', async () => {
    const resolveCrs = jest.fn(({candidates, fileName}) =>
      fileName === 'ntm.kof' ? candidates[1] : null
    );
    await dropAll([[NTM, MORE]], {resolveCrs});
    const [first, second] = resolveCrs.mock.calls.map(([{candidates}]) => candidates);
    expect(second[0]).toBe(first[1]);
  });

  test('fails beside a survey that is far away', async () => {
    const map = await dropAll([
      [['north.kof', lines(header(23), row({north: 7730000, east: 653000}))], NTM]
    ]);
    expect(map.listLabels()).toEqual(['north.kof']);
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/^ntm\.kof: Unknown coordinate system/)
    ]);
  });
});

describe('a total station file', () => {
  function expectPoint(map, [east, north], {label = 'sights.kof', name = 'NEW'} = {}) {
    const index = map.readColumn(label, 'name').indexOf(name);
    const read = column => map.readColumn(label, column)[index];
    // The projection's scale is worth 2 mm here.
    expect(
      Math.hypot(read('easting') - EAST - east, read('northing') - NORTH - north)
    ).toBeLessThan(0.01);
  }

  test('takes its known points and its system from a neighbour', async () => {
    for (const drops of listOrders(CONTROL, SIGHTS)) {
      const map = await dropAll(drops);
      expectPoint(map, [40, 0]);
      expect(findKof(map, 'sights.kof').crs.id).toBe('EPSG:25832');
      expect(map.listMessages()).toEqual([]);
    }
  });

  test('takes the measured vertices of a line, also from a saved map', async () => {
    const fence = ['fence.kof', survey('09 91', at(-9, 0, {name: 'R'}), known(), '09 99')];
    const saved = (await dropAll([[fence]])).save();
    for (const drops of [...listOrders(fence, SIGHTS), [{'map.json': saved}, [SIGHTS]]]) {
      expectPoint(await dropAll(drops), [40, 0]);
    }
  });

  test('takes the system that was chosen for its neighbour, without a question of its own', async () => {
    const resolveCrs = jest.fn(() => 'EPSG:5110');
    const ntm = lines(
      ['S', 'T'].map((name, index) => row({name, north: 1212000 + 50 * index, east: 114000}))
    );
    const map = await dropAll([[SIGHTS, ['control.kof', ntm]]], {resolveCrs});
    expect(resolveCrs).toHaveBeenCalledTimes(1);
    expect(findKof(map, 'sights.kof').crs.id).toBe('EPSG:5110');
    expectPoint(map, [114040 - EAST, 1212000 - NORTH]);
  });

  test.each([
    [
      'in another system',
      lines(header(32), known()),
      survey(measure('S', 'T', 'NEW')),
      'Waits for its known points.*same coordinate system'
    ],
    [
      'whose names are other points',
      survey(at(0, 0, {name: 'S'}), at(0, 90, {name: 'T'})),
      SIGHTS[1],
      'Line \\d.*miss them'
    ],
    [
      'far from its own points',
      survey(known(0, 30_000)),
      survey(at(0, 0, {name: 'OWN'}), measure('S', 'T', 'NEW')),
      'Line \\d'
    ]
  ])('takes nothing from a survey %s', async (_, control, sights, reason) => {
    const map = await dropAll([{'control.kof': control, 'sights.kof': sights}]);
    expect(map.listDatasets().flatMap(({label}) => map.readColumn(label, 'name'))).not.toContain(
      'NEW'
    );
    expect(map.listMessages()).toContainEqual(
      expect.stringMatching(new RegExp(`^sights\\.kof: ${reason}`))
    );
  });

  test('says so when two surveys have its known points in different places', async () => {
    const map = await dropAll([[CONTROL, ['moved.kof', survey(known(2, 0))], SIGHTS]]);
    expect(map.listLabels()).toEqual(['control.kof', 'moved.kof']);
    expect(map.listMessages()).toEqual([
      expect.stringMatching(/control\.kof and moved\.kof have its known points in different places/)
    ]);
  });

  test('takes the new version of a neighbour that is dropped with it', async () => {
    expectPoint(
      await dropAll([[CONTROL], [SIGHTS, ['control.kof', survey(known(2, 0))]]]),
      [42, 0]
    );
  });
});

describe('an outlier is left out of the fitted view', () => {
  const SITE = [at(0, 0), at(30, 0), at(30, 30), at(0, 30)];
  const STRAY = at(0, 100_000, {name: 'TYPO'});

  test.each([
    ['a point', survey(SITE, STRAY)],
    ['a vertex', survey('09 91', SITE, STRAY, '09 99')]
  ])('when it is %s', async (_, text) => {
    const map = await dropAll([{'site.kof': text}]);
    const {longitude, latitude, zoom} = map.getState().mapState;
    expect(zoom).toBeGreaterThan(19);
    expect([longitude, latitude]).toEqual([
      expect.closeTo(LONGITUDE, 2),
      expect.closeTo(LATITUDE, 3)
    ]);
    expect(map.listMessages()).toEqual([expect.stringContaining('TYPO')]);
  });

  test('but a second site is not', async () => {
    const map = await dropAll([
      {
        'site.kof': survey(
          SITE,
          [0, 9, 18, 27].map(east => at(east, 100_000))
        )
      }
    ]);
    expect(map.getState().mapState.zoom).toBeLessThan(10);
  });
});
