// A zenith angle can be written in the wrong face, as in the specification's own example of a set:
//
//   03 T    87.3499 302.0873    both in the second face
//   03 U   197.6528 101.1631    the direction in the second, and the zenith angle in the first
//
// The face is read from the zenith angle, so such a row seems to point half a circle away.
import {FULL_CIRCLE, GON, HALF_CIRCLE, isGiven, wrapAngle} from './numbers.js';
import {isSecondFace, reduceReading} from './reductions.js';
import {groupByTarget, type Sight} from './sight.js';

/** Directions that are this close are the same, but for the errors of pointing. */
const SAME_DIRECTION = 1 * GON;

/** The circle of the sets before. */
export interface EarlierCircle {
  /** The direction to a target on it; NaN for one that they did not sight. */
  getDirection(key: string): number;
  /** What turned the last half set onto it. */
  lastTurn: number;
}

/** Puts each slipped zenith angle in its right face, and marks its sight. */
export function mendSlippedFaces(sights: Sight[], earlier: EarlierCircle | null): void {
  const aimed = sights.filter(({reading}) => isGiven(reading.direction + reading.zenith));
  const slipped = earlier && findByEarlierSets(aimed, earlier);
  if (slipped) changeFace(slipped);
  findByRepeats(aimed).forEach(changeFace);
}

function changeFace(sight: Sight): void {
  sight.reading.zenith = FULL_CIRCLE - sight.reading.zenith;
  sight.hasSlippedFace = true;
}

function getDirection({reading}: Sight): number {
  return reduceReading(reading).direction;
}

function isOpposite(a: number, b: number): boolean {
  return Math.abs(wrapAngle(a - b - HALF_CIRCLE)) < SAME_DIRECTION;
}

/** The index of the one angle, of three or more, that is opposite to all the others; else -1. */
function findOddOne(angles: number[]): number {
  const opposite = angles.flatMap((angle, index) => (isOpposite(angle, angles[0]) ? [index] : []));
  if (opposite.length === angles.length - 1) return 0;
  return opposite.length === 1 ? opposite[0] : -1;
}

/** Each target that earlier sets share tells how the circle was turned, and a slipped row disagrees. */
function findByEarlierSets(sights: Sight[], earlier: EarlierCircle): Sight | undefined {
  const shared = sights.filter(({key}) => isGiven(earlier.getDirection(key)));
  const turns = shared.map(sight => earlier.getDirection(sight.key) - getDirection(sight));
  if (shared.length > 2) return shared[findOddOne(turns)];
  // With no majority, the circle has more likely stayed than been turned by just half a circle.
  const turned = shared.find((_, index) => isOpposite(turns[index], earlier.lastTurn));
  if (shared.length === 2)
    return isOpposite(turns[0], turns[1]) ? (turned ?? shared[1]) : undefined;
  const isAloneInFace = (sight: Sight): boolean =>
    sights.every(other => other === sight || getFace(other) !== getFace(sight));
  return turned && isAloneInFace(turned) ? turned : undefined;
}

/** Among the sights of one set to one target. */
function findByRepeats(sights: Sight[]): Sight[] {
  const groups = [...groupByTarget(sights).values()];
  const isSplit = ([first, second]: Sight[]): boolean =>
    second !== undefined &&
    getFace(first) === getFace(second) &&
    isOpposite(getDirection(first), getDirection(second));
  const [opening] = groups.find(group => !isSplit(group)) ?? [];
  const openingFace = opening ? getFace(opening) : 1;
  return groups.flatMap(group => {
    if (group.length > 2) return group[findOddOne(group.map(getDirection))] ?? [];
    // Two rows claim one face. The upper one was read in the face that the set opens with.
    return isSplit(group) ? group[getFace(group[0]) === openingFace ? 1 : 0] : [];
  });
}

function getFace({reading}: Sight): 1 | 2 {
  return isSecondFace(reading) ? 2 : 1;
}
