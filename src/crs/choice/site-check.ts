// Checks where a named system puts the site.
import type {NamingSource} from '../../problems/system-facts.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import {measureOffshore} from './norway.js';
import type {CrsChoice, CrsQuestion} from './question.js';
import {
  getSurroundings,
  isAshore,
  mayBeOnLand,
  toPlacement,
  toPlacements,
  type Site
} from './site.js';

/** Degrees of longitude and latitude that a site may lie outside its system's area unremarked. */
const AREA_MARGIN: XY = [3, 0.7];
/** The `activity` of a small town. */
const TOWN_ACTIVITY = 4;

/** Warns when another zone gives a likelier site, or the site is far from where its system is used. */
export function checkSite(
  question: CrsQuestion,
  choice: CrsChoice,
  source: NamingSource,
  log: WarningLog
): void {
  const {system, site, fits} = choice;
  if (fits && (!site || isAshore(site))) return;
  const mayBeIsland = fits && mayBeOnLand(site);
  const others = findOtherZones(question, choice);
  // Only a town is a likelier place than an island that the outline lacks.
  const hasLikelier = others.some(other => {
    const isTown = isAshore(other) && getSurroundings(other).activity > TOWN_ACTIVITY;
    return isTown || (!mayBeIsland && other.offshore === 0);
  });
  if (!hasLikelier && fits && !(site && isFarFromArea(site))) return;
  // All are listed, since the right one may be on an island.
  const chosen = toPlacement(system, site);
  log.report(question.line, {kind: 'site-misplaced', chosen, source, others: toPlacements(others)});
}

/** The candidates that lie nearer to Norway's land than the choice does. */
function findOtherZones({clues, few}: CrsQuestion, choice: CrsChoice): Site[] {
  const {entry, limits} = choice.system;
  // A grid of the app's own has no other zones, and a file that names a foreign one is abroad.
  if (!limits || (!entry && clues.evidence.some(({system}) => !system))) return [];
  return findCandidates(few, entry?.datum, choice.site).filter(
    ({system, offshore}) =>
      offshore < (choice.site?.offshore ?? Infinity) &&
      (!choice.fits || !entry || system.entry?.family === entry.family)
  );
}

function isFarFromArea({system, middle: [longitude, latitude], offshore}: Site): boolean {
  if (!system.entry) return false;
  // Degrees are possible in both orders, so a swap shows only in that the other order is in Norway.
  if (system.isGeographic) return measureOffshore(latitude, longitude) === 0;
  const [west, south, east, north] = system.entry.area;
  const [x, y] = AREA_MARGIN;
  const isNearArea = isInBox([west - x, south - y, east + x, north + y], longitude, latitude);
  return !isNearArea && offshore === Infinity;
}
