// Builds KOF rows for tests, independently of the writer.
import {existsSync, readdirSync, readFileSync} from 'node:fs';

export const NORTH = 6541310.125;
export const EAST = 312015.75;

/** The point above, by `cs2cs EPSG:25832 EPSG:4326`. */
export const LONGITUDE = 5.7300064543;
export const LATITUDE = 58.9700001581;

export function header(system = 22, units = '$11100000000') {
  return ` 01 TESTFELT     03112025   2 ${String(system).padStart(7)} 1103 ${units} NN`;
}

const number = (value, width) =>
  (value === null ? '' : typeof value === 'number' ? value.toFixed(3) : value).padStart(width);

/** A row in strict columns. A `null` number is blank. */
export function row({
  block = '05',
  name = 'P1',
  fcode = '8751',
  north = NORTH,
  east = EAST,
  height = 14.5,
  tail = ''
} = {}) {
  const numbers = `${number(north, 12)} ${number(east, 11)} ${number(height, 8)}`;
  return ` ${block} ${name.padEnd(10)} ${fcode.padEnd(8)} ${numbers} ${tail}`.trimEnd();
}

/** A row this many metres east and north of the usual point. */
export function at(east, north, fields = {}) {
  return row({east: EAST + east, north: NORTH + north, ...fields});
}

export const lines = (...rows) => `${rows.flat().join('\n')}\n`;

/** A file in UTM 32. */
export const survey = (...rows) => lines(header(), ...rows);

export const toBytes = text => new Uint8Array(Buffer.from(text));
export const listNames = table => table.features.map(({properties}) => properties.name);
export const listWarnings = table =>
  table.metadata.warnings.map(({code, line}) => `${code} ${line}`);

export function catchError(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}

/** Metres between two longitude-latitude pairs that are close together. */
export function measureGap([longitude, latitude], [otherLongitude, otherLatitude]) {
  const east = (longitude - otherLongitude) * 111_600 * Math.cos((latitude * Math.PI) / 180);
  return Math.hypot(east, (latitude - otherLatitude) * 111_400);
}

export function cutIntoChunks(bytes, sizes) {
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunks.at(-1).length) {
    chunks.push(bytes.slice(start, start + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export async function collect(batches) {
  const all = [];
  for await (const batch of await batches) all.push(batch);
  return all;
}

/** One conformance file of each kind, for the tests that try every file. */
const CONFORMANCE_SAMPLE = `
  arc-straight arc bare-codes baseline degrees east-first ellipsoidal encoding-cp865
  encoding-utf-16 free-spacing geocentric geodetic ksys-210 ksys-3 ksys-32 line no-height
  old-header one-vertex open-at-end point-inside-line polygon radius remark ring-closed-twice
  saw silent-alta some-heights space-in-name swarm text-stays-text two-vertex-ring wave`;

export const FIXTURES = [
  ...readdirSync('test/data').filter(name => name.endsWith('.kof')),
  ...CONFORMANCE_SAMPLE.match(/\S+/g).map(name => `${name}.kof`)
];

export function readFixture(name) {
  const folder = existsSync(`test/data/${name}`) ? 'test/data' : 'test/conformance/files';
  return new Uint8Array(readFileSync(`${folder}/${name}`));
}

export function listPositions({geometry: {type, coordinates}}) {
  return {Point: [coordinates], LineString: coordinates, Polygon: coordinates[0]}[type];
}
