import {
  addDataToMap,
  createOrUpdateFilter,
  deleteEntry,
  interactionConfigChange,
  layerConfigChange,
  layerVisConfigChange,
  registerEntry,
  removeDataset,
  removeLayer,
  reorderLayer,
  replaceDataInMap,
  setFilter,
  toggleSplitMap,
  updateDatasetProps,
  updateMap,
  wrapTo
} from '@kepler.gl/actions';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload, processKofData} from 'loaders.gl-kof/kepler';
import {at, survey} from '../../helpers/kof.js';
import {SETUPS} from '../setups.js';
import {createMaps} from '../store.js';

const POINTS = [
  at(0, 0, {name: 'A', fcode: '1', height: 10}),
  at(10, 0, {name: 'B', fcode: '1', height: 20}),
  at(10, 10, {name: 'C', fcode: '2', height: 30})
];
const LINE = [
  '09 91',
  at(0, 5, {name: 'L1', fcode: '7'}),
  at(9, 5, {name: 'L2', fcode: '7'}),
  '09 99'
];
const FIRST = survey(POINTS);
const SECOND = survey(POINTS, at(5, 5, {name: 'D', fcode: '3', height: 40}), LINE);

const toPayload = (text, id = 'site') => kofToMapPayload(parseKOF(text), {id, label: 'site.kof'});
const add = (text, id) => addDataToMap(toPayload(text, id));
const getId = map => map.listDatasets()[0].id;
const getVisState = map => map.getState().visState;
const listTypesFromTop = map =>
  getVisState(map).layerOrder.map(id => map.listLayers().find(layer => layer.id === id).type);
const findColor = (layer, code) =>
  layer.config.visConfig.colorRange.colorMap.find(([codes]) => codes.includes(code))?.[1];
const replace = (map, datasetToUse) =>
  map.send(replaceDataInMap({datasetToReplaceId: getId(map), datasetToUse}));

const WAYS = [
  ['a drop', (map, text) => map.drop({'site.kof': text})],
  ['a payload', (map, text) => map.send(add(text, getId(map)))],
  ['replaceDataInMap', (map, text) => replace(map, toPayload(text, getId(map)).datasets[0])],
  [
    'replaceDataInMap with bare data and another id',
    (map, text) => replace(map, {info: {id: `${getId(map)}+`}, data: processKofData(text)})
  ]
];

describe.each(SETUPS)('with %s', (_, visState) => {
  const open = async (text = FIRST) => {
    const [map] = createMaps({}, ['map'], visState);
    await map.drop({'site.kof': text});
    return map;
  };

  describe.each(WAYS)('a new version by %s', (_, update) => {
    test('keeps the edits, and shows its new codes and lines', async () => {
      const map = await open();
      const colorRange = {
        ...map.findLayer('point').config.visConfig.colorRange,
        colors: ['#111111', '#222222'],
        colorMap: [
          [['1'], '#111111'],
          [['2'], '#222222']
        ]
      };
      await map.send(layerVisConfigChange(map.findLayer('point'), {opacity: 0.5, colorRange}));
      await map.send(
        layerConfigChange(map.findLayer('point'), {label: 'Mine', isConfigActive: true}),
        updateDatasetProps(getId(map), {label: 'My site', color: [1, 2, 3]})
      );
      await update(map, SECOND);

      expect(map.listDatasets()).toEqual([
        expect.objectContaining({label: 'My site', color: [1, 2, 3]})
      ]);
      expect(map.readColumn('My site', 'name')).toContain('D');
      expect(map.listDatasets()[0].metadata.kof.counts.positions).toBe(6);
      expect(listTypesFromTop(map)).toEqual(['point', 'geojson']);
      const points = map.findLayer('point');
      expect(points.config).toMatchObject({
        label: 'Mine',
        isConfigActive: true,
        visConfig: {opacity: 0.5}
      });
      expect(['1', '2', '3'].map(code => findColor(points, code))).toEqual([
        '#111111',
        '#222222',
        expect.stringMatching(/^#/)
      ]);
      expect(findColor(map.findLayer('geojson'), '7')).toMatch(/^#/);
      const {fieldsToShow} = getVisState(map).interactionConfig.tooltip.config;
      expect(fieldsToShow[getId(map)].map(({name}) => name)).toEqual([
        'name',
        'fcode',
        'northing',
        'easting',
        'height',
        'length'
      ]);
    });

    test('keeps the filters, whose open ends stay open', async () => {
      const map = await open();
      const id = getId(map);
      await map.send(
        createOrUpdateFilter('high', id, 'height'),
        createOrUpdateFilter('all', id, 'fcode'),
        createOrUpdateFilter('some', id, 'name')
      );
      await map.send(
        setFilter(0, 'value', [15, 30]),
        setFilter(1, 'value', ['1', '2']),
        setFilter(2, 'value', ['B'])
      );
      await update(map, SECOND);
      expect(getVisState(map).filters.map(({id, value}) => [id, value])).toEqual([
        ['high', [15, 40]],
        ['all', ['1', '2', '3', '7']],
        ['some', ['B']]
      ]);
    });

    test('keeps a code switched off, though as many values are selected as there are', async () => {
      const map = await open();
      await map.send(createOrUpdateFilter('codes', getId(map), 'fcode'));
      await map.send(setFilter(0, 'value', ['1', '7']));
      await update(map, SECOND);
      expect(getVisState(map).filters[0].value).not.toContain('2');
    });
  });

  test('a layer that the user deleted stays away, and the order of the rest is kept', async () => {
    const map = await open(SECOND);
    await map.drop({'other.kof': SECOND});
    await map.send(removeLayer(`${getId(map)}-lines`));
    const order = [...getVisState(map).layerOrder].reverse();
    await map.send(reorderLayer(order));
    await map.drop({'other.kof': SECOND, 'site.kof': SECOND});
    expect(getVisState(map).layerOrder).toEqual(order);
  });

  test('each half of a split map shows what it did', async () => {
    const map = await open();
    await map.send(toggleSplitMap(0));
    const listShown = () =>
      getVisState(map).splitMaps.map(({layers}) => Object.keys(layers).filter(id => layers[id]));
    const before = listShown();
    await map.drop({'site.kof': FIRST});
    expect(listShown()).toEqual(before);
  });

  test('lines that go and come back have their edits, and one layer', async () => {
    const map = await open(SECOND);
    await map.send(layerConfigChange(map.findLayer('geojson'), {label: 'Mine'}));
    await map.drop({'site.kof': FIRST});
    expect(listTypesFromTop(map)).toEqual(['point']);
    await map.drop({'site.kof': SECOND});
    expect(map.findLayer('geojson').config.label).toBe('Mine');
    await map.drop({'site.kof': FIRST});
    await map.send(removeDataset(getId(map)));
    await map.drop({'site.kof': SECOND});
    expect(listTypesFromTop(map)).toEqual(['point', 'geojson']);
  });

  test('payloads with one id in one tick leave the last, with one set of layers', async () => {
    const [map] = createMaps({}, ['map'], visState);
    await map.send(add(FIRST), add(survey(at(0, 0, {name: 'X'}))), add(SECOND));
    expect(map.readColumn('site.kof', 'name')).toEqual(['A', 'B', 'C', 'D', 'L1']);
    expect(listTypesFromTop(map)).toEqual(['point', 'geojson']);
    expect(map.listLayers()).toHaveLength(2);
  });

  test('a drop leaves tooltips off, and gives grid values three decimals', async () => {
    const map = await open();
    const getTooltip = () => getVisState(map).interactionConfig.tooltip;
    await map.send(interactionConfigChange({...getTooltip(), enabled: false}));
    await map.drop({'site.kof': SECOND, 'other.kof': FIRST});
    expect(getTooltip().enabled).toBe(false);
    for (const fields of Object.values(getTooltip().config.fieldsToShow)) {
      expect(fields.filter(({format}) => format === '.3f').map(({name}) => name)).toEqual(
        expect.arrayContaining(['northing', 'easting', 'height'])
      );
    }
    expect(Object.keys(getTooltip().config.fieldsToShow)).toHaveLength(2);
  });

  test('the view stays for a site that is where it was, and follows one that has moved', async () => {
    const map = await open();
    await map.send(updateMap({zoom: 23}));
    await map.drop({'site.kof': SECOND});
    expect(map.getState().mapState).toMatchObject({zoom: 23, maxZoom: 24});
    const {latitude} = map.getState().mapState;
    await map.drop({'site.kof': survey(at(0, 11_140), at(10, 11_150))});
    expect(map.getState().mapState.latitude - latitude).toBeCloseTo(0.1, 2);
  });

  test('a saved map that is opened over its own dataset takes its place', async () => {
    const map = await open(SECOND);
    const saved = map.save();
    await map.drop({'site.kof': FIRST});
    await map.send(addDataToMap(KeplerGlSchema.load(JSON.parse(saved))));
    expect(map.readColumn('site.kof', 'name')).toContain('D');
    expect(listTypesFromTop(map)).toEqual(['point', 'geojson']);
  });
});

test('built-in dots keep their size on screen through a new version and a zoom', async () => {
  const [map] = createMaps();
  await map.drop({'site.kof': FIRST});
  const getPixels = () =>
    map.findLayer('point').config.visConfig.radius * 2 ** map.getState().mapState.zoom;
  const before = getPixels();
  await map.drop({'site.kof': survey(POINTS, at(500, 500))});
  expect(getPixels() / before).toBeCloseTo(1, 6);
  await WAYS[3][1](map, FIRST);
  await map.send(updateMap({zoom: 18}));
  expect(getPixels() / before).toBeCloseTo(1, 6);
});

test('with withKofLayers a zoom changes no layer', async () => {
  const [map] = createMaps({}, ['map'], SETUPS[1][1]);
  await map.drop({'site.kof': SECOND});
  const before = getVisState(map);
  await map.send(updateMap({zoom: 16}));
  expect(getVisState(map)).toBe(before);
});

test('the id that a dataset had before replaceDataInMap can be used again', async () => {
  const [map] = createMaps();
  await map.send(add(FIRST));
  await WAYS[3][1](map, FIRST);
  await map.send(add(FIRST));
  expect(new Set(map.listLayers().map(({id}) => id)).size).toBe(2);
});

test('awaiting the dispatch waits for the new rows', async () => {
  const [map] = createMaps();
  await map.store.dispatch(add(FIRST));
  await map.store.dispatch(add(SECOND));
  expect(map.readColumn('site.kof', 'name')).toContain('D');
});

test('a dispatch to a map that is not mounted does not misdirect a later one', async () => {
  const [left, right] = createMaps({}, ['left', 'right']);
  left.store.dispatch(wrapTo('nowhere', add(FIRST)));
  await right.send(add(SECOND));
  expect([left.listLabels(), right.listLabels()]).toEqual([[], ['site.kof']]);
});

test('nor does one to a map that is removed before its dataset is made', async () => {
  const [map] = createMaps();
  for (const action of [
    registerEntry({id: 'gone'}),
    wrapTo('gone', add(FIRST)),
    deleteEntry('gone')
  ])
    map.store.dispatch(action);
  await map.send(add(SECOND));
  expect(map.readColumn('site.kof', 'name')).toContain('D');
  expect(map.listLayers()).toHaveLength(2);
});

test('a payload without an address gives each map one set of layers', async () => {
  const maps = createMaps({}, ['left', 'right']);
  await maps[0].send(add(FIRST));
  await maps[0].store.dispatch(add(SECOND));
  expect(maps.map(listTypesFromTop)).toEqual([
    ['point', 'geojson'],
    ['point', 'geojson']
  ]);
});
