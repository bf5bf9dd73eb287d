import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {KOFError} from '../problems/kof-error.js';

interface CrsMember {
  type?: unknown;
  properties?: {name?: unknown; code?: unknown; href?: unknown};
}

/** A batch has a `crs` too, which is the system that it was read from. */
export function isCrsMember(member: unknown): boolean {
  return Boolean(typeof member === 'string' ? member : (member as CrsMember | null)?.properties);
}

/** Reads the `crs` member of GeoJSON's 2008 edition, which GDAL and PostGIS write. */
export function readCrsMember(member: unknown): CoordinateSystem {
  const {type, properties} = member as CrsMember;
  const {name, code, href} = properties ?? {};
  const given = code === undefined ? (name ?? href ?? member) : `${String(type)}:${String(code)}`;
  const text = typeof given === 'string' ? given : JSON.stringify(given);
  try {
    return resolveSystem(text, 'crs');
  } catch {
    const label = text.replace(/^urn:.*?EPSG:[\d.]*:/, 'EPSG:').slice(0, 200);
    throw new KOFError(
      'cannot-write',
      `The GeoJSON is in an unknown system, ${label}. Convert it to WGS84, or register its code with proj4.defs.`
    );
  }
}
