import {addDataToMap, createOrUpdateFilter, setFilter, updateMap} from '@kepler.gl/actions';
import {processCsvData} from '@kepler.gl/processors';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {validateInputData} from '@kepler.gl/utils';
import {parseKOF} from 'loaders.gl-kof';
import {kofToMapPayload, processKofData} from 'loaders.gl-kof/kepler';
import {
  at,
  catchError,
  LATITUDE,
  LONGITUDE,
  readFixture,
  row,
  survey,
  toBytes
} from '../helpers/kof.js';
import {createMaps} from './store.js';

const LINE = ['09 91', at(0, 5, {name: '7', fcode: '07'}), at(40, 5), '09 99'];
const TEXT = survey(row({name: '0042', fcode: '07'}), at(30, 30, {name: '1e3', fcode: '1'}), LINE);
const add = (map, text, options) =>
  map.send(addDataToMap(kofToMapPayload(parseKOF(text), {label: 'Site', ...options})));
const listTypes = ({fields}) => Object.fromEntries(fields.map(({name, type}) => [name, type]));

describe('processKofData', () => {
  test('gives points as lat and lng and lines in _geojson, all in 2D', () => {
    const {fields, rows} = processKofData(TEXT);
    const [point, , line] = rows.map(cells =>
      Object.fromEntries(fields.map(({name}, index) => [name, cells[index]]))
    );
    expect(point).toMatchObject({
      name: '0042',
      fcode: '07',
      height: 14.5,
      _geojson: null,
      lat: expect.closeTo(LATITUDE, 8),
      lng: expect.closeTo(LONGITUDE, 8)
    });
    expect(line).toMatchObject({lat: null, lng: null, length: 40});
    expect(line._geojson.geometry.coordinates.map(({length}) => length)).toEqual([2, 2]);
  });

  test('takes a table, text or bytes, and leaves the table as it was', () => {
    const table = parseKOF(TEXT);
    expect(processKofData(table)).toEqual(processKofData(toBytes(TEXT)));
    expect(table).toEqual(parseKOF(TEXT));
  });

  test('refuses a table that is not in degrees', () => {
    expect(catchError(() => processKofData(TEXT, {targetCrs: 'source'})).code).toBe('bad-option');
  });
});

describe.each([
  ['with', {}],
  ['without', null]
])('%s the middleware', (_, options) => {
  test('a payload adds styled layers, and what is on the map stays', async () => {
    const [map] = createMaps(options);
    await map.send(
      addDataToMap({
        datasets: {info: {id: 'csv', label: 'CSV'}, data: processCsvData('lat,lng\n59.9,10.7')}
      })
    );
    await add(map, TEXT, {id: 'site'});
    expect(map.listLabels()).toEqual(['CSV', 'Site']);
    expect(
      map
        .listLayers()
        .map(({type, config}) => `${config.dataId} ${type}`)
        .sort()
    ).toEqual(['csv point', 'site geojson', 'site point']);
    expect(
      map
        .getState()
        .visState.interactionConfig.tooltip.config.fieldsToShow.site.map(({name}) => name)
    ).toEqual(expect.arrayContaining(['name', 'fcode', 'northing', 'easting', 'height']));
    expect(map.getState().mapState.latitude).toBeCloseTo(LATITUDE, 3);
  });

  test('names, styles and the file’s notes survive saving and opening the map', async () => {
    const [map] = createMaps(options);
    await add(map, TEXT);
    const [reopened] = createMaps(options);
    await reopened.send(
      addDataToMap({...KeplerGlSchema.load(JSON.parse(map.save())), options: {centerMap: false}})
    );
    expect(reopened.readColumn('Site', 'name')).toEqual(['0042', '1e3', '7']);
    expect(reopened.readColumn('Site', 'fcode')).toEqual(['07', '1', '07']);
    expect(reopened.listDatasets()[0].metadata.kof.crs.id).toBe('EPSG:25832');
    expect(JSON.parse(reopened.save()).config.config.visState.layers).toEqual(
      JSON.parse(map.save()).config.config.visState.layers
    );
  });

  test('a file without features adds nothing', async () => {
    const [map] = createMaps(options);
    await add(map, survey());
    expect(map.listLabels()).toEqual([]);
  });
});

test.each([
  ['whole seconds', readFixture('every-block.kof')],
  [
    'fractions of a second',
    survey(
      row({name: '0042'}),
      '46 03112025 09:15:30.5 14 1.40',
      row({name: '1'}),
      '46 03112025 09:15:31 14 1.90'
    )
  ]
])(
  'attributes with times in %s are typed columns, also after saving, and cost no name',
  async (_, input) => {
    const [map] = createMaps();
    await add(map, input);
    const [reopened] = createMaps();
    await reopened.drop({'map.json': map.save()});
    for (const each of [map, reopened]) {
      expect(listTypes(each.listDatasets()[0])).toMatchObject({
        name: 'string',
        fcode: 'string',
        pdop: 'real',
        satellites: 'integer',
        time: 'timestamp'
      });
      expect(each.readColumn('Site', 'name')[0]).toBe('0042');
    }
  }
);

test.each([
  ['names that look like dates', ['2025-11-03', '2025-11-04']],
  ['names that look like other values', ['true', 'NULL', 'NaN', '']]
])('%s stay text', async (_, names) => {
  const [map] = createMaps();
  await add(map, survey(names.map(name => row({name, fcode: '07'}))));
  const [reopened] = createMaps();
  await reopened.drop({'map.json': map.save()});
  for (const each of [map, reopened]) {
    expect(listTypes(each.listDatasets()[0])).toMatchObject({name: 'string', fcode: 'string'});
    expect(each.readColumn('Site', 'name')).toEqual(names);
    expect(each.readColumn('Site', 'fcode')).toEqual(names.map(() => '07'));
  }
});

test('no time of day makes kepler.gl retype the columns, and each is filtered as the right instant', async () => {
  for (const clock of ['00:00:00', '9:05', '12:00:00.001', '23:59:59', '13:07:09.25']) {
    const data = processKofData(survey(row(), `46 13012025 ${clock}`));
    expect(validateInputData(data).fields).toBe(data.fields);
  }
  const [map] = createMaps();
  await add(map, readFixture('every-block.kof'), {id: 'site'});
  await map.send(createOrUpdateFilter('when', 'site', 'time'));
  expect(map.getState().visState.filters[0].domain).toEqual(
    ['09:15:30', '09:45:00'].map(clock => Date.parse(`2025-11-03T${clock}Z`))
  );
});

test('an attribute can be filtered', async () => {
  const [map] = createMaps();
  await add(map, readFixture('every-block.kof'), {id: 'site'});
  await map.send(createOrUpdateFilter('quality', 'site', 'gnssMethod'));
  await map.send(setFilter(0, 'value', ['FLT']));
  expect(
    map.listDatasets()[0].filteredIndex.map(index => map.readColumn('Site', 'name')[index])
  ).toEqual(['ELL1']);
});

test('a code has one colour in points and lines, and another code has another', async () => {
  const [map] = createMaps();
  await add(map, TEXT);
  const [points, lines] = ['point', 'geojson'].map(
    type => map.listLayers().find(layer => layer.type === type).config
  );
  const findColor = ({colorMap}, code) => colorMap.find(([codes]) => codes.includes(code))[1];
  expect(findColor(lines.visConfig.strokeColorRange, '07')).toBe(
    findColor(points.visConfig.colorRange, '07')
  );
  expect(findColor(points.visConfig.colorRange, '1')).not.toBe(
    findColor(points.visConfig.colorRange, '07')
  );
  expect([points.colorField.name, lines.strokeColorField.name]).toEqual(['fcode', 'fcode']);
});

test.each([
  [20, 'name'],
  [900, undefined]
])('%d points are labelled by %s', async (count, field) => {
  const [map] = createMaps();
  await add(map, survey(Array.from({length: count}, (_, index) => at(index * 3, index * 3))));
  expect(map.listLayers()[0].config.textLabel[0].field?.name).toBe(field);
});

test('dots keep their size on screen through a zoom', async () => {
  const [map] = createMaps();
  await add(map, TEXT);
  const getRadius = () =>
    map.listLayers().find(({type}) => type === 'point').config.visConfig.radius;
  const before = getRadius();
  await map.send(updateMap({zoom: map.getState().mapState.zoom - 2}));
  expect(getRadius() / before).toBeCloseTo(4, 6);
});

test("style: false leaves kepler.gl's own layers", async () => {
  const [map] = createMaps();
  await add(map, TEXT, {style: false});
  expect(map.listLayers().map(({config}) => config.colorField?.name)).not.toContain('fcode');
  expect(map.listLayers()).toHaveLength(2);
});
