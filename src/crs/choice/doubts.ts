import type {WarningLog} from '../../problems/warning-log.js';
import {CATALOGUE} from '../systems/catalogue.js';
import {describeSystem, getBuiltInSystem, isInBox} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import type {CrsChoice, CrsQuestion} from './choose-crs.js';
import {agreesWith, describeEvidence, SOURCE_NAMES, type Evidence} from './evidence.js';
import {guessSite, listSites} from './guess.js';
import {hasTraits, isSameDatum} from './mentions.js';
import {measureOffshore} from './norway.js';
import {
  describeSite,
  findSite,
  getSurroundings,
  isAshore,
  mayBeOnLand,
  toPlacement,
  type Site
} from './site.js';

/** Degrees of longitude and latitude that a site may lie outside its system's area unremarked. */
const AREA_MARGIN: XY = [3, 0.7];
/** Only a town is a likelier place than an island that the outline lacks. */
const TOWN_ACTIVITY = 4;

/** Says what speaks against a choice: other evidence, the place, or a missing datum shift. */
export function reportDoubts(
  question: CrsQuestion,
  winner: Evidence | undefined,
  choice: CrsChoice,
  log: WarningLog
): void {
  // The app has overruled the file on purpose, and its definition may be the very grid named there.
  if (choice.source !== 'option' || choice.system.entry) {
    reportConflicts(question, winner, choice, log);
  }
  reportWeakEvidence(question, winner, choice, log);
  if (choice.source !== 'inferred') reportPlace(question, choice, log);
  if (choice.system.lacksDatumShift) {
    const message = `No datum shift in ${describeSystem(choice.system)}, so positions can be hundreds of metres off. Add +towgs84 or TOWGS84 to it, or use an EPSG code.`;
    log.add('datum-unknown', question.line, message);
  }
}

export function describeChoice({system, site}: CrsChoice): string {
  return describeSystem(system) + (site ? ` ${describeSite(site)}` : '');
}

function reportConflicts(
  {testimony: {evidence, datums, denied, isHeaderGuess}, few, line}: CrsQuestion,
  winner: Evidence | undefined,
  choice: CrsChoice,
  log: WarningLog
): void {
  const {system} = choice;
  const report = (objection: string, otherLine: number | null): void => {
    const message = `Conflicting systems: read as ${describeChoice(choice)}, though ${objection}. Check the place on the map, and correct whichever is wrong.`;
    log.add('crs-conflict', otherLine ?? line, message);
  };
  const reported = new Set<string>();
  let isWeaker = false;
  for (const other of evidence) {
    isWeaker ||= other === winner;
    const isMeantToYield =
      other.source === 'default' || (other.source === 'header' && isHeaderGuess);
    if ((isWeaker && isMeantToYield) || agreesWith(other, system)) continue;
    // "EPSG:25833 (ETRS89 / UTM zone 33N)" is one objection.
    const key = `${other.line} ${other.system?.id ?? other.label}`;
    if (reported.has(key)) continue;
    reported.add(key);
    const site = other.system && findSite(other.system, few);
    const outcome = site ? `puts the site ${describeSite(site)}` : 'cannot hold these coordinates';
    report(describeEvidence(other) + (other.system ? `, which ${outcome}` : ''), other.line);
  }
  const other = datums.find(({datum}) => system.entry && !isSameDatum(datum, system.entry.datum));
  if (other) {
    // A sentence lends its datum to no zone, so the user is told what that would give.
    const {family, zone} = system.entry ?? {};
    const twin =
      other.isInSentence &&
      family === 'utm' &&
      CATALOGUE.find(entry => hasTraits(entry, {datum: other.datum, family, zone}));
    const label = twin
      ? `${other.datum}, which would make it ${describeSystem(getBuiltInSystem(twin))}`
      : other.datum;
    report(`${SOURCE_NAMES[other.source]} says ${label}`, other.line);
  }
  const denial = denied.find(({traits}) => hasTraits(system.entry, traits));
  if (denial) report(`${SOURCE_NAMES[denial.source]} says that it is not`, denial.line);
}

/** Says so when the choice rests on words that may have been meant otherwise. */
function reportWeakEvidence(
  question: CrsQuestion,
  winner: Evidence | undefined,
  {system, source, site}: CrsChoice,
  log: WarningLog
): void {
  const {testimony, line} = question;
  const [convertedFrom] = testimony.sources;
  const namesMore =
    testimony.evidence.some(each => each.source !== 'default') || testimony.datums.length > 0;
  if (convertedFrom && !namesMore) {
    const chosen = toPlacement(system, site);
    log.report(convertedFrom.line ?? line, {
      kind: 'only-source-named',
      chosen,
      source: convertedFrom.label
    });
  }
  const zone = system.entry?.zone;
  if (source === 'header' && testimony.mayHeaderBeZone && zone) {
    log.report(winner?.line ?? line, {kind: 'ksys-like-zone', zone, euref89Code: zone - 10});
  }
  // Without a winner, a datum in a sentence can have steered the guess.
  const words = winner ?? testimony.datums.find(({datum}) => datum === system.entry?.datum);
  const other = words?.isInSentence && findSiteWithoutSentences(question);
  if (
    other &&
    (winner || system.entry?.datum === 'ED50') &&
    !agreesWith({label: '', system}, other.system)
  ) {
    log.report(words.line ?? line, {
      kind: 'system-from-sentence',
      chosen: toPlacement(system, site),
      other: toPlacement(other.system, other)
    });
  }
}

/** Where the coordinates alone would put the site. If they cannot tell, as in NTM, where `defaultCrs` would. */
function findSiteWithoutSentences({testimony, few, options}: CrsQuestion): Site | null {
  const datums = testimony.datums.filter(({isInSentence}) => !isInSentence);
  const {best} = guessSite(few, {datums, hints: [], denied: []}, options, null);
  return best ?? (options.defaultCrs && findSite(options.defaultCrs, few));
}

function reportPlace(question: CrsQuestion, choice: CrsChoice, log: WarningLog): void {
  const {system, source, site, fits} = choice;
  if (fits && (!site || isAshore(site))) return;
  const mayBeIsland = fits && mayBeOnLand(site);
  const others = findOtherZones(question, choice);
  const hasLikelier = others.some(other => {
    const isTown = isAshore(other) && getSurroundings(other).activity > TOWN_ACTIVITY;
    return isTown || (!mayBeIsland && other.offshore === 0);
  });
  if (!hasLikelier && fits && !(site && isFarFromArea(site))) return;
  const outcome = site ? `puts it ${describeSite(site)}` : 'cannot hold its coordinates';
  // All are listed, since the right one may be on an island.
  const remedy =
    others.length > 0
      ? `It would be in Norway in ${listSites(others)}. If it is there, correct the system in ${SOURCE_NAMES[source]}.`
      : 'Check the system and the axis order.';
  const message = `The site may be in the wrong place: ${describeSystem(system)} ${outcome}. ${remedy}`;
  log.add('outside-crs-area', question.line, message);
}

function findOtherZones({testimony, few}: CrsQuestion, choice: CrsChoice): Site[] {
  const {entry, limits} = choice.system;
  // A grid of the app's own has no other zones, and a file that names a foreign one is abroad.
  if (!limits || (!entry && testimony.evidence.some(({system}) => !system))) return [];
  return findCandidates(few, entry?.datum, choice.site).filter(
    ({system, offshore}) =>
      offshore < (choice.site?.offshore ?? Infinity) &&
      (!choice.fits || !entry || system.entry?.family === entry.family)
  );
}

function isFarFromArea({system, middle: [longitude, latitude], offshore}: Site): boolean {
  if (!system.entry) return false;
  // WGS84 can hold both orders, so a swap shows only as a site that misses Norway.
  if (system.isGeographic) return measureOffshore(latitude, longitude) === 0;
  const [west, south, east, north] = system.entry.area;
  const [x, y] = AREA_MARGIN;
  const isNearArea = isInBox([west - x, south - y, east + x, north + y], longitude, latitude);
  return !isNearArea && offshore === Infinity;
}
