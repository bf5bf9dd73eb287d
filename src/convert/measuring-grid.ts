import {findUtmSystem} from '../crs/choice/utm-zone.js';
import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {WGS84} from '../crs/systems/transform.js';
import {invertExactly} from '../writer/target.js';

/** A grid whose numbers are metres on the ground. */
export interface KOFGrid {
  /** An id such as "EPSG:25832", in the same form as `metadata.crs.id`. */
  id: string;
  name: string;
  /** Longitude and latitude to east and north. NaN for a place that the grid cannot hold. */
  fromWgs84(position: readonly number[]): [number, number];
}

/**
 * Whether distances in the system are close to those on the ground. The family 'other' distorts
 * distances: Web Mercator doubles them in Norway, and the pan-European grids can be a few per cent
 * off.
 */
export function isMeasuringGrid({isMetric, entry}: CoordinateSystem): boolean {
  return isMetric && entry?.family !== 'other';
}

/**
 * Chooses a grid for measuring distances, by the same rule as `compareSurveys`. It is the survey's
 * own system, `crs`, if that is in true metres. Otherwise it is the UTM zone of `site`, which is
 * `[longitude, latitude]`.
 */
export function findMeasuringGrid(crs: string, site: readonly number[]): KOFGrid {
  const own = resolveSystem(crs, 'crs');
  const system = isMeasuringGrid(own) ? own : findUtmSystem(site[0], site[1]);
  const toGrid = invertExactly(system, WGS84);
  return {id: system.id, name: system.name, fromWgs84: ([x, y]) => toGrid(x, y)};
}
