import {KOFError} from '../../problems/kof-error.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {CoordinateSystem} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import {reportDoubts} from './doubts.js';
import type {CrsOptions, CrsSource, Evidence, Testimony} from './evidence.js';
import {createUnknownError, describeGuess, guessSite} from './guess.js';
import {findSite, fitsMost, mayBeOnLand, toPlace, type Site} from './site.js';

export interface CrsChoice {
  system: CoordinateSystem;
  source: CrsSource;
  /** False when `sourceCrs` overrules the numbers, which then cannot be held to its limits. */
  fits: boolean;
  /** `null` when there are no positions, or the system gives them no place. */
  site: Site | null;
}

export interface CrsQuestion {
  testimony: Testimony;
  /** East and north of the first positions, in the axis order that the file declares. */
  sample: XY[];
  /** The sample, thinned. */
  few: XY[];
  /** The line of the first position. */
  line: number;
  options: CrsOptions;
  /** The system of the part before, in a joined file. */
  previous: CoordinateSystem | null;
}

/** Decides which system the positions are in, and says what spoke against it. */
export function chooseCrs(question: CrsQuestion, log: WarningLog): CrsChoice {
  const winner = findWinner(question);
  if (winner && !winner.system) {
    throw new KOFError(
      'crs-unsupported',
      `Unsupported system: ${winner.label}. It has no built-in definition. Give its PROJ string or WKT as kof.sourceCrs, or keep the grid with kof.targetCrs: 'source'.`,
      {line: winner.line, places: findCandidates(question.few, undefined).map(toPlace)}
    );
  }
  const choice = accept(winner, question, log) ?? inferCrs(question, log);
  reportDoubts(question, winner, choice, log);
  return choice;
}

/** For results that need no system: the one that is named and fits, with no guess and no fault. */
export function findNamedCrs(question: CrsQuestion, log: WarningLog): CrsChoice | null {
  return accept(findWinner(question), question, log);
}

/** The other systems that put the site in Norway, likeliest first. */
export function findOtherSites({testimony, few}: CrsQuestion, choice: CrsChoice): Site[] {
  const {system, source, site} = choice;
  const datum = source === 'inferred' ? system.entry?.datum : testimony.datums[0]?.datum;
  return findCandidates(few, datum, site).filter(
    other => other.offshore < Infinity && other.system.id !== system.id
  );
}

/** The evidence that is followed. `undefined` leaves it to the guess. */
function findWinner(question: CrsQuestion): Evidence | undefined {
  const {testimony, sample, few, options, previous} = question;
  const possible = testimony.evidence.filter(({source, system, isInSentence}) =>
    system ? source === 'option' || fitsMost(system, sample) : !isInSentence
  );
  const [first] = possible;
  if (first?.source !== 'comment' && first?.source !== 'file-name') return first;

  // A comment that states the system beats the file's name, wherever it puts the site.
  const rivals = possible.filter(({source}) => source === first.source || source === 'comment');
  const inNorway = rivals.find(({system}) => system && mayBeOnLand(findSite(system, few)));
  const winner = inNorway ?? possible.find(({isInSentence}) => !isInSentence || few.length === 0);
  if (winner) return winner;
  // A sentence that puts the site abroad is still better than refusing the file.
  return options.inferCrs && guessSite(few, testimony, options, previous).best ? undefined : first;
}

function accept(
  winner: Evidence | undefined,
  question: CrsQuestion,
  log: WarningLog
): CrsChoice | null {
  if (!winner?.system) return null;
  const {system, source} = winner;
  const site = findSite(system, question.few);
  const choice = {system, source, fits: fitsMost(system, question.sample), site};
  if (source !== 'header' || !question.testimony.isHeaderGuess) return choice;

  choice.source = 'inferred';
  if (site) {
    const message = `${describeGuess(site, findOtherSites(question, choice))} If the place is right, delete the comment that calls K.sys a guess. If not, correct K.sys in the 01 row.`;
    log.add('crs-inferred', question.line, message);
  }
  return choice;
}

function inferCrs(question: CrsQuestion, log: WarningLog): CrsChoice {
  const {testimony, few, options, previous, line} = question;
  const guess = guessSite(few, testimony, options, previous);
  const {candidates} = guess;
  const best = guess.best ?? findSourceSite(question);
  if (!best || !options.inferCrs) throw createUnknownError(testimony, candidates, line);

  const others = candidates.filter(
    site => site.system.id !== best.system.id && site.offshore < Infinity
  );
  const message = `${describeGuess(best, others)} If that is wrong, name the system in the 01 row or the file name. Or give its 'EPSG:n' as kof.sourceCrs.`;
  log.add('crs-inferred', line, message);
  return {system: best.system, source: 'inferred', fits: true, site: best};
}

/** "Eksportert fra NTM10" may well be in NTM 10, and that guess is better than refusing the file. */
function findSourceSite({testimony, sample, few}: CrsQuestion): Site | null {
  const {system} =
    testimony.sources.find(each => each.system && fitsMost(each.system, sample)) ?? {};
  return system ? findSite(system, few) : null;
}
