// Checks where a named system puts the site.
import type {NamingSource} from '../../problems/system-facts.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import {measureOffshore} from './norway.js';
import type {CrsChoice, CrsInput} from './input.js';
import {
  findSite,
  getSurroundings,
  isOnLand,
  mayBeOnLand,
  toPlacement,
  toPlacements,
  type Site
} from './site.js';

/** How far a site may lie outside its system's area with no warning: degrees east and north. */
const AREA_MARGIN: XY = [3, 0.7];
/** A site is in a town if its `Surroundings.activity` is above this. A village has about 1. */
const TOWN_ACTIVITY = 4;
/** A position further than this from a site does not belong to it. */
export const SITE_GAP_METRES = 10_000;
/** A file with more sites than this is taken for a list of places. */
export const MAX_SITES = 3;

/** Warns when another zone gives a likelier site, or the site is far from where its system is used. */
export function checkSite(
  input: CrsInput,
  choice: CrsChoice,
  source: NamingSource,
  log: WarningLog
): void {
  const {system, site, fits} = choice;
  if (fits && (!site || isOnLand(site))) return;
  const others = findOtherZones(input, choice);
  // A site just off the coast may be on an island that Norway's outline lacks.
  const hasLikelier = others.some(other => isLikelier(other, fits && mayBeOnLand(site)));
  // The reader's `checkZones` reports a later site on its own first row.
  if (hasLikelier && fits && startsWithSiteOnLand(input, choice)) return;
  if (!hasLikelier && fits && !(site && isFarFromArea(site))) return;
  // Even the less likely zones are listed: the right one may put the site on an unmapped island.
  const chosen = toPlacement(system, site);
  log.report(input.line, {kind: 'site-misplaced', chosen, source, others: toPlacements(others)});
}

/** Whether another zone's site is on land in Norway. With `needsTown`, it must be in a town. */
export function isLikelier(other: Site, needsTown: boolean): boolean {
  const isTown = isOnLand(other) && getSurroundings(other).activity > TOWN_ACTIVITY;
  return isTown || (!needsTown && other.offshore === 0);
}

/** Whether the positions form a few sites, as joined files do, and the first site is on land. */
function startsWithSiteOnLand({sample, smallSample}: CrsInput, {system}: CrsChoice): boolean {
  const isApart = ([x, y]: XY, [otherX, otherY]: XY): boolean =>
    Math.hypot(x - otherX, y - otherY) > SITE_GAP_METRES;
  const sites = smallSample.filter((position, index) =>
    smallSample.slice(0, index).every(earlier => isApart(position, earlier))
  );
  const first = findSite(system, sample.slice(0, 1));
  return sites.length <= MAX_SITES && first !== null && isOnLand(first);
}

/** The candidates that lie nearer to Norway's land than the choice does. */
function findOtherZones({clues, smallSample}: CrsInput, choice: CrsChoice): Site[] {
  const {entry, limits} = choice.system;
  // No zone is suggested for a grid without `limits`, such as one that is not UTM or NTM. Nor is
  // one suggested if the chosen system is not built in and the file names an unknown one: the site
  // is then taken to be abroad.
  if (!limits || (!entry && clues.evidence.some(({system}) => !system))) return [];
  return findCandidates(smallSample, entry?.datum, choice.site).filter(
    ({system, offshore}) =>
      offshore < (choice.site?.offshore ?? Infinity) &&
      (!choice.fits || !entry || system.entry?.family === entry.family)
  );
}

function isFarFromArea({system, middle: [longitude, latitude], offshore}: Site): boolean {
  if (!system.entry) return false;
  // Latitude and longitude are valid numbers in either order. The only sign that they are swapped
  // is that the other order puts the site in Norway.
  if (system.isGeographic) return measureOffshore(latitude, longitude) === 0;
  const [west, south, east, north] = system.entry.area;
  const [x, y] = AREA_MARGIN;
  const isNearArea = isInBox([west - x, south - y, east + x, north + y], longitude, latitude);
  return !isNearArea && offshore === Infinity;
}
