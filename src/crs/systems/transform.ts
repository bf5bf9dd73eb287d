import type {Converter} from 'proj4';
import {getEpsgSystem, type CoordinateSystem} from './coordinate-system.js';
import {proj4} from './proj4.js';

/** East and north, or longitude and latitude. */
export type XY = [number, number];

/** Gives NaN for a position that one of the systems cannot express. */
export type Transform = (x: number, y: number) => XY;

export const keepPosition: Transform = (x, y) => [x, y];

export const WGS84: CoordinateSystem = getEpsgSystem(4326);
export const EUREF89: CoordinateSystem = getEpsgSystem(4258);

const transforms = new WeakMap<CoordinateSystem, WeakMap<CoordinateSystem, Transform>>();

export function getTransform(from: CoordinateSystem, to: CoordinateSystem): Transform {
  const byTarget = transforms.get(from) ?? new WeakMap<CoordinateSystem, Transform>();
  const transform = byTarget.get(to) ?? createTransform(from, to);
  transforms.set(from, byTarget.set(to, transform));
  return transform;
}

function createTransform(from: CoordinateSystem, to: CoordinateSystem): Transform {
  const isSame = from.id === to.id || (from.id === EUREF89.id && to.id === WGS84.id);
  const converter = isSame ? null : proj4(from.projection, to.projection);
  return (x, y) => {
    if (from.isGeographic && !isOnGlobe(x, y)) return [NaN, NaN];
    if (!converter) return [x, y];
    try {
      const result = converter.forward<XY>([x, y]);
      const isValid = to.isGeographic
        ? isOnGlobe(result[0], result[1])
        : Number.isFinite(result[0] + result[1]);
      return isValid ? result : [NaN, NaN];
    } catch {
      // proj4 throws for some positions far outside a projection, and returns null for others.
      return [NaN, NaN];
    }
  };
}

function isOnGlobe(longitude: number, latitude: number): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}

export type XYZ = [number, number, number];

let geocentric: Converter | undefined;

function getGeocentric(): Converter {
  return (geocentric ??= proj4('+proj=geocent +ellps=GRS80', '+proj=longlat +ellps=GRS80'));
}

/** Geocentric X, Y, Z to EUREF89 longitude, latitude and ellipsoidal height. */
export function convertFromGeocentric(position: XYZ): XYZ {
  return getGeocentric().forward(position);
}

export function convertToGeocentric(position: XYZ): XYZ {
  return getGeocentric().inverse(position);
}

/** Whether a value from GeoJSON is two numbers, or three with a height. */
export function isPosition(value: unknown): value is number[] {
  return Array.isArray(value) && [value[0], value[1], value[2] ?? 0].every(Number.isFinite);
}
