import proj4 from 'proj4';
import {createOptionError, KOFError, quote} from '../../diagnostics/kof-error.js';
import {CATALOGUE, DATUMS, dropHeightDatum, type Box, type CatalogueEntry} from './catalogue.js';

type Projection = InstanceType<typeof proj4.Proj>;

/** What proj4 sets on a projection and does not declare. */
interface ProjectionDetails {
  projName?: string;
  to_meter?: number;
  title?: string;
  name?: string;
  long0?: number;
  x0?: number;
  y0?: number;
  AUTHORITY?: {EPSG?: string};
  datum: {datum_type: number; a: number};
}

export interface CoordinateSystem {
  /** `'EPSG:n'`, or the name or definition as the app gave it. */
  id: string;
  name: string;
  projection: Projection;
  /** The built-in system that this is, if any. */
  entry: CatalogueEntry | null;
  limits: Box | null;
  isGeographic: boolean;
  /** Whether its numbers are metres on the ground, near enough to draw and measure in. */
  isMetric: boolean;
  /** Whether proj4 lacks the shift from its datum to WGS84. */
  lacksDatumShift: boolean;
  accuracy: number | null;
}

const PROJ4_NO_DATUM = 5;
const WGS84_RADIUS = 6378137;
const CRS_FORMS = "'EPSG:n', a PROJ string or WKT";

const builtInSystems = new Map<CatalogueEntry, CoordinateSystem>();

export function getBuiltInSystem(entry: CatalogueEntry): CoordinateSystem {
  let system = builtInSystems.get(entry);
  if (!system) {
    system = {
      ...defineSystem(`EPSG:${entry.epsg}`, entry.definition),
      name: entry.name,
      entry,
      limits: entry.limits,
      accuracy: DATUMS[entry.datum].accuracy
    };
    builtInSystems.set(entry, system);
  }
  return system;
}

/** Looks in the catalogue, then among the codes that proj4 has or the app registered with it. */
export function findEpsgSystem(code: number): CoordinateSystem | null {
  const epsg = dropHeightDatum(code);
  const entry = CATALOGUE.find(candidate => candidate.epsg === epsg);
  if (entry) return getBuiltInSystem(entry);
  const id = `EPSG:${epsg}`;
  return proj4.defs(id) ? defineSystem(id, id) : null;
}

/** For codes that are known to exist. */
export function getEpsgSystem(code: number): CoordinateSystem {
  return resolveSystem(`EPSG:${code}`, 'crs');
}

/** Turns the value of an option into a system, or says what is wrong with it. */
export function resolveSystem(value: string, option: string): CoordinateSystem {
  const text = value.trim();
  const epsg = /^(?:urn:ogc:def:crs:)?EPSG::? ?(\d{1,6})$/i.exec(text)?.[1];
  if (epsg) {
    const system = findEpsgSystem(Number(epsg));
    if (system) return system;
    throw new KOFError(
      'crs-unsupported',
      `Unsupported system ${quote(text)} in ${option}. Give its PROJ string or WKT, or register the code with proj4.defs.`
    );
  }
  if (/^(WGS ?84|(OGC:)?CRS:?84)$/i.test(text)) return getEpsgSystem(4326);
  try {
    const system = defineSystem(text, text);
    // WKT often lacks the datum shift that the catalogue has for the same code.
    const authority = (system.projection as unknown as ProjectionDetails).AUTHORITY?.EPSG;
    return (system.lacksDatumShift && findEpsgSystem(Number(authority))) || system;
  } catch {
    throw createOptionError(option, value, CRS_FORMS);
  }
}

function defineSystem(id: string, definition: string): CoordinateSystem {
  // proj4 writes to a registered definition as it builds from it, so it gets a copy.
  const registered = proj4.defs(definition);
  const projection = new proj4.Proj((registered ? {...registered} : definition) as string);
  const details = projection as unknown as ProjectionDetails;
  const isGeographic = details.projName === 'longlat';
  const isMercator = /^merc|^popular/i.test(details.projName ?? '');
  const isMetric = !isGeographic && !isMercator && (details.to_meter ?? 1) === 1;
  const label = details.title ?? details.name;
  return {
    id,
    name: label && label !== details.projName ? label : id,
    projection,
    entry: null,
    limits: isMetric ? findLimitsOfSameGrid(details) : null,
    isGeographic,
    isMetric,
    lacksDatumShift:
      details.datum.datum_type === PROJ4_NO_DATUM && details.datum.a !== WGS84_RADIUS,
    accuracy: null
  };
}

/** A UTM or NTM zone spelled as a definition allows the same numbers as the built-in one. */
function findLimitsOfSameGrid({long0 = 0, x0, y0}: ProjectionDetails): Box | null {
  const meridian = Math.round((long0 * 1800) / Math.PI) / 10;
  let epsg = 0;
  if (x0 === 500_000 && y0 === 0) epsg = 25800 + (meridian + 183) / 6;
  if (x0 === 100_000 && y0 === 1_000_000) epsg = 5100 + meridian - 0.5;
  return CATALOGUE.find(entry => entry.epsg === epsg)?.limits ?? null;
}

export function isInBox(box: Box, x: number, y: number): boolean {
  return x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
}

/** Whether a position in this system can have these numbers. */
export function canHold(system: CoordinateSystem, east: number, north: number): boolean {
  return system.limits === null || isInBox(system.limits, east, north);
}

export function describeSystem({id, name}: CoordinateSystem): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${name} (${id})`;
}
