// Total station set-ups, means and ABC poles.
import {quote} from '../quote.js';
import {warning} from './entries.js';

type Named = {name: string};

/** How far a measurement is off, in metres. `null` for what is within the limit. */
export type Misfit = Named & {plan: number | null; height: number | null};

function formatLength(metres: number): string {
  return metres < 1 ? `${(metres * 100).toFixed(1)} cm` : `${metres.toFixed(2)} m`;
}

function formatMisfit({plan, height}: Misfit): string {
  return [plan && `${formatLength(plan)} in plan`, height && `${formatLength(height)} in height`]
    .filter(Boolean)
    .join(' and ');
}

export const STATION_PROBLEMS = {
  'own-row-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Sight and position of ${quote(misfit.name)} differ by ${formatMisfit(misfit)}, and the position is drawn.`,
    remedy: 'Check both rows, and the known points of the set-up.'
  }),
  'given-point-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Given point ${quote(misfit.name)} is measured ${formatMisfit(misfit)} away. The measured point is drawn, and the given one stays the known point.`,
    remedy: 'Check the set-up, or rename the sight if it is to another point.'
  }),
  'slipped-face': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `Zenith angle in the wrong face: the sight to ${quote(name)} is read in the face that its direction shows.`,
    remedy: 'Check the row.'
  })
};
