// How well a total station file comes out with one set of known points, compared with another.
import type {KOFStation} from '../../reader/stations/station-report.js';
import type {KOFTable} from '../../reader/table/table.js';
import {listTablePoints} from './neighbours.js';

/**
 * A sight that misses a known point by more than this was likely aimed at another point with the
 * same name.
 */
export const WRONG_POINT_METRES = 1;
/** Two tables disagree if they put the same point farther apart than this. */
const TOLERANCE_METRES = 0.03;

type Axis = 'northing' | 'easting' | 'height';
export const PLAN: Axis[] = ['northing', 'easting'];

/** Compares two readings of a file. Negative when `a` is closer to being fully solved. */
export function compareProgress(a: KOFTable, b: KOFTable): number {
  return (
    countFailures(a) - countFailures(b) ||
    countMisplaced(a) - countMisplaced(b) ||
    Number(hasComputedPoints(b)) - Number(hasComputedPoints(a)) ||
    countMissing(a) - countMissing(b)
  );
}

/** Negative when `a` has solved more, or as much with fewer misfits. */
export function compareFit(a: KOFTable, b: KOFTable): number {
  const countMisfits = ({metadata}: KOFTable): number =>
    metadata.counts.warnings['observation-misfit'] ?? 0;
  return compareProgress(a, b) || countMisfits(a) - countMisfits(b);
}

export function lacksPoints(table: KOFTable | undefined): boolean {
  return table !== undefined && countFailures(table) + countMissing(table) > 0;
}

/** Whether the table has computed points, and needs no further known point. */
export function isSolved(table: KOFTable): boolean {
  return !lacksPoints(table) && hasComputedPoints(table);
}

/** How many set-ups were oriented on what must be the wrong point. */
export function countMisplaced({metadata}: KOFTable): number {
  return metadata.stations.filter(isMisplaced).length;
}

export function disagree(a: KOFTable, b: KOFTable, axes: Axis[] = [...PLAN, 'height']): boolean {
  const points = new Map(listTablePoints(a).map(point => [point.lineNumber, point]));
  return (
    a.metadata.crs?.id !== b.metadata.crs?.id ||
    listTablePoints(b).some(point => {
      const other = points.get(point.lineNumber) ?? point;
      const differences = axes.map(key => (point[key] ?? NaN) - (other[key] ?? NaN) || 0);
      return Math.hypot(...differences) > TOLERANCE_METRES;
    })
  );
}

function countMissing({metadata}: KOFTable): number {
  return metadata.stations.reduce((sum, {missing}) => sum + missing.length, 0);
}

function countFailures({metadata}: KOFTable): number {
  return metadata.stations.filter(station => station.method === 'unsolved' || isMisplaced(station))
    .length;
}

function isMisplaced({residuals}: KOFStation): boolean {
  return residuals.some(
    ({kind, along, across}) =>
      kind === 'orientation' && Math.hypot(along ?? 0, across ?? 0) > WRONG_POINT_METRES
  );
}

/**
 * Whether any point was computed from sights. A free station's own position does not count, since
 * it can be found even when no new point can.
 */
function hasComputedPoints(table: KOFTable): boolean {
  return listTablePoints(table).some(({method}) => method && method !== 'free-station');
}
