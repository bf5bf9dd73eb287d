import {parseKOF} from 'loaders.gl-kof';
import proj4 from 'proj4';
import {catchError, header, lines, listWarnings, measureGap, row} from '../helpers/kof.js';

const OSLO = [10.75, 59.913];
const TROMSO = [18.96, 69.65];
const HAMAR = [11.07, 60.795];
const GRIDS = {
  ntm10: '+proj=tmerc +lat_0=58 +lon_0=10.5 +k=1 +x_0=100000 +y_0=1000000 +ellps=GRS80',
  ...Object.fromEntries(
    [29, 32, 33, 35].map(zone => [zone, `+proj=utm +zone=${zone} +ellps=GRS80`])
  )
};

function rowAt(place, grid) {
  const [east, north] = proj4(GRIDS[grid], place);
  return row({east, north});
}
const readCrs = (text, options) => parseKOF(lines(text), options).metadata.crs;

test.each([
  ['Ålesund', [6.155, 62.472], 32],
  ['Leirvik', [5.5, 59.78], 32],
  ['Ågotnes', [5.02, 60.405], 32],
  ['Utsira', [4.885, 59.305], 32],
  ['Bergen', [5.324, 60.393], 32],
  ['Bergen', [5.324, 60.393], 33],
  ['Oslo', OSLO, 32],
  ['Oslo', OSLO, 33],
  ['Trondheim', [10.395, 63.43], 33],
  ['Røst', [12.11, 67.517], 33],
  ['Tromsø', [18.957, 69.649], 33],
  ['Kirkenes', [30.045, 69.727], 35],
  ['Vardø', [31.11, 70.37], 35],
  ['Longyearbyen', [15.64, 78.22], 33]
])('a site in %s at %j is found in zone %d, and named', (place, position, zone) => {
  const {crs, warnings} = parseKOF(lines(rowAt(position, zone))).metadata;
  expect(crs).toMatchObject({id: `EPSG:258${zone}`, source: 'inferred', place});
  expect(warnings[0].message).toContain(`near ${place}`);
});

test('each other candidate is listed with its place', () => {
  const {crs, warnings} = parseKOF(lines(rowAt([5.07, 60.795], 32))).metadata;
  const [other] = crs.places;
  expect(crs.candidates).toEqual(crs.places.map(({id}) => id));
  expect(other).toMatchObject({id: 'EPSG:25833', place: 'Hamar'});
  expect(measureGap([other.longitude, other.latitude], HAMAR)).toBeLessThan(0.01);
  expect(warnings[0].message).toContain('(EPSG:25833) near Hamar');
});

test('a list of places over the country is read in the zone that holds them all', () => {
  const places = [OSLO, HAMAR, [11.56, 60.88], [5.32, 60.39], [14.4, 67.28]];
  expect(readCrs(places.map(place => rowAt(place, 33))).id).toBe('EPSG:25833');
});

test('an unused zone that puts the site out at sea is no candidate', () => {
  expect(readCrs(rowAt(OSLO, 32)).candidates).toEqual([]);
});

test('Jan Mayen in its own zone is a candidate', () => {
  const text = rowAt([-8.5, 70.98], 29);
  expect(readCrs(text).candidates).toContain('EPSG:25829');
  expect(readCrs(text, {near: [-8.7, 70.9]}).id).toBe('EPSG:25829');
});

test.each([
  ['at the shore', [8.0, 58.13], 33],
  ['abroad', [10.2, 56.15], 32]
])('a zone in a sentence is followed %s', (_, position, zone) => {
  expect(readCrs([` 00 Trolig UTM${zone}`, rowAt(position, zone)])).toMatchObject({
    id: `EPSG:258${zone}`,
    source: 'comment'
  });
});

test('far from any town the place is null', () => {
  expect(readCrs([header(22), rowAt([3, 57], 32)]).place).toBeNull();
});

test('a file of GNSS rows has a place too', () => {
  const gnss = ' 35 P1         8751      59.913000000  10.750000000     60.000';
  expect(readCrs(gnss)).toMatchObject({source: 'gnss', place: 'Oslo'});
});

describe('near', () => {
  test('settles an NTM zone, an NGO axis and a less likely UTM zone, as a guess', () => {
    const near = [10.7, 59.93];
    const ngo = row({north: 213000, east: 1500});
    expect(readCrs(rowAt(OSLO, 'ntm10'), {near})).toMatchObject({
      id: 'EPSG:5110',
      source: 'inferred'
    });
    expect(readCrs(ngo, {near})).toMatchObject({id: 'EPSG:27393', place: 'Oslo'});
    expect(readCrs(rowAt([11.3, 60.39], 33), {near}).id).toBe('EPSG:25833');
    expect(readCrs(rowAt([11.3, 60.39], 33)).id).toBe('EPSG:25832');
  });

  test.each([
    ['between two zones', [10.35, 59.913]],
    ['over 100 km from all', [10.75, 61.2]]
  ])('settles nothing %s', (_, near) => {
    expect(catchError(() => readCrs(rowAt(OSLO, 'ntm10'), {near})).code).toBe('crs-unknown');
  });

  test('loses to the file, and with inferCrs off only orders the candidates', () => {
    const text = rowAt(OSLO, 'ntm10');
    const near = [9.75, 59.913];
    expect(readCrs([header(210), text], {near}).id).toBe('EPSG:5110');
    expect(catchError(() => readCrs(text, {near, inferCrs: false})).candidates[0]).toBe(
      'EPSG:5109'
    );
  });
});

describe('crs-unknown', () => {
  test('names the town of each candidate, and no code to copy', () => {
    const {message, places} = catchError(() => readCrs(rowAt(OSLO, 'ntm10')));
    expect(places.find(({id}) => id === 'EPSG:5110').place).toBe('Oslo');
    expect(message).toContain('(EPSG:5110) near Oslo');
    expect(message).not.toMatch(/\.kof/);
  });

  test('has a remedy that works', () => {
    const {crs} = parseKOF(lines(rowAt(OSLO, 'ntm10')), {fileName: 'felt epsg5110.kof'}).metadata;
    expect(crs).toMatchObject({source: 'file-name', place: 'Oslo'});
  });

  test.each([
    [42.5, 8.5],
    [60.25, 10.125]
  ])('calls %d, %d a local grid', (north, east) => {
    const {message, candidates} = catchError(() => readCrs(row({north, east})));
    expect([message, candidates]).toEqual([expect.stringContaining('local grid'), []]);
  });

  test('suggests degrees for numbers that are a place in Norway to many decimals', () => {
    const {places} = catchError(() => readCrs(row({north: '59.9130012', east: '10.7500034'})));
    expect(places).toMatchObject([{id: 'EPSG:4258', place: 'Oslo'}]);
  });
});

describe('a named system that misses Norway', () => {
  test.each([
    ['K.sys puts it in Sweden', [header(23), rowAt(OSLO, 32)], {}, 'EPSG:25833'],
    ['K.sys puts it in the sea', [header(22), rowAt(OSLO, 33)], {}, 'EPSG:25832'],
    ['K.sys puts it just off the coast', [header(22), rowAt([10.81, 59.92], 33)], {}, 'EPSG:25832'],
    ['an NTM zone is wrong', [header(213), rowAt(OSLO, 'ntm10')], {}, 'EPSG:5113'],
    ['the file name is wrong', [rowAt(OSLO, 32)], {fileName: 'utm33.kof'}, 'EPSG:25833'],
    ['defaultCrs is wrong', [rowAt(OSLO, 32)], {defaultCrs: 'EPSG:25833'}, 'EPSG:25833'],
    ['a PROJ string is wrong', [rowAt(OSLO, 32)], {sourceCrs: GRIDS[33]}, GRIDS[33]]
  ])('stands, with the other place, when %s', (_, rows, options, id) => {
    const {crs, warnings} = parseKOF(lines(rows), options).metadata;
    expect(crs.id).toBe(id);
    expect(warnings).toMatchObject([
      {code: 'outside-crs-area', message: expect.stringContaining('near Oslo')}
    ]);
  });

  test('names first a town that the outline lacks', () => {
    const [{message}] = parseKOF(lines(header(22), rowAt(TROMSO, 33))).metadata.warnings;
    expect(message).toContain('in Norway in EUREF89 UTM 33 (EPSG:25833) near Tromsø');
  });

  test.each([
    ['on a skerry', [header(22), rowAt([4.63, 61.29], 32)], {}],
    ['in Denmark', [header(22), rowAt([10.2, 56.15], 32)], {}],
    ['in a foreign system', [' 00 SWEREF99 TM', rowAt([16.5, 59.6], 33)], {sourceCrs: GRIDS[33]}]
  ])('is no fault %s', (_, rows, options) => {
    expect(listWarnings(parseKOF(lines(rows), options))).toEqual([]);
  });
});

test('a conflict names both places', () => {
  const text = lines(header(22), rowAt([5.07, 60.795], 32));
  const [{message}] = parseKOF(text, {fileName: 'utm33.kof'}).metadata.warnings;
  expect(message).toMatch(/25832\) near \w+.*25833\), which puts the site near Hamar/);
});

describe("the writer's comment on a guess", () => {
  const mark = ' 00 K.sys 23 is a guess. Check the place, then delete this row.';
  const site = rowAt([11.3, 60.39], 33);

  test('keeps the system, and makes it a guess again', () => {
    const table = parseKOF(lines(header(23), mark, site));
    expect(table.metadata.crs).toMatchObject({id: 'EPSG:25833', source: 'inferred'});
    expect(table.metadata.crs.candidates).toContain('EPSG:25832');
    expect(listWarnings(table)).toEqual(['crs-inferred 3']);
  });

  test.each([
    ['K.sys is corrected', header(22), {}, 'header'],
    ['sourceCrs chooses another', header(23), {sourceCrs: 'EPSG:25832'}, 'option']
  ])('lapses when %s', (_, first, options, source) => {
    const table = parseKOF(lines(first, mark, site), options);
    expect(table.metadata.crs).toMatchObject({id: 'EPSG:25832', source});
    expect(listWarnings(table)).toEqual([]);
  });
});
