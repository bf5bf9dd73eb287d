import {addDataToMap, addFilter, setFilter} from '@kepler.gl/actions';
import {readSurvey} from 'loaders.gl-kof/convert';
import {kofToMapPayload, listKeptRows, processKofData} from 'loaders.gl-kof/kepler';
import {lines} from '../helpers/kof.js';
import {SETUPS} from './setups.js';
import {createMaps} from './store.js';

const OPTIONS = {pointLists: () => true};
const LIST = lines(
  'Punkt;Nord;Øst;Eier;Målt i felt',
  'A;6541310,125;312015,750;0042;ja',
  'B;6541360,125;312015,750;7;'
);

const POINT = {type: 'Point', coordinates: [10, 60]};
const LINE = {type: 'LineString', coordinates: [POINT.coordinates, [10.001, 60]]};
const toGeoJson = (...features) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([geometry, properties]) => ({type: 'Feature', geometry, properties}))
  });

const findField = (map, heading) =>
  map.listDatasets()[0].fields.find(({displayName}) => displayName === heading);
const readValues = (map, heading) =>
  map.readColumn(map.listLabels()[0], findField(map, heading).name);
const listTooltip = map => {
  const [{id, fields}] = map.listDatasets();
  const shown = map.getState().visState.interactionConfig.tooltip.config.fieldsToShow[id];
  return shown.map(({name}) => fields.find(field => field.name === name).displayName);
};

function filter(map, heading, value) {
  const {name} = findField(map, heading);
  const [{id}] = map.listDatasets();
  return map.send(addFilter(id), setFilter(0, 'name', name, 0), setFilter(0, 'value', value));
}

describe.each(SETUPS)('with %s', (_, visState) => {
  async function drop(files) {
    const [map] = createMaps(OPTIONS, ['map'], visState);
    await map.drop(files);
    return map;
  }

  async function reload(map) {
    const [other] = createMaps({}, ['map'], visState);
    await other.drop({'saved.json': map.save()});
    return other;
  }

  test("a list's columns are text in the tooltip and filters, also in a saved map", async () => {
    const map = await drop({'a.csv': LIST});
    await filter(map, 'Eier', ['0042']);
    for (const each of [map, await reload(map)]) {
      expect(readValues(each, 'Eier')).toEqual(['0042', '7']);
      expect(readValues(each, 'Målt i felt')).toEqual(['ja', null]);
      expect(findField(each, 'Eier').type).toBe('string');
      expect(listTooltip(each).slice(-2)).toEqual(['Eier', 'Målt i felt']);
      expect(listKeptRows(each.listDatasets()[0])).toEqual([0]);
    }
  });

  test("GeoJSON's properties keep their types, also in a saved map", async () => {
    const cell = '8928308280fffff';
    const map = await drop({
      'a.geojson': toGeoJson(
        [POINT, {name: '007', depth: 1.5, checked: true, mixed: '42', tags: ['a'], cell}],
        [POINT, {name: '008', depth: 3, checked: false, mixed: 42, tags: 'none'}]
      )
    });
    await filter(map, 'checked', false);
    for (const each of [map, await reload(map)]) {
      const describeColumn = name => [findField(each, name).type, ...readValues(each, name)];
      expect(['name', 'depth', 'checked', 'mixed', 'tags', 'cell'].map(describeColumn)).toEqual([
        ['string', '007', '008'],
        ['real', 1.5, 3],
        ['boolean', true, false],
        ['string', '"42"', '42'],
        ['string', '["a"]', 'none'],
        ['h3', cell, null]
      ]);
      const [dataset] = each.listDatasets();
      expect(dataset.metadata.kof.extraFields).toContainEqual({
        name: 'mixed',
        column: 'mixed',
        type: 'json'
      });
      expect(listKeptRows(dataset)).toEqual([1]);
    }
  });

  test('a new version of a list keeps the filter, and adds its new column to the tooltip', async () => {
    const map = await drop({'a.csv': LIST});
    await filter(map, 'Eier', ['0042']);
    await map.drop({
      'a.csv': lines(
        'Punkt;Nord;Øst;Farge;Eier',
        'B;6541360,125;312015,750;rød;7',
        'A;6541310,125;312015,750;01;0042'
      )
    });
    expect(readValues(map, 'Farge')).toEqual(['rød', '01']);
    expect(listTooltip(map).slice(-2)).toEqual(['Eier', 'Farge']);
    expect(listKeptRows(map.listDatasets()[0])).toEqual([1]);
  });
});

describe('names that kepler.gl acts on', () => {
  const NAMES = [
    ...['lat', 'lng', 'LNG', 'lon', 'alt', 'Altitude', 'Latitude', 'Longitude', '[lat]'],
    ...['x_lat', 'x_lng', 'a lat b', 'a lon b', '_geojson', 'geojson', 'all_points', 's2'],
    ...['icon', 'Measured on', 'Dybde, m', 'a_id', 'photo<img>'],
    ...['elevation', 'radius', 'lineWidth', 'fillColor', 'lineColor']
  ];
  const extra = Object.fromEntries(NAMES.map((name, index) => [name, index + 1]));

  function read(properties) {
    // Otherwise "a_id" would be read as the name, and "elevation" as the height.
    const columns = {name: null, height: null};
    const table = readSurvey(toGeoJson([POINT, properties], [LINE, properties]), {columns});
    table.schema.fields.push({name: 'time', type: 'utf8', nullable: true});
    table.features[0].properties.time = '2024-05-06T07:08:09Z';
    return table;
  }

  async function draw(payload) {
    const [map] = createMaps(null);
    await map.send(addDataToMap(payload));
    const {layers, layerData} = map.getState().visState;
    return layers.map(({type, config}, index) => {
      const {data, getRadius, getLineWidth, getElevation} = layerData[index];
      const sizes = [getRadius, getLineWidth, getElevation].map(get =>
        typeof get === 'function' ? data.map(item => get(item)) : get
      );
      const positions = data.map(({position, geometry}) => position ?? geometry);
      return {type, positions, sizes, colorField: config.colorField?.name};
    });
  }

  test.each([
    ['our layers', table => kofToMapPayload(table)],
    ["kepler.gl's default layers", table => ({datasets: {info: {}, data: processKofData(table)}})]
  ])('change nothing in %s', async (_, toPayload) => {
    const plain = await draw(toPayload(read({})));
    expect(plain.map(({type}) => type)).toEqual(['point', 'geojson']);
    expect(await draw(toPayload(read(extra)))).toEqual(plain);
  });

  test('keep their values, and the metadata gives their columns', () => {
    const [{data, metadata}] = kofToMapPayload(read(extra)).datasets;
    const findValue = column => data.rows[0][data.fields.findIndex(({name}) => name === column)];
    const found = metadata.kof.extraFields.map(({name, column}) => [name, findValue(column)]);
    expect(Object.fromEntries(found)).toEqual(extra);
    expect(JSON.stringify(data.fields)).not.toContain('<img>');
  });
});
