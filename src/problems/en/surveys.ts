// Files that help each other, and their way to the map.
import {quote} from '../quote.js';
import {warning} from './entries.js';

export const SURVEY_PROBLEMS = {
  'waits-for-points': warning<{names: string[]; hasMore: boolean}>('no-features', {
    cause: ({names, hasMore}) =>
      `Waits for its known points: ${names.map(name => quote(name)).join(', ')}${hasMore ? ' and others' : ''}.`,
    remedy: 'Open a file that has them, in the same coordinate system.'
  }),
  // These two follow the reader's own warning about the set-up, as the `note` of its details.
  'rival-surveys': warning<{first: string; second: string}>('station-unsolved', {
    cause: ({first, second}) => `${first} and ${second} have its known points in different places.`,
    remedy: 'Remove one.'
  }),
  'namesake-points': warning<{survey: string; metres: number}>('station-unsolved', {
    cause: ({survey, metres}) =>
      `${survey} has points of these names, but the sights miss them by over ${metres} m.`
  })
};

/** The words that a notification has besides those of a problem. */
export const NOTIFICATION_WORDS = {
  line: (line: number): string => `Line ${line}:`,
  warnings: (count: number): string => `${count} warnings.`,
  rowsLeftOut: (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'} left out.`,
  noPositions: 'No positions to draw.',
  unreadColumns: (columns: (string | number)[]): string =>
    `Columns left out: ${columns.map(each => (typeof each === 'string' ? quote(each) : `number ${each + 1}`)).join(', ')}.`,
  near: (town: string): string => `Near ${town}?`,
  computedWith: (surveys: string[]): string =>
    `Computed again, with the known points of ${surveys.join(' and ')}.`,
  placedBeside: (survey: string): string => `Placed again, beside ${survey}.`,
  mayBeOutdated: (survey: string): string =>
    `May be out of date: its known points are from an earlier ${survey}. Open its own file again.`,
  computedAlone: 'Computed again, since the other open files have changed.'
};
