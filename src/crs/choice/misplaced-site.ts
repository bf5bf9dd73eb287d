// Checks where a named system puts the site.
import type {NamingSource} from '../../problems/system-facts.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import {measureOffshore} from './norway.js';
import type {CrsChoice, CrsInput} from './input.js';
import {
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

/** Warns when another zone gives a likelier site, or the site is far from where its system is used. */
export function checkSite(
  input: CrsInput,
  choice: CrsChoice,
  source: NamingSource,
  log: WarningLog
): void {
  const {system, site, fits} = choice;
  if (fits && (!site || isOnLand(site))) return;
  const mayBeIsland = fits && mayBeOnLand(site);
  const others = findOtherZones(input, choice);
  // A site just off the coast may be on an island that Norway's outline lacks. Another zone is then
  // likelier only if it puts the site in a town. Otherwise, anywhere on land is enough.
  const hasLikelier = others.some(other => {
    const isTown = isOnLand(other) && getSurroundings(other).activity > TOWN_ACTIVITY;
    return isTown || (!mayBeIsland && other.offshore === 0);
  });
  if (!hasLikelier && fits && !(site && isFarFromArea(site))) return;
  // Even the less likely zones are listed: the right one may put the site on an unmapped island.
  const chosen = toPlacement(system, site);
  log.report(input.line, {kind: 'site-misplaced', chosen, source, others: toPlacements(others)});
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
