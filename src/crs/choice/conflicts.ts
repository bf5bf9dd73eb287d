// Warns when a file names one system but another is used, and when the evidence is weak.
import type {ConflictFacts} from '../../problems/system-facts.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {CATALOGUE, type Datum} from '../systems/catalogue.js';
import {getBuiltInSystem, type CoordinateSystem} from '../systems/coordinate-system.js';
import {agreesWith, hasAttributes, isSameDatum} from './agreement.js';
import type {Citation, Clues, Evidence} from './evidence.js';
import {guessSite} from './guess.js';
import type {CrsChoice, CrsInput} from './input.js';
import {findSite, mayBeOnLand, toLabel, toPlacement, type Site} from './site.js';

/** A EUREF89 UTM zone's K.sys is its number minus 10: zone 32 has K.sys 22. */
const ZONE_MINUS_KSYS = 10;

/** Reports each name or negation that contradicts the choice. */
export function reportConflicts(
  {clues, smallSample, line}: CrsInput,
  winner: Evidence | undefined,
  {system, site}: CrsChoice,
  log: WarningLog
): void {
  const cite = ({source}: Citation): ConflictFacts => ({chosen: toPlacement(system, site), source});
  for (const named of listDisagreeing(clues, winner, system)) {
    const {label, isLocalGrid} = named;
    const other = named.system && toPlacement(named.system, findSite(named.system, smallSample));
    log.report(
      named.line ?? line,
      other
        ? {kind: 'other-system-named', ...cite(named), other}
        : {kind: 'unknown-system-named', ...cite(named), label, isLocalGrid}
    );
  }
  const {localGrid} = clues;
  if (localGrid) log.report(localGrid.line ?? line, {kind: 'local-grid-named', ...cite(localGrid)});
  const negation = clues.negated.find(({attributes}) => hasAttributes(system.entry, attributes));
  if (negation) log.report(negation.line ?? line, {kind: 'system-denied', ...cite(negation)});
}

/** Reports a datum that is named apart from a system, and is not the chosen system's. */
function reportOtherDatum(
  {clues, line}: CrsInput,
  winner: Evidence | undefined,
  {system, site}: CrsChoice,
  log: WarningLog
): void {
  // `reportConflicts` warns of each disagreeing system. If that system's datum is also named alone
  // on the same row, as in "EUREF89 UTM32, målt i EUREF89", it gets no second warning.
  const isReported = ({datum, line}: Clues['datums'][number]): boolean =>
    listDisagreeing(clues, winner, system).some(
      named => named.line === line && named.system?.entry?.datum === datum
    );
  const lone = clues.datums.find(
    each => system.entry && !isSameDatum(each.datum, system.entry.datum) && !isReported(each)
  );
  if (!lone) return;
  const {datum, isInSentence, source} = lone;
  // The warning also names the chosen zone in the other datum, such as ED50 UTM 32.
  const inDatum = findZoneInDatum(system, datum);
  const sameZone = inDatum && toLabel(inDatum);
  const kind = isInSentence ? 'datum-in-sentence' : 'other-datum-named';
  log.report(lone.line ?? line, {kind, chosen: toPlacement(system, site), source, datum, sameZone});
}

function listDisagreeing(
  {evidence, isHeaderGuess}: Clues,
  winner: Evidence | undefined,
  system: CoordinateSystem
): Evidence[] {
  const byName = new Map<string, Evidence>();
  // In "UTM32_til_UTM33.kof" (til = to), UTM33 is the target of a conversion. If the target is the
  // chosen system, the other names in that text are no conflict.
  const target = evidence.find(
    each => each.isTarget && !each.isInSentence && agreesWith(each, system)
  );
  let isWeaker = false;
  for (const other of evidence) {
    isWeaker ||= other === winner;
    const isOverridable =
      other.source === 'default' || (other.source === 'header' && isHeaderGuess);
    const isBesideTarget = other.source === target?.source && other.line === target.line;
    if ((isWeaker && isOverridable) || isBesideTarget || agreesWith(other, system)) continue;
    // "EPSG:25833 (ETRS89 / UTM zone 33N)" names one system twice.
    const key = `${other.line} ${other.system?.id ?? other.label}`;
    if (!byName.has(key)) byName.set(key, other);
  }
  return [...byName.values()];
}

function findZoneInDatum({entry}: CoordinateSystem, datum: Datum): CoordinateSystem | null {
  if (entry?.family !== 'utm') return null;
  const found = CATALOGUE.find(other =>
    hasAttributes(other, {datum, family: 'utm', zone: entry.zone})
  );
  return found ? getBuiltInSystem(found) : null;
}

/** Warns when the choice rests on words that may have been meant otherwise. */
export function reportWeakEvidence(
  input: CrsInput,
  winner: Evidence | undefined,
  choice: CrsChoice,
  log: WarningLog
): void {
  reportOtherDatum(input, winner, choice, log);
  const {system, source, site} = choice;
  const {clues, line} = input;
  const [earlier] = clues.convertedFrom;
  const namesMore =
    clues.evidence.some(each => each.source !== 'default') || clues.datums.length > 0;
  if (earlier && !namesMore) {
    const {label, isLocalGrid} = earlier;
    const chosen = toPlacement(system, site);
    log.report(earlier.line ?? line, {kind: 'only-source-named', chosen, label, isLocalGrid});
  }
  const zone = system.entry?.zone;
  if (source === 'header' && clues.mayHeaderBeZone && zone) {
    const euref89Code = zone - ZONE_MINUS_KSYS;
    log.report(winner?.line ?? line, {kind: 'ksys-like-zone', zone, euref89Code});
  }
  const other = winner?.isInSentence && findSiteWithoutSentences(input);
  if (other && !agreesWith({system}, other.system)) {
    log.report(winner.line ?? line, {
      kind: 'system-from-sentence',
      chosen: toPlacement(system, site),
      other: toPlacement(other.system, other)
    });
  }
}

/**
 * Where the site would be if comments in prose, such as "Trolig UTM33" (probably), were ignored.
 * The order is: `defaultCrs` if it puts the site in Norway, then a guess, then `defaultCrs` anyway.
 */
function findSiteWithoutSentences(input: CrsInput): Site | null {
  const {smallSample, options} = input;
  const byDefault = options.defaultCrs && findSite(options.defaultCrs, smallSample);
  if (mayBeOnLand(byDefault)) return byDefault;
  const datums = input.clues.datums.filter(({isInSentence}) => !isInSentence);
  const clues = {...input.clues, datums, hints: [], negated: []};
  return guessSite({...input, clues, previous: null}).best ?? byDefault;
}
