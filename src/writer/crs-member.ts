import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {WRITER_PROBLEMS} from '../problems/en/writer.js';
import {createErrorFrom} from '../problems/kof-error.js';

interface CrsMember {
  type?: unknown;
  properties?: {name?: unknown; code?: unknown; href?: unknown};
}

/**
 * Whether a `crs` is GeoJSON's, which names the system of the coordinates. Our batches have a `crs`
 * too, but theirs is the system of the source file.
 */
export function isCrsMember(member: unknown): boolean {
  return Boolean(typeof member === 'string' ? member : (member as CrsMember | null)?.properties);
}

/**
 * Returns the name of the system in a `crs` member, if any. That member belongs to the 2008 version
 * of GeoJSON, but GDAL and PostGIS still write it.
 */
export function findCrsName(member: unknown): unknown {
  if (typeof member === 'string') return member;
  const {type, properties} = (member ?? {}) as CrsMember;
  const {name, code, href} = properties ?? {};
  return code === undefined ? (name ?? href) : `${String(type)}:${String(code)}`;
}

/** "urn:ogc:def:crs:EPSG::25832" becomes "EPSG:25832". */
export function shortenCrsName(name: string): string {
  return name.replace(/^urn:.*?EPSG:[\d.]*:/, 'EPSG:');
}

export function readCrsMember(member: unknown): CoordinateSystem {
  const given = findCrsName(member) ?? member;
  const text = typeof given === 'string' ? given : JSON.stringify(given);
  try {
    return resolveSystem(text, 'crs');
  } catch {
    const label = shortenCrsName(text).slice(0, 200);
    const problem = {kind: 'crs-member-unknown', label};
    throw createErrorFrom(WRITER_PROBLEMS['crs-member-unknown'], problem);
  }
}
