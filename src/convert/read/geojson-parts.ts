// Takes the geometry of any GeoJSON apart into what a survey has: points, lines and rings.
import {isPosition} from '../../crs/systems/transform.js';
import type {KOFMeasuredPoint} from '../../reader/table/table.js';

export type Json = Record<string, unknown>;

export interface GeoJsonPart {
  type: 'point' | 'line' | 'ring' | 'hole';
  positions: number[][];
}

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lists the features of parsed JSON. Returns `null` if it is not GeoJSON. */
export function listGeoJsonFeatures(root: unknown): unknown[] | null {
  if (Array.isArray(root)) return root.some(each => each?.type === 'Feature') ? root : null;
  if (!isObject(root)) return null;
  if (root.type === 'FeatureCollection' && Array.isArray(root.features)) return root.features;
  if (root.type === 'Feature') return [root];
  const isGeometry = /^(Multi)?(Point|LineString|Polygon)$|^GeometryCollection$/;
  return isGeometry.test(String(root.type)) ? [{geometry: root}] : null;
}

/** Splits a geometry into points, lines, rings and holes. An empty or invalid part is `null`. */
export function listGeoJsonParts(geometry: unknown): (GeoJsonPart | null)[] {
  const {type, coordinates, geometries} = isObject(geometry) ? geometry : ({} as Json);
  const members = type === 'GeometryCollection' ? geometries : coordinates;
  if (typeof type !== 'string' || !Array.isArray(members) || members.length === 0) return [null];
  if (type === 'GeometryCollection') return members.flatMap(listGeoJsonParts);
  if (type.startsWith('Multi')) {
    return members.flatMap(each => listGeoJsonParts({type: type.slice(5), coordinates: each}));
  }
  if (type === 'Point') return [createPart('point', [members])];
  if (type === 'LineString') return [createPart('line', members)];
  if (type !== 'Polygon') return [null];
  return members.map((ring, index) => createPart(index === 0 ? 'ring' : 'hole', ring));
}

function createPart(type: GeoJsonPart['type'], positions: unknown): GeoJsonPart | null {
  const isValid = Array.isArray(positions) && positions.length > 0 && positions.every(isPosition);
  return isValid ? {type, positions} : null;
}

/**
 * Returns the `measuredPoints` of a line that this library wrote, if they still describe its shape:
 * they must be all of its vertices, or the points that a curve is drawn through.
 */
export function findMeasuredPoints(feature: Json, part: GeoJsonPart): KOFMeasuredPoint[] | null {
  const {measuredPoints: points, properties} = feature;
  const {type, positions} = part;
  if (!Array.isArray(points) || !points.every(point => positions[point?.index])) return null;
  const {kind} = isObject(properties) ? properties : ({} as Json);
  const isCurve = kind === 'arc' || kind === 'spline' || points.some(point => point.curveRadius);
  const isWhole = points.length >= positions.length - Number(type === 'ring');
  return points.length > 1 && (isCurve || isWhole) ? points : null;
}
