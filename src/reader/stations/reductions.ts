import {FULL_CIRCLE, HALF_CIRCLE, isGiven} from './numbers.js';

export const EARTH_RADIUS = 6_390_000;
const REFRACTION = 0.13;
/** A typical height of sea level above the ellipsoid. In Norway it ranges from 18 to 48 m. */
const GEOID_HEIGHT = 35;

/** What the instrument read, in radians and metres. A value that was not measured is NaN. */
export interface InstrumentReading {
  direction: number;
  zenith: number;
  slopeDistance: number;
  /** From the instrument's axis to the prism. */
  heightDifference: number;
  horizontalDistance: number;
  targetHeight: number;
}

/** A reading, reduced to the first face and the horizontal. A value that is not known is NaN. */
export interface Leg {
  direction: number;
  /** Along the level surface through the instrument. */
  distance: number;
  /** From the instrument's axis to the mark below the prism. */
  rise: number;
  /** `zenith` and `targetHeight` are kept for `findRise`, in case the sight has no distance. */
  zenith: number;
  targetHeight: number;
}

export function isSecondFace({zenith}: InstrumentReading): boolean {
  return zenith > HALF_CIRCLE;
}

/** `indexError` is what the instrument adds to every zenith angle. */
export function reduceReading(reading: InstrumentReading, indexError: number = 0): Leg {
  const {slopeDistance} = reading;
  const isTurned = isSecondFace(reading);
  const direction = isTurned ? reading.direction - HALF_CIRCLE : reading.direction;
  const corrected = reading.zenith - indexError;
  const zenith = isTurned ? FULL_CIRCLE - corrected : corrected;
  const targetHeight = reading.targetHeight || 0;
  if (!isGiven(zenith)) {
    const rise = reading.heightDifference - targetHeight;
    return {direction, distance: reading.horizontalDistance, rise, zenith, targetHeight};
  }
  // The ray bends down, so the prism is lower than it looks.
  const chordZenith = zenith + (REFRACTION * slopeDistance * Math.sin(zenith)) / (2 * EARTH_RADIUS);
  const out = slopeDistance * Math.sin(chordZenith);
  const up = slopeDistance * Math.cos(chordZenith);
  const distance = EARTH_RADIUS * Math.atan2(out, EARTH_RADIUS + up);
  const rise = up + (out * out) / (2 * EARTH_RADIUS) - targetHeight;
  return {direction, distance, rise, zenith, targetHeight};
}

/** The leg's rise. If the leg has only angles, the rise is computed from `distance`. */
export function findRise({rise, zenith, targetHeight}: Leg, distance: number): number {
  if (isGiven(rise)) return rise;
  const curvature = ((1 - REFRACTION) * distance * distance) / (2 * EARTH_RADIUS);
  return distance / Math.tan(zenith) + curvature - targetHeight;
}

/**
 * The length on the ellipsoid of one horizontal metre that is measured at this height. A missing
 * height is taken as sea level.
 */
export function getHeightScale(height: number, isEllipsoidal: boolean): number {
  const aboveEllipsoid = isEllipsoidal && isGiven(height) ? height : (height || 0) + GEOID_HEIGHT;
  return EARTH_RADIUS / (EARTH_RADIUS + aboveEllipsoid);
}
