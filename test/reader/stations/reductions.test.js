import {parseKOF} from 'loaders.gl-kof';
import {lines, listWarnings, measureGap, row} from '../../helpers/kof.js';
import {findFeature, openSite, setUpRow, sightRow, TRUTH} from '../../generators/field.js';

const TARGETS = ['P1', 'P2', 'STEEP'];

describe.each(Object.keys(TRUTH))('at the site %s', name => {
  const site = openSite(name);
  const [setUp, sight] = site.setUp('S');
  const details = TARGETS.map(target => sight(target));

  test('points from a known station are within 3 mm at 300 m', () => {
    const rows = [site.given('S'), site.given('T'), setUp, sight('T'), '09 39', ...details];
    const table = parseKOF(site.file(rows));
    site.expectComputed(table, ...TARGETS);
    expect(listWarnings(table)).toEqual([]);
  });

  test('so are a free station and its points', () => {
    const rows = [site.given('T'), site.given('U'), setUp, sight('T'), sight('U'), ...details];
    site.expectComputed(parseKOF(site.file(rows)), 'S', ...TARGETS);
  });
});

const bergen = openSite('bergenInZone33');
const [setUp, sight] = bergen.setUp('S');
const start = [bergen.given('S'), bergen.given('T'), setUp, sight('T')];

test('a sight of 1.7 km keeps its accuracy where the scale changes along it', () => {
  const rows = [bergen.given('S'), bergen.given('FAR'), setUp, sight('FAR'), '09 39', sight('FAR')];
  bergen.expectComputed(parseKOF(bergen.file(rows)), 'FAR');
});

test.each([
  ['degrees', {isDegrees: true}],
  ['feet', {isFeet: true}]
])('a header can set %s, in both faces and blocks', (_, units) => {
  const site = openSite('mountain', units);
  const [setUp, sight] = site.setUp('S');
  const rows = [site.given('S'), site.given('T'), setUp, sight('T', {face: 2})];
  const details = [
    sight('P1', {block: '04'}),
    sight('P2', {block: '04'}),
    sight('STEEP', {face: 2})
  ];
  const table = parseKOF(site.file(rows, details));
  site.expectComputed(table, ...TARGETS);
  expect(listWarnings(table)).toEqual([]);
});

test('a kept grid of a known system has its scale', () => {
  const table = parseKOF(bergen.file(start, sight('P2')), {targetCrs: 'source'});
  const {geometry, properties} = findFeature(table, 'P2');
  const [east, north] = bergen.points.P2.grid;
  expect(Math.hypot(properties.easting - east, properties.northing - north)).toBeLessThan(0.003);
  expect(geometry.coordinates.slice(0, 2)).toEqual([properties.easting, properties.northing]);
});

test('a kept grid without a system has curvature and refraction only', () => {
  const text = lines(
    row({name: 'S', north: 1000, east: 1000, height: 2000}),
    row({name: 'T', north: 1100, east: 1000}),
    setUpRow('S'),
    sightRow('T', [0]),
    sightRow('P', [100, 100, 1000])
  );
  const [east, north, height] = parseKOF(text, {targetCrs: 'source'}).features[2].geometry
    .coordinates;
  expect([east, north]).toEqual([2000, 1000]);
  expect(height).toBeCloseTo(2000 + (0.87 * 1000 ** 2) / (2 * 6_390_000), 3);
});

test("a station without a height gives none, and is reduced from its known points' heights", () => {
  const site = openSite('mountain');
  const [setUp, sight] = site.setUp('S');
  const rows = [site.given('S', {height: null}), site.given('T'), setUp, sight('T'), sight('P2')];
  const {coordinates} = findFeature(parseKOF(site.file(rows)), 'P2').geometry;
  expect(coordinates).toHaveLength(2);
  expect(measureGap(coordinates, site.points.P2.place)).toBeLessThan(0.003);
});

describe('GNSS positions as known points', () => {
  const gnss = name => `45 ${name} 1 ${bergen.points[name].space.map(x => x.toFixed(4)).join(' ')}`;

  test.each([
    ['no grid', []],
    ['a grid', [bergen.header]]
  ])('give ellipsoidal heights, in a file with %s', (_, header) => {
    const table = parseKOF(lines(header, gnss('S'), gnss('T'), setUp, sight('T'), sight('P2')));
    const {geometry, properties} = findFeature(table, 'P2');
    bergen.expectAt(geometry.coordinates, 'P2', 35);
    expect(properties.heightType).toBe('ellipsoidal');
    expect(properties.northing === null).toBe(header.length === 0);
    expect(listWarnings(table)).toEqual([]);
  });

  test('give no height to a free station that has an ordinary one', () => {
    const table = parseKOF(
      bergen.file(gnss('T'), bergen.given('U'), setUp, sight('T'), sight('U'))
    );
    bergen.expectComputed(table, 'S');
    expect(table.metadata.stations[0].residuals[0].height).toBeNull();
    expect(listWarnings(table)).toEqual([]);
  });
});

test('known points serve a joined file in another system and other units', () => {
  const [setUp, sight] = openSite('bergenInZone33', {isDegrees: true}).setUp('S');
  const header = openSite('stavanger', {isDegrees: true}).header;
  const [east, north] = [297_200, 6_700_500];
  const second = [header, row({name: 'X', east, north}), setUp, sight('T'), sight('P2')];
  const table = parseKOF(bergen.file(bergen.given('S'), bergen.given('T'), second));
  bergen.expectComputed(table, 'P2');
  expect(Math.abs(findFeature(table, 'P2').properties.easting - east)).toBeLessThan(1000);
});
