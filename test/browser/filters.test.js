import {parseKOF} from 'loaders.gl-kof';
import {eventually} from '../helpers/browser.js';
import {SAMPLE} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();
const {features, bbox} = parseKOF(SAMPLE, {vertices: true});
const [west, south, east, north] = bbox;
/** About ten metres, in degrees. */
const MARGIN = 0.0001;

const isPoint = ({geometry}) => geometry.type === 'Point';
const identify = ({geometry, properties}) => `${geometry.type} ${properties.lineNumber}`;
const listLongitudes = ({geometry: {type, coordinates}}) =>
  ({Point: [coordinates], LineString: coordinates, Polygon: coordinates[0]})[type].map(([x]) => x);

/** The features that the layers hand to the GPU, and that it keeps. */
async function listDrawn() {
  const rows = await app.readMap(({visState: {datasets, layerData}}) => {
    const {filterRange} = Object.values(datasets)[0].gpuFilter;
    const isInRange = (value, channel) =>
      value >= filterRange[channel][0] && value <= filterRange[channel][1];
    return layerData.flatMap(({data, getFilterValue}) =>
      data
        .filter(item => getFilterValue(item).every(isInRange))
        .map(item => item.index ?? item.properties.index)
    );
  });
  return rows.sort((a, b) => a - b).map(row => features[row]);
}

async function expectKept(kept) {
  expect((await listDrawn()).map(identify)).toEqual(kept.map(identify));
  const exported = JSON.parse((await app.download('Export GeoJSON')).bytes).features;
  expect(exported.map(identify).sort()).toEqual(kept.map(identify).sort());
}

/** Draws a polygon over all that is west of a longitude, and chooses both layers for it. */
async function filterWestOf(longitude) {
  const [left, bottom, top] = [west - MARGIN, south - MARGIN / 2, north + MARGIN / 2];
  const ring = [left, longitude, longitude, left, left].map((x, index) => [
    x,
    index === 2 || index === 3 ? top : bottom
  ]);
  const geometry = {type: 'Polygon', coordinates: [ring]};
  let feature = {type: 'Feature', id: 'drawn', properties: {isClosed: true}, geometry};
  for (const id of await app.readMap(map => map.visState.layers.map(layer => layer.id))) {
    await app.dispatch('SET_POLYGON_FILTER_LAYER', {layer: {id}, feature});
    feature = await app.readMap(map => map.visState.filters.at(-1).value);
  }
}

/** How far right the map is green. Both the stream in the east and the pond in the west are. */
async function findGreenEdge() {
  const pixels = (await app.findDrawing()).filter(({color}) => {
    const [red, green, blue] = color.split(',').map(Number);
    return green > red && red > blue;
  });
  expect(pixels.length).toBeGreaterThan(0);
  return Math.max(...pixels.map(({x}) => x));
}

test('the map and the export keep the same features of the sample', async () => {
  await app.startDrawing();
  await app.clear();
  await app.show({'site.kof': SAMPLE});
  await app.openTab('Export');
  await app.choose('GeoJSON');
  const [dataId] = await app.readMap(map => Object.keys(map.visState.datasets));
  await app.dispatch('CREATE_OR_UPDATE_FILTER', {id: 'untouched', dataId, field: 'height'});
  await filterWestOf(east + MARGIN);
  await expectKept(features);
  const streamEdge = await eventually(findGreenEdge);

  const middle = (west + east) / 2;
  await app.dispatch('REMOVE_FILTER', {idx: 1});
  await filterWestOf(middle);
  const kept = features.filter(feature => Math.min(...listLongitudes(feature)) < middle);
  await expectText(app.tab, `The filters show ${kept.filter(isPoint).length} of 55 points`);
  await expectKept(kept);
  await eventually(async () => expect(await findGreenEdge()).toBeLessThan(streamEdge - 200));
});
