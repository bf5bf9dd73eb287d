import {findUtmSystem} from '../crs/choice/utm-zone.js';
import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {getTransform, keepPosition, WGS84, type Transform} from '../crs/systems/transform.js';
import {createOptionError} from '../problems/kof-error.js';
import {KEEP_GRID} from '../reader/table/metadata.js';
import {flattenGeometry, type AnyFeature} from './flatten.js';
import type {WriteSettings} from './options.js';
import type {Origin} from './origins.js';

/** The system that the features of one origin are written in. */
export interface WrittenSystem {
  origin: Origin;
  /** `null` if the grid is not known. The coordinates are then written as they are. */
  system: CoordinateSystem | null;
  /** What to write as K.sys, if any code stands for the system. */
  code: number | null;
  toGrid: Transform;
}

const MAX_SAMPLED_FEATURES = 1000;

/**
 * Chooses the system to write each feature in: `targetCrs`, else the system that the table was read
 * from, else the UTM zone of the data. Joined files that were read with `targetCrs: 'source'` each
 * stay in their own grid.
 */
export function chooseTargets(
  features: readonly AnyFeature[],
  origins: Origin[],
  {targetCrs, header}: WriteSettings
): WrittenSystem[] {
  const asked =
    targetCrs === null || targetCrs === KEEP_GRID
      ? null
      : resolveSystem(targetCrs, 'kof.targetCrs');
  let shared = asked ?? origins.find(origin => origin.isGridWritten)?.grid;

  const choose = (origin: Origin): WrittenSystem => {
    const {current, grid, localCode} = origin;
    if (!current) {
      if (!asked) return {origin, system: null, code: localCode, toGrid: keepPosition};
      const expected = 'none, or read the table with kof.sourceCrs: its grid is not known';
      throw createOptionError('kof.targetCrs', targetCrs, expected);
    }
    const isKept = !asked && header && origin.isGridWritten && current.id === grid?.id;
    const system = isKept ? current : (shared ??= findZone(features, origins));
    const epsg = /^EPSG:(\d+)$/.exec(system.id)?.[1];
    const code =
      system.entry?.sosi || (epsg ? Number(epsg) : system.id === grid?.id ? localCode : null);
    return {origin, system, code, toGrid: invertExactly(system, current)};
  };

  const targets = new Map([...new Set(origins)].map(origin => [origin, choose(origin)]));
  return origins.map(origin => targets.get(origin) as WrittenSystem);
}

/**
 * The UTM zone of the feature with the median latitude, so that one stray feature cannot move the
 * file to another zone.
 */
function findZone(features: readonly AnyFeature[], origins: Origin[]): CoordinateSystem {
  const step = Math.ceil(features.length / MAX_SAMPLED_FEATURES);
  const places = features
    .flatMap((feature, index) => {
      const {current} = origins[index];
      if (index % step !== 0 || !current) return [];
      const toDegrees = getTransform(current, WGS84);
      return flattenGeometry(feature?.geometry).map(({positions: [[x, y]]}) => toDegrees(x, y));
    })
    .filter(([longitude]) => !Number.isNaN(longitude))
    .sort((a, b) => a[1] - b[1]);
  // A file without positions needs some zone. 15°E 67°N gives 33, which serves all of Norway.
  return findUtmSystem(...(places[places.length >> 1] ?? [15, 67]));
}

/**
 * Returns a transform from `current` to `grid`, such that reading the file gives the same positions
 * back. Without heights, a datum shift there and back is millimetres off, so that error is measured
 * and subtracted.
 */
export function invertExactly(grid: CoordinateSystem, current: CoordinateSystem): Transform {
  const toGrid = getTransform(current, grid);
  const fromGrid = getTransform(grid, current);
  return (x, y) => {
    const [east, north] = toGrid(x, y);
    const [eastAgain, northAgain] = toGrid(...fromGrid(east, north));
    return [2 * east - eastAgain, 2 * north - northAgain];
  };
}
