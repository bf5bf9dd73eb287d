import type {HeightDatum} from '../crs/choice/result.js';
import {findEpsgSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {WGS84} from '../crs/systems/transform.js';
import {KOFError, quote} from '../diagnostics/kof-error.js';
import {findHeightDatum} from './height-datum.js';

interface CrsMember {
  type?: unknown;
  properties?: {name?: unknown; code?: unknown; href?: unknown};
}

/** `EPSG:25832`, or the code in a URN or URL, which may have a version before it. */
const EPSG_CODE = /EPSG[:/](?:[\d.]*[:/])?(\d+)/gi;
const WGS84_WITH_HEIGHTS = 4979;

/** Reads the `crs` member of GeoJSON's 2008 edition, which GDAL and PostGIS write. */
export function readCrsMember(member: unknown): {
  system: CoordinateSystem;
  heightDatum: HeightDatum | null;
} {
  const {type, properties} = member as CrsMember;
  const {name, code, href} = properties ?? {};
  const given = code === undefined ? (name ?? href ?? member) : `${String(type)}:${String(code)}`;
  const text = typeof given === 'string' ? given : JSON.stringify(given);
  // A compound system lists its horizontal part first.
  const codes = [...text.matchAll(EPSG_CODE)].map(match => Number(match[1]));
  const isWgs84 = /CRS:?84|^WGS ?84$/i.test(text) || codes[0] === WGS84_WITH_HEIGHTS;
  const system = isWgs84 ? WGS84 : codes.length > 0 && findEpsgSystem(codes[0]);
  if (system) return {system, heightDatum: findHeightDatum(`EPSG:${codes.at(-1)}`)};
  throw new KOFError(
    'cannot-write',
    `The GeoJSON is in an unknown system, ${codes.length > 0 ? `EPSG:${codes[0]}` : quote(text)}. Convert it to WGS84, or register its code with proj4.defs.`
  );
}
