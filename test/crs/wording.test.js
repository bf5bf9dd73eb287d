import {parseKOF} from 'loaders.gl-kof';
import {catchError, header, lines, listWarnings, row} from '../helpers/kof.js';

/** On land in Norway both in zone 32 (Nordhordland) and in zone 33 (Hedmarken). The guess is 32. */
const AMBIGUOUS = row({north: 6745802.822, east: 296128.765});
/** In zone 32. Zone 33 would put it in Sweden. */
const OSLO = row({north: 6642681.51, east: 597868.381});
const NTM_ROW = row({north: 1212789.515, east: 113987.851});
const NGO_ROW = row({north: 222357.9, east: -14987.6});

const comment = text => text.split('\n').map(each => ` 00 ${each}`);
const parse = (text, position = AMBIGUOUS, options = {}) =>
  parseKOF(lines(comment(text), position), options).metadata;

/** Such as "25833 crs-conflict". */
function read(...given) {
  const {crs, warnings} = parse(...given);
  return [crs.id.slice(5), ...[...new Set(warnings.map(({code}) => code))].sort()].join(' ');
}

describe('a statement', () => {
  test.each([
    'utm 33n',
    'UTM-sone: 33',
    'UTM (sone 33)',
    'UTM, zone 33V',
    'Sone 33 UTM',
    'EUREF89 sone 33',
    'EUREF89 33N',
    'Euref89UTM33',
    'UTM EUREF89 33',
    'EUREF89 (WGS84) UTM sone 33',
    'ETRS89 / UTM zone 33N + NN2000 height',
    'ETRS_1989_UTM_Zone_33N',
    'EPSG-kode: 25833',
    'EPSG:25833+5941',
    'urn:ogc:def:crs:EPSG::25833',
    'Spatial Reference ID (SRID): 25833',
    'SOSI-kode 23',
    '...KOORDSYS 23',
    'K.sys=23',
    'Koord.sys 23',
    'Koord. syst.: 23',
    'Euref89/33',
    'Koordinatsystem: EUREF89 UTM33 (ikke NTM)',
    'UTM33, ikke UTM32',
    'Fra UTM32 til UTM33',
    'Kartprojeksjon UTM33',
    'Koordinatsystem: 23',
    'Kartgrunnlag: EUREF89 UTM33',
    'Koordinatsystem: UTM33, målt med GNSS',
    'Geoide HREF2018B / EUREF89 UTM33',
    'Fra: ED50 UTM32\nTil: EUREF89 UTM33',
    'ED50 UTM32 -> EUREF89 UTM33'
  ])('%j is EUREF89 UTM 33, with no warning', text => {
    expect(read(text)).toBe('25833');
  });

  test.each([
    ['UTM33 (ED50)', AMBIGUOUS, '23033'],
    ['European Datum 1950, zone 33', AMBIGUOUS, '23033'],
    ['UTM33 med datum ED50', AMBIGUOUS, '23033'],
    ['Datum: ED50, ellipsoide: International 1924, projeksjon: UTM 33', AMBIGUOUS, '23033'],
    ['UTM33\nDatum: ED50', AMBIGUOUS, '23033'],
    ['EUREF89 NTM, sone 10', NTM_ROW, '5110'],
    ['NGO1948 Gauss-Krüger akse 3', NGO_ROW, '27393'],
    ['NGO 1948 (Oslo) / NGO zone III', NGO_ROW, '27393'],
    ['Akse 3, NGO', NGO_ROW, '27393']
  ])('%j is read with its datum and family', (text, position, code) => {
    expect(read(text, position)).toBe(code);
  });

  test.each([
    ['Tillegg_UTM33.kof', 'EPSG:25833'],
    ['Sone_2_ED50_UTM33.kof', 'EPSG:23033'],
    ['KP2000-KP2500_utm33 (2).kof', 'EPSG:25833'],
    ['FraUtm32TilUtm33.kof', 'EPSG:25833'],
    ['ED50_til_UTM33.kof', 'EPSG:25833'],
    ['UTM32_til_UTM33.kof', 'EPSG:25833'],
    ['utm33_ikke_ed50.kof', 'EPSG:25833']
  ])('the file name %s gives %s', (fileName, id) => {
    const table = parseKOF(lines(AMBIGUOUS), {fileName, defaultCrs: 'EPSG:25832'});
    expect(table.metadata.crs).toMatchObject({id, source: 'file-name'});
    expect(listWarnings(table)).toEqual([]);
  });

  test.each([
    'SWEREF 99 13 30',
    'RT90 2.5 gon V',
    'ETRS-TM35FIN',
    'ED87 UTM33',
    'UTM zone 33S',
    'CH1903+ / LV95',
    'ETRS89 / DKTM3',
    'Koordinatsystem: KP2000',
    'EPSG:3006'
  ])('%j is crs-unsupported', text => {
    expect(catchError(() => read(text))).toMatchObject({code: 'crs-unsupported', line: 1});
  });

  test.each([
    ['Datum: ED50', '23032'],
    ['Sone 33', '25833'],
    ['Datum: ED50\nProjeksjon: UTM\nSone: 33', '23033'],
    ['Ikke UTM32', '25833']
  ])('%j narrows the guess to %s', (text, code) => {
    expect(read(text)).toBe(`${code} crs-inferred`);
  });
});

test.each([
  'SOSI-kode 1101 = fastmerke',
  'Profil KP2000',
  'KP 2000',
  'Revisjon: KKJ',
  'Ed 50 mm rør',
  'Sone 3, felt B',
  'EUREF89 33 punkter',
  'Koordinatsystem: 33',
  'Koord.sys: 33',
  'Lokal høyde',
  'Høyder: lokalt system',
  'Heights: EPSG:5703',
  'GNSS i EPSG:4258',
  'Geoide: NN2000_EUREF89_UTM33',
  'Before conversion: UTM33',
  'K.sys 23 is a guess. Check the place, then delete this row.'
])('%j names no system', text => {
  expect(read(text)).toBe('25832 crs-inferred');
});

describe('a name in a sentence', () => {
  test('is used without a warning when the coordinates agree, or cannot tell', () => {
    expect(read('Innmålt med CPOS i UTM32', OSLO)).toBe('25832');
    expect(read('Skal settes ut i NTM10', NTM_ROW)).toBe('5110');
  });

  test('is used against the guess, and the warning gives both places', () => {
    const {crs, warnings} = parse('Målt 31.12.2024 i UTM33');
    expect(crs).toMatchObject({id: 'EPSG:25833', source: 'comment'});
    expect(warnings).toMatchObject([{code: 'crs-conflict', line: 1}]);
    expect(warnings[0].message).toMatch(/25833\) near Løten.*25832\) near Masfjorden/);
  });

  test.each([
    ['Kunden vil ha UTM33', 'UTM 33'],
    ['Grense mot SWEREF99', 'SWEREF'],
    ['Levert i EPSG:3006', 'EPSG:3006']
  ])('%j does not put the site in Norway, and is only reported', (text, name) => {
    expect(read(text, OSLO)).toBe('25832 crs-conflict crs-inferred');
    expect(parse(text, OSLO).warnings[0].message).toContain(name);
  });

  test('gets a warning also when the grid is kept, since the table is labelled with it', () => {
    expect(read('Kunden vil ha UTM33', AMBIGUOUS, {targetCrs: 'source'})).toBe(
      '25833 crs-conflict'
    );
  });

  test('is held against a defaultCrs that puts the site in Norway', () => {
    const options = {defaultCrs: 'EPSG:25833'};
    const {warnings} = parse('Må leveres i UTM32', AMBIGUOUS, options);
    expect(warnings).toMatchObject([{code: 'crs-conflict', line: 1}]);
    expect(warnings[0].message).toMatch(/25832\) near Masfjorden.*25833\) near Løten/);
    expect(read('Målt med CPOS i UTM33', AMBIGUOUS, options)).toBe('25833');
    expect(read('Målt med CPOS i UTM32', OSLO, options)).toBe('25832');
  });

  test('gives no datum to the guess, and the warning says how far that would move the site', () => {
    const {crs, warnings} = parse('Gammelt kart i ED50 stemmer dårlig', OSLO);
    expect(crs).toMatchObject({id: 'EPSG:25832', source: 'inferred'});
    expect(warnings[0].message).toMatch(/mentions ED50.*EPSG:23032.*about 200 m/);
    expect(parse('Målt i ED50 UTM32', OSLO).warnings[0].message).toContain('about 200 m');
    expect(parse('Målt i UTM33').warnings[0].message).not.toContain('200 m');
  });

  test('is used abroad when the file would otherwise be refused', () => {
    expect(read('Målt i UTM32 ved Hamburg', row({north: 5934000, east: 566000}))).toBe('25832');
  });

  test.each(['UTM32\nGamle fastmerker i ED50', 'UTM32 (ED50 er ikke brukt)'])(
    '%j gives no datum to the zone, and the warning says what that would be',
    text => {
      expect(read(text, OSLO)).toBe('25832 crs-conflict');
      expect(parse(text, OSLO).warnings[0].message).toContain('EPSG:23032');
    }
  );
});

describe('a name that is set aside', () => {
  test.each(['UTM32, ikke UTM33', 'Ikke ED50, UTM32', 'UTM32 (fra ED50)', 'UTM33 => UTM32'])(
    '%j leaves the other',
    text => {
      expect(read(text)).toBe('25832');
    }
  );

  test('is reported when it is all that the file names', () => {
    const {crs, warnings} = parse('Transformert fra UTM33', AMBIGUOUS, {defaultCrs: 'EPSG:25832'});
    expect(crs.source).toBe('default');
    expect(warnings).toMatchObject([{message: expect.stringContaining('from, EUREF89 UTM 33')}]);
  });

  test('behind "fra" is the guess when the file would otherwise be refused', () => {
    expect(read('Eksportert fra NTM10', NTM_ROW)).toBe('5110 crs-conflict crs-inferred');
    expect(catchError(() => read('Ikke NTM10', NTM_ROW)).code).toBe('crs-unknown');
  });
});

test.each([
  ['the one in Norway', 'UTM 33 eller 32', OSLO, '25832'],
  ['a statement', 'Kunden vil ha UTM32\nUTM33', AMBIGUOUS, '25833'],
  ['the one behind "til"', 'Målt i UTM32, transformert til UTM33', AMBIGUOUS, '25833'],
  ['EUREF89', 'ED50 UTM32 eller EUREF89 UTM33', AMBIGUOUS, '25833'],
  ['the first', 'UTM33\nUTM32', AMBIGUOUS, '25833']
])('of several names, %s wins', (_, text, position, code) => {
  expect(read(text, position)).toBe(`${code} crs-conflict`);
});

test('a bare code in a file name only chooses among the candidates of a guess', () => {
  const fileName = 'grense_25833.kof';
  expect(read('Felt B', AMBIGUOUS, {fileName})).toBe('25833 crs-inferred');
  expect(read('Felt B', OSLO, {fileName})).toBe('25832 crs-inferred');
  expect(read('UTM32', AMBIGUOUS, {fileName})).toBe('25832');
  expect(read('Felt B', AMBIGUOUS, {fileName: '125833.kof'})).toBe('25832 crs-inferred');
});

test.each(['Lokalt koordinatsystem', 'Koordinatsystem: lokalt', 'Local grid'])(
  '%j is reported when the site is put on the map all the same, and in the error',
  text => {
    const local = row({north: 100000, east: 20000});
    expect(read(text, local, {near: [10.7, 59.1]})).toBe('27393 crs-conflict crs-inferred');
    expect(catchError(() => read(text, local))).toMatchObject({
      code: 'crs-unknown',
      message: expect.stringContaining('a comment says that it is a local grid'),
      candidates: expect.arrayContaining(['EPSG:27393'])
    });
    expect(parse(text, local, {targetCrs: 'source'}).warnings).toEqual([]);
  }
);

test('a file name beats a sentence', () => {
  expect(read('Kunden vil ha UTM32', AMBIGUOUS, {fileName: 'utm33.kof'})).toBe(
    '25833 crs-conflict'
  );
});

test('a switched-off banner only chooses among the candidates of a guess', () => {
  const readBanner = (...rows) => {
    const table = parseKOF(lines('-05 Skogsveg  EUREF89 UTM33', ...rows));
    return [table.metadata.crs.id, ...listWarnings(table)];
  };
  expect(readBanner(AMBIGUOUS)).toEqual(['EPSG:25833', 'crs-inferred 2']);
  expect(readBanner(OSLO)).toEqual(['EPSG:25832', 'crs-inferred 2']);
  expect(readBanner(header(22), AMBIGUOUS)).toEqual(['EPSG:25832']);
});

describe('K.sys', () => {
  test.each([
    ['utm 33', 'EPSG:25833', 'header'],
    ['33N', 'EPSG:25833', 'header'],
    ['U33', 'EPSG:25833', 'header'],
    ['EU89-33', 'EPSG:25833', 'header'],
    ['ED50', 'EPSG:23032', 'inferred'],
    [5941, 'EPSG:25832', 'inferred']
  ])('%j gives %s', (text, id, source) => {
    expect(parseKOF(lines(header(text), AMBIGUOUS)).metadata.crs).toMatchObject({id, source});
  });

  test("is not Oslo's 301, in a row with single blanks", () => {
    const {metadata} = parseKOF(lines('01 JOBB 03112025 2 301 $11100000000', OSLO));
    expect(metadata.header).toMatchObject({coordinateSystem: null, municipality: '301'});
  });

  test.each(['Datum: ED50', 'Ikke UTM32'])('22 against %j is reported', text => {
    const table = parseKOF(lines(header(22), comment(text), AMBIGUOUS));
    expect(listWarnings(table)).toEqual(['crs-conflict 2']);
  });

  test.each([
    ['03112025', 'Felt B', true],
    ['20251103', 'Felt B', true],
    ['03111998', 'Høyder NN2000', true],
    ['20122009', 'Felt B', false],
    ['03112025', 'Datum: ED50', false]
  ])('33 dated %s, with %j, is ED50. Warns: %s', (date, text, hasWarning) => {
    const first = header(33).replace('03112025', date);
    const {crs, warnings} = parseKOF(lines(first, comment(text), AMBIGUOUS)).metadata;
    expect(crs.id).toBe('EPSG:23033');
    const doubt = {code: 'crs-conflict', line: 1, message: expect.stringContaining('K.sys to 23')};
    expect(warnings).toMatchObject(hasWarning ? [doubt] : []);
  });
});

test.each([
  ['Height system: NN1954', 'NN1954'],
  ['NN 54', 'NN1954'],
  ['Z i NN2000', 'NN2000'],
  ['Geoidemodell: href2018b_NN2000_EUREF89.bin', 'NN2000'],
  ['Alle høyder er i NN2000', 'NN2000'],
  ['Innmålt av kommunen, UTM32 NN2000', 'NN2000'],
  ['Høyder omregnet fra NN1954 til NN2000', 'NN2000'],
  ['NN54, ikke NN2000', 'NN1954'],
  ['Fra ED50 NN54 til EUREF89 NN2000', 'NN2000'],
  ['EPSG:25832+5776', 'NN1954'],
  ['Fastmerke H12 har høyde i NN1954', 'NN1954'],
  ['Høyder ref. NN54', 'NN1954'],
  ['Målt med CPOS, NN2000', 'NN2000'],
  ['Fastmerket har NN54, høyder: NN2000', 'NN2000'],
  ['Transformert fra NN54', null],
  ['Mann 2000', null]
])('%j gives the height system %s', (text, heightDatum) => {
  expect(parse(text).heightDatum).toBe(heightDatum);
});

test.each([
  ['Fastmerke H12 har høyde i NN1954\nHøydesystem: NN2000', 1],
  ['Høydesystem: NN2000\nFastmerke H12 har høyde i NN1954', 2],
  ['Målt i NN2000, men fastmerket har NN1954', 1]
])('%j gives NN2000, and a warning of NN1954', (text, line) => {
  const {heightDatum, warnings} = parse(text, OSLO, {sourceCrs: 'EPSG:25832'});
  expect(heightDatum).toBe('NN2000');
  expect(warnings).toMatchObject([{code: 'crs-conflict', line, details: {other: 'NN1954'}}]);
});

test('a sentence between the rows does not replace a stated height system', () => {
  const rows = [comment('Høydesystem: NN2000'), OSLO, comment('H12 har høyde i NN1954'), OSLO];
  const table = parseKOF(lines(header(), ...rows));
  expect(table.metadata.parts.map(({heightDatum}) => heightDatum)).toEqual(['NN2000']);
  expect(listWarnings(table)).toEqual(['crs-conflict 4']);
});

describe('a datum that is not built in for its zone', () => {
  const NORTH_SEA = row({north: 6400000, east: 700000});

  test.each([
    ['ED50 UTM 30', NORTH_SEA],
    ['Koordinatsystem: UTM 29N, ED50', NORTH_SEA],
    ['ED50 NTM 10', NTM_ROW]
  ])('%j gets a warning, also when the grid is kept', (text, position) => {
    for (const options of [{}, {targetCrs: 'source'}]) {
      const {warnings} = parse(text, position, options);
      const conflicts = warnings.filter(({code}) => code === 'crs-conflict');
      expect(conflicts.map(({line, details}) => [line, details.datum])).toEqual([[1, 'ED50']]);
    }
  });

  test('it gets one in a file name, and beside a K.sys of that zone', () => {
    const named = parseKOF(lines(NORTH_SEA), {fileName: 'felt_ED50_UTM30.kof'});
    expect(listWarnings(named)).toContain('crs-conflict 1');
    const stated = parseKOF(lines(header(20), comment('ED50 UTM 30'), NORTH_SEA));
    expect(listWarnings(stated)).toContain('crs-conflict 2');
  });
});

test('a comment that names another system, and its datum again, gives one warning', () => {
  const text = 'EUREF89 UTM32 (fra ArcGIS) - startet med euref89';
  const {warnings} = parse(text, OSLO, {sourceCrs: 'EPSG:23032'});
  expect(warnings.map(({details}) => details.kind)).toEqual(['other-system-named']);
});
