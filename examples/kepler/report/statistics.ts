import type {ComparedPoint, Deviation} from '../compare/compared-points.js';

/** In metres. */
export interface Statistics {
  count: number;
  mean: number;
  /** The root mean square. It is taken about zero, not about the mean. */
  rms: number;
  /** The deviation that is furthest from zero, with its sign. */
  largest: number;
  largestAt: ComparedPoint;
}

/** Counts every measurement that has such a deviation. Gives `null` if there is none. */
export function computeStatistics(
  points: ComparedPoint[],
  key: keyof Deviation
): Statistics | null {
  const values = points.flatMap(point =>
    point.measurements.flatMap(({deviation}) => {
      const metres = deviation?.[key] ?? null;
      return metres === null ? [] : {metres, point};
    })
  );
  const count = values.length;
  if (count === 0) return null;
  const largest = values.reduce((a, b) => (Math.abs(b.metres) > Math.abs(a.metres) ? b : a));
  return {
    count,
    mean: values.reduce((sum, {metres}) => sum + metres, 0) / count,
    rms: Math.sqrt(values.reduce((sum, {metres}) => sum + metres ** 2, 0) / count),
    largest: largest.metres,
    largestAt: largest.point
  };
}
