import {KOFError} from '../../diagnostics/kof-error.js';
import type {WarningLog} from '../../diagnostics/warning-log.js';
import {findCandidates, fitsMost, locate, type Candidate} from './candidates.js';
import {describeSystem, isInBox, type CoordinateSystem} from '../systems/coordinate-system.js';
import {agreesWith, describeEvidence, type CrsSource, type Evidence} from './evidence.js';
import {judgeNearness} from './norway.js';
import type {XY} from '../systems/transform.js';

export interface CrsChoice {
  system: CoordinateSystem;
  source: CrsSource;
  /** False when `sourceCrs` overrules the numbers, which then cannot be held to its limits. */
  fits: boolean;
}

export interface CrsQuestion {
  evidence: Evidence[];
  /** East and north of the first positions, in the axis order that the file declares. */
  sample: XY[];
  /** The line of the first position. */
  line: number;
  inferCrs: boolean;
  /** The system of the part before, in a joined file. */
  previous: CoordinateSystem | null;
}

/** Degrees of longitude and latitude that a site may lie outside its system's area unremarked. */
const AREA_MARGIN: XY = [3, 0.7];

/** Decides which system the positions are in, and says what spoke against it. */
export function chooseCrs(question: CrsQuestion, log: WarningLog): CrsChoice {
  const {evidence, sample, line} = question;
  const winner = findWinner(evidence, sample);
  if (winner && !winner.system) {
    throw new KOFError(
      'crs-unsupported',
      `Unsupported system: ${winner.label}. It has no built-in definition, so give its PROJ string or WKT as kof.sourceCrs, or keep the grid with kof.targetCrs: 'source'.`,
      {line: winner.line, places: findCandidates(sample).map(({place}) => place)}
    );
  }
  const choice = winner?.system
    ? {system: winner.system, source: winner.source, fits: fitsMost(winner.system, sample)}
    : inferCrs(question, log);

  reportConflicts(evidence, winner, choice, line, log);
  if (!choice.fits || isFarFromArea(choice.system, sample)) {
    const message = `The site lies far outside the area of ${describeSystem(choice.system)}. Check the system and the axis order.`;
    log.add('outside-crs-area', line, message);
  }
  if (choice.system.lacksDatumShift) {
    const message = `${describeSystem(choice.system)} has no datum shift, so positions can be hundreds of metres off. Add +towgs84 or TOWGS84 to it, or use an EPSG code.`;
    log.add('datum-unknown', line, message);
  }
  return choice;
}

/** For results that need no system: the one that is named and fits, with no guess and no fault. */
export function findNamedCrs(evidence: Evidence[], sample: XY[]): CrsChoice | null {
  const winner = findWinner(evidence, sample);
  if (!winner?.system) return null;
  return {system: winner.system, source: winner.source, fits: fitsMost(winner.system, sample)};
}

function findWinner(evidence: Evidence[], sample: XY[]): Evidence | undefined {
  return evidence.find(
    ({source, system}) => source === 'option' || !system || fitsMost(system, sample)
  );
}

function inferCrs(question: CrsQuestion, log: WarningLog): CrsChoice {
  const candidates = findCandidates(question.sample);
  const inNorway = candidates.filter(candidate => candidate.isInNorway);
  const best =
    inNorway.find(({system}) => system === question.previous) ??
    inNorway.find(({system}) => system.entry?.family === 'utm');
  if (!best || !question.inferCrs) throw createUnknownError(question, candidates);

  const others = inNorway.filter(candidate => candidate !== best);
  const alternatives = others.length > 0 ? ` It could also be ${listNames(others)}.` : '';
  const message = `Guessed ${describeSystem(best.system)}, which puts the site in Norway.${alternatives} If that is wrong, name the system in the 01 row, the file name or kof.sourceCrs.`;
  log.add('crs-inferred', question.line, message);
  return {system: best.system, source: 'inferred', fits: true};
}

function createUnknownError({evidence, line}: CrsQuestion, candidates: Candidate[]): KOFError {
  const cause = evidence[0]
    ? `${describeEvidence(evidence[0])}, which cannot hold these coordinates`
    : 'the file names none';
  const remedy =
    candidates.length > 0
      ? `It could be ${listNames(candidates)}. Choose one with kof.sourceCrs, or put it in the file name, as in site_epsg${candidates[0].system.entry?.epsg}.kof.`
      : "The numbers look like a local grid. Give its PROJ string as kof.sourceCrs, or keep the grid with kof.targetCrs: 'source'.";
  return new KOFError('crs-unknown', `Unknown coordinate system: ${cause}. ${remedy}`, {
    line,
    places: candidates.map(({place}) => place)
  });
}

function listNames(candidates: Candidate[]): string {
  return candidates.map(({system}) => describeSystem(system)).join(', ');
}

function reportConflicts(
  evidence: Evidence[],
  winner: Evidence | undefined,
  {system, source}: CrsChoice,
  line: number,
  log: WarningLog
): void {
  // The app has overruled the file on purpose, and its definition may be the very grid named there.
  if (source === 'option' && !system.entry) return;
  const winnerIndex = winner ? evidence.indexOf(winner) : evidence.length;
  evidence.forEach((other, index) => {
    const wasImpossible = index < winnerIndex;
    if (!wasImpossible && (other.source === 'default' || agreesWith(other, system))) return;
    const objection = wasImpossible ? ', which cannot hold these coordinates' : '';
    const message = `Read as ${describeSystem(system)}, though ${describeEvidence(other)}${objection}. Check the place on the map.`;
    log.add('crs-conflict', other.line ?? line, message);
  });
}

function isFarFromArea(system: CoordinateSystem, sample: XY[]): boolean {
  const located = locate(system, sample);
  if (!system.entry || located.length === 0) return false;
  const [longitude, latitude] = located[located.length >> 1];
  if (system.isGeographic) {
    // WGS84 can hold both orders, so a swap shows only as a site that misses Norway.
    return judgeNearness(latitude, longitude) === 'land';
  }
  const [west, south, east, north] = system.entry.area;
  const [x, y] = AREA_MARGIN;
  const isNearArea = isInBox([west - x, south - y, east + x, north + y], longitude, latitude);
  return !isNearArea && judgeNearness(longitude, latitude) === 'away';
}
