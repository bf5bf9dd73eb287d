// A zenith angle can be written in the wrong face, as in the specification's own example of a set:
//
//   03 T    87.3499 302.0873    direction and zenith angle are both in the second face
//   03 U   197.6528 101.1631    the direction is in the second, and the zenith angle in the first
//
// The face is read from the zenith angle, so the row of U seems to point half a circle away. Its
// face is said to have slipped.
import {FULL_CIRCLE, GON, HALF_CIRCLE, isGiven, wrapAngle} from './numbers.js';
import {isSecondFace, reduceReading} from './reductions.js';
import {groupByTarget, type Sight} from './sight.js';

/** Directions this close count as the same, which allows for errors in aiming. */
const SAME_DIRECTION = 1 * GON;

/** The directions that earlier sets measured, all counted from the same zero. */
export interface EarlierCircle {
  /** The direction to a target, or NaN if the earlier sets did not sight it. */
  getDirection(key: string): number;
  /** The angle that was added to the last half set's directions to bring them to that zero. */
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

/**
 * Finds a slipped sight by comparing with earlier sets. Each target that they share shows how far
 * the instrument's circle was turned in between, and a slipped sight is half a circle off.
 */
function findByEarlierSets(sights: Sight[], earlier: EarlierCircle): Sight | undefined {
  const shared = sights.filter(({key}) => isGiven(earlier.getDirection(key)));
  const turns = shared.map(sight => earlier.getDirection(sight.key) - getDirection(sight));
  if (shared.length > 2) return shared[findOddOne(turns)];
  // One or two sights give no majority. The suspect is then a sight which implies that the circle
  // was turned by just half a circle, since it has more likely not been turned at all.
  const turned = shared.find((_, index) => isOpposite(turns[index], earlier.lastTurn));
  if (shared.length === 2)
    return isOpposite(turns[0], turns[1]) ? (turned ?? shared[1]) : undefined;
  const isAloneInFace = (sight: Sight): boolean =>
    sights.every(other => other === sight || getFace(other) !== getFace(sight));
  return turned && isAloneInFace(turned) ? turned : undefined;
}

/** Finds slipped sights by comparing the sights of one set that go to the same target. */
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
    // If two sights in the same face point opposite ways, one has slipped. The first sight is
    // assumed to belong in the set's opening face. If it is written so, the second has slipped.
    return isSplit(group) ? group[getFace(group[0]) === openingFace ? 1 : 0] : [];
  });
}

function getFace({reading}: Sight): 1 | 2 {
  return isSecondFace(reading) ? 2 : 1;
}
