import {isSameDatum} from '../crs/choice/agreement.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {TableLoss} from '../problems/en/table-losses.js';
import type {Origin} from './origins.js';

/** Finds a datum shift in a PROJ string or WKT, unless it is all zeros or `@null`. */
const DATUM_SHIFT = /towgs84[=[][-0.,\s]*[1-9]|nadgrids=(?!@null)/i;

/** Gives a warning for each of the origins' systems whose datum differs from that of its target. */
export function listDatumShifts(
  origins: Iterable<Origin>,
  getTarget: (origin: Origin) => CoordinateSystem | null
): TableLoss[] {
  const shifts = new Map<string, TableLoss>();
  for (const origin of origins) {
    const [from, to] = [origin.grid ?? origin.current, getTarget(origin)];
    if (!from || !to || !changesDatum(from, to)) continue;
    const [one, other] = [from, to].map(getShiftAccuracy);
    const accuracy = one === null || other === null ? null : one + other;
    shifts.set(from.id, {kind: 'datum-shift', from: from.name, to: to.name, accuracy});
  }
  return [...shifts.values()];
}

function changesDatum(from: CoordinateSystem, to: CoordinateSystem): boolean {
  if (from.entry && to.entry) return !isSameDatum(from.entry.datum, to.entry.datum);
  return from.id !== to.id && (getShiftAccuracy(from) !== 0 || getShiftAccuracy(to) !== 0);
}

/** How many metres a conversion to EUREF89 can be off by; `null` when that is not known. */
function getShiftAccuracy({id, entry, accuracy, lacksDatumShift}: CoordinateSystem): number | null {
  if (entry) return isSameDatum(entry.datum, 'EUREF89') ? 0 : accuracy;
  return lacksDatumShift || DATUM_SHIFT.test(id) ? null : 0;
}
