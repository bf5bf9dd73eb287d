// The only place that decides a point's status. The map, the table, the CSV and the report show it.
import {listDeviations, type ComparedPoint, type PairingProblem} from './compared-points.js';
import type {Tolerances} from './lengths.js';

/** Those that need attention come first. */
export const STATUSES = ['outside', 'notCompared', 'notMeasured', 'notPlanned', 'within'] as const;
export type Status = (typeof STATUSES)[number];

/** Why a point, or its height, was not compared. */
export type Reason =
  | PairingProblem
  | 'invalidTolerance'
  | 'noTolerance'
  | 'noPlannedHeight'
  | 'noMeasuredHeight'
  | 'heightSystems';

export interface CheckedPoint extends ComparedPoint {
  status: Status;
  reason?: Reason;
}

/** `tolerances` is `null` while one of them is invalid. */
export function checkPoint(point: ComparedPoint, tolerances: Tolerances | null): CheckedPoint {
  const give = (status: Status, reason?: Reason): CheckedPoint => ({...point, status, reason});
  if (point.problem) return give('notCompared', point.problem);
  if (!point.planned) return give('notPlanned');
  if (point.measurements.length === 0) return give('notMeasured');
  if (!tolerances) return give('notCompared', 'invalidTolerance');
  if (tolerances.horizontal === null && tolerances.height === null)
    return give('notCompared', 'noTolerance');

  // A point passes only if every measurement passes every tolerance. One failure is enough to fail.
  const isOutside = listDeviations(point).some(
    ({horizontal, height}) =>
      exceeds(horizontal, tolerances.horizontal) || exceeds(height, tolerances.height)
  );
  const reason = tolerances.height === null ? undefined : explainMissingHeight(point);
  return give(isOutside ? 'outside' : reason ? 'notCompared' : 'within', reason);
}

export function exceeds(metres: number | null, limit: number | null | undefined): boolean {
  return metres !== null && typeof limit === 'number' && Math.abs(metres) > limit;
}

function explainMissingHeight({planned, measurements}: ComparedPoint): Reason | undefined {
  const lacking = measurements.find(({deviation}) => deviation?.height === null);
  if (!lacking) return undefined;
  if (planned?.height === null) return 'noPlannedHeight';
  return lacking.measured.height === null ? 'noMeasuredHeight' : 'heightSystems';
}

export function groupByStatus(points: CheckedPoint[]): Record<Status, CheckedPoint[]> {
  const groups = STATUSES.map(status => [status, points.filter(each => each.status === status)]);
  return Object.fromEntries(groups);
}
