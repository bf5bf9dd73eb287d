import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {WRITER_PROBLEMS} from '../problems/en/writer.js';
import {createErrorFrom} from '../problems/kof-error.js';

interface CrsMember {
  type?: unknown;
  properties?: {name?: unknown; code?: unknown; href?: unknown};
}

/** Tells GeoJSON's `crs` from that of a batch, which is the system that the batch was read from. */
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
    const problem = {kind: 'crs-member-unknown', label};
    throw createErrorFrom(WRITER_PROBLEMS['crs-member-unknown'], problem);
  }
}
