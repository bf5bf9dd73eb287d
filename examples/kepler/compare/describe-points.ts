// The words for a point and for the whole result, which the table, the CSV and the report share.
import {getTexts} from '../language/texts.js';
import {getProperties} from './compared-points.js';
import type {Result} from './comparison.js';
import type {CheckedPoint, Status} from './status.js';

/** The name in a point's row. It has both names if the two files differ. */
export function nameRow(point: CheckedPoint, index: number): string {
  const names = [point.planned, point.measurements[index]?.measured].flatMap(each =>
    each ? each.name || getTexts().common.noName : []
  );
  return [...new Set(names)].join(' → ');
}

/** What there is to say of a point besides its status, or `''`. */
export function describePoint(point: CheckedPoint, {tolerances}: Result): string {
  const texts = getTexts().compare;
  const {planned, measurements, status, reason, problem} = point;
  const remarks: string[] = [];
  if (measurements.length > 1) remarks.push(texts.repeated(measurements.length));
  if (reason) remarks.push(texts.reasons[reason]);
  // With a horizontal tolerance, only its height can keep a paired point from being compared.
  if (status === 'notCompared' && !problem && typeof tolerances?.horizontal === 'number')
    remarks.push(texts.horizontalPasses);
  // The name does not identify these points, but the row does.
  if (problem === 'noName' || problem === 'repeatedInPlan') {
    const {lineNumber} = getProperties(point);
    remarks.push(texts.sourceRow[planned ? 'planned' : 'measured'](lineNumber));
  }
  return remarks.join(' ');
}

/** One or two sentences that sum up the result. */
export function describeVerdict({points, tolerances, options}: Result): string {
  const texts = getTexts().compare;
  if (!tolerances) return texts.invalidTolerance;
  const planned = points.filter(point => point.planned);
  if (planned.every(({measurements}) => measurements.length === 0))
    return texts.noPairs[options.match ?? 'name'];
  if (tolerances.horizontal === null && tolerances.height === null) return texts.noTolerance;
  const count = (status: Status): number => planned.filter(each => each.status === status).length;
  return texts.verdict(count('within'), count('outside'), planned.length);
}
