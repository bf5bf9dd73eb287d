import {createError} from '../../problems/kof-error.js';
import {CATALOGUE, DATUMS, type Box, type CatalogueEntry, type Datum} from './catalogue.js';
import {findHeightDatum, findHorizontalCode, type HeightDatum} from './epsg-codes.js';
import {proj4} from './proj4.js';
import {findWktDatum, findWktHeightDatum} from './wkt.js';

type Projection = InstanceType<typeof proj4.Proj>;

/** Properties that proj4 sets on a projection, but leaves out of its type declarations. */
interface ProjectionDetails {
  projName?: string;
  to_meter?: number;
  title?: string;
  name?: string;
  long0?: number;
  x0?: number;
  y0?: number;
  AUTHORITY?: {EPSG?: string};
  axis: string;
  datum: {
    datum_type: number;
    a: number;
    grids?: ({name: string; mandatory: boolean; isNull: boolean; grid: object | null} | null)[];
  };
}

export interface CoordinateSystem {
  /** `'EPSG:n'`, or the name or definition as the app gave it. */
  id: string;
  name: string;
  readonly projection: Projection;
  /** The built-in system that this is, if any. */
  entry: CatalogueEntry | null;
  /** The range of possible coordinates, or `null` if it is not known. */
  limits: Box | null;
  isGeographic: boolean;
  /** Whether its numbers are metres on the ground, near enough to draw and measure in. */
  isMetric: boolean;
  /** Whether proj4 lacks the shift from its datum to WGS84. */
  lacksDatumShift: boolean;
  accuracy: number | null;
  /** Set when the code or the WKT also names a height system, as EPSG:5972 does. */
  heightDatum?: HeightDatum;
}

const PROJ4_NO_DATUM = 5;
const WEB_MERCATOR = 3857;
const WGS84_RADIUS = 6378137;
/**
 * Matches a PROJ string whose datum or ellipsoid differs from WGS84. The text has to be tested,
 * since proj4 treats a name that it does not know as WGS84.
 */
const OTHER_DATUM = /\+(?:datum|ellps)=(?!WGS|GRS|ETR|EUREF|NAD83|none)/i;

/** Matches "EPSG:25832", its OGC URN or URL, and "EPSG:25832+5941", which adds a height code. */
const EPSG_NAME =
  /^(?:urn:(?:x-)?ogc:def:crs[:,](?:crs:)?|https?:\/\/www\.opengis\.net\/def\/crs\/)?EPSG(?:[:/][\d.]*[:/]|: ?)(\d{1,6})(?:(?: ?\+ ?(?:EPSG:)?|,crs:EPSG:[\d.]*:)(\d{4,5}))?$/i;
const WGS84_NAME = /^(WGS ?84|(.*OGC[:/][\d.:/]*)?CRS:?84h?)$/i;

const builtInSystems = new Map<CatalogueEntry, CoordinateSystem>();

export function getBuiltInSystem(entry: CatalogueEntry): CoordinateSystem {
  let system = builtInSystems.get(entry);
  if (!system) {
    let projection: Projection | undefined;
    const isGeographic = entry.family === 'degrees';
    system = {
      id: `EPSG:${entry.epsg}`,
      name: entry.name,
      // The projection is built on first use, since most systems are only candidates and need none.
      get projection() {
        return (projection ??= new proj4.Proj(entry.definition));
      },
      entry,
      limits: entry.limits,
      isGeographic,
      isMetric: !isGeographic && entry.epsg !== WEB_MERCATOR,
      lacksDatumShift: false,
      accuracy: DATUMS[entry.datum].accuracy
    };
    builtInSystems.set(entry, system);
  }
  return system;
}

/** Looks in the catalogue, then among the codes that proj4 has or the app registered with it. */
export function findEpsgSystem(code: number): CoordinateSystem | null {
  const system = lookUpEpsg(code);
  return system && !system.entry && findDefinitionFault(system) ? null : system;
}

function lookUpEpsg(code: number): CoordinateSystem | null {
  const epsg = findHorizontalCode(code);
  const entry = CATALOGUE.find(candidate => candidate.epsg === epsg);
  if (entry) return getBuiltInSystem(entry);
  const id = `EPSG:${epsg}`;
  return proj4.defs(id) ? defineSystem(id, id) : null;
}

/** Looks up a code that is known to exist. Throws if it does not. */
export function getEpsgSystem(code: number): CoordinateSystem {
  return lookUpEpsg(code) ?? resolveSystem(`EPSG:${code}`, 'crs');
}

/** Turns the value of an option into a system, or says what is wrong with it. */
export function resolveSystem(value: string, option: string): CoordinateSystem {
  const text = value.trim();
  if (WGS84_NAME.test(text)) return getEpsgSystem(4326);
  const [, code, heightCode = code] = EPSG_NAME.exec(text) ?? [];
  const system = code ? lookUpEpsg(Number(code)) : readDefinition(text);
  if (!system && !code) throw createError({kind: 'not-a-system', option, value});
  if (!system) throw createError({kind: 'code-not-built-in', option, value: text});
  // A result always has east first, so a north-first target is refused. As a source, such a
  // definition is fine, since the file itself says which axis comes first.
  if (/\+axis=ne/.test(text) && option.includes('target')) {
    throw createError({kind: 'target-north-first', option});
  }
  const fault = !system.entry && findDefinitionFault(system);
  if (fault) throw createError({...fault, option});
  const heightDatum = findHeightDatum(Number(heightCode)) ?? findWktHeightDatum(text);
  return heightDatum ? {...system, heightDatum} : system;
}

function readDefinition(text: string): CoordinateSystem | null {
  try {
    const system = defineSystem(text, text);
    if (!system.lacksDatumShift) return system;
    // WKT often leaves out the shift to WGS84. The catalogue may have it, by EPSG code or by datum.
    const authority = (system.projection as unknown as ProjectionDetails).AUTHORITY?.EPSG;
    const datum = findWktDatum(text);
    return findEpsgSystem(Number(authority)) ?? (datum ? addDatumShift(system, datum) : system);
  } catch {
    return null;
  }
}

/**
 * Adds the datum's shift to a system that lacks it. If a built-in system gives the same
 * coordinates, that one is returned instead, since it has a K.sys code for the writer.
 */
function addDatumShift(system: CoordinateSystem, datum: Datum): CoordinateSystem {
  const {projection} = system;
  const shifted = new proj4.Proj(`+proj=longlat ${DATUMS[datum].parameters}`);
  Object.assign(projection, {datum: (shifted as unknown as ProjectionDetails).datum});
  const hasSameNumbers = (entry: CatalogueEntry): boolean => {
    const [west, south, east, north] = entry.limits;
    const position = [(west + 2 * east) / 3, (south + north) / 2];
    const [x, y] = proj4(getBuiltInSystem(entry).projection, projection).forward(position);
    return Math.hypot(x - position[0], y - position[1]) < (system.isGeographic ? 1e-8 : 0.001);
  };
  const same = CATALOGUE.find(entry => entry.datum === datum && hasSameNumbers(entry));
  return same ? getBuiltInSystem(same) : {...system, lacksDatumShift: false};
}

type DefinitionFault =
  {kind: 'axes-reversed'; axis: string} | {kind: 'grid-file-missing'; file: string};

/**
 * Finds two faults that proj4 accepts in a definition: reversed axes, which it would ignore, and a
 * missing grid file, which would fail every position.
 */
function findDefinitionFault({projection}: CoordinateSystem): DefinitionFault | null {
  const {axis, datum} = projection as unknown as ProjectionDetails;
  // An axis is reversed if it points west, south or down, as in `+axis=wsu`. Polar grids are
  // exempt: their axes both point north or south, so they have no "e" or "w".
  if (/[ew]/.test(axis) && /[wsd]/.test(axis)) return {kind: 'axes-reversed', axis};
  const grids = datum.grids?.filter(grid => grid !== null) ?? [];
  const missing = grids.filter(({grid, isNull}) => !grid && !isNull);
  const needed = missing.find(({mandatory}) => mandatory || missing.length === grids.length);
  return needed ? {kind: 'grid-file-missing', file: needed.name} : null;
}

function defineSystem(id: string, definition: string): CoordinateSystem {
  // `proj4.Proj` changes the object that it is given, so a registered definition is copied first.
  const registered = proj4.defs(definition);
  const projection = new proj4.Proj((registered ? {...registered} : definition) as string);
  const details = projection as unknown as ProjectionDetails;
  const isGeographic = details.projName === 'longlat';
  const isMercator = /^merc|^popular/i.test(details.projName ?? '');
  const isMetric = !isGeographic && !isMercator && (details.to_meter ?? 1) === 1;
  const {datum_type: datumType, grids, a} = details.datum;
  const hasShift = grids ? grids.some(each => each?.grid) : datumType !== PROJ4_NO_DATUM;
  const label = details.title ?? details.name;
  return {
    id,
    name: label && label !== details.projName ? label : id,
    projection,
    entry: null,
    limits: isMetric ? findLimitsOfSameGrid(details) : null,
    isGeographic,
    isMetric,
    lacksDatumShift: !hasShift && (a !== WGS84_RADIUS || OTHER_DATUM.test(definition)),
    accuracy: null
  };
}

/** A UTM or NTM zone that is given as a PROJ string or WKT gets the built-in zone's limits. */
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
