// What the map shows stays current, and the next drop works whatever became of the last.
import {
  addDataToMap,
  createOrUpdateFilter,
  deleteEntry,
  layerConfigChange,
  loadFiles,
  registerEntry,
  removeDataset,
  resetMapConfig,
  setFilter,
  updateMap,
  wrapTo
} from '@kepler.gl/actions';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload, openKofFiles} from 'loaders.gl-kof/kepler';
import {lines, row, survey} from '../../helpers/kof.js';
import {CONTROL, DAY_TWO, known, SIGHTS} from '../surveys/files.js';
import {SETUPS} from '../setups.js';
import {createMaps, permute} from '../store.js';

const RAISED = ['control.kof', survey(known(0, 0, 11))];
const NTM = ['ntm.kof', lines(row({north: 1212000, east: 114000}))];
const COMPUTED_AGAIN = 'sights.kof: Computed again, with the known points of control.kof.';

const toFile = ([name, text]) => new File([text], name);
const readHeight = (map, label = 'sights.kof') => map.readColumn(label, 'height')[0];

async function dropEach(files, options = {}, visState = {}) {
  const [map] = createMaps(options, ['map'], visState);
  for (const file of files) await map.drop([file]);
  return map;
}

describe.each(SETUPS)('with %s', (_, visState) => {
  test('a corrected control point moves the points, which keep their layer and filter', async () => {
    const map = await dropEach([CONTROL, SIGHTS], {}, visState);
    const {id} = map.findDataset('sights.kof');
    const listLayers = () => map.listLayers().filter(({config}) => config.dataId === id);
    await map.send(
      layerConfigChange(listLayers()[0], {label: 'Mine'}),
      createOrUpdateFilter('names', id, 'name'),
      setFilter(0, 'value', ['NEW'])
    );
    await map.drop([RAISED]);
    expect(readHeight(map)).toBeCloseTo(11, 2);
    expect(listLayers().map(({config}) => config.label)).toEqual(['Mine']);
    expect(map.getState().visState.filters).toMatchObject([{id: 'names', value: ['NEW']}]);
    expect(map.listMessages()).toEqual([COMPUTED_AGAIN]);
    expect(map.findDataset('sights.kof').metadata.kof.stations[0].knownPoints).toEqual([
      {name: 'S', source: 'control.kof'},
      {name: 'T', source: 'control.kof'}
    ]);
  });
});

test('files that are dropped one by one are solved in any order', async () => {
  for (const order of permute([CONTROL, SIGHTS, DAY_TWO])) {
    const map = await dropEach(order);
    expect(map.readColumn('day2.kof', 'name')).toEqual(['LAST']);
    expect(map.listMessages().filter(text => !text.includes('Computed again'))).toEqual([]);
  }
});

test('sights wait for their control points, also for ones from a payload', async () => {
  const map = await dropEach([SIGHTS]);
  expect(map.listMessages()).toEqual([
    expect.stringMatching(/^sights\.kof: Waits for its known points: "S", "T"\./)
  ]);
  await map.send(addDataToMap(kofToMapPayload(parseKOF(CONTROL[1]), {label: 'control.kof'})));
  expect(map.listLabels()).toEqual(['control.kof', 'sights.kof']);
  expect(map.listMessages()).toEqual([COMPUTED_AGAIN]);
});

test('points stay when their control file is removed, and go when it loses them', async () => {
  const map = await dropEach([CONTROL, SIGHTS]);
  const {id} = map.findDataset('sights.kof');
  const layer = map.listLayers().find(({config}) => config.dataId === id);
  await map.send(layerConfigChange(layer, {label: 'Mine'}));
  await map.send(removeDataset(map.findDataset('control.kof').id));
  expect([map.listLabels(), map.listMessages()]).toEqual([
    ['sights.kof'],
    [expect.stringMatching(/^sights\.kof: Its known points have been removed, with control/)]
  ]);
  expect(map.listLayers().map(({config}) => config.label)).toEqual(['Mine']);
  await map.drop({'control.kof': survey(row({name: 'OTHER'}))});
  expect(map.listLabels()).toEqual(['control.kof']);
  expect(map.listMessages()).toContainEqual(expect.stringContaining('Waits for'));
  await map.drop([RAISED]);
  expect(readHeight(map)).toBeCloseTo(11, 2);
});

test('a survey that is removed, or waits on a map that is reset, does not come back', async () => {
  const ids = [];
  const options = {beforeAdd: ({datasetId}) => void ids.push(datasetId)};
  for (const [files, createAction] of [
    [[CONTROL, SIGHTS], () => removeDataset(ids.at(-1))],
    [[SIGHTS], () => removeDataset(ids.at(-1))],
    [[SIGHTS], resetMapConfig]
  ]) {
    const map = await dropEach(files, options);
    await map.send(createAction());
    await map.drop([RAISED]);
    expect(map.listLabels()).toEqual(['control.kof']);
  }
});

test('a survey from a saved map cannot follow its control file, and says so', async () => {
  const saved = (await dropEach([CONTROL, SIGHTS])).save();
  const map = await dropEach([['map.json', saved], RAISED]);
  expect(map.listMessages()).toEqual([expect.stringMatching(/^sights\.kof: May be out of date/)]);
  await map.drop([SIGHTS]);
  expect(readHeight(map)).toBeCloseTo(11, 2);
  expect(map.listMessages()).toEqual([]);
});

test('a file is computed again after it has been saved over on the disk', async () => {
  const [map] = createMaps();
  const file = toFile(SIGHTS);
  await map.send(loadFiles([file]));
  file.slice = file.arrayBuffer = () => {
    throw new DOMException('Changed', 'NotReadableError');
  };
  await map.drop([RAISED]);
  expect(readHeight(map)).toBeCloseTo(11, 2);
});

test('beforeAdd sees each table that is computed again, under the id that it gave', async () => {
  const beforeAdd = jest.fn(({datasetId}) => ({datasetId: `${datasetId}+`}));
  const map = await dropEach([CONTROL, SIGHTS, RAISED], {beforeAdd});
  const [survey] = beforeAdd.mock.lastCall;
  expect(survey).toMatchObject({
    reason: 'recomputed',
    leansOn: ['control.kof'],
    datasetId: map.findDataset('sights.kof').id
  });
  expect(survey.table.features[0].properties.height).toBeCloseTo(11, 2);
  expect(map.listLabels()).toEqual(['control.kof', 'sights.kof']);
});

describe('openKofFiles', () => {
  test('restores files with the choices that beforeAdd got, and asks nothing', async () => {
    const stored = [];
    const beforeAdd = ({file, choices, datasetId, label}) =>
      void stored.push({file, choices: JSON.parse(JSON.stringify(choices)), datasetId, label});
    const resolveCrs = jest.fn(() => 'EPSG:5110');
    await dropEach([CONTROL, SIGHTS, NTM], {beforeAdd, resolveCrs});
    const [map] = createMaps({resolveCrs});
    await map.store.dispatch(wrapTo('map', openKofFiles(stored.reverse())));
    expect(map.listLabels()).toEqual(['control.kof', 'ntm.kof', 'sights.kof']);
    expect(map.findDataset('ntm.kof').metadata.kof.crs.id).toBe('EPSG:5110');
    expect(resolveCrs).toHaveBeenCalledTimes(1);
  });

  test('gives a survey other bytes or another system, and those that depend on it follow', async () => {
    const map = await dropEach([CONTROL, SIGHTS]);
    const {id: datasetId} = map.findDataset('control.kof');
    const choices = {sourceCrs: 'EPSG:25833'};
    await map.store.dispatch(openKofFiles([{file: toFile(RAISED), datasetId, choices}]));
    expect(readHeight(map)).toBeCloseTo(11, 2);
    expect(map.findDataset('sights.kof').metadata.kof.crs.id).toBe('EPSG:25833');
    expect(map.listLayers()).toHaveLength(2);
  });

  test('reports a file that fails, and leaves its survey as it was', async () => {
    const onFileError = jest.fn();
    const map = await dropEach([CONTROL], {onFileError});
    const file = toFile(['control.kof', '<html>']);
    await map.send(openKofFiles([{file}]));
    expect(onFileError.mock.calls).toMatchObject([[{file, error: {code: 'not-kof'}}]]);
    expect(map.readColumn('control.kof', 'name')).toEqual(['S', 'T']);
  });
});

describe('the next drop works', () => {
  const fail = () => {
    throw new Error('Broken');
  };

  test('after an onFinish that throws, which is reported', async () => {
    const [map] = createMaps();
    await map.send(loadFiles([toFile(SIGHTS)], fail), loadFiles([toFile(CONTROL)]));
    expect([map.listLabels(), map.listMessages()]).toEqual([
      ['control.kof'],
      ['sights.kof: Broken']
    ]);
  });

  test.each(['beforeAdd', 'onFileRead', 'onFileError', 'resolveCrs', 'language'])(
    'after %s has thrown',
    async name => {
      let isBroken = true;
      const [map] = createMaps({[name]: () => (isBroken ? fail() : undefined)});
      await map.drop([NTM, ['bad.kof', '<html>'], ['first.kof', survey(row())]]);
      isBroken = false;
      await map.drop([CONTROL]);
      expect(map.listLabels()).toContain('control.kof');
    }
  );

  test('after a map is removed while its question is open', async () => {
    let onAsked;
    const asked = new Promise(resolve => (onAsked = resolve));
    const [map] = createMaps({resolveCrs: () => new Promise(onAsked)});
    map.store.dispatch(registerEntry({id: 'gone'}));
    map.store.dispatch(wrapTo('gone', loadFiles([toFile(NTM)])));
    const answer = await asked;
    map.store.dispatch(deleteEntry('gone'));
    await map.drop([CONTROL]);
    answer('EPSG:5110');
    await map.send(updateMap({zoom: 10}));
    expect(map.listLabels()).toEqual(['control.kof']);
  });
});
