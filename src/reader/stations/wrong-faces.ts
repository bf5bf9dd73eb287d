// A zenith angle can be written in the wrong face, as in the specification's own example of a set:
//
//   03 T    87.3499 302.0873    direction and zenith angle are both in the second face
//   03 U   197.6528 101.1631    the direction is in the second, and the zenith angle in the first
//
// The face is read from the zenith angle, so the row of U seems to point half a circle away.
import {FULL_CIRCLE, GON, HALF_CIRCLE, isGiven, wrapAngle} from './numbers.js';
import {isSecondFace, reduceReading} from './reductions.js';
import {groupByTarget, type Sight} from './sight.js';

/** Directions this close count as the same, which allows for errors in aiming. */
const SAME_DIRECTION = 1 * GON;

/** The directions that earlier sets measured, all counted from the same zero. */
export interface EarlierCircle {
  /** The direction to a target, or NaN if the earlier sets did not sight it. */
  getDirection(key: string): number;
  /** A direction from `getDirection`, minus the instrument's reading of it in the latest set. */
  lastTurn: number;
}

/** Corrects each zenith angle that was written in the wrong face, and marks its sight. */
export function correctWrongFaces(sights: Sight[], earlier: EarlierCircle | null): void {
  const aimed = sights.filter(({reading}) => isGiven(reading.direction + reading.zenith));
  const wrongFace = earlier && findByEarlierSets(aimed, earlier);
  if (wrongFace) changeFace(wrongFace);
  findByRepeats(aimed).forEach(changeFace);
}

function changeFace(sight: Sight): void {
  sight.reading.zenith = FULL_CIRCLE - sight.reading.zenith;
  sight.hasWrongFace = true;
}

function getDirection({reading}: Sight): number {
  return reduceReading(reading).direction;
}

function isOpposite(a: number, b: number): boolean {
  return Math.abs(wrapAngle(a - b - HALF_CIRCLE)) < SAME_DIRECTION;
}

/** The index of the one angle, of three or more, that is opposite to all the others; else -1. */
function findOppositeAngle(angles: number[]): number {
  const opposite = angles.flatMap((angle, index) => (isOpposite(angle, angles[0]) ? [index] : []));
  if (opposite.length === angles.length - 1) return 0;
  return opposite.length === 1 ? opposite[0] : -1;
}

/**
 * Finds a sight whose zenith angle is in the wrong face, by comparing with earlier sets. The
 * directions to all targets should have changed by the same angle since those sets. For such a
 * sight, the change is half a circle off.
 */
function findByEarlierSets(sights: Sight[], earlier: EarlierCircle): Sight | undefined {
  const shared = sights.filter(({key}) => isGiven(earlier.getDirection(key)));
  const turns = shared.map(sight => earlier.getDirection(sight.key) - getDirection(sight));
  if (shared.length > 2) return shared[findOppositeAngle(turns)];
  // One or two sights give no majority. The instrument's circle has most likely not been turned
  // since the last set, so the suspect is a sight that is half a circle off its earlier reading.
  const turned = shared.find((_, index) => isOpposite(turns[index], earlier.lastTurn));
  if (shared.length === 2)
    return isOpposite(turns[0], turns[1]) ? (turned ?? shared[1]) : undefined;
  const isAloneInFace = (sight: Sight): boolean =>
    sights.every(other => other === sight || getFace(other) !== getFace(sight));
  return turned && isAloneInFace(turned) ? turned : undefined;
}

/** Finds zenith angles in the wrong face, by comparing a set's sights to the same target. */
function findByRepeats(sights: Sight[]): Sight[] {
  const groups = [...groupByTarget(sights).values()];
  const isSplit = ([first, second]: Sight[]): boolean =>
    second !== undefined &&
    getFace(first) === getFace(second) &&
    isOpposite(getDirection(first), getDirection(second));
  const [opening] = groups.find(group => !isSplit(group)) ?? [];
  const openingFace = opening ? getFace(opening) : 1;
  return groups.flatMap(group => {
    if (group.length > 2) return group[findOppositeAngle(group.map(getDirection))] ?? [];
    // If two sights are written in the same face but point opposite ways, one has the wrong face.
    // The first should be in the face that the set starts in. If it is, the second is wrong.
    return isSplit(group) ? group[getFace(group[0]) === openingFace ? 1 : 0] : [];
  });
}

function getFace({reading}: Sight): 1 | 2 {
  return isSecondFace(reading) ? 2 : 1;
}
