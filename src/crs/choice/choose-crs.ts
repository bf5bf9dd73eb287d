import {createError, type KOFError} from '../../problems/kof-error.js';
import type {GuessFacts} from '../../problems/system-facts.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {findCandidates} from './candidates.js';
import {reportConflicts, reportWeakEvidence} from './conflicts.js';
import type {Evidence} from './evidence.js';
import {guessSite} from './guess.js';
import type {CrsChoice, CrsInput} from './input.js';
import {checkSite} from './misplaced-site.js';
import {
  findSite,
  fitsMost,
  mayBeOnLand,
  toLabel,
  toPlace,
  toPlacement,
  toPlacements,
  type Site
} from './site.js';

/** Decides which system the positions are in, and warns of whatever speaks against it. */
export function chooseCrs(input: CrsInput, log: WarningLog): CrsChoice {
  const winner = findWinner(input);
  if (winner && !winner.system) {
    const {label, isLocalGrid, line} = winner;
    const places = findCandidates(input.smallSample, undefined).map(toPlace);
    throw createError({kind: 'system-not-built-in', label, isLocalGrid}, {line, places});
  }
  const choice = accept(winner, input, log) ?? inferCrs(input, log);
  const {system, source} = choice;
  // Conflicts are not reported when `sourceCrs` is a system that the app has defined. It may be the
  // very grid that the file names, such as a town grid.
  if (source !== 'option' || system.entry) reportConflicts(input, winner, choice, log);
  reportWeakEvidence(input, winner, choice, log);
  if (winner && source !== 'inferred') checkSite(input, choice, winner.source, log);
  if (system.lacksDatumShift) {
    log.report(input.line, {kind: 'datum-shift-missing', system: toLabel(system)});
  }
  return choice;
}

/**
 * Like `chooseCrs`, but never guesses or throws: it gives `null` if no named system can be used. It
 * is for results that can do without a system, as when the coordinates are not converted.
 */
export function findNamedCrs(input: CrsInput, log: WarningLog): CrsChoice | null {
  const winner = findWinner(input);
  const choice = accept(winner, input, log);
  // Weak evidence still gets a warning: if the result is written as KOF, this system becomes its K.sys.
  if (choice) reportWeakEvidence(input, winner, choice, log);
  return choice;
}

/** The other systems that put the site in Norway, likeliest first. */
export function findOtherSites({clues, smallSample}: CrsInput, choice: CrsChoice): Site[] {
  const {system, source, site} = choice;
  const stated = clues.datums.find(({isInSentence}) => !isInSentence);
  const datum = (source === 'inferred' ? system.entry : stated)?.datum;
  return findCandidates(smallSample, datum, site).filter(
    other => other.offshore < Infinity && other.system.id !== system.id
  );
}

/** Picks the evidence to follow. `undefined` means that the system has to be guessed. */
function findWinner(input: CrsInput): Evidence | undefined {
  const {clues, sample, smallSample, options} = input;
  // An unknown system would stop the reading, so it does not count when it is only mentioned in a
  // sentence, as in "Grense mot SWEREF99" (border with SWEREF99).
  const possible = clues.evidence.filter(({source, system, isInSentence}) =>
    system ? source === 'option' || fitsMost(system, sample) : !isInSentence
  );
  const [first] = possible;
  if (first?.source !== 'comment' && first?.source !== 'file-name') return first;

  // A comment or a file name may be misread, so the first system that puts the site in Norway wins.
  // Comments are always tried. The file name is tried only if it is the strongest evidence.
  const tried = possible.filter(({source}) => source === first.source || source === 'comment');
  const inNorway = tried.find(({system}) => system && mayBeOnLand(findSite(system, smallSample)));
  const winner =
    inNorway ?? possible.find(({isInSentence}) => !isInSentence || smallSample.length === 0);
  if (winner) return winner;
  // Only prose such as "Trolig UTM33" (probably) names a system, and none puts the site in Norway.
  // So the system is guessed. If it cannot be, the first name is better than refusing the file.
  return options.inferCrs && guessSite(input).best ? undefined : first;
}

function accept(winner: Evidence | undefined, input: CrsInput, log: WarningLog): CrsChoice | null {
  if (!winner?.system) return null;
  const {system, source} = winner;
  const site = findSite(system, input.smallSample);
  const choice: CrsChoice = {system, source, fits: fitsMost(system, input.sample), site};
  if (source !== 'header' || !input.clues.isHeaderGuess) return choice;

  // The file has our writer's comment "K.sys 22 is a guess", so the system still counts as guessed.
  choice.source = 'inferred';
  if (site) {
    const facts = toGuessFacts(site, findOtherSites(input, choice));
    log.report(input.line, {kind: 'ksys-guessed', ...facts});
  }
  return choice;
}

function inferCrs(input: CrsInput, log: WarningLog): CrsChoice {
  const guess = guessSite(input);
  const {candidates} = guess;
  const best = guess.best ?? findSiteBeforeConversion(input);
  // A comment may call NTM or NGO a local grid, but a list's system column means it.
  const isLocal = input.clues.localGrid?.source === 'header';
  if (!best || !input.options.inferCrs || isLocal) throw createUnknownError(input, candidates);

  const others = candidates.filter(
    site => site.system.id !== best.system.id && site.offshore < Infinity
  );
  log.report(input.line, {kind: 'system-guessed', ...toGuessFacts(best, others)});
  return {system: best.system, source: 'inferred', fits: true, site: best};
}

/**
 * The last resort before a file is refused: tries the system that the file was converted from. A
 * file that says "Eksportert fra NTM10" (exported from) may still be in NTM 10.
 */
function findSiteBeforeConversion({clues, sample, smallSample}: CrsInput): Site | null {
  const {system} =
    clues.convertedFrom.find(each => each.system && fitsMost(each.system, sample)) ?? {};
  return system ? findSite(system, smallSample) : null;
}

function toGuessFacts(site: Site, others: Site[]): GuessFacts {
  const chosen = toPlacement(site.system, site);
  return {town: chosen.where?.town ?? null, chosen, others: toPlacements(others)};
}

function createUnknownError({clues, line}: CrsInput, sites: Site[]): KOFError {
  const impossible = clues.evidence.find(({system}) => system);
  const named = impossible?.system
    ? {source: impossible.source, system: toLabel(impossible.system)}
    : null;
  const where = {line, places: sites.map(toPlace)};
  const isStated = Boolean(clues.localGrid);
  if (isStated || sites.length === 0)
    return createError({kind: 'grid-seems-local', named, isStated}, where);
  const mayBeLocal = sites.some(({system}) => system.entry?.family !== 'utm');
  return createError(
    {kind: 'system-not-settled', named, candidates: toPlacements(sites), mayBeLocal},
    where
  );
}
