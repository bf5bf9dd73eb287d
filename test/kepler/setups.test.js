import {readFileSync} from 'node:fs';
import {addDataToMap} from '@kepler.gl/actions';
import {LayerClasses} from '@kepler.gl/layers';
import {parse, parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {createKofVisState, kofToMapPayload} from 'loaders.gl-kof/kepler';
import {point, survey} from '../browser/layers-surveys.js';
import {createMaps} from './store.js';

const SAMPLE = readFileSync('examples/kepler/sample.kof', 'latin1');
const readRows = map => map.listDatasets()[0].dataContainer.flattenData();

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());
const listWarnings = () => warn.mock.calls.flat().filter(text => /KOF/.test(text));

test('with the middleware, a drop keeps the heights of lines and logs nothing', async () => {
  const [map] = createMaps();
  await map.drop({'a.kof': SAMPLE, 'b.kof': SAMPLE});
  for (const label of ['a.kof', 'b.kof']) {
    const [plot] = map.readColumn(label, '_geojson');
    expect(plot.properties.heights[0]).toBe(800.888);
  }
  expect(listWarnings()).toEqual([]);
});

test('another caller that asks for metadata gets heights, and no sizes', async () => {
  const options = {metadata: true, json: {jsonpaths: ['$.features']}};
  const features = [];
  for await (const batch of await parseInBatches(new File([SAMPLE], 'a.kof'), KOFLoader, options))
    features.push(...batch.features);
  expect(features).toEqual(parseKOF(SAMPLE).features);
});

describe('the loader alone', () => {
  test('gives flat geometry and keeps `height`, with one warning for all files', async () => {
    const [map] = createMaps(null);
    await map.drop({'a.kof': SAMPLE, 'b.kof': SAMPLE});
    const [plot, bolt] = map.readColumn('b.kof', '_geojson');
    expect(plot.geometry.coordinates[0].map(({length}) => length)).toEqual([2, 2, 2, 2, 2, 2]);
    expect(bolt.geometry.coordinates).toHaveLength(2);
    expect(map.readColumn('b.kof', 'height')[1]).toBe(800.888);
    expect(listWarnings()).toEqual([
      expect.stringMatching(/names and heights, labels.*createKofMiddleware/)
    ]);
  });

  test.each([50, 5000, 500_000])('sizes the dots for a site of %d m', async metres => {
    const [map] = createMaps(null);
    await map.drop({'a.kof': survey(point('A', 'X', 0, 0), point('B', 'X', 0, metres))});
    const [radius] = map.readColumn('a.kof', 'radius');
    expect(radius / metres).toBeCloseTo(0.005, 3);
  });
});

describe('createKofVisState', () => {
  test('gives a drop and addDataToMap the same rows', async () => {
    const visState = createKofVisState(LayerClasses);
    const [[dropped], [added]] = [1, 2].map(() => createMaps({}, ['map'], visState));
    await dropped.drop({'a.kof': SAMPLE});
    const table = await parse(SAMPLE, KOFLoader, visState.loadOptions);
    await added.send(addDataToMap(kofToMapPayload(table)));
    expect(readRows(dropped)).toHaveLength(65);
    expect(readRows(added)).toEqual(readRows(dropped));
  });

  test('passes options on to the loader', async () => {
    const visState = createKofVisState(LayerClasses, {vertices: false, sourceCrs: 'EPSG:25833'});
    const [map] = createMaps({}, ['map'], visState);
    await map.drop({'a.kof': SAMPLE});
    expect(readRows(map)).toHaveLength(23);
    expect(map.listDatasets()[0].metadata.kof.crs.id).toBe('EPSG:25833');
  });
});

test.each([
  ['geojson-table', []],
  ['arrow-table', [expect.stringContaining('KOFArrowLoader')]],
  ['object-row-table', [expect.stringContaining('KOFArrowLoader')]]
])('kof.shape %s gives a GeoJSON table, and warns of any other shape', async (shape, warnings) => {
  const table = await parse(SAMPLE, KOFLoader, {kof: {shape}});
  expect([table.shape, listWarnings()]).toEqual(['geojson-table', warnings]);
  await parseInBatches(new File([SAMPLE], 'a.kof'), KOFLoader, {kof: {shape}});
  expect(listWarnings()).toEqual([...warnings, ...warnings]);
});
