import {CATALOGUE, type CatalogueEntry, type Datum} from '../systems/catalogue.js';
import {getBuiltInSystem, isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {getOfficialZone} from './norway.js';
import {createSite, fitsMost, getSurroundings, locate, type Site} from './site.js';

/** Coordinates this close to the origin are taken for a local grid, though they could be NGO. */
const LOCAL_GRID_METRES = 20_000;

/** Added to every site's `activity`, since roads and cabins far from any town are surveyed too. */
const BASE_ACTIVITY = 0.05;
/**
 * The odds that a position just outside Norway's outline is on land. They are low, since the
 * outline is drawn generously, and they fall by a factor of e for every `SHORE_KILOMETRES`.
 */
const SHORE_ODDS = 0.1;
const SHORE_KILOMETRES = 3;
/**
 * How likely a zone is at a place, where the official UTM zone counts as 1.
 * - `nationwide`: UTM 33 where it is not official, and an NTM zone or NGO axis outside its area.
 * - `other`: any other UTM zone.
 * - `ngo`: an extra factor for every NGO axis.
 */
const ZONE_ODDS = {nationwide: 0.03, other: 0.001, ngo: 0.2};

/** How likely it is that a survey would be at this site, and in this system. */
function weighSite(site: Site): number {
  const {system, middle, distances} = site;
  let onLand = 0;
  for (const distance of distances) {
    onLand += distance === 0 ? 1 : SHORE_ODDS * Math.exp(-distance / SHORE_KILOMETRES);
  }
  // If only some positions are on land, the zone is likely wrong. So their share is cubed.
  const share = onLand / distances.length;
  const odds = distances.length > 1 && onLand >= 1 ? share ** 3 : share;
  const zoneOdds = weighZone(system.entry, middle[0], middle[1]);
  return odds * zoneOdds * (BASE_ACTIVITY + getSurroundings(site).activity);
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

/** Whether any number has over three decimals. Degrees do, but a local grid in metres does not. */
function canBeDegrees(smallSample: XY[]): boolean {
  return smallSample.some(position => position.some(value => Number(value.toFixed(3)) !== value));
}

function listSystems(smallSample: XY[], datum: Datum): CatalogueEntry[] {
  const isLocal = smallSample.every(([x, y]) => Math.hypot(x, y) < LOCAL_GRID_METRES);
  return CATALOGUE.filter(entry => {
    if (entry.family === 'degrees')
      return isLocal && entry.datum === datum && canBeDegrees(smallSample);
    if (entry.family === 'utm') return !isLocal && entry.datum === datum;
    return !isLocal && entry.family !== 'other';
  });
}

/**
 * Lists the systems that put the site in Norway, likeliest first. If none does, it lists the UTM
 * zones that fit the numbers. `smallSample` is a thinned sample. `known` is the site in one system, if the
 * caller has it already: sites in related zones are then found without projecting.
 */
export function findCandidates(
  smallSample: XY[],
  datum: Datum | undefined,
  known?: Site | null
): Site[] {
  const sites: Site[] = [];
  let base = known;
  for (const entry of listSystems(smallSample, datum === 'ED50' ? datum : 'EUREF89')) {
    const system = getBuiltInSystem(entry);
    if (!fitsMost(system, smallSample)) continue;
    const shifted = base?.positions.length === smallSample.length ? shiftToZone(base, entry) : null;
    const site = createSite(system, shifted ?? locate(system, smallSample));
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
    .filter((site, index) => index === 0 || !isUnlikely(site));
}

/** Whether a site is both off Norway's land and in a zone that is not used there. */
function isUnlikely({system, middle, offshore}: Site): boolean {
  const odds = weighZone(system.entry, middle[0], middle[1]);
  return offshore > SHORE_KILOMETRES && odds <= ZONE_ODDS.other;
}

/**
 * Moves a site's positions to another zone by adding to their longitude, in place of projecting
 * them again. That works because zones of one family differ only in their central meridian. In a
 * datum that is shifted from WGS84, such as ED50, the result may be a few hundred metres off.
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
