/**
 * Chooses the ground: the height that lies on the base map when the map is tilted. Higher points
 * are drawn above the base map.
 */
import type {Box} from '../../crs/systems/catalogue.js';

const METRES_PER_DEGREE = 111_000;
/** Surveys this near each other are on one site, and stand on the same ground. */
const SAME_SITE_METRES = 100;
/** A height far below the others is taken for an error. The gap must be over this many metres. */
const MIN_STRAY_METRES = 30;
/**
 * A height of 0.000 usually means "not measured". It counts as real only if the survey has another
 * height within this many metres of sea level.
 */
const ZERO_IS_NONE_METRES = 20;

/** Where a survey lies, and how low it goes. */
export interface Footprint {
  box: Box | undefined;
  /** The lowest height that is not taken for an error, or `Infinity` if there is none. */
  lowest: number;
}

export function createFootprint(box: Box | undefined, heights: number[]): Footprint {
  const diagonal = box ? toMetres(box[2] - box[0], box[3] - box[1], box[1]) : 0;
  const sorted = Float64Array.from(heights).sort();
  return {box, lowest: findLowest(sorted, Math.max(MIN_STRAY_METRES, diagonal))};
}

/**
 * The lowest height on the site of the survey `own`. The site includes the surveys near it, those
 * near them, and so on.
 */
export function findGround(own: Footprint, all: Footprint[]): number {
  const site = new Set([own]);
  for (const member of site) {
    for (const other of all) if (areNear(member.box, other.box)) site.add(other);
  }
  return Math.min(...[...site].map(({lowest}) => lowest));
}

/**
 * Finds the lowest believable height: steps down from the median, and stops at a gap of over
 * `maxStep` metres. If a false height such as -999 were put level with the base map, the real
 * points would be drawn so high that they were out of view.
 */
function findLowest(sorted: Float64Array, maxStep: number): number {
  const nearZero = sorted.some(height => height !== 0 && Math.abs(height) < ZERO_IS_NONE_METRES);
  const heights = nearZero ? sorted : sorted.filter(height => height !== 0);
  let index = Math.floor(heights.length / 2);
  while (index > 0 && heights[index] - heights[index - 1] <= maxStep) index--;
  return heights[index] ?? Infinity;
}

function areNear(a: Box | undefined, b: Box | undefined): boolean {
  if (!a || !b) return false;
  const gap = (axis: number): number => Math.max(0, a[axis] - b[axis + 2], b[axis] - a[axis + 2]);
  return toMetres(gap(0), gap(1), a[1]) <= SAME_SITE_METRES;
}

/** The length of a step that is given in degrees east and north. */
function toMetres(east: number, north: number, latitude: number): number {
  return METRES_PER_DEGREE * Math.hypot(east * Math.cos((latitude * Math.PI) / 180), north);
}
