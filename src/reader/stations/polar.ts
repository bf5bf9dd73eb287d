import {isGiven, sum, wrapAngle} from './numbers.js';
import {findRise, type Leg} from './reductions.js';

/** A point in the `SitePlane`: x is metres east, and y metres north. The height may be NaN. */
export interface LocalPoint {
  x: number;
  y: number;
  height: number;
}

/** The position of the instrument itself, at the height of its telescope's axis. */
export interface Instrument extends LocalPoint {
  /** The factor that turns a leg's distance into a distance in the plane. */
  scale: number;
}

/** A sight to a known point, which orients the instrument. */
export interface Backsight {
  leg: Leg;
  target: LocalPoint;
}

/** Measured minus known, in metres. NaN for what was not measured. */
export interface Residual {
  along: number;
  across: number;
  height: number;
}

/** A target nearer than this gives no direction. */
const MIN_BACKSIGHT_METRES = 0.1;

export function getBearing(from: LocalPoint, to: LocalPoint): number {
  return Math.atan2(to.x - from.x, to.y - from.y);
}

export function getDistance(from: LocalPoint, to: LocalPoint): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/**
 * The bearing at which the instrument reads direction 0, fitted so that the backsights miss their
 * targets by the fewest metres. NaN without a usable backsight.
 */
export function findOrientation(station: LocalPoint, backsights: Backsight[]): number {
  const estimates = backsights
    .map(({leg, target}) => ({
      angle: getBearing(station, target) - leg.direction,
      distance: getDistance(station, target)
    }))
    .filter(({angle, distance}) => isGiven(angle) && distance >= MIN_BACKSIGHT_METRES);
  if (estimates.length === 0) return NaN;
  // The mean of the angles, each weighted by the square of its distance.
  const add = (part: (angle: number) => number): number =>
    sum(estimates.map(({angle, distance}) => distance * distance * part(angle)));
  return Math.atan2(add(Math.sin), add(Math.cos));
}

export function locateTarget(instrument: Instrument, orientation: number, leg: Leg): LocalPoint {
  const distance = leg.distance * instrument.scale;
  return {
    x: instrument.x + distance * Math.sin(orientation + leg.direction),
    y: instrument.y + distance * Math.cos(orientation + leg.direction),
    height: instrument.height + leg.rise
  };
}

export function findResidual(
  instrument: Instrument,
  orientation: number,
  {leg, target}: Backsight
): Residual {
  const distance = getDistance(instrument, target) / instrument.scale;
  return {
    along: leg.distance - distance,
    across: distance * wrapAngle(orientation + leg.direction - getBearing(instrument, target)),
    height: instrument.height + findRise(leg, distance) - target.height
  };
}

/** How far `measured` lies from `known`, as seen from `station`. */
export function measureShift(
  station: LocalPoint,
  known: LocalPoint,
  measured: LocalPoint
): Residual {
  const bearing = getBearing(station, known);
  const [east, north] = [measured.x - known.x, measured.y - known.y];
  return {
    along: east * Math.sin(bearing) + north * Math.cos(bearing),
    across: east * Math.cos(bearing) - north * Math.sin(bearing),
    height: measured.height - known.height
  };
}

/** The larger of a residual's horizontal and vertical sizes. */
export function getResidualSize({along, across, height}: Residual): number {
  return Math.max(Math.hypot(along || 0, across || 0), Math.abs(height || 0));
}

/**
 * Finds the tip of a pole, which lies `beyond` metres past prism `b` on the line from prism `a`.
 * `length` is the distance between the prisms.
 */
export function extendPole(
  a: LocalPoint,
  b: LocalPoint,
  beyond: number,
  scale: number
): {tip: LocalPoint; length: number} {
  const rise = b.height - a.height;
  const length = Math.hypot(getDistance(a, b) / scale, rise || 0);
  const ratio = beyond / length;
  const [x, y] = [b.x + ratio * (b.x - a.x), b.y + ratio * (b.y - a.y)];
  return {tip: {x, y, height: b.height + ratio * rise}, length};
}
