// Problems that arise when a file uses the known points of another. The texts of the map's
// notifications are here too.
import {quote} from '../quote.js';
import {warning} from './entries.js';

type SurveyConflict = {first: string; second: string; isHeightOnly: boolean};
/** How far a known point differs between the files `used` and `other`, in metres. */
type Difference = {name: string; plan: number; height: number; used: string; other: string};

// Saved maps hold these kinds, so they cannot be renamed.
export const SURVEY_PROBLEMS = {
  'waits-for-points': warning<{names: string[]; hasMore: boolean}>('no-features', {
    cause: ({names, hasMore}) =>
      `Waits for its known points: ${names.map(name => quote(name)).join(', ')}${hasMore ? ' and others' : ''}.`,
    remedy: 'Open a file that has them, in the same coordinate system.'
  }),
  'rival-surveys': warning<SurveyConflict>('station-unsolved', {
    cause: ({first, second, isHeightOnly}) =>
      `Two files disagree: ${first} and ${second} have its known points ${isHeightOnly ? 'at different heights' : 'in different places'}, so neither is used.`,
    remedy: 'Remove one of the two files.'
  }),
  'known-point-differs': warning<Difference>('observation-misfit', {
    cause: ({name, plan, height, used, other}) => {
      const amounts = [
        plan > 0 && `${plan.toFixed(3)} m in plan`,
        height > 0 && `${height.toFixed(3)} m in height`
      ];
      return `The known point ${quote(name)} differs by ${amounts.filter(Boolean).join(' and ')} between ${used} and ${other}. The one in ${used} is used.`;
    },
    remedy: 'Remove the file that is wrong.'
  }),
  'lender-closed': warning<{survey: string}>('control-removed', {
    cause: ({survey}) =>
      `Its known points have been removed, with ${survey}. What is computed from them stays only until this file is read again, as at a reload.`,
    remedy: 'Open the removed file again, or export the points.'
  }),
  // Never reported alone. It is added to the warning about an unsolved set-up, as `details.note`.
  'namesake-points': warning<{survey: string; metres: number}>('station-unsolved', {
    cause: ({survey, metres}) =>
      `${survey} has points of these names, but the sights miss them by over ${metres} m.`
  })
};

/** The phrases of the map's notifications, other than the messages of warnings and errors. */
export const NOTIFICATION_WORDS = {
  line: (line: number): string => `Line ${line}:`,
  warnings: (count: number): string => `${count} warnings.`,
  rowsLeftOut: (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'} left out.`,
  noPositions: 'No positions to draw.',
  near: (town: string): string => `Near ${town}?`,
  computedWith: (surveys: string[]): string =>
    `Computed again, with the known points of ${surveys.join(' and ')}.`,
  placedBeside: (survey: string): string => `Placed again, beside ${survey}.`,
  mayBeOutdated: (survey: string): string =>
    `May be out of date: its known points are from an earlier ${survey}. Open its own file again.`,
  computedAlone: 'Computed again, since the other open files have changed.'
};
