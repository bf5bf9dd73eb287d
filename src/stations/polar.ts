import {isGiven, sum, wrapAngle} from './numbers.js';
import {findRise, type Leg} from './reductions.js';

/** Metres east and north in a plane of true scale, and a height that may be NaN. */
export interface Place {
  x: number;
  y: number;
  height: number;
}

/** The instrument's axis. */
export interface Instrument extends Place {
  /** Takes a leg's distance to the plane. */
  scale: number;
}

/** A sight to a known point. */
export interface Backsight {
  leg: Leg;
  target: Place;
}

/** Measured minus known, in metres. NaN for what was not measured. */
export interface Miss {
  along: number;
  across: number;
  height: number;
}

/** A target nearer than this gives no direction. */
const MIN_BACKSIGHT_METRES = 0.1;

export function getBearing(from: Place, to: Place): number {
  return Math.atan2(to.x - from.x, to.y - from.y);
}

export function getDistance(from: Place, to: Place): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The bearing of the circle's zero that misses the targets by the fewest metres. NaN without any. */
export function findOrientation(station: Place, backsights: Backsight[]): number {
  const votes = backsights
    .map(({leg, target}) => ({
      angle: getBearing(station, target) - leg.direction,
      distance: getDistance(station, target)
    }))
    .filter(({angle, distance}) => isGiven(angle) && distance >= MIN_BACKSIGHT_METRES);
  if (votes.length === 0) return NaN;
  const add = (part: (angle: number) => number): number =>
    sum(votes.map(({angle, distance}) => distance * distance * part(angle)));
  return Math.atan2(add(Math.sin), add(Math.cos));
}

export function locateTarget(instrument: Instrument, orientation: number, leg: Leg): Place {
  const distance = leg.distance * instrument.scale;
  return {
    x: instrument.x + distance * Math.sin(orientation + leg.direction),
    y: instrument.y + distance * Math.cos(orientation + leg.direction),
    height: instrument.height + leg.rise
  };
}

export function measureMiss(
  instrument: Instrument,
  orientation: number,
  {leg, target}: Backsight
): Miss {
  const distance = getDistance(instrument, target) / instrument.scale;
  return {
    along: leg.distance - distance,
    across: distance * wrapAngle(orientation + leg.direction - getBearing(instrument, target)),
    height: instrument.height + findRise(leg, distance) - target.height
  };
}

/** How far `measured` lies from `known`, as seen from `station`. */
export function measureShift(station: Place, known: Place, measured: Place): Miss {
  const bearing = getBearing(station, known);
  const [east, north] = [measured.x - known.x, measured.y - known.y];
  return {
    along: east * Math.sin(bearing) + north * Math.cos(bearing),
    across: east * Math.cos(bearing) - north * Math.sin(bearing),
    height: measured.height - known.height
  };
}

/** The larger of the miss in plan and the miss in height. */
export function getMissSize({along, across, height}: Miss): number {
  return Math.max(Math.hypot(along || 0, across || 0), Math.abs(height || 0));
}

/** The tip of a pole that runs from `a` through `b`, and the length between those two. */
export function extendPole(
  a: Place,
  b: Place,
  beyond: number,
  scale: number
): {tip: Place; length: number} {
  const rise = b.height - a.height;
  const length = Math.hypot(getDistance(a, b) / scale, rise || 0);
  const ratio = beyond / length;
  const [x, y] = [b.x + ratio * (b.x - a.x), b.y + ratio * (b.y - a.y)];
  return {tip: {x, y, height: b.height + ratio * rise}, length};
}
