import type {CrsPlace} from '../../diagnostics/kof-error.js';
import {CATALOGUE, type CatalogueEntry} from '../systems/catalogue.js';
import {
  canHold,
  getBuiltInSystem,
  isInBox,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {getOfficialZone, judgeNearness} from './norway.js';
import {getTransform, WGS84, type XY} from '../systems/transform.js';

/** A system that could hold a file's positions, and where it would put them. */
export interface Candidate {
  system: CoordinateSystem;
  place: CrsPlace;
  isInNorway: boolean;
  /** Higher is likelier. */
  rank: number;
}

const MAX_JUDGED_POSITIONS = 25;
/** Numbers this close to the origin are a site grid, though NGO could hold them. */
const LOCAL_GRID_METRES = 20_000;
const EVERYDAY_ZONES = [32, 33, 35];

const GUESSABLE: CatalogueEntry[] = CATALOGUE.filter(
  ({family, datum, epsg}) =>
    family === 'ngo' || (datum === 'EUREF89' && family !== 'other' && epsg !== 25829)
);

/** The position in the order that the system can hold it, or `null` if it can in neither. */
function orient(system: CoordinateSystem, [east, north]: XY): XY | null {
  if (canHold(system, east, north)) return [east, north];
  return canHold(system, north, east) ? [north, east] : null;
}

/** Evidence fails only when most positions are impossible under it. */
export function fitsMost(system: CoordinateSystem, sample: XY[]): boolean {
  return sample.filter(position => orient(system, position)).length * 2 >= sample.length;
}

/** Longitude and latitude of a few positions spread over the sample, from south to north. */
export function locate(system: CoordinateSystem, sample: XY[]): XY[] {
  const toWgs84 = getTransform(system, WGS84);
  const possible = sample.map(position => orient(system, position)).filter(xy => xy !== null);
  const step = Math.ceil(possible.length / MAX_JUDGED_POSITIONS);
  return possible
    .filter((_, index) => index % step === 0)
    .map(([east, north]) => toWgs84(east, north))
    .filter(([longitude]) => !Number.isNaN(longitude))
    .sort((a, b) => a[1] - b[1]);
}

/** The systems that put the site in Norway, likeliest first; failing that, any UTM zone that fits. */
export function findCandidates(sample: XY[]): Candidate[] {
  const isLocal = sample.every(([x, y]) => Math.hypot(x, y) < LOCAL_GRID_METRES);
  const candidates = GUESSABLE.filter(entry => !isLocal || entry.family === 'degrees')
    .map(getBuiltInSystem)
    .filter(system => fitsMost(system, sample))
    .flatMap(system => judgeSystem(system, sample))
    .sort((a, b) => b.rank - a.rank);
  const inNorway = candidates.filter(candidate => candidate.isInNorway);
  if (inNorway.length > 0) return inNorway;
  return candidates.filter(({system}) => system.entry?.family === 'utm' || system.isGeographic);
}

function judgeSystem(system: CoordinateSystem, sample: XY[]): Candidate[] {
  const located = locate(system, sample);
  if (located.length === 0 || !system.entry) return [];
  const [longitude, latitude] = located[located.length >> 1];
  const nearness = located.map(position => judgeNearness(...position));
  const nearShare = nearness.filter(value => value !== 'away').length / located.length;
  const landShare = nearness.filter(value => value === 'land').length / located.length;

  const zone = system.entry.epsg - 25800;
  const isUtm = system.entry.family === 'utm';
  const isOfficial = isUtm
    ? zone === getOfficialZone(longitude, latitude)
    : isInBox(system.entry.area, longitude, latitude);
  // Strongest first. The last two settle ties, as when two zones are each official where they land.
  const merits = [
    EVERYDAY_ZONES.includes(zone),
    nearShare >= 0.9,
    landShare >= 0.5,
    isOfficial,
    zone === 33,
    system.entry.family === 'ntm'
  ];
  return [
    {
      system,
      place: {id: system.id, name: system.name, longitude, latitude, place: null},
      isInNorway: nearShare >= 0.5,
      rank: merits.reduce((rank, merit) => rank * 2 + Number(merit), 0)
    }
  ];
}
