import {CATALOGUE, type CatalogueEntry, type Datum} from '../systems/catalogue.js';
import {getBuiltInSystem, isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {getOfficialZone} from './norway.js';
import {createSite, fitsMost, getSurroundings, locate, type Site} from './site.js';

/** Numbers this close to the origin are a site grid, though NGO could hold them. */
const LOCAL_GRID_METRES = 20_000;

/** The `activity` where no town is near: roads, power lines and cabins are surveyed too. */
const WILDERNESS_ACTIVITY = 0.05;
/** The odds of land just beyond the outline, which is generous. They fall over `SHORE_KILOMETRES`. */
const SHORE_ODDS = 0.1;
const SHORE_KILOMETRES = 3;
/** How often a zone is used at a place, against the official one there. */
const ZONE_ODDS = {nationwide: 0.03, other: 0.001, ngo: 0.2};

/** How likely it is that a survey would be at this site, and in this system. */
function weighSite(site: Site): number {
  const {system, middle, distances} = site;
  let onLand = 0;
  for (const distance of distances) {
    onLand += distance === 0 ? 1 : SHORE_ODDS * Math.exp(-distance / SHORE_KILOMETRES);
  }
  // Cubed, since a list of places that lies half in the sea is in the wrong zone.
  const share = onLand / distances.length;
  const odds = distances.length > 1 && onLand >= 1 ? share ** 3 : share;
  const zoneOdds = weighZone(system.entry, middle[0], middle[1]);
  return odds * zoneOdds * (WILDERNESS_ACTIVITY + getSurroundings(site).activity);
}

function weighZone(entry: CatalogueEntry | null, longitude: number, latitude: number): number {
  if (!entry) return 1;
  if (entry.family === 'utm') {
    if (entry.zone === getOfficialZone(longitude, latitude)) return 1;
    return entry.zone === 33 ? ZONE_ODDS.nationwide : ZONE_ODDS.other;
  }
  const familyOdds = entry.family === 'ngo' ? ZONE_ODDS.ngo : 1;
  return familyOdds * (isInBox(entry.area, longitude, latitude) ? 1 : ZONE_ODDS.nationwide);
}

/** A survey in degrees has more decimals than a site grid in metres. */
function canBeDegrees(few: XY[]): boolean {
  return few.some(position => position.some(value => Number(value.toFixed(3)) !== value));
}

function listSystems(few: XY[], datum: Datum): CatalogueEntry[] {
  const isLocal = few.every(([x, y]) => Math.hypot(x, y) < LOCAL_GRID_METRES);
  return CATALOGUE.filter(entry => {
    if (entry.family === 'degrees') return isLocal && entry.datum === datum && canBeDegrees(few);
    if (entry.family === 'utm') return !isLocal && entry.datum === datum;
    return !isLocal && entry.family !== 'other';
  });
}

/**
 * The systems that put the site in Norway, likeliest first; failing that, the UTM zones that fit.
 * `few` is a thinned sample. `known` is a site that is already found, which saves projecting.
 */
export function findCandidates(few: XY[], datum: Datum | undefined, known?: Site | null): Site[] {
  const sites: Site[] = [];
  let base = known;
  for (const entry of listSystems(few, datum === 'ED50' ? datum : 'EUREF89')) {
    const system = getBuiltInSystem(entry);
    if (!fitsMost(system, few)) continue;
    const shifted = base?.positions.length === few.length ? shiftToZone(base, entry) : null;
    const site = createSite(system, shifted ?? locate(system, few));
    if (site) sites.push(site);
    if (!shifted) base = site;
  }
  const inNorway = sites.filter(site => site.offshore < Infinity);
  if (inNorway.length === 0) return sites.filter(({system}) => system.entry?.family === 'utm');
  if (inNorway.length === 1) return inNorway;
  return inNorway
    .map(site => ({site, weight: weighSite(site)}))
    .sort((a, b) => b.weight - a.weight)
    .map(({site}) => site)
    .filter((site, index) => index === 0 || !isFarFetched(site));
}

/** Out at sea, and in a zone that is not used there. */
function isFarFetched({system, middle, offshore}: Site): boolean {
  const odds = weighZone(system.entry, middle[0], middle[1]);
  return offshore > SHORE_KILOMETRES && odds <= ZONE_ODDS.other;
}

/**
 * Zones of one family differ only in longitude, so one projection serves them all. With a datum
 * shift on top, that is good to a few hundred metres.
 */
function shiftToZone(
  {system, positions}: Site,
  {family, datum, meridian}: CatalogueEntry
): XY[] | null {
  const {entry} = system;
  if (!meridian || !entry?.meridian || entry.family !== family || entry.datum !== datum)
    return null;
  const degrees = meridian - entry.meridian;
  return positions.map(position => [position[0] + degrees, position[1]]);
}
