import {isPosition} from '../crs/systems/transform.js';
import {WRITER_PROBLEMS} from '../problems/en/writer.js';
import {createErrorFrom} from '../problems/kof-error.js';
import type {KOFMetadata} from '../reader/table/metadata.js';
import type {Losses} from './losses.js';

interface AnyGeometry {
  type: string;
  coordinates?: unknown;
  geometries?: readonly AnyGeometry[];
  crs?: unknown;
}

export interface AnyFeature {
  type: 'Feature';
  geometry: AnyGeometry | null;
  properties?: object | null;
  measuredPoints?: unknown;
  crs?: unknown;
}

/** A table from the loader, or any GeoJSON. */
export type KOFWriterInput =
  | {features: readonly AnyFeature[]; metadata?: Partial<KOFMetadata>; crs?: unknown}
  | readonly AnyFeature[]
  | AnyFeature
  | AnyGeometry;

/** One point, line or ring: what KOF can hold. */
export interface SimpleGeometry {
  type: 'Point' | 'LineString' | 'Polygon';
  positions: number[][];
}

export function listFeatures(input: KOFWriterInput): readonly AnyFeature[] {
  if (Array.isArray(input)) return input;
  const {type, features} = (input ?? {}) as {type?: string; features?: unknown};
  if (Array.isArray(features)) return features;
  if (type === 'Feature') return [input as AnyFeature];
  if (/Point$|LineString$|Polygon$|^GeometryCollection$/.test(type ?? '')) {
    return [{type: 'Feature', geometry: input as AnyGeometry}];
  }
  throw createErrorFrom(WRITER_PROBLEMS['cannot-write-input'], {kind: 'cannot-write-input'});
}

/** Takes Multi geometries and collections apart. */
export function flattenGeometry(
  geometry: AnyGeometry | null | undefined,
  losses?: Losses
): SimpleGeometry[] {
  const {type = '', coordinates, geometries} = geometry ?? {};
  if (type === 'GeometryCollection' && isFilled(geometries)) {
    return geometries.flatMap(member => flattenGeometry(member as AnyGeometry, losses));
  }
  if (type.startsWith('Multi') && isFilled(coordinates)) {
    return coordinates.flatMap(member =>
      flattenGeometry({type: type.slice(5), coordinates: member}, losses)
    );
  }
  if (isFilled(coordinates) && (type === 'Point' || type === 'LineString' || type === 'Polygon')) {
    const positions = {Point: [coordinates], LineString: coordinates, Polygon: coordinates[0]}[
      type
    ];
    if (type === 'Polygon' && coordinates.length > 1) {
      losses?.report({kind: 'hole-not-held'});
    }
    if (isFilled(positions) && positions.every(isPosition)) return [{type, positions}];
  }
  losses?.report({kind: 'geometry-invalid'});
  return [];
}

function isFilled(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 0;
}
