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
  test('long names are kept, and properties that are not interpreted are named', () => {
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

  test('every part and every hole is kept, and what has no geometry is reported', () => {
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

describe('properties', () => {
  const listFields = ({schema}) => schema.fields.slice(6).map(({name, type}) => `${name} ${type}`);

  test('each is kept with its type, and is listed in the schema', () => {
    const first = {name: 'A', gnr: 12, bnr: '007', ok: true, tags: ['a'], eier: null, mix: 1};
    const table = read([feature('Point', A, first), feature('Point', B, {eier: 'NN', mix: 'x'})]);
    expect(table.features[0].properties).toMatchObject(first);
    expect(listFields(table)).toEqual([
      ...['gnr float64', 'bnr utf8', 'ok bool', 'tags utf8', 'eier utf8', 'mix utf8']
    ]);
  });

  test('a name that is taken gets a suffix', () => {
    const text = '{"height":35,"height_2":1,"length":"3 m","index":4,"__proto__":{"a":1}}';
    const [{properties}] = read([feature('LineString', [A, B], JSON.parse(text))]).features;
    expect(properties).toMatchObject({height: null, height_2: 1, height_3: 35, index_2: 4});
    expect(properties).toMatchObject({length_2: '3 m', __proto___2: {a: 1}});
    expect(properties.a).toBeUndefined();
  });

  test('a long line with many properties is not refused', () => {
    const positions = Array.from({length: 20_000}, (_, index) => [A[0] + index / 1e7, A[1]]);
    const many = Object.fromEntries(
      Array.from({length: 40}, (_, index) => [`felt${index}`, index])
    );
    expect(read([feature('LineString', positions, many)]).features[0].properties).toMatchObject(
      many
    );
  });

  test('lineNumber does not make a file ours, so the height of a mast is not its Z', () => {
    const mast = feature('Point', A, {name: 'M1', lineNumber: 4, height: 35, layer: 'nett'});
    const [ours] = JSON.parse(write(parseKOF(SITE), {format: 'geojson'}).text).features;
    for (const features of [[mast], [ours, mast]]) {
      expect(read(features).features.at(-1)).toMatchObject({
        geometry: {coordinates: A},
        properties: {height: null, height_2: 35, lineNumber_2: 4, layer_2: 'nett'}
      });
    }
    const chosen = read([mast], {}, {columns: {height: 'height'}});
    expect(chosen.features[0].geometry.coordinates).toEqual([...A, 35]);
  });

  test('our first release left out each null, and its files are ours too', () => {
    const point = {name: 'P1', fcode: '', lineNumber: 2, height: 57.25, pdop: 1.4};
    const line = {name: 'L1', fcode: '7', lineNumber: 4, length: 12, layer: 'VA'};
    const table = read([
      feature('Point', [...A, 57.25], point),
      feature('LineString', [A, B], line)
    ]);
    expect(listFields(table)).toEqual(['length float64', 'pdop float64', 'layer utf8']);
    expect(table.features[0].properties.height).toBe(57.25);
  });

  test('an id names a feature that has no name, and is kept beside a name', () => {
    const table = read([
      {...feature('Point', A, {name: 'A'}), id: 7},
      {...feature('Point', B, {name: null}), id: 'B'}
    ]);
    expect(listNames(table)).toEqual(['A', 'B']);
    expect(table.features.map(({properties}) => properties.id)).toEqual([7, undefined]);
  });

  test('what another program adds to our file is kept, and changes no name', () => {
    const {features} = JSON.parse(write(parseKOF(SITE), {format: 'geojson'}).text);
    features.forEach((each, index) => {
      each.id = index;
      Object.assign(each.properties, {status: 'ferdig', pdop: null});
    });
    features[1].properties.name = '';
    const table = read(features);
    expect(listNames(table)[1]).toBe('');
    expect(table.features.map(({properties}) => properties.status)).toEqual(['ferdig', 'ferdig']);
    expect(table.metadata.unreadColumns).toEqual(['status']);
  });
});

describe('a sequence', () => {
  const collection = (position, members) => ({
    type: 'FeatureCollection',
    ...members,
    features: [feature('Point', position)]
  });

  describe.each(['', '\x1e'])('with the separator %j', separator => {
    const join = records => records.map(each => `${separator}${JSON.stringify(each)}\n`).join('');

    test('may hold collections, each in its own system', () => {
      const records = [collection(PLACES[5105][0], named('EPSG:5105')), collection(B)];
      const {features, metadata} = readSurvey(join([...records, feature('Point', C)]));
      expect(features.map(({geometry}) => geometry.coordinates)).toEqual(
        [A, B, C].map(place => closeTo(place, 8))
      );
      expect(metadata.parts.map(({crs}) => crs)).toEqual(['EPSG:5105', 'EPSG:4326']);
    });

    test('loses only its last record, wherever that is cut off', () => {
      const records = ['Bjørk', 'Søyle'].map(name => feature('Point', A, {name}));
      const bytes = Buffer.from(join(records));
      for (let lost = 2; lost < 60; lost++) {
        const table = readSurvey(bytes.subarray(0, -lost));
        expect(listNames(table)).toEqual(['Bjørk']);
        expect(listWarnings(table)).toContain('bad-row 2');
      }
    });
  });

  test('is not what a cut-off collection with a feature on each line is', () => {
    const text = `{"type":"FeatureCollection","features":[\n${JSON.stringify(feature('Point', A))}\n`;
    expect(catchError(() => readSurvey(text)).message).toMatch(/damaged or cut off/);
  });
});

describe('writing', () => {
  test.each([
    [undefined, 4326, 8, []],
    ['EPSG:5105', 5105, 3, ['crs-not-named']]
  ])(
    'with targetCrs %s, geometry, northing and easting agree',
    (targetCrs, epsg, digits, wanted) => {
      const {text, codes} = write(parseKOF(SITE), {format: 'geojson', targetCrs});
      const [polygon, point] = JSON.parse(text).features;
      const expected = PLACES[epsg].map((place, index) =>
        closeTo([...place, HEIGHTS[index]], digits)
      );
      expect(polygon.geometry.coordinates).toEqual([[...expected.slice(0, 3), expected[0]]]);
      expect(point.geometry.coordinates).toEqual(expected[3]);
      const points = [...polygon.measuredPoints, point.properties];
      expect(points.map(each => [each.easting, each.northing, each.height])).toEqual(expected);
      expect(codes).toEqual(wanted);
    }
  );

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
