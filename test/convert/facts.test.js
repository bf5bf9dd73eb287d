// Writes random tables in each format. Every fact must come back equal, or be reported.
import fc from 'fast-check';
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {PROPERTY_RUN} from '../helpers/arbitraries.js';
import {at, EAST, header, lines, listPositions, measureGap, NORTH} from '../helpers/kof.js';
import {readDxf} from './read-dxf.js';
import {write} from './site.js';

const pick = fc.constantFrom;
const rarely = (...values) => fc.oneof({arbitrary: pick(null), weight: 3}, pick(...values));
const record = model => fc.record(model, {noNullPrototype: true});

/** Headings that our own CSV has too, or that could be taken for its columns or for a formula. */
const HEADINGS = [
  ...['Eier', 'Dybde', 'a;b', '=1+1', '__proto__', 'constructor', 'time', 'lineNumber', '2024'],
  ...['code', 'System', 'north', 'heightSystem', 'sourceFile', 'Punktnavn', 'Sone', 'Merknad', 'Z']
];
const TEXTS = ['Ola', 'æ "ø"; å', '-1,25', '0.012', '0042', '=SUM(A1)', '2025-11-03', '33'];

const point = record({
  name: pick('P1', 'P2', 'HJØRNE', '0042', 'TS 2', '-5', 'GRENSEMERKE_NORD'),
  fcode: pick('8751', 'KUM', 'kum', 'A/B'),
  height: pick(14.5, -2.125, 20, null),
  isEllipsoidal: rarely(true),
  remark: rarely('lokk'),
  rowAbove: rarely(' 12 ved porten', ' 08 140 650'),
  values: fc.array(pick('', ...TEXTS), {minLength: 3, maxLength: 3}),
  json: rarely(1.5, true, {a: [1]})
});
const source = record({
  type: pick('kof', 'kof', 'list', 'geojson'),
  fileName: pick('a.kof', 'A.csv', 'b', ''),
  system: pick('stated', 'stated', 'guessed', 'conflict', 'misplaced'),
  heightSystem: pick(null, 'NN2000', 'NN1954'),
  hasBadRow: rarely(true),
  vertices: fc.boolean(),
  headings: fc.uniqueArray(pick(...HEADINGS), {maxLength: 3}),
  shapes: fc.array(fc.array(point, {minLength: 1, maxLength: 3}), {minLength: 1, maxLength: 3})
});

const KOF_STARTS = {
  stated: [header(22)],
  guessed: [],
  conflict: [header(22), ' 00 ED50'],
  misplaced: [header(24)]
};

function readKof({system, heightSystem, hasBadRow, shapes}, options) {
  const toRows = ({name, fcode, height, isEllipsoidal, remark, rowAbove, east, north}) => [
    ...(rowAbove ? [rowAbove] : []),
    at(east, north, {
      name,
      fcode,
      height,
      block: isEllipsoidal ? '50' : '05',
      tail: `   ${remark ?? ''}`
    })
  ];
  const rows = shapes.flatMap(([first, ...rest]) =>
    rest.length === 0 ? toRows(first) : [' 09 91', ...[first, ...rest].flatMap(toRows), ' 09 99']
  );
  const comments = heightSystem ? [` 00 Høydesystem: ${heightSystem}`] : [];
  return parseKOF(
    lines(
      KOF_STARTS[system],
      comments,
      rows,
      hasBadRow ? [' 05 X 1', ` 00 Slettet:${at(0, 9)}`] : []
    ),
    options
  );
}

function readList({heightSystem, hasBadRow, headings, shapes}, options) {
  const rows = [
    ['Navn', 'Kode', 'Nord', 'Øst', `Høyde ${heightSystem ?? ''}`.trim(), ...headings],
    ...shapes
      .flat()
      .map(({name, fcode, height, east, north, values}) => [
        ...[name, fcode, NORTH + north, EAST + east, height ?? ''],
        ...values.slice(0, headings.length)
      ]),
    ...(hasBadRow ? [['X', '', '', '']] : [])
  ];
  const text = lines(
    rows.map(row => row.map(cell => `"${String(cell).replaceAll('"', '""')}"`).join(';'))
  );
  const columns = {name: 0, fcode: 1, northing: 2, easting: 3, height: 4};
  return readSurvey(text, {...options, columns, sourceCrs: 'EPSG:25832'});
}

function readGeoJson({hasBadRow, headings, shapes}, options) {
  const features = shapes.map(points => {
    const [{name, fcode, height, values, json}] = points;
    const places = points.map(({east, north}) => [EAST + east, NORTH + north, height ?? 1]);
    const extra = headings.map((heading, index) => [heading, json ?? values[index]]);
    return {
      type: 'Feature',
      geometry:
        points.length > 1
          ? {type: 'LineString', coordinates: places}
          : {type: 'Point', coordinates: places[0]},
      properties: {name, fcode, ...Object.fromEntries(extra)}
    };
  });
  if (hasBadRow) features.push({type: 'Feature', geometry: null, properties: {}});
  const crs = {type: 'name', properties: {name: 'EPSG:25832'}};
  return readSurvey(JSON.stringify({type: 'FeatureCollection', crs, features}), options);
}

/** Every point gets a place of its own, by which it is found again. */
function readTables(sources) {
  let count = 0;
  return sources.map(({type, fileName, vertices, shapes, ...rest}) => {
    const place = each => ({...each, east: 3 * count++, north: count % 2});
    const read = {kof: readKof, list: readList, geojson: readGeoJson}[type];
    return read({...rest, shapes: shapes.map(points => points.map(place))}, {fileName, vertices});
  });
}

/** What a table knows of each measured point. A vertex has the extra fields of its line. */
function listPoints({features, schema, metadata: {parts}}) {
  const names = schema.fields.map(({name}) => name);
  const extraNames = names.filter(name => !OWN_PROPERTIES.includes(name));
  const lineNumbers = features.flatMap(({measuredPoints = []}) =>
    measuredPoints.map(each => each.lineNumber)
  );
  return features
    .filter(
      ({measuredPoints, properties}) =>
        measuredPoints || !lineNumbers.includes(properties.lineNumber)
    )
    .flatMap(feature =>
      (feature.measuredPoints ?? [feature.properties]).map(own => {
        const part = parts.findLast(({line}) => line <= own.lineNumber);
        const extra = extraNames.map(name => [name, own[name] ?? feature.properties[name] ?? '']);
        return {
          ...own,
          position: listPositions(feature)[own.index ?? 0],
          heightSystem: part.heightDatum,
          isGuess: part.source === 'inferred',
          extra: new Map(extra.filter(([, value]) => value !== ''))
        };
      })
    );
}

const ATTRIBUTES = ['remark', 'attributeText', 'dimension'];
const OWN_PROPERTIES = [
  ...['name', 'fcode', 'lineNumber', 'northing', 'easting', 'height', 'heightType'],
  ...['length', 'vertexOf', ...ATTRIBUTES]
];

/** The reader's warnings that no file holds, so that each writer must repeat them. */
const REPEATED = ['bad-row', 'crs-conflict', 'doubtful-row', 'outside-crs-area'];

/** Gives the warnings about a table, and checks those that repeat the reader's. */
function checkWarnings(warnings, table, tableIndex) {
  const own = warnings.filter(each => (each.tableIndex ?? tableIndex) === tableIndex);
  const codes = own
    .filter(({details}) => /-in-doubt|rows-not-exported/.test(details.kind))
    .map(({code}) => code);
  expect(codes.sort()).toEqual(REPEATED.filter(code => table.metadata.counts.warnings[code] > 0));
  return own;
}

const hasKind = (warnings, kind) => warnings.some(({details}) => details.kind === kind);

function expectFactsBack(tables, format, {bytes, warnings}) {
  const back = listPoints(readSurvey(bytes));
  const originals = tables.map(listPoints);
  expect(back).toHaveLength(originals.flat().length);
  const sourceFiles = new Map();
  tables.forEach((table, tableIndex) => {
    const own = checkWarnings(warnings, table, tableIndex);
    const findChange = (kind, key, value) =>
      own.find(({details}) => details.kind === kind && details[key] === value)?.details.written;
    for (const original of originals[tableIndex]) {
      const copy = back.find(({position}) => measureGap(position, original.position) < 0.002);
      const name = findChange('text-cut', 'given', original.name) ?? original.name;
      const list = (each, keys) => keys.map(key => [key, each[key] ?? null]);
      const keys = ['name', 'fcode', 'height', 'heightType', 'heightSystem', ...ATTRIBUTES];
      expect(list(copy, keys)).toEqual(list({...original, name}, keys));
      if (!original.isGuess || !hasKind(own, 'guess-not-marked'))
        expect(copy.isGuess).toBe(original.isGuess);

      if (format === 'kof') continue;
      for (const [heading, value] of original.extra) {
        const written = findChange('column-renamed', 'heading', heading) ?? heading;
        const asText = typeof value === 'number' ? '1,5' : JSON.stringify(value);
        const expected = format === 'csv' && typeof value !== 'string' ? asText : value;
        expect([heading, copy.extra.get(written)]).toEqual([heading, expected]);
      }
      if (tables.length > 1 && !original.extra.has('sourceFile')) {
        const sourceFile = copy.extra.get('sourceFile');
        expect(sourceFile).toContain(table.metadata.fileName || 'file');
        expect(sourceFiles.get(sourceFile) ?? tableIndex).toBe(tableIndex);
        sourceFiles.set(sourceFile, tableIndex);
      }
    }
    const hasExtra = originals[tableIndex].some(({extra}) => extra.size > 0);
    expect(hasKind(own, 'columns-dropped')).toBe(format === 'kof' && hasExtra);
  });
}

const sources = fc.array(source, {minLength: 1, maxLength: 3});
const targetCrs = pick(null, 'EPSG:25833');

test.each(['kof', 'csv', 'geojson'])('each fact comes back from %s, or is reported', format => {
  const property = fc.property(sources, targetCrs, (sources, targetCrs) => {
    const tables = readTables(sources);
    // A misplaced site is in zone 34. Only zone 33 can hold both that and the others, in zone 32.
    const isSpread = tables.length > 1 && sources.some(({system}) => system === 'misplaced');
    const options = {format, targetCrs: isSpread ? 'EPSG:25833' : targetCrs};
    expectFactsBack(tables, format, write(tables, options));
  });
  fc.assert(property, PROPERTY_RUN);
});

test('each fact comes back from KOFWriter, or is reported', () => {
  const property = fc.property(source, targetCrs, (source, targetCrs) => {
    const tables = readTables([source]);
    const warnings = [];
    const onWarning = warning => warnings.push(warning);
    const bytes = KOFWriter.encodeSync(tables[0], {kof: {targetCrs, onWarning}});
    expectFactsBack(tables, 'kof', {bytes, warnings});
  });
  fc.assert(property, PROPERTY_RUN);
});

test('each fact is in the DXF, or is reported', () => {
  const property = fc.property(sources, sources => {
    const tables = readTables(
      sources.map(each => (each.system === 'misplaced' ? {...each, system: 'stated'} : each))
    );
    const {bytes, warnings} = write(tables, {format: 'dxf', targetCrs: 'EPSG:25832'});
    const {entities, properties} = readDxf(bytes);
    const layers = new Map();
    expect(entities.filter(({type}) => type === 'POINT')).toHaveLength(
      tables.flatMap(listPoints).length
    );
    tables.forEach((table, tableIndex) => {
      const own = checkWarnings(warnings, table, tableIndex);
      const points = listPoints(table);
      for (const {
        name,
        fcode,
        northing,
        easting,
        height,
        heightType,
        heightSystem,
        extra
      } of points) {
        const [mark, label] = entities.filter(({x, y}) => x === easting && y === northing);
        expect([mark.z, label.text]).toEqual([height ?? 0, name]);
        const isRenamed = own.some(
          ({details}) => details.layer === mark.layer && details.fcode === fcode
        );
        if (!isRenamed)
          expect(mark.layer).toMatch(RegExp(`${tables.length > 1 ? '.-' : '^'}${fcode}$`));
        if (!extra.has('sourceFile')) {
          expect(layers.get(mark.layer.toUpperCase()) ?? tableIndex).toBe(tableIndex);
          layers.set(mark.layer.toUpperCase(), tableIndex);
        }
        if (height === null) continue;
        const [, stated] = properties.findLast(
          ([key]) =>
            key === 'Height system' ||
            mark.layer.startsWith(`${key.replace('Height system of ', '')}-`)
        );
        expect(stated).toContain(heightType ?? heightSystem ?? 'unknown');
      }
      const isDropped = name => tables.length === 1 || name !== 'sourceFile';
      expect(['columns-dropped', 'attributes-dropped'].map(kind => hasKind(own, kind))).toEqual([
        points.some(({extra}) => [...extra.keys()].some(isDropped)),
        points.some(each => ATTRIBUTES.some(name => name in each))
      ]);
      if (points[0].isGuess) expect(hasKind(own, 'guess-not-marked')).toBe(true);
      if (points.some(({height}) => height === null))
        expect(hasKind(own, 'dxf-heights-missing')).toBe(true);
    });
  });
  fc.assert(property, PROPERTY_RUN);
});

test('the random tables have each of the doubts that the tests look for', () => {
  const tables = readTables(fc.sample(source, {seed: 1, numRuns: 60}));
  const codes = tables.flatMap(({metadata}) => Object.keys(metadata.counts.warnings));
  expect(codes).toEqual(expect.arrayContaining([...REPEATED, 'crs-inferred']));
});
