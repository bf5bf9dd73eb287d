import {readFileSync} from 'node:fs';
import {
  addDataToMap,
  createOrUpdateFilter,
  duplicateLayer,
  removeDataset,
  removeFilter,
  setFilter,
  setPolygonFilterLayer,
  toggleFilterFeature,
  wrapTo
} from '@kepler.gl/actions';
import {LayerClasses} from '@kepler.gl/layers';
import {processCsvData} from '@kepler.gl/processors';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {copyTable} from '@kepler.gl/table';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload, listKeptRows, withKofLayers} from 'loaders.gl-kof/kepler';
import {line, point, ring, survey, toDegrees} from '../../browser/layers-surveys.js';
import {createMaps} from '../store.js';
import {listDrawnItems, render} from './drawing.js';

/** Each feature has a code of its own. Points are in lower case. */
const ROWS = [
  point('P1', 'west', 5, 5, 10),
  line([point('A', 'LOW', 0, 0, 4), point('B', 'LOW', 10, 0, 6)]),
  point('P2', 'middle', 45, 5, 30),
  line([point('C', 'SLOPE', 0, 10, 20), point('D', 'SLOPE', 100, 10, 40)]),
  point('P3', 'east', 95, 5, 50),
  point('P4', 'none', 90, 5),
  line([point('E', 'FLAT', 80, 20), point('F', 'FLAT', 100, 20)]),
  ring([
    point('G', 'PLOT', 60, 30, 45),
    point('H', 'PLOT', 100, 30, 45),
    point('I', 'PLOT', 100, 70, 48),
    point('J', 'PLOT', 60, 70, 48)
  ])
];
const [POINTS, SHAPES] = ['east middle none west', 'FLAT LOW PLOT SLOPE'];
const ALL = `${SHAPES} ${POINTS}`;
const BOTH = ['point', 'geojson'];
const WEST = [-5, -5, 50, 80];

/** Filters take effect at once, so there is nothing to wait for. */
const send = (map, action) => map.store.dispatch(wrapTo('map', action));
const listFilters = map => map.getState().visState.filters;

function filterBy(map, name, value, id = name) {
  send(map, createOrUpdateFilter(id, map.listDatasets()[0].id, name, value));
}

/** Draws a rectangle, in metres, and chooses layers for it. */
function filterByPolygon(map, types, [west, south, east, north]) {
  const corners = [west, east, east, west, west].map((x, index) =>
    toDegrees(x, index === 2 || index === 3 ? north : south)
  );
  const geometry = {type: 'Polygon', coordinates: [corners]};
  let feature = {type: 'Feature', id: 'drawn', properties: {isClosed: true}, geometry};
  for (const type of types) {
    send(map, setPolygonFilterLayer(map.findLayer(type), feature));
    feature = listFilters(map).at(-1).value;
  }
}

const listDrawnRows = map =>
  render(map)
    .filter(({id}) => map.listLayers().some(layer => layer.id === id))
    .flatMap(listDrawnItems)
    .map(item => item.index ?? item.properties.index)
    .sort((a, b) => a - b);

/** The codes that are kept, once it is seen that the layers and both exports have the same rows. */
function readKept(map) {
  const [dataset] = map.listDatasets();
  const rows = listKeptRows(dataset);
  expect(listDrawnRows(map)).toEqual(rows);
  const keplersExport = copyTable(dataset).filterTableCPU(listFilters(map), map.listLayers());
  expect(keplersExport.filteredIdxCPU).toEqual(rows);
  const codes = map.readColumn(dataset.label, 'fcode');
  return rows
    .map(row => codes[row])
    .sort()
    .join(' ');
}

// kepler.gl 3.3 is not installed. Its datasets differ from those of 3.2 in having this property.
test('where a dataset has `filteredIndexByLayer`, a polygon filters only its chosen layers', async () => {
  const [map] = createMaps();
  await map.drop({'site.kof': survey(...ROWS)});
  send(map, duplicateLayer(map.findLayer('point').id));
  map.listDatasets()[0].filteredIndexByLayer = {};
  filterByPolygon(map, BOTH, WEST);

  const [dataset] = map.listDatasets();
  const codes = map.readColumn('site.kof', 'fcode');
  const listCodes = rows =>
    rows
      .map(row => codes[row])
      .sort()
      .join(' ');
  const rowsByLayer = map
    .listLayers()
    .map(({id}) => dataset.filteredIndexByLayer[id] ?? dataset.filteredIndex);
  const kept = 'LOW SLOPE middle west';
  expect(rowsByLayer.map(listCodes).sort()).toEqual([ALL, kept, kept]);
  expect(listCodes(listKeptRows(dataset))).toBe(kept);

  send(map, toggleFilterFeature(0));
  expect(listCodes(listKeptRows(map.listDatasets()[0]))).toBe(ALL);
});

describe.each([
  ['built-in layers', LayerClasses],
  ['withKofLayers', withKofLayers(LayerClasses)]
])('with %s, what is exported is what is drawn:', (_, layerClasses) => {
  async function show(files, kof = {}) {
    const [map] = createMaps({}, ['map'], {layerClasses, loadOptions: {kof}});
    await map.drop(files);
    return map;
  }

  let map;
  beforeAll(async () => (map = await show({'site.kof': survey(...ROWS)})));
  afterEach(() => {
    while (listFilters(map).length > 0) send(map, removeFilter(0));
    expect(readKept(map)).toBe(ALL);
  });

  test.each([
    ['height', undefined, ALL],
    ['length', undefined, ALL],
    ['fcode', undefined, ALL],
    ['height', [25, 35], 'SLOPE middle'],
    ['height', [30, 45], 'PLOT SLOPE middle'],
    // The slider ends at the lowest point, 10, and LOW is below it.
    ['height', [10, 15], 'LOW west'],
    ['northing', [6_700_005.5, 6_700_025], 'FLAT PLOT SLOPE'],
    ['length', [15, 30], 'FLAT'],
    ['fcode', ['LOW', 'none'], 'LOW none']
  ])('a filter on %s of %j keeps %s', (name, value, codes) => {
    filterBy(map, name, value);
    expect(readKept(map)).toBe(codes);
  });

  test.each([
    ['all', BOTH, [-5, -5, 105, 80], ALL],
    ['all', ['point'], [-5, -5, 105, 80], ALL],
    ['all', ['geojson'], [-5, -5, 105, 80], ALL],
    ['the west', BOTH, WEST, 'LOW SLOPE middle west'],
    ['the west', ['point'], WEST, `${SHAPES} middle west`],
    ['the west', ['geojson'], WEST, `LOW SLOPE ${POINTS}`],
    ['a stretch between two vertices', BOTH, [20, 8, 30, 12], 'SLOPE'],
    ['a spot inside a parcel', BOTH, [70, 40, 80, 50], 'PLOT'],
    ['nothing', BOTH, [20, 40, 30, 50], '']
  ])('a polygon around %s, for %j', (_, types, box, codes) => {
    filterByPolygon(map, types, box);
    expect(readKept(map)).toBe(codes);
  });

  test('a polygon lets go of a layer that is unticked, and of all when it is switched off', () => {
    filterByPolygon(map, [...BOTH, 'point'], WEST);
    expect(readKept(map)).toBe(`LOW SLOPE ${POINTS}`);
    send(map, toggleFilterFeature(0));
    expect(readKept(map)).toBe(ALL);
    send(map, toggleFilterFeature(0));
    expect(readKept(map)).toBe(`LOW SLOPE ${POINTS}`);
  });

  test.each([
    ['height', [25, 35]],
    ['fcode', ['LOW']]
  ])('a filter on %s that is switched off keeps all', (name, value) => {
    filterBy(map, name, value);
    send(map, setFilter(0, 'enabled', false));
    expect(readKept(map)).toBe(ALL);
  });

  test('a range means the same on the CPU, when the GPU has no channel left', () => {
    for (const id of 'abcd') filterBy(map, 'easting', undefined, id);
    filterBy(map, 'height', [25, 35]);
    expect(listFilters(map).map(({gpu}) => gpu)).toEqual([true, true, true, true, false]);
    expect(readKept(map)).toBe('SLOPE middle');
  });

  test('a range that is moved has the GPU read its values again, and builds no data', () => {
    filterBy(map, 'height', [25, 35]);
    const [before] = render(map);
    send(map, setFilter(0, 'value', [25, 46]));
    const [after] = render(map);
    const getTrigger = ({updateTriggers}) => updateTriggers.getFilterValue.gpuFilter_0;
    expect(getTrigger(after)).not.toBe(getTrigger(before));
    expect(after.data).toBe(before.data);
  });

  test('filters of every kind work together, and again in a saved map', async () => {
    filterByPolygon(map, BOTH, WEST);
    filterBy(map, 'height', [15, 49]);
    filterBy(map, 'fcode', ['SLOPE', 'PLOT', 'west', 'middle']);
    expect(readKept(map)).toBe('SLOPE middle');
    expect(readKept(await show({'saved.json': map.save()}))).toBe('SLOPE middle');
  });

  test('a polygon still holds when the file is dropped again', async () => {
    const changed = await show({'site.kof': survey(...ROWS)});
    filterByPolygon(changed, BOTH, WEST);
    await changed.drop({'site.kof': survey(point('P0', 'added', 1, 1), ...ROWS)});
    expect(readKept(changed)).toBe('LOW SLOPE added middle west');
  });

  test('a vertex is a point of its own, and its line is kept whole', async () => {
    const withVertices = await show({'site.kof': survey(...ROWS)}, {vertices: true});
    const all = readKept(withVertices);
    filterBy(withVertices, 'height');
    expect(readKept(withVertices)).toBe(all);
    // The line passes through this range, and has no vertex in it.
    send(withVertices, setFilter(0, 'value', [22, 28]));
    expect(readKept(withVertices)).toBe('SLOPE');
    // The line, and one of its two vertices.
    send(withVertices, setFilter(0, 'value', [35, 40]));
    expect(readKept(withVertices)).toBe('SLOPE SLOPE');
    send(withVertices, removeFilter(0));
    filterByPolygon(withVertices, BOTH, [-5, 8, 5, 12]);
    expect(readKept(withVertices)).toBe('SLOPE SLOPE');
  });

  test('a range of time keeps the lines that were measured in it', async () => {
    const table = parseKOF(survey(...ROWS));
    const measured = table.features.flatMap(each => each.measuredPoints ?? each.properties);
    for (const each of measured) each.time = `2025-11-03T${each.height > 25 ? 14 : 10}:00:00Z`;
    table.schema.fields.push({name: 'time', type: 'utf8', nullable: true});
    const [timed] = createMaps({}, ['map'], {layerClasses});
    await timed.send(addDataToMap(kofToMapPayload(table)));
    filterBy(timed, 'time');
    expect(readKept(timed)).toBe(ALL);
    send(timed, setFilter(0, 'value', [Date.UTC(2025, 10, 3, 12), Date.UTC(2025, 10, 3, 14)]));
    expect(readKept(timed)).toBe('PLOT SLOPE east middle');
  });

  test.each(['0.1', '0.2'])('a map from version %s filters its lines by height', async version => {
    const old = await show({'saved.json': readFileSync(`test/data/saved-map-${version}.json`)});
    while (listFilters(old).length > 0) send(old, removeFilter(0));
    const [{label, allIndexes}, ...others] = old.listDatasets();
    for (const {id} of others) send(old, removeDataset(id));
    filterBy(old, 'height');
    expect(listDrawnRows(old)).toEqual(allIndexes);

    const [low, high] = listFilters(old)[0].domain;
    const limit = (low + high) / 2;
    send(old, setFilter(0, 'value', [limit, high]));
    const shapes = old.readColumn(label, '_geojson');
    const lines = allIndexes.filter(row => shapes[row]);
    const highLines = lines.filter(row => shapes[row].properties.heights?.some(z => z >= limit));
    expect(highLines.length).toBeGreaterThan(0);
    expect(listDrawnRows(old).filter(row => shapes[row])).toEqual(highLines);
    readKept(old);
  });
});

test('the classes filter lines by height without the middleware, in a saved map too', async () => {
  const createMap = () => createMaps(null, ['map'], {layerClasses: withKofLayers(LayerClasses)})[0];
  const [map, reopened] = [createMap(), createMap()];
  await map.send(addDataToMap(kofToMapPayload(parseKOF(survey(...ROWS)))));
  filterBy(map, 'height', [25, 35]);
  expect(readKept(map)).toBe('SLOPE middle');
  const {datasets, config} = JSON.parse(map.save());
  await reopened.send(addDataToMap(KeplerGlSchema.load(datasets, config)));
  expect(readKept(reopened)).toBe('SLOPE middle');
});

test("other datasets keep kepler.gl's own filters", async () => {
  const [map] = createMaps({}, ['map'], {layerClasses: withKofLayers(LayerClasses)});
  const data = processCsvData('fcode,height,lat,lng\nlow,5,60,9\nhigh,9,60,9.1\nnone,,60,9.2');
  await map.send(addDataToMap({datasets: {info: {id: 'csv', label: 'csv'}, data}}));
  filterBy(map, 'height');
  expect(readKept(map)).toBe('high low');
});
