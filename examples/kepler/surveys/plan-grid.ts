import type {KOFProperties} from 'loaders.gl-kof';
import type {Grid} from './grid.js';

export const METRES_PER_DEGREE = 111_319.49;
/** A plan's origin is a multiple of this, so it can be recovered exactly from any of its points. */
export const ORIGIN_STEP = 100_000;

export const roundOrigin = (metres: number): number =>
  Math.round(metres / ORIGIN_STEP) * ORIGIN_STEP;

/** A point, or a station. */
export interface Located {
  properties: Pick<KOFProperties, 'northing' | 'easting'>;
  geometry: {coordinates: number[]};
}

/** Finds a plan's grid from one of its points, which also works for a saved map. */
export function createPlanGrid(points: Located[]): Grid {
  const point = points.find(({properties}) => properties.northing !== null);
  const origin = [point?.properties.easting, point?.properties.northing].map((metres, axis) =>
    roundOrigin((metres ?? 0) - (point?.geometry.coordinates[axis] ?? 0) * METRES_PER_DEGREE)
  );
  return {
    id: null,
    name: 'Local grid',
    fromMap: position => origin.map((start, axis) => start + position[axis] * METRES_PER_DEGREE)
  };
}

/** Returns the transform from a plan's east and north to the map. */
export function createPlanProjection(grid: Grid): (position: number[]) => number[] {
  const origin = grid.fromMap([0, 0]);
  return position => origin.map((start, axis) => (position[axis] - start) / METRES_PER_DEGREE);
}
