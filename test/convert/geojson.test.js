import {parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {at, catchError, listNames, listWarnings, survey} from '../helpers/kof.js';
import {closeTo, HEIGHTS, PLACES, SITE, write} from './site.js';

const feature = (type, coordinates, properties = {name: 'A'}) => ({
  type: 'Feature',
  geometry: {type, coordinates},
  properties
});
const named = name => ({crs: {type: 'name', properties: {name}}});
const read = (features, members, options) =>
  readSurvey(JSON.stringify({type: 'FeatureCollection', ...members, features}), options);
const [A, B, C, D] = PLACES[4326];

describe('reading', () => {
  test('long names are kept, and properties that are not read are named', () => {
    const properties = {navn: 'Grensemerke nordøst', kode: 7, eier: 'NN', height: 12};
    const {features, metadata} = read([feature('Point', A, properties)]);
    expect(features).toMatchObject([
      {geometry: {coordinates: A}, properties: {name: properties.navn, fcode: '7', height: null}}
    ]);
    expect(metadata).toMatchObject({
      crs: {id: 'EPSG:4326'},
      columns: {name: 'navn', fcode: 'kode'},
      unreadColumns: ['eier', 'height'],
      warnings: []
    });
  });

  test.each([
    ['urn:ogc:def:crs:EPSG::5105', 5105, null],
    ['EPSG:5945', 5105, 'NN2000'],
    ['EPSG:25832+5776', 25832, 'NN1954'],
    ['urn:ogc:def:crs:OGC:1.3:CRS84', 4326, null]
  ])('the crs member %s is honoured', (name, epsg, heightDatum) => {
    const {features, metadata} = read([feature('Point', PLACES[epsg][0])], named(name));
    expect(features[0].geometry.coordinates).toEqual(closeTo(A, 8));
    expect(metadata).toMatchObject({crs: {id: `EPSG:${epsg}`}, heightDatum, warnings: []});
  });

  test('a system that is not known is refused, and a grid without one is guessed', () => {
    const features = [feature('Point', PLACES[25832][0])];
    expect(catchError(() => read(features, named('EPSG:3006'))).code).toBe('crs-unsupported');
    const table = read(features, named('Kommunalt'), {sourceCrs: 'EPSG:25832'});
    expect(table.features[0].geometry.coordinates).toEqual(closeTo(A, 8));
    expect(listWarnings(read(features))).toEqual(['crs-inferred 1']);
  });

  test('every part and every hole is kept, and what has no geometry is told', () => {
    const table = read([
      feature('MultiPoint', [A, B]),
      feature('MultiLineString', [
        [A, B],
        [C, D]
      ]),
      feature('MultiPolygon', [
        [
          [A, B, C, A],
          [A, B, D, A]
        ]
      ]),
      {type: 'Feature', geometry: null, properties: {name: 'TOM'}}
    ]);
    expect(table.features.map(({geometry}) => geometry)).toEqual([
      {type: 'Point', coordinates: A},
      {type: 'Point', coordinates: B},
      {type: 'LineString', coordinates: [A, B]},
      {type: 'LineString', coordinates: [C, D]},
      {type: 'Polygon', coordinates: [[A, B, C, A]]},
      {type: 'LineString', coordinates: [A, B, D, A]}
    ]);
    expect(table.metadata.warnings.map(({message}) => message)).toEqual([
      expect.stringMatching(/hole.*feature 3/),
      expect.stringMatching(/feature 4 \("TOM"\)/)
    ]);
  });

  test('degrees become the UTM zone of the site in KOF', () => {
    const table = parseKOF(write(read([feature('Point', A)]), {format: 'kof'}).bytes);
    const {easting, northing} = table.features[0].properties;
    expect([easting, northing]).toEqual(PLACES[25832][0]);
  });
});

describe('writing', () => {
  test.each([
    [undefined, 4326, 8, []],
    ['EPSG:5105', 5105, 3, ['crs-not-named']]
  ])('with targetCrs %s, geometry, northing and easting agree', (targetCrs, epsg, digits, told) => {
    const {text, codes} = write(parseKOF(SITE), {format: 'geojson', targetCrs});
    const [polygon, point] = JSON.parse(text).features;
    const expected = PLACES[epsg].map((place, index) =>
      closeTo([...place, HEIGHTS[index]], digits)
    );
    expect(polygon.geometry.coordinates).toEqual([[...expected.slice(0, 3), expected[0]]]);
    expect(point.geometry.coordinates).toEqual(expected[3]);
    const points = [...polygon.measuredPoints, point.properties];
    expect(points.map(each => [each.easting, each.northing, each.height])).toEqual(expected);
    expect(codes).toEqual(told);
  });

  test.each([false, true])('our own comes back with its curves, with vertices: %s', vertices => {
    const arc = [
      [0, 0],
      [10, 4],
      [20, 0]
    ].map(([x, y], n) => at(x, y, {name: `B${n}`, tail: '   ok'}));
    const table = parseKOF(survey(' 09 93', arc, ' 09 99', at(5, 5)), {vertices});
    const back = readSurvey(write(table, {format: 'geojson', targetCrs: 'EPSG:25832'}).bytes);
    expect(listNames(back)).toEqual(listNames(table));
    expect(back.metadata.unreadColumns).toEqual([]);
    expect(write(back, {format: 'kof', header: false}).text).toBe(
      write(table, {format: 'kof', header: false}).text
    );
  });
});
