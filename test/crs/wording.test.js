import {parseKOF} from 'loaders.gl-kof';
import {catchError, header, lines, listWarnings, row} from '../helpers/kof.js';

/** On land in Norway both in zone 32 (Nordhordland) and in zone 33 (Hamar). The guess is 32. */
const AMBIGUOUS = row({north: 6745802.822, east: 296128.765});
const NTM_ROW = row({north: 1212789.515, east: 113987.851});
const NGO_ROW = row({north: 222357.9, east: -14987.6});

const comment = text => text.split('\n').map(each => ` 00 ${each}`);
function read(text, position = AMBIGUOUS, options = {}) {
  const {crs, warnings} = parseKOF(lines(comment(text), position), options).metadata;
  return [crs.id.slice(5), ...new Set(warnings.map(({code}) => code))].join(' ');
}

test.each([
  'UTM33',
  'utm 33n',
  'UTM-sone 33',
  'UTM (sone 33)',
  'UTM, zone 33V',
  'Sone 33 UTM',
  'EUREF89 sone 33',
  'EUREF89 33N',
  'Euref89UTM33',
  'UTM EUREF89 33',
  'EUREF89/WGS84 UTM33',
  'EUREF89 (WGS84) UTM sone 33',
  'ETRS89 / UTM zone 33N + NN2000 height',
  'ETRS_1989_UTM_Zone_33N',
  'EPSG-kode: 25833',
  'EPSG:25833+5941',
  'urn:ogc:def:crs:EPSG::25833',
  'SOSI-kode 23',
  '...KOORDSYS 23',
  'K.sys=23',
  'Koordinatsystem: 23',
  'Coordinate system 25833',
  'Målt 31.12.2024 i UTM33',
  'Utmål i utmark, UTM33',
  'Eksportert fra Gemini Terreng i UTM33',
  'Data fra Kartverket, EUREF89 UTM33',
  'Fra kum 1 til kum 5 UTM33',
  'Gamle Drammensvei UTM33',
  'The survey was done in UTM33',
  'Målt med GNSS i UTM33',
  'Høyder NN2000 UTM33',
  'UTM33 ikke kontrollert',
  'UTM33, ikke transformert',
  'UTM33 til kunde',
  'Punkter uten høyde UTM33',
  'Koordinatene skal være i UTM33',
  // From and to.
  'Transformert fra UTM32 til UTM33',
  'Omregnet til UTM33 fra UTM32',
  'Konvertert frå ED50 UTM32 til EUREF89 UTM33',
  'Converted from EPSG:25832 to EPSG:25833',
  'Reprojected into UTM zone 33 from NTM zone 11',
  'Fra UTM32 (EPSG:25832) til UTM33 (EPSG:25833)',
  'Fra UTM32 (ED50) til UTM33 (EUREF89)',
  'fra ED50, sone 32 til EUREF89, sone 33',
  'Transformert fra UTM sone 32 til UTM sone 33',
  'Transformert fra UTM sone 32 til sone 33',
  'Transformert fra sone 32 til sone 33, UTM',
  'UTM 32 til 33',
  'UTM32 -> UTM33',
  'UTM32=>UTM33',
  'ED50 UTM32 → EUREF89 UTM33',
  'UTM32 > UTM33',
  'UTM33 <- UTM32',
  'ED50 -> UTM33',
  'NGO48 akse 3 -> UTM32 -> UTM33',
  'Fra lokalt system til UTM33',
  'Transformert fra SWEREF99 TM til UTM33',
  'Fra ED50 og NGO1948 til UTM33',
  'Målt i UTM32, transformert til UTM33',
  'Målt i NTM11 og levert i UTM33',
  'Measured in ED50 UTM32 and delivered in EUREF89 UTM33',
  'ED50 UTM33, omregnet til EUREF89',
  'UTM33 i henhold til EUREF89',
  'UTM33, transformert fra ED50',
  'UTM33 transformert fra ED50',
  'UTM33 (fra ED50)',
  'UTM33 (tidl. ED50)',
  'UTM33 (tidligere UTM32)',
  'UTM33 (was ED50)',
  'UTM33, formerly in ED50',
  'UTM33. Opprinnelig målt i ED50 UTM32.',
  'UTM33; originally surveyed in NGO1948 axis III',
  'Tidligere levert i ED50, nå UTM33',
  'Var ED50, er UTM33',
  'Kom fra ED50 og er i UTM33',
  'ED50 før, UTM33 nå',
  'Gammelt system: ED50 UTM32. Nytt system: UTM33',
  'ED50 (gammelt), UTM33',
  'Source CRS: EPSG:23032 Target CRS: EPSG:25833',
  'Input UTM32 output UTM33',
  'UTM33 erstatter ED50',
  'UTM33 avløser ED50',
  'ED50 erstattet av UTM33',
  'ED50 byttet ut med UTM33',
  'UTM32 replaced by UTM33',
  'Fra: ED50 UTM32\nTil: EUREF89 UTM33',
  // Not.
  'UTM33, ikke UTM32',
  'UTM33 ikke ED50',
  'UTM33 (NB! ikke ED50)',
  'Ikke UTM32, men UTM33',
  'Ikke ED50 men UTM33',
  'Ikke ED50, UTM33',
  'Ikkje i ED50. UTM33.',
  'Not ED50 but UTM33',
  "UTM33, it isn't ED50",
  'UTM33, no longer in ED50',
  'UTM33 instead of UTM32',
  'UTM33 i stedet for ED50',
  'UTM33 istedenfor UTM32',
  'Verken ED50 eller NGO48, UTM33',
  'UTM33. ED50 er ikke brukt.',
  'UTM33. ED50 brukes ikke lenger',
  'UTM33; ED50 is not used',
  'UTM32 er feil, UTM33 er riktig',
  'UTM33, ikke transformert til ED50',
  'UTM33, not yet converted to NTM11',
  'UTM33. Do not use ED50',
  'UTM33, må ikke forveksles med ED50',
  // Wishes and other things.
  'UTM33. Kunden vil ha UTM32',
  'UTM33, skal transformeres til NTM11',
  'UTM33, to be converted to UTM32',
  'UTM33. The client wants it delivered in UTM32',
  'UTM33. NTM11 ønskes',
  'UTM33, finnes også i UTM32',
  'Filen er i UTM33, kartet i UTM32',
  'UTM33, bakgrunnskart i UTM32',
  'UTM33, kontrollert mot ED50',
  'UTM33, checked against UTM32',
  'UTM33 (ED50 i egen fil)',
  'UTM33 (ED50 er ikke brukt)',
  'Kontrollert mot fastmerker i UTM33',
  'UTM33, avvik mot ED50 ca 200 m',
  'UTM33, høyder EPSG:5717',
  'UTM33, EPSG:5717 (høyde)',
  'UTM33, GNSS i EPSG:4258',
  'UTM33\nGPS: WGS84',
  'Geoide HREF2018B / EUREF89 UTM33',
  'Geoid EGM96, UTM33',
  'Geoid: href2008a.bin UTM33',
  'UTM33 was used',
  'UTM33\nIkke WGS84',
  'Målt i ED50, senere transformert til EUREF89 UTM33',
  'UTM33, transformeres senere til NTM11',
  'I motsetning til ED50 er dette EUREF89 UTM33',
  'Kartgrunnlaget er i UTM32, målingene i UTM33',
  'UTM33. Base station in WGS84 (EPSG:4326)',
  'UTM33, SWEREF99 finnes også',
  'EPSG:25833 (ETRS89 / UTM zone 33N)',
  'UTM33, trolig NN1954',
  'UTM33, trolig transformert fra ED50',
  'UTM33 skal brukes',
  'UTM33 fra GNSS',
  'Terreng UTM33 (før)',
  'Ingen høyder UTM33',
  'Konvertert fra DXF til KOF i UTM33',
  'UTM33, transformert fra kommunens kart i ED50',
  'ED50 UTM32 transformert til offisiell EUREF89 UTM33',
  'Converted from legacy ED50 UTM32 coordinates to the national UTM33 grid',
  'UTM33. ED50 was not used in this file',
  'UTM33. ED50 was the original datum',
  'UTM33. UTM32 is requested by the client',
  'UTM33, close to UTM zone 32',
  'Transformert til UTM33. ED50 brukes ikke her',
  'UTM33\nBefore conversion: ED50 UTM32'
])('%j is EUREF89 UTM 33, with no doubt', text => {
  expect(read(text)).toBe('25833');
});

test.each([
  'ED50 UTM33',
  'UTM33 ED50',
  'UTM33 (ED50)',
  'UTM sone 33, ED 1950',
  'European Datum 1950, zone 33',
  'ED_1950_UTM_Zone_33N',
  'Europeisk datum UTM33',
  'UTM33 med datum ED50',
  'UTM33 (ED50 datum)',
  'Datum: ED50, ellipsoide: International 1924, projeksjon: UTM 33',
  'Datum: ED50\nUTM33',
  'UTM33\nDatum: ED50',
  'Datum ED50, levert i UTM33',
  'ED50, transformert fra UTM32 til UTM33',
  'Transformert fra EUREF89 til ED50 UTM33',
  'EUREF89 UTM33 -> ED50',
  'ED50 UTM33, ikke EUREF89',
  'ED50 UTM33, ikke transformert til EUREF89',
  'ED50 UTM33 skal omregnes til EUREF89',
  'Fra UTM32, ED50 UTM33'
])('%j is ED50 UTM 33', text => {
  expect(read(text)).toBe('23033');
});

test.each([
  'Transformert fra UTM33',
  'Converted from ED50 UTM33',
  'Fra UTM33, ED50',
  'Opprinnelig i ED50',
  'Ikke UTM33',
  'Not in ED50',
  'Skal transformeres til UTM33',
  'Kunden ønsker UTM33',
  'Målested 50, measured 50 points',
  'Sone 3, felt B',
  'Appointment 10',
  'Observatør KKJ',
  'KP 2000',
  'Ch 1903',
  'System 34',
  'Ed 50 mm rør',
  'EUREF89 UTM 22',
  'Euref89 45',
  'Koordinatsystem: 33',
  'Se egen fil for UTM33',
  'Ortofoto UTM33',
  'Grense mot SWEREF99',
  'Projeksjon: ukjent',
  'Datum: WGS84',
  'EUREF89 33 punkter',
  'EPSG:5941',
  'Heights: EPSG:5703',
  'Geoide: NN2000_EUREF89_UTM33',
  'Before conversion: UTM33',
  'K.sys 23 is a guess. Check the place, then delete this row.'
])('%j names no system', text => {
  expect(read(text)).toBe('25832 crs-inferred');
});

test.each([
  ['Datum: ED50', '23032'],
  ['Omregnet fra EUREF89 til ED50', '23032'],
  ['Sone 33', '25833'],
  ['Trolig UTM33', '25833'],
  ['UTM33?', '25833'],
  ['UTM32S', '25832'],
  ['EPSG:25833 (assumed)', '25833'],
  ['UTM33, antakelig ED50', '23033'],
  ['Probably ED50 UTM33', '23033'],
  ['Datum: ED50\nProjeksjon: UTM\nSone: 33', '23033'],
  ['Ikke UTM32', '25833'],
  ['Fra ED50 UTM33 til EUREF89', '25833']
])('%j narrows the guess to %s', (text, code) => {
  expect(read(text)).toBe(`${code} crs-inferred`);
});

test.each([
  ['NTM10', NTM_ROW, '5110'],
  ['EUREF89 NTM, sone 10', NTM_ROW, '5110'],
  ['Fra NTM11 til NTM10', NTM_ROW, '5110'],
  ['UTM32 -> NTM sone 10', NTM_ROW, '5110'],
  ['Skal settes ut i NTM10', NTM_ROW, '5110 crs-inferred'],
  ['NGO48 akse III', NGO_ROW, '27393'],
  ['NGO akse 3', NGO_ROW, '27393'],
  ['NGO1948 Gauss-Krüger akse 3', NGO_ROW, '27393'],
  ['NGO 1948 (Oslo) / NGO zone III', NGO_ROW, '27393'],
  ['NGO_1948_Norway_Zone_3', NGO_ROW, '27393'],
  ['Akse 3, NGO', NGO_ROW, '27393']
])('%j is read with its own numbers', (text, position, expected) => {
  expect(read(text, position)).toBe(expected);
});

test.each(['Transformert fra NTM10', 'Ikke NTM10', 'Skal omregnes til NTM10', 'NTM'])(
  '%j settles no NTM zone',
  text => {
    expect(catchError(() => read(text, NTM_ROW)).code).toBe('crs-unknown');
  }
);

test.each([
  'Koordinatsystem: SWEREF99 TM',
  'SWEREF 99 13 30',
  'RT90 2.5 gon V',
  'ETRS-TM35FIN',
  'ED87 UTM33',
  'UTM zone 33S',
  'CH1903+ / LV95',
  'ETRS89 / DKTM3',
  'NAD83 UTM zone 33N',
  'Projection: KKJ',
  'OSGB36 / British National Grid',
  'EUREF89 UTM sone 28',
  'Transformert fra UTM33 til SWEREF99 TM',
  'EPSG:3006'
])('%j is crs-unsupported', text => {
  expect(catchError(() => read(text))).toMatchObject({code: 'crs-unsupported', line: 1});
});

test.each(['UTM33 UTM32', 'UTM 33 eller 32', 'UTM33/32', 'UTM33\nUTM32', 'SWEREF99 TM, UTM32'])(
  'of several systems in %j, the one that puts the site in Norway wins',
  text => {
    expect(read(text, row({north: 6642681.51, east: 597868.381}))).toBe('25832 crs-conflict');
  }
);

test.each([
  ['fra_ED50_UTM32_til_UTM33.kof', 'EPSG:25833'],
  ['FraUtm32TilUtm33.kof', 'EPSG:25833'],
  ['feltutm33.kof', 'EPSG:25833'],
  ['2024-05-01 utm33 gammel.kof', 'EPSG:25833'],
  ['Kopi av felt_utm33 (2).kof', 'EPSG:25833'],
  ['utm33_ikke_ed50.kof', 'EPSG:25833'],
  ['ed50-utm33.kof', 'EPSG:23033']
])('the file name %s gives %s', (fileName, id) => {
  const table = parseKOF(lines(AMBIGUOUS), {fileName});
  expect(table.metadata.crs).toMatchObject({id, source: 'file-name'});
  expect(listWarnings(table)).toEqual([]);
});

test.each([
  ['UTM33', 'EPSG:25833', 'header'],
  ['utm 33', 'EPSG:25833', 'header'],
  ['33N', 'EPSG:25833', 'header'],
  ['U33', 'EPSG:25833', 'header'],
  ['EU89-33', 'EPSG:25833', 'header'],
  ['ED50', 'EPSG:23032', 'inferred'],
  [5941, 'EPSG:25832', 'inferred']
])('K.sys %j gives %s', (text, id, source) => {
  expect(parseKOF(lines(header(text), AMBIGUOUS)).metadata.crs).toMatchObject({id, source});
});

test.each(['UTM33, naboen har ED50', 'ED50 forlatt til fordel for UTM33'])(
  'unknown words between a zone and ED50, as in %j, leave the datum in doubt',
  text => {
    expect(read(text)).toBe('23033 crs-conflict');
  }
);

test('two datums for one zone are a conflict', () => {
  expect(read('ED50-EUREF89 transformasjon, UTM33')).toBe('25833 crs-conflict');
});

test.each(['Datum: ED50', 'Ikke UTM32'])('%j against K.sys 22 is reported', text => {
  expect(listWarnings(parseKOF(lines(header(22), comment(text), AMBIGUOUS)))).toEqual([
    'crs-conflict 2'
  ]);
});

test.each([
  ['Høydesystem: NN2000', 'NN2000'],
  ['NN 54', 'NN1954'],
  ['Height system: NN1954', 'NN1954'],
  ['Geoidemodell: href2018b_NN2000_EUREF89.bin', 'NN2000'],
  ['Høyder omregnet fra NN1954 til NN2000', 'NN2000'],
  ['NN2000 -> NN54', 'NN1954'],
  ['NN54, ikke NN2000', 'NN1954'],
  ['Fra ED50 NN54 til EUREF89 NN2000', 'NN2000'],
  ['EPSG:5972', 'NN2000'],
  ['EPSG:25832+5776', 'NN1954'],
  ['Høyder EPSG:5941', 'NN2000'],
  ['Transformert fra NN54', null],
  ['Geoide HREF2018B', null],
  ['Mann 2000', null],
  ['Høydesystem ukjent, trolig NN1954', null],
  ['NN2000?', null],
  ['NN2000 (antatt)', null],
  ['Trolig UTM32, NN2000', 'NN2000'],
  ['Before conversion: NN54', null]
])('%j gives the height system %s', (text, heightDatum) => {
  expect(parseKOF(lines(comment(text), AMBIGUOUS)).metadata.heightDatum).toBe(heightDatum);
});
