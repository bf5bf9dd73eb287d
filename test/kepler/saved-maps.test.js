// The files stand for the maps that users have saved with each release. They are never edited.
import {readFileSync} from 'node:fs';
import {SETUPS} from './setups.js';
import {createMaps} from './store.js';

const read = version => readFileSync(`test/data/saved-map-${version}.json`, 'utf8');
const APPS = [
  ['no middleware and built-in layers', null, {}],
  ...SETUPS.map(([name, visState]) => [name, {}, visState])
];

describe.each(APPS)('in kepler.gl with %s', (_, options, visState) => {
  async function open(version) {
    const [map] = createMaps(options, ['map'], visState);
    await map.drop({'saved.json': read(version)});
    return map;
  }

  test.each(['0.1', '0.2', '1.0', '1.1'])('a map of version %s opens whole', async version => {
    const map = await open(version);
    const {datasets, config} = JSON.parse(read(version));
    const {layers, filters, interactionConfig} = config.config.visState;
    const state = map.getState().visState;
    expect(
      map
        .listDatasets()
        .map(({dataContainer, metadata}) => [dataContainer.flattenData(), metadata.kof])
    ).toEqual(datasets.map(({data}) => [data.allData, data.metadata.kof]));
    expect(map.readColumn('every-block.kof', 'name').slice(0, 3)).toEqual([
      '0042',
      'ELL1',
      'UTEN H'
    ]);
    expect(state.layerOrder).toEqual(layers.map(({id}) => id));
    for (const {id, type, config: saved} of layers) {
      const index = state.layers.findIndex(layer => layer.id === id);
      expect(state.layers[index]).toMatchObject({
        type,
        config: {colorField: {name: 'fcode'}, visConfig: {colorRange: saved.visConfig.colorRange}}
      });
      expect(state.layerData[index].data.length).toBeGreaterThan(0);
    }
    expect(state.filters.map(({value}) => value)).toEqual(filters.map(({value}) => value));
    expect(state.interactionConfig.tooltip.config.fieldsToShow).toEqual(
      interactionConfig.tooltip.fieldsToShow
    );
    expect(map.listMessages()).toEqual([]);
  });
});

test('a size in pixels comes back with withKofLayers', async () => {
  const [map] = createMaps({}, ['map'], SETUPS[1][1]);
  await map.drop({'saved.json': read('0.2')});
  expect(map.listLayers().map(({config}) => config.visConfig.pixelRadius)).toContain(6);
});

test('an old map in built-in layers gets zoom to 24 and no wrong highlight', async () => {
  const [map] = createMaps();
  await map.drop({'saved.json': read('0.1')});
  expect(map.getState().mapState.maxZoom).toBe(24);
  expect(map.findLayer('point').config.visConfig.showHighlightColor).toBe(false);
});

test.each(SETUPS)(
  'an old map with %s takes a new version of its file, and provides known points',
  async (_, visState) => {
    const [map] = createMaps({}, ['map'], visState);
    await map.drop({'saved.json': read('0.1')});
    const order = map.getState().visState.layerOrder;
    await map.drop({
      'sights.kof':
        ' 02 0042\n 03 ELL1                  0.0000\n 09 39\n 03 NEW                 100.0000 100.0000   10.000\n'
    });
    expect(map.readColumn('sights.kof', 'name')).toEqual(['NEW']);
    await map.drop({'every-block.kof': readFileSync('test/data/every-block.kof')});
    expect(map.listLabels()).toEqual(['every-block.kof', 'sights.kof']);
    expect(map.getState().visState.layerOrder.slice(1)).toEqual(order);
  }
);
