import {parseKOF} from 'loaders.gl-kof';
import {at, header, lines, listWarnings, readFixture, row, survey} from '../../helpers/kof.js';

const everyBlock = parseKOF(readFixture('every-block.kof'));
const findProperties = name =>
  everyBlock.features.find(({properties}) => properties.name === name).properties;

describe('the header', () => {
  test('of version 2 is read', () => {
    expect(everyBlock.metadata.header).toEqual({
      job: 'ALLE BLOKKER',
      date: '03112025',
      version: 2,
      coordinateSystem: 22,
      municipality: '1103',
      road: '',
      units: '$11100000000',
      observer: 'NN',
      firstAxis: 'north',
      distanceUnit: 'metres'
    });
  });

  test('of version 1 has a road number, which is not taken for K.sys', () => {
    const {metadata} = parseKOF(
      lines(' 01 GAMMEL       03111995     23           1103         NN', row())
    );
    expect(metadata.header).toMatchObject({version: 1, road: '23', coordinateSystem: null});
    expect(metadata.crs.source).toBe('inferred');
  });

  test.each([' ', '\t'])('is read with %j between its fields', separator => {
    const text = lines(
      header(210).trim().split(/ +/).join(separator),
      row({north: 1212000, east: 114000})
    );
    expect(parseKOF(text).metadata.crs).toMatchObject({id: 'EPSG:5110', source: 'header'});
  });

  test('can declare feet, which are converted', () => {
    const text = lines(
      header(22, '$11200000000'),
      row({north: 21_460_000, east: 1_020_000, height: 100})
    );
    const {northing, easting, height} = parseKOF(text).features[0].properties;
    expect([northing, easting, height]).toEqual(
      [6_541_008, 310_896, 30.48].map(value => expect.closeTo(value, 6))
    );
  });
});

describe('attributes', () => {
  test('from the rows around a position become flat, typed properties', () => {
    expect(findProperties('0042')).toMatchObject({
      fcode: '07',
      calcCode: '11',
      remark: 'lokk',
      attributeText: 'Kabelkum ved porten',
      qualityMethod: 96,
      qualityAccuracy: 5,
      qualityVisibility: 0,
      dimension: 650,
      time: '2025-11-03T09:15:30Z',
      satellites: 14,
      pdop: 1.4,
      antennaHeight: 2,
      epochs: 10,
      gnssMethod: 'FIX',
      stdDevNorth: 0.008,
      stdDevEast: 0.006,
      stdDevHeight: 0.015,
      correlationNorthEast: 0.1,
      correlationNorthHeight: -0.2,
      correlationEastHeight: 0.3
    });
    expect(findProperties('ROVER')).toMatchObject({
      stdDevX: 0.01,
      varianceZ: 0.0004,
      covarianceYZ: -0.00003
    });
    expect(everyBlock.metadata.warnings).toEqual([]);
  });

  test('are in the schema, and nothing else is', () => {
    const used = new Set(everyBlock.features.flatMap(({properties}) => Object.keys(properties)));
    expect(new Set(everyBlock.schema.fields.map(({name}) => name))).toEqual(used);
    expect(everyBlock.schema.fields).toContainEqual({
      name: 'pdop',
      type: 'float64',
      nullable: true
    });
  });

  test('of a bad row never land on its neighbours', () => {
    const table = parseKOF(
      survey(at(0, 0), ' 08 140 650', row({east: null}), ' 51 0.1 0.1 0.1', at(1, 1))
    );
    expect(table.schema.fields).toHaveLength(6);
    expect(listWarnings(table)).toEqual(['bad-row 4']);
  });

  test('without a position are reported', () => {
    const table = parseKOF(survey(' 51 0.1 0.1 0.1', row(), ' 08 140 650'));
    expect(listWarnings(table)).toEqual(['stray-attribute 2', 'stray-attribute 4']);
  });

  test('that have no property of their own are kept as written', () => {
    const [{properties}] = parseKOF(survey(' 08 250 A B', ' 08 140 DN110', row())).features;
    expect(properties.otherAttributes).toBe('250 A B; 140 DN110');
  });
});

test('blocks 11 and 20 go to the metadata', () => {
  expect(everyBlock.metadata).toMatchObject({
    jobData: ['Prosjekt 17'],
    distanceCorrection: {scale: 0.9996, offset: 0}
  });
});

test('observations that are not computed are reported once for each block, with their count', () => {
  const {metadata} = parseKOF(
    survey(
      ' 02 ST1 1.6',
      ' 03 P1 100.1 99.8 25.1',
      ' 03 P2 120.1 99.1 20.3',
      ' 84 N1 1.234',
      row()
    ),
    {observations: false}
  );
  expect(metadata.counts.unsupportedBlocks).toEqual({'02': 1, '03': 2, 84: 1});
  expect(metadata.warnings.map(({message}) => message)).toEqual([
    expect.stringContaining('1 row of block 02 (total station set-ups)'),
    expect.stringContaining('2 rows of block 03 (total station sightings)'),
    expect.stringContaining('1 row of block 84 (levelling)')
  ]);
});

test('three correlations are read without their diagonal, and a false diagonal is a bad row', () => {
  const table = parseKOF(
    survey(row(), ' 44 0.01 0.01 0.02 0.1 0.2 0.3', row(), ' 44 0.01 0.01 0.02 0.1 0.2 0.3 0.4')
  );
  expect(table.features[0].properties).toMatchObject({
    correlationXY: 0.1,
    correlationXZ: 0.2,
    correlationYZ: 0.3
  });
  expect(listWarnings(table)).toEqual(['bad-row 5']);
});

test('no attribute or text crosses an 01 row', () => {
  const table = parseKOF(
    survey(row(), ' 08 140 650', ' 12 Kum', header(), ' 51 0.1 0.1 0.1', at(1, 1))
  );
  expect(table.schema.fields).toHaveLength(6);
  expect(listWarnings(table)).toEqual([
    'stray-attribute 3',
    'stray-attribute 4',
    'stray-attribute 6'
  ]);
});

test('a sight that is not computed keeps its attributes from the next point', () => {
  const text = survey(' 08 140 650', ' 03 P0 7001 100.1000 99.8000 25.100', row());
  expect(parseKOF(text, {observations: false}).features[0].properties).not.toHaveProperty(
    'dimension'
  );
});

test('of two ABC poles above a point, the last holds', () => {
  const [{properties}] = parseKOF(survey(' 08 130 1 2', ' 08 130 3 4', row())).features;
  expect(properties.abcPole).toBe('3 4');
  expect(properties).not.toHaveProperty('otherAttributes');
});
