// Combines sets of sights. Directions are read on the instrument's horizontal circle, which may be
// turned between sets. Directions are "on one circle" when they are counted from the same zero.
import {
  average,
  averageAngles,
  FULL_CIRCLE,
  GON,
  HALF_CIRCLE,
  isGiven,
  wrapAngle
} from './numbers.js';
import {getResidualSize, type Residual} from './polar.js';
import {findRise, isSecondFace, reduceReading, type Leg} from './reductions.js';
import {groupByTarget, type Sight} from './sight.js';
import {correctWrongFaces, type EarlierCircle} from './wrong-faces.js';

/** The sights below an 09 40, or an 09 41 for a half set. */
export interface SightSet {
  isHalf: boolean;
  sights: Sight[];
}

/** All sights to one target. Their `legs` have directions counted from the same zero. */
export interface Target {
  sights: Sight[];
  legs: Leg[];
}

/** Sets that share targets, with all their directions counted from the same zero. */
export interface Round {
  /** In the order of their first sights. */
  targets: Target[];
  /** The angle to add to a direction read after these sets, to count it from the round's zero. */
  lastTurn: number;
}

/**
 * The two faces of a set normally give the same directions, once reduced. If they differ by more
 * than this, the instrument's horizontal circle is taken to have been turned between them.
 */
const MAX_FACE_DIFFERENCE = 0.1 * GON;
/**
 * An index error above this is taken for a wrong reading. It is not corrected for, so that the
 * reading shows up as a misfit.
 */
const MAX_INDEX_ERROR = 0.2 * GON;

/**
 * Finds the index error of each set: the small angle that the instrument adds to every zenith
 * angle. Without it, a target's zenith angles in the two faces would add up to 400 gon.
 */
export class IndexErrors {
  /** The index error of the set-up's first set that has both faces. */
  private first = NaN;

  /**
   * Returns the set's own index error. A half set, or a set that shows no index error, uses the
   * error of the first set with both faces. If there is no such set, the result is 0.
   */
  findFor({isHalf, sights}: SightSet): number {
    const own = findIndexError(sights);
    if (!isGiven(this.first)) this.first = own;
    return (isHalf || !isGiven(own) ? this.first : own) || 0;
  }
}

/** The median index error of the targets that were sighted in both faces; NaN if none was. */
function findIndexError(sights: Sight[]): number {
  const errors = [...groupByTarget(sights).values()]
    .map(group => {
      const zeniths = group.map(({reading}) => reading.zenith);
      const first = average(zeniths.filter(zenith => zenith <= HALF_CIRCLE));
      const second = average(zeniths.filter(zenith => zenith > HALF_CIRCLE));
      return (first + second - FULL_CIRCLE) / 2;
    })
    .filter(error => Math.abs(error) <= MAX_INDEX_ERROR)
    .sort((a, b) => a - b);
  const middle = (errors.length - 1) / 2;
  return (errors[Math.floor(middle)] + errors[Math.ceil(middle)]) / 2;
}

/** A sight reduced to the first face, and the face that it was read in. */
interface ReducedSight {
  sight: Sight;
  leg: Leg;
  isInSecondFace: boolean;
}

/**
 * The zenith angle tells a sight's face. A sight without one is taken to be in the second face if
 * it points away from the other sights to its target.
 */
function reduceToFirstFace(sights: Sight[], indexError: number): ReducedSight[] {
  const reduced = sights.map(sight => ({
    sight,
    leg: reduceReading(sight.reading, indexError),
    isInSecondFace: isSecondFace(sight.reading)
  }));
  const directions = new Map<string, number>();
  for (const {sight, leg} of [...reduced.filter(({leg}) => isGiven(leg.zenith)), ...reduced]) {
    if (isGiven(leg.direction) && !directions.has(sight.key)) {
      directions.set(sight.key, leg.direction);
    }
  }
  return reduced.map(item => {
    const {sight, leg} = item;
    const difference = wrapAngle(leg.direction - (directions.get(sight.key) ?? NaN));
    if (isGiven(leg.zenith) || !(Math.abs(difference) > HALF_CIRCLE / 2)) return item;
    return {sight, leg: {...leg, direction: leg.direction - HALF_CIRCLE}, isInSecondFace: true};
  });
}

/**
 * Fills in blank values from other sights to the same target. A target height comes from the set's
 * first sight that has one, or else from earlier sets, whose values are in `heights`. A slope
 * distance becomes the mean of those in the set.
 */
function fillBlanks(sights: Sight[], heights: Map<string, number>): Sight[] {
  const distances = new Map<string, number>();
  for (const [key, group] of groupByTarget(sights)) {
    const readings = group.map(({reading}) => reading);
    distances.set(key, average(readings.map(({slopeDistance}) => slopeDistance)));
    const height = readings.map(({targetHeight}) => targetHeight).find(isGiven);
    if (height !== undefined) heights.set(key, height);
  }
  return sights.map(sight => {
    const reading = {...sight.reading};
    if (!isGiven(reading.targetHeight)) reading.targetHeight = heights.get(sight.key) ?? 0;
    if (!isGiven(reading.slopeDistance)) reading.slopeDistance = distances.get(sight.key) ?? NaN;
    return {...sight, reading};
  });
}

/**
 * The angle to add to the directions of `reduced`, so that they count from the same zero as those
 * of `targets`. It is found from the first target that both have, and is NaN if they share none.
 */
function findTurn(reduced: ReducedSight[], targets: Map<string, Target>): number {
  const aimed = reduced.filter(({leg}) => isGiven(leg.direction));
  const keys = new Set(aimed.map(({sight}) => sight.key));
  for (const [key, {legs}] of targets) {
    if (!keys.has(key)) continue;
    const own = aimed.filter(({sight}) => sight.key === key).map(({leg}) => leg.direction);
    const turn = averageAngles(legs.map(({direction}) => direction)) - averageAngles(own);
    if (isGiven(turn)) return turn;
  }
  return NaN;
}

function describeCircle(targets: Map<string, Target>, lastTurn: number): EarlierCircle {
  const getDirection = (key: string): number => targets.get(key)?.legs[0].direction ?? NaN;
  return {getDirection, lastTurn};
}

/**
 * Reduces the backsights and checks outside any set. Each is its own target, and is not averaged.
 */
export function reduceSingles(sights: Sight[]): Target[] {
  correctWrongFaces(sights, null);
  return reduceToFirstFace(sights, 0).map(({sight, leg}) => ({sights: [sight], legs: [leg]}));
}

/** Reduces the sights to one target outside any set: a single sight, or those of two faces. */
export function reduceFaces(sights: Sight[]): Target {
  if (sights.length === 1) return {sights, legs: [reduceReading(sights[0].reading)]};
  const reduced = reduceToFirstFace(fillBlanks(sights, new Map()), 0);
  return {sights, legs: reduced.map(({leg}) => leg)};
}

/** Joins sets into rounds. A set that shares no target with the latest round starts another. */
export function combineSets(sets: SightSet[], indexErrors: IndexErrors): Round[] {
  const rounds: {targets: Map<string, Target>; lastTurn: number}[] = [];
  const heights = new Map<string, number>();
  for (const set of sets) {
    const {sights} = set;
    if (sights.length === 0) continue;
    const indexError = indexErrors.findFor(set);
    let round = rounds[rounds.length - 1];
    correctWrongFaces(sights, round ? describeCircle(round.targets, round.lastTurn) : null);
    const reduced = reduceToFirstFace(fillBlanks(sights, heights), indexError);
    const turn = round ? findTurn(reduced, round.targets) : NaN;
    if (!isGiven(turn)) rounds.push((round = {targets: new Map(), lastTurn: 0}));
    round.lastTurn = addToRound(reduced, round.targets, isGiven(turn) ? turn : 0);
  }
  return rounds.map(({targets, lastTurn}) => ({targets: [...targets.values()], lastTurn}));
}

/**
 * Adds a set's sights to `targets`. The directions of each face are shifted to count from the same
 * zero as those already there. Returns the shift for the sights that come after the set.
 */
function addToRound(set: ReducedSight[], targets: Map<string, Target>, setTurn: number): number {
  for (const {sight} of set) {
    if (!targets.has(sight.key)) targets.set(sight.key, {sights: [], legs: []});
  }
  const [first, last] = [set[0], set[set.length - 1]];
  let turn = setTurn;
  const turns = [first.isInSecondFace, !first.isInSecondFace].map(isInSecondFace => {
    const half = set.filter(item => item.isInSecondFace === isInSecondFace);
    const ownTurn = findTurn(half, targets);
    if (isGiven(ownTurn)) turn = ownTurn;
    for (const {sight, leg} of half) {
      targets.get(sight.key)?.sights.push(sight);
      targets.get(sight.key)?.legs.push({...leg, direction: leg.direction + turn});
    }
    return turn;
  });
  const isOneCircle = Math.abs(wrapAngle(turns[1] - turns[0])) <= MAX_FACE_DIFFERENCE;
  const lastTurn = isOneCircle
    ? averageAngles(turns)
    : turns[Number(last.isInSecondFace !== first.isInSecondFace)];
  // A zenith angle normally tells a sight's face. If the set has none and ends in the second face,
  // later sights are taken to be in that face too, so half a circle is subtracted from them.
  const hasZeniths = set.some(({leg}) => isGiven(leg.zenith));
  return last.isInSecondFace && !hasZeniths ? lastTurn - HALF_CIRCLE : lastTurn;
}

export function averageLegs(legs: Leg[]): Leg {
  return {
    direction: averageAngles(legs.map(({direction}) => direction)),
    distance: average(legs.map(({distance}) => distance)),
    rise: average(legs.map(({rise}) => rise)),
    zenith: average(legs.map(({zenith}) => zenith)),
    targetHeight: average(legs.map(({targetHeight}) => targetHeight))
  };
}

/** The leg that differs most from an earlier one, and by how much. `null` for a single leg. */
export function findWorstRepeat(
  legs: Leg[],
  distance: number
): {index: number; residual: Residual} | null {
  const {direction} = averageLegs(legs);
  const [along, across, height] = [
    legs.map(leg => leg.distance),
    legs.map(leg => distance * wrapAngle(leg.direction - direction)),
    legs.map(leg => findRise(leg, distance))
  ].map(listLargestDifferences);
  let worst: {index: number; residual: Residual} | null = null;
  for (let index = 1; index < legs.length; index++) {
    const residual = {along: along[index], across: across[index], height: height[index]};
    if (!worst || getResidualSize(residual) > getResidualSize(worst.residual))
      worst = {index, residual};
  }
  return worst;
}

/** For each value, its difference from the earlier value that is furthest from it. */
function listLargestDifferences(values: number[]): number[] {
  let [lowest, highest] = [NaN, NaN];
  return values.map(value => {
    const difference = value - lowest > highest - value ? value - lowest : value - highest;
    if (isGiven(value) && !(lowest <= value)) lowest = value;
    if (isGiven(value) && !(highest >= value)) highest = value;
    return difference;
  });
}
