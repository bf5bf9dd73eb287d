// What we write is read back with GDAL's ogr2ogr and with ezdxf, from Debian's python3-ezdxf.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseKOF} from 'loaders.gl-kof';
import {at, EAST, listNames, NORTH, survey} from '../../helpers/kof.js';
import {closeTo, HEIGHTS, NAMES, PLACES, SITE, write} from '../site.js';

/** `readfile` is the strict reader. The audit lists what it would have to repair. */
const READ_WITH_EZDXF = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
print(json.dumps({
  'version': drawing.dxfversion,
  'faults': [entry.message for entry in audit.errors + audit.fixes],
  'extents': [list(drawing.header[name]) for name in ('$EXTMIN', '$EXTMAX')],
  'colors': {layer.dxf.name: layer.rgb for layer in drawing.layers if layer.rgb},
  'marks': [drawing.header[name] for name in ('$PDMODE', '$PDSIZE')],
  'properties': dict(drawing.header.custom_vars.properties),
  'types': [entity.dxftype() for entity in drawing.modelspace()]
}))`;

function runOn(format, bytes, program, createArguments) {
  const folder = mkdtempSync(join(tmpdir(), 'kof-export-'));
  try {
    const path = join(folder, `site.${format}`);
    writeFileSync(path, bytes);
    return JSON.parse(execFileSync(program, createArguments(path)));
  } finally {
    rmSync(folder, {recursive: true});
  }
}

const readWithGdal = (format, {bytes}, ...options) =>
  runOn(format, bytes, 'ogr2ogr', path => ['-f', 'GeoJSON', '/vsistdout/', path, ...options])
    .features;
const readWithEzdxf = ({bytes}) =>
  runOn('dxf', bytes, '/usr/bin/python3', path => ['-c', READ_WITH_EZDXF, path]);

const listCoordinates = features => features.map(({geometry}) => geometry.coordinates);
const expectPlaces = (epsg, digits) =>
  PLACES[epsg].map((place, index) => closeTo([...place, HEIGHTS[index]], digits));

test('GDAL finds the system of GeoJSON in a grid', () => {
  const file = write(parseKOF(SITE), {format: 'geojson', targetCrs: 'EPSG:25833'});
  const [a, b, c, d] = expectPlaces(4326, 8);
  const features = readWithGdal('geojson', file, '-t_srs', 'EPSG:4326');
  expect(listCoordinates(features)).toEqual([[[a, b, c, a]], d]);
});

test.each(['csv', 'geojson'])('GDAL finds the height system and the source file in %s', format => {
  const table = parseKOF(survey(' 00 Høydesystem: NN2000', at(0, 0)), {fileName: 'a.kof'});
  const [{properties}] = readWithGdal(format, write([table, parseKOF(SITE)], {format}));
  expect(properties).toMatchObject({heightSystem: 'NN2000', sourceFile: 'a.kof'});
});

test('GDAL reads the names and numbers of CSV', () => {
  const file = write(parseKOF(SITE), {format: 'csv', targetCrs: 'EPSG:5105'});
  const columns = ['X_POSSIBLE_NAMES=east', 'Y_POSSIBLE_NAMES=north', 'Z_POSSIBLE_NAMES=height'];
  const features = readWithGdal('csv', file, ...columns.flatMap(option => ['-oo', option]));
  expect(listNames({features})).toEqual(NAMES);
  expect(listCoordinates(features)).toEqual(expectPlaces(5105, 2.9));
});

describe('DXF', () => {
  const select = (features, kind) =>
    features.filter(({properties}) => properties.SubClasses.includes(kind));
  const listTexts = features => features.map(({properties}) => [properties.Text, properties.Layer]);
  const site = write(parseKOF(SITE), {
    format: 'dxf',
    targetCrs: 'EPSG:5105',
    colors: {GÅRD: '#ff8800'}
  });

  test('has 3D points and polylines, names as text, and a layer for each code', () => {
    const features = readWithGdal('dxf', site);
    const [a, b, c, d] = expectPlaces(5105, 3);
    expect(listCoordinates(select(features, 'AcDbPoint'))).toEqual([a, b, c, d]);
    expect(listCoordinates(select(features, 'Polyline'))).toEqual([[a, b, c, a]]);
    expect(listTexts(select(features, 'AcDbText'))).toEqual(
      NAMES.map((name, index) => [name, index < 3 ? 'GÅRD' : 'TRÆ'])
    );
  });

  test('passes the audit of ezdxf, and has extents and colours', () => {
    const [a, b, c] = PLACES[5105];
    expect(readWithEzdxf(site)).toEqual({
      version: 'AC1018',
      faults: [],
      extents: [closeTo([...a, -2.5], 3), closeTo([b[0], c[1], 11], 3)],
      colors: {GÅRD: [255, 136, 0]},
      marks: [3, 0.2],
      properties: {'Coordinate system': 'EPSG:5105', 'Height system': 'unknown'},
      types: [...NAMES.flatMap(() => ['POINT', 'TEXT']), 'POLYLINE']
    });
  });

  test('keeps merged files apart, each with its height system', () => {
    const tables = Object.entries({'vår.kof': 'NN2000', 'høst.kof': 'NN1954'}).map(
      ([fileName, heights]) =>
        parseKOF(survey(` 00 Høydesystem: ${heights}`, at(0, 0, {fcode: 'KUM'})), {fileName})
    );
    const file = write(tables, {format: 'dxf', colors: {KUM: '#ff8800'}});
    expect(listTexts(select(readWithGdal('dxf', file), 'AcDbText'))).toEqual([
      ['P1', 'vår-KUM'],
      ['P1', 'høst-KUM']
    ]);
    expect(readWithEzdxf(file)).toMatchObject({
      faults: [],
      colors: {'vår-KUM': [255, 136, 0], 'høst-KUM': [255, 136, 0]},
      properties: {'Height system of vår': 'NN2000', 'Height system of høst': 'NN1954'}
    });
  });

  test('keeps odd names, and keeps codes apart', () => {
    const points = [
      ['Čáhci', 'a/b'],
      ['5%%d', 'A*B'],
      ['A^J', '']
    ];
    const rows = points.map(([name, fcode], index) => at(index, 0, {name, fcode}));
    const file = write(parseKOF(survey(rows)), {format: 'dxf'});
    expect(file.warnings[0].message).toMatch(/"a\/b" becomes the layer "a_b"/);
    expect(listTexts(select(readWithGdal('dxf', file), 'AcDbMText'))).toEqual([
      ['Čáhci', 'a_b'],
      ['5%%d', 'A_B_2'],
      ['A^J', '0']
    ]);
    expect(readWithEzdxf(file).faults).toEqual([]);
  });

  test('keeps the measured heights of a line that lacks one, and names that point', () => {
    const rows = [10, null, 12].map((height, index) => at(index, 0, {name: `P${index}`, height}));
    const file = write(parseKOF(survey(' 09 91', rows, ' 09 99')), {format: 'dxf'});
    expect(listCoordinates(select(readWithGdal('dxf', file), 'Polyline'))).toEqual([
      [10, 0, 12].map((height, index) => [EAST + index, NORTH, height])
    ]);
    expect(file.warnings).toMatchObject([{details: {examples: ['P1']}}]);
  });
});
