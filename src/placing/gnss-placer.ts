import {createTiledTransform} from '../crs/systems/tiled-transform.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {
  convertFromGeocentric,
  convertToGeocentric,
  EUREF89,
  getTransform,
  type XYZ
} from '../crs/systems/transform.js';
import {Vertex} from '../geometry/shapes.js';
import type {Systems} from '../geometry/plane.js';
import {GRID_LAYOUT} from '../records/layouts.js';
import type {PositionRecord} from '../records/records.js';
import type {PositionMemory} from './position-ring.js';

/** No survey is this far above or below the ellipsoid. */
const MAX_HEIGHT_METRES = 20_000;

export function isVectorBlock(block: number): boolean {
  return block === 33 || block === 43;
}

/** `fields` is a 31 or 41 row after its block number: a name, and perhaps a receiver and an antenna height. */
export function listStationNames(fields: string): string[] {
  const {start, end} = GRID_LAYOUT.name;
  const beforeGap = fields.split(/\t| {2}/)[0];
  const isSingleSpaced = beforeGap === fields;
  const names = [beforeGap];
  if (beforeGap[end - start] === ' ') names.push(beforeGap.slice(0, end - start));
  // With padding after it, "TS 2" is a whole name, and must not find the point "TS".
  if (isSingleSpaced && fields.length > end - start) names.push(fields.split(/\s/)[0]);
  return names;
}

/** The latest position of this name, as the start of a baseline. */
export function findStation(
  name: string,
  memory: PositionMemory,
  {result}: Systems
): Vertex | null {
  const found = memory.find(name);
  if (!found || found.vertex) return found?.vertex ?? null;
  const {system, east, north, height, line, fcode, isInGrid, isEllipsoidal} = found;
  const [x, y] =
    system && result ? createTiledTransform(system, result)(east, north) : [east, north];
  const attributes = isEllipsoidal ? ({heightType: 'ellipsoidal'} as const) : null;
  const row = {name, fcode, line, block: isInGrid ? 5 : 35, attributes};
  return new Vertex(row, system, east, north, height, x, y);
}

/** Places a row of blocks 32-45, given the latest station. Returns the vertex, or why it has none. */
export function placeGnssRow(
  row: PositionRecord,
  station: Vertex | null,
  result: CoordinateSystem
): Vertex | string {
  const isVector = isVectorBlock(row.block);
  if (!isVector && row.first === 0 && row.second === 0) return 'its coordinates are 0';
  const position = isVector ? followVector(row, station) : readPosition(row);
  if (!position) return 'it is a vector from a station without a position';

  const [longitude, latitude, height] = position;
  const [x, y] = getTransform(EUREF89, result)(longitude, latitude);
  if (Number.isNaN(x) || Math.abs(height) > MAX_HEIGHT_METRES) return 'it is no position on Earth';
  // A vector carries its station's kind of height along.
  const isEllipsoidal = !isVector || station?.attributes?.heightType === 'ellipsoidal';
  const vertex = new Vertex(row, EUREF89, longitude, latitude, height, x, y);
  if (isEllipsoidal) vertex.attributes = {...row.attributes, heightType: 'ellipsoidal'};
  return vertex;
}

function readPosition({block, first, second, third}: PositionRecord): XYZ {
  return block < 40 ? [second, first, third] : convertFromGeocentric([first, second, third]);
}

function followVector(row: PositionRecord, station: Vertex | null): XYZ | null {
  if (!station?.system) return null;
  const [longitude, latitude] = getTransform(station.system, EUREF89)(station.east, station.north);
  if (Number.isNaN(longitude)) return null;
  if (row.block < 40)
    return [longitude + row.second, latitude + row.first, station.height + row.third];

  const hasHeight = !Number.isNaN(station.height);
  const [x, y, z] = convertToGeocentric([longitude, latitude, hasHeight ? station.height : 0]);
  const far = convertFromGeocentric([x + row.first, y + row.second, z + row.third]);
  return hasHeight ? far : [far[0], far[1], NaN];
}
