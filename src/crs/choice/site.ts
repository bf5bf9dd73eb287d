import type {CrsPlace} from '../../problems/crs-place.js';
import type {Placement, SystemLabel, SiteLocation} from '../../problems/system-facts.js';
import {canHold, type CoordinateSystem} from '../systems/coordinate-system.js';
import {getTransform, WGS84, type XY} from '../systems/transform.js';
import {findSurroundings, measureOffshore, type Surroundings} from './norway.js';

const MAX_CHECKED_POSITIONS = 15;
/** Positions this close together, in metres, count as one place when a system is chosen. */
const SAME_PLACE_METRES = 2000;
const NEAR_TOWN_KILOMETRES = 20;
/**
 * A site this close to Norway's outline counts as on land. The margin is needed because the outline
 * lacks some islands, such as the one that Tromsø is on.
 */
const ON_LAND_KILOMETRES = 4;
/** This close to the outline, a site may be on an island that the outline lacks. */
const ISLAND_KILOMETRES = 15;

/** Where one system puts a file's positions. */
export interface Site {
  system: CoordinateSystem;
  /** Longitudes and latitudes of a few positions, from south to north. */
  positions: XY[];
  middle: XY;
  /** Kilometres from Norway's outline for each position. */
  distances: number[];
  /** The median of `distances`: 0 on land, Infinity outside Norway. */
  offshore: number;
  /** Filled in by `getSurroundings` when first needed. */
  surroundings?: Surroundings;
}

/** Whether the position is possible in the system, as it is or with north and east swapped. */
function canHoldEither(system: CoordinateSystem, position: XY): boolean {
  return canHold(system, position[0], position[1]) || canHold(system, position[1], position[0]);
}

/** Whether at least half of the positions are possible in the system. */
export function fitsMost(system: CoordinateSystem, sample: XY[]): boolean {
  let needed = sample.length / 2;
  for (let index = 0; index < sample.length && needed > 0; index++) {
    if (canHoldEither(system, sample[index])) needed--;
  }
  return needed <= 0;
}

/** A few positions that stand for the sample. One is enough for a small site. */
export function thinSample(sample: XY[]): XY[] {
  const count = Math.min(sample.length, MAX_CHECKED_POSITIONS);
  const smallSample: XY[] = [];
  for (let index = 0; index < count; index++) {
    smallSample.push(sample[Math.floor(((index + 0.5) * sample.length) / count)]);
  }
  return smallSample.length > 1 &&
    smallSample.every(position => isSamePlace(position, smallSample[0]))
    ? [smallSample[count >> 1]]
    : smallSample;
}

/**
 * Whether two grid positions count as one place. Always false near (0, 0), since such small numbers
 * may be degrees.
 */
export function isSamePlace(position: XY, other: XY): boolean {
  const gap = Math.abs(position[0] - other[0]) + Math.abs(position[1] - other[1]);
  return gap < SAME_PLACE_METRES && Math.abs(other[0]) + Math.abs(other[1]) > SAME_PLACE_METRES;
}

/** Longitude and latitude of the positions that the system can hold, from south to north. */
export function locate(system: CoordinateSystem, smallSample: XY[]): XY[] {
  const toWgs84 = getTransform(system, WGS84);
  return smallSample
    .filter(position => canHoldEither(system, position))
    .map(([x, y]) => (canHold(system, x, y) ? toWgs84(x, y) : toWgs84(y, x)))
    .filter(([longitude]) => !Number.isNaN(longitude))
    .sort((a, b) => a[1] - b[1]);
}

/** Makes a site from the longitudes and latitudes that `locate` gave. `null` if there are none. */
export function createSite(system: CoordinateSystem, positions: XY[]): Site | null {
  if (positions.length === 0) return null;
  const distances = positions.map(position => measureOffshore(position[0], position[1]));
  const offshore = distances.slice().sort((a, b) => a - b || 0)[(distances.length - 1) >> 1];
  return {system, positions, middle: positions[positions.length >> 1], distances, offshore};
}

export function findSite(system: CoordinateSystem, smallSample: XY[]): Site | null {
  return createSite(system, locate(system, smallSample));
}

export function isOnLand(site: Site): boolean {
  return site.offshore < ON_LAND_KILOMETRES;
}

export function mayBeOnLand(site: Site | null): boolean {
  return site !== null && site.offshore < ISLAND_KILOMETRES;
}

export function getSurroundings(site: Site): Surroundings {
  return (site.surroundings ??= findSurroundings(site.middle[0], site.middle[1]));
}

/** A candidate as `metadata.crs.places` and errors list it. */
export function toPlace(site: Site): CrsPlace {
  const {id, name} = site.system;
  const [longitude, latitude] = site.middle;
  return {id, name, longitude, latitude, place: getSurroundings(site).town};
}

function toSiteLocation(site: Site): SiteLocation {
  const [longitude, latitude] = site.middle;
  const {town, kilometres} = getSurroundings(site);
  return {
    town,
    kilometres: town && kilometres >= NEAR_TOWN_KILOMETRES ? Math.round(kilometres) : null,
    longitude,
    latitude,
    isAbroad: site.offshore === Infinity
  };
}

/** The facts that a warning or an error gives about a system and where it puts the site. */
export function toPlacement(system: CoordinateSystem, site: Site | null): Placement {
  return {system: toLabel(system), where: site && toSiteLocation(site)};
}

export function toPlacements(sites: Site[]): Placement[] {
  return sites.map(site => toPlacement(site.system, site));
}

export function toLabel({id, name}: CoordinateSystem): SystemLabel {
  return {id, name};
}
