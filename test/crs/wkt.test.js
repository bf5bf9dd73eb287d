import {readFileSync} from 'node:fs';
import {encodeSync} from '@loaders.gl/core';
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {LATITUDE, lines, LONGITUDE, measureGap, row, survey} from '../helpers/kof.js';

/** As `projinfo` prints them. */
const WKT = JSON.parse(readFileSync('test/data/wkt.json', 'utf8'));
const NGO_ROW = row({north: 222357.9, east: -14987.6});
const NGO_PLACE = [10.449510858, 59.996821185];

// The places are by `cs2cs`, with the shifts EPSG:1139 for ED50 and EPSG:1654 for NGO1948.
test.each([
  ['ED50 UTM 32, ESRI', row({north: 6642681.51, east: 597868.381}), [10.748461273, 59.908157364]],
  ['NGO axis III, ESRI', NGO_ROW, NGO_PLACE],
  ['NGO axis III from Greenwich, ESRI', NGO_ROW, NGO_PLACE],
  ['NGO axis III, WKT2', NGO_ROW, NGO_PLACE],
  ['Oslo town grid, ESRI', row({north: 2000, east: 1500}), [10.744916609, 59.930871256]]
])('%s gets its shift from the name of its datum', (name, position, place) => {
  const {features, metadata} = parseKOF(lines(position), {sourceCrs: WKT[name]});
  expect(measureGap(features[0].geometry.coordinates, place)).toBeLessThan(0.001);
  expect(metadata.warnings).toEqual([]);
});

test.each([
  ['UTM 32 + NN2000, ESRI', 'NN2000'],
  ['UTM 32 + NN54, GDAL', 'NN1954'],
  ['UTM 32 + NN2000, WKT2', 'NN2000']
])('%s gives its height system', (name, heightDatum) => {
  const {features, metadata} = parseKOF(lines(row()), {sourceCrs: WKT[name]});
  expect(measureGap(features[0].geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.001);
  expect(metadata.heightDatum).toBe(heightDatum);
});

test('a .prj text of a built-in system is written with its K.sys', () => {
  const kof = {targetCrs: WKT['ED50 UTM 32, ESRI']};
  const {features, metadata} = parseKOF(encodeSync(parseKOF(survey(row())), KOFWriter, {kof}));
  expect(metadata.header.coordinateSystem).toBe(32);
  expect(measureGap(features[0].geometry.coordinates, [LONGITUDE, LATITUDE])).toBeLessThan(0.002);
});
