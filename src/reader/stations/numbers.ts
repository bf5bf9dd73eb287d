export const HALF_CIRCLE = Math.PI;
export const FULL_CIRCLE = 2 * Math.PI;
export const GON = Math.PI / 200;
export const DEGREE = Math.PI / 180;

/** The same direction, within half a circle of zero. */
export function wrapAngle(angle: number): number {
  return angle - FULL_CIRCLE * Math.round(angle / FULL_CIRCLE);
}

export function isGiven(value: number): boolean {
  return !Number.isNaN(value);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The mean of the values that are not NaN. NaN if there are none. */
export function average(values: number[]): number {
  const given = values.filter(isGiven);
  return sum(given) / given.length;
}

/** As `average`, for directions that may lie on both sides of zero. */
export function averageAngles(angles: number[]): number {
  const first = angles.find(isGiven) ?? NaN;
  return first + average(angles.map(angle => wrapAngle(angle - first)));
}
