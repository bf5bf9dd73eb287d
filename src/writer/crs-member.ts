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

/** What a `crs` member calls its system, if anything. GDAL and PostGIS write one, as GeoJSON did in 2008. */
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
