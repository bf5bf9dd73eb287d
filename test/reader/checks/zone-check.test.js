import {parseKOF} from 'loaders.gl-kof';
import {describeKofProblem} from '../../../src/problems/describe.ts';
import {header, lines, listWarnings, row} from '../../helpers/kof.js';
import {LANE_OPENING, readAllWays} from '../read-all-ways.js';

// East and north of some places, by `cs2cs EPSG:4258 EPSG:25832` and `EPSG:25833`.
const UTM32 = {
  stavanger: [312015, 6541310],
  oslo: [597868, 6642682],
  trondheim: [569864, 7034263],
  ekofisk: [144274, 6282313],
  haugesund: [288328, 6591642]
};
const UTM33 = {
  tromso: [653597, 7731822],
  bodo: [474140, 7462719],
  moss: [253887, 6595966],
  oslo: [262410, 6649018],
  bergen: [-32254, 6734075],
  kirkenes: [1076794, 7807337],
  utsira: [-74737, 6618393],
  rost: [376296, 7492244],
  traena: [370554, 7378659],
  longyearbyen: [514358, 8682999],
  nyAlesund: [434165, 8762777],
  bjornoya: [619236, 8271834],
  janMayen: [-343222, 8038219],
  kongsvinger: [333666, 6676351],
  charlottenberg: [348883, 6641128]
};

const site = ([east, north], length = 3) =>
  Array.from({length}, (_, index) =>
    row({name: `P${index}`, east: east + index, north: north + 2 * index})
  );

test.each([
  ['a second site', [site(UTM32.stavanger), site(UTM33.tromso)], [5]],
  ['a larger second site', [site(UTM32.stavanger), site(UTM33.tromso, 40)], [5]],
  ['a smaller first site', [site(UTM33.tromso), site(UTM32.stavanger, 40)], [2]],
  ['a larger first site', [site(UTM33.tromso, 40), site(UTM32.stavanger)], [2]],
  ['each of two sites', [site(UTM32.oslo), site(UTM33.bodo), site(UTM33.tromso)], [5, 8]],
  ['a site below the sample', [LANE_OPENING, site(UTM33.bodo, 9)], [1012]],
  ['a town that lands just off the first site', [site(UTM32.haugesund), site(UTM33.moss)], [5]],
  ['the second of two points', [site(UTM32.oslo, 1), site(UTM33.bodo, 1)], [3]]
])('%s in another zone is reported on its first row', async (_, sites, rows) => {
  const table = await readAllWays(lines(header(22), ...sites));
  expect(listWarnings(table)).toEqual(rows.map(line => `outside-crs-area ${line}`));
});

test.each([
  ['a guess', [], {}],
  ['a comment', [' 00 EUREF89 UTM32'], {}],
  ['an option', [], {sourceCrs: 'EPSG:25832'}]
])('the warning names the point and the other place, under %s', (_, above, options) => {
  const {metadata} = parseKOF(lines(above, site(UTM32.oslo, 30), site(UTM33.bodo)), options);
  const warning = metadata.warnings.find(({code}) => code === 'outside-crs-area');
  expect(warning.line).toBe(above.length + 31);
  expect(warning.message).toMatch(/"P0".*EPSG:25833\) near Bodø/);
  expect(describeKofProblem(warning, {language: 'nb'})).toMatch(/«P0».*Bodø/);
});

test.each([
  ['two towns', 22, [site(UTM32.stavanger), site(UTM32.trondheim)]],
  ['a town and an oil field', 22, [site(UTM32.stavanger), site(UTM32.ekofisk)]],
  ['both sides of the border', 23, [site(UTM33.kongsvinger), site(UTM33.charlottenberg)]],
  ['the Arctic', 23, [site(UTM33.tromso), site(UTM33.longyearbyen), site(UTM33.nyAlesund)]],
  ['a nationwide list', 23, Object.values(UTM33).map(place => site(place, 1))]
])('a file of %s gets no warning', (_, code, sites) => {
  expect(listWarnings(parseKOF(lines(header(code), ...sites)))).toEqual([]);
});

test('one far point is only an outlier', () => {
  const text = lines(header(22), site(UTM32.oslo, 5), site(UTM33.bodo, 1));
  expect(listWarnings(parseKOF(text))).toEqual(['outlier 7']);
});

test('a file that is all in another zone gets one warning', () => {
  const text = lines(header(22), site(UTM33.tromso), site(UTM33.bodo));
  expect(listWarnings(parseKOF(text))).toEqual(['outside-crs-area 2']);
});
