import type {CrsPlace} from '../../problems/crs-place.js';

export const KILOMETRES_PER_DEGREE = 111.3;
const MAX_KILOMETRES = 100;
/** The nearest candidate wins only if the next one is at least this many times as far away. */
const MIN_LEAD = 3;

/** The distance between two [longitude, latitude], good to 1% over a few hundred kilometres. */
export function measureKilometres(from: readonly number[], to: readonly number[]): number {
  const east = (to[0] - from[0]) * Math.cos(((from[1] + to[1]) * Math.PI) / 360);
  return Math.hypot(east, to[1] - from[1]) * KILOMETRES_PER_DEGREE;
}

/** The candidate that is clearly closest to `near`, a longitude and latitude. Else `null`. */
export function pickNear(places: CrsPlace[], near: readonly number[]): CrsPlace | null {
  const distances = places.map(place => measureKilometres(near, [place.longitude, place.latitude]));
  const [least, next = Infinity] = [...distances].sort((a, b) => a - b);
  const isSettled = least <= MAX_KILOMETRES && least * MIN_LEAD <= next;
  return isSettled ? places[distances.indexOf(least)] : null;
}
