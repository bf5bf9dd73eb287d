import {getProperties, listDeviations, type Deviation} from './compared-points.js';
import {STATUSES, type CheckedPoint} from './status.js';

export type SortKey = 'name' | 'status' | keyof Deviation;

export interface Order {
  key: SortKey;
  isDescending: boolean;
}

/**
 * Deviations sort by size, whatever their sign, and a point without one is last both ways. Points
 * of the same status have the largest horizontal deviation first.
 */
export function sortPoints(points: CheckedPoint[], {key, isDescending}: Order): CheckedPoint[] {
  const direction = isDescending ? -1 : 1;
  if (key === 'name') {
    const {compare} = new Intl.Collator('nb', {numeric: true});
    return [...points].sort(
      (a, b) => direction * compare(getProperties(a).name, getProperties(b).name)
    );
  }
  const rank = ({status}: CheckedPoint): number => STATUSES.indexOf(status);
  return points
    .map(point => ({point, size: findLargest(point, key === 'status' ? 'horizontal' : key)}))
    .sort((a, b) =>
      key === 'status'
        ? direction * (rank(a.point) - rank(b.point)) || b.size - a.size
        : Number(a.size < 0) - Number(b.size < 0) || direction * (a.size - b.size)
    )
    .map(({point}) => point);
}

/** Gives -1 if the point has no such deviation. */
function findLargest(point: CheckedPoint, key: keyof Deviation): number {
  return listDeviations(point).reduce((largest, {[key]: metres}) => {
    return metres === null ? largest : Math.max(largest, Math.abs(metres));
  }, -1);
}
