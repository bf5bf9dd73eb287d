// What a table knows and a written file does not say. `KOFWriter` reports these too, so they are
// kept apart from the other problems of exports, which it need not bundle.
import type {KOFWriterWarningCode} from '../codes.js';
import type {Examples} from '../examples.js';
import {quote} from '../quote.js';
import type {ProblemOf} from '../wording.js';
import {loss} from './entries.js';

/** Such as `"A", "B", "C" and 4 more`. */
export function listExamples({examples, count}: Examples): string {
  const more = count - examples.length;
  return examples.map(quote).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export const CONFIRM_SYSTEM = {
  remedy: 'Check the place, and read the file with sourceCrs.',
  mapRemedy: 'Check the place, and confirm the system.'
};
const CHECK_WARNINGS = "See the file's warnings before the points are used.";
const KEEP_VALUES = 'Export CSV or GeoJSON to keep them.';

export const TABLE_LOSSES = {
  'datum-shift': loss<{from: string; to: string; accuracy: number | null}>('datum-shift', {
    cause: ({from, to, accuracy}) =>
      `The change of datum ${accuracy === null ? 'can be metres off' : `is good to ${accuracy} m only`}, from ${from} to ${to}, though the numbers show millimetres.`,
    remedy: "For staking out, use Kartverket's or the municipality's transformation."
  }),
  'rows-not-exported': loss<{count: number}>('bad-row', {
    cause: ({count}) =>
      `The export lacks ${count} ${count === 1 ? 'row' : 'rows'} of the file that could not be used.`,
    remedy: "See the file's warnings."
  }),
  'columns-not-exported': loss<Examples>('attribute-dropped', {
    cause: values => `The export lacks columns that were not read: ${listExamples(values)}.`,
    remedy: 'Keep the original file for them.'
  }),
  'columns-dropped': loss<Examples & {format: string}>('attribute-dropped', {
    cause: values =>
      `Columns are left out, since ${values.format} has no place for them: ${listExamples(values)}.`,
    remedy: KEEP_VALUES
  }),
  'attributes-dropped': loss<Examples & {format: string}>('attribute-dropped', {
    cause: values =>
      `Attributes are left out, since ${values.format} has no place for them: ${listExamples(values)}.`,
    remedy: KEEP_VALUES
  }),
  'set-ups-in-doubt': loss<{count: number}>('observation-misfit', {
    cause: ({count}) =>
      `The file has ${count} ${count === 1 ? 'warning' : 'warnings'} about its measurements, so computed points may be wrong or missing.`,
    remedy: CHECK_WARNINGS
  }),
  'rows-in-doubt': loss<{count: number}>('doubtful-row', {
    cause: ({count}) =>
      `Some rows may have been misread, and the export does not say so. The file has ${count} such ${count === 1 ? 'warning' : 'warnings'}.`,
    remedy: CHECK_WARNINGS
  }),
  'system-in-doubt': loss('crs-conflict', {
    cause: 'The coordinate or height system is in doubt, and the export states it as certain.',
    remedy: CHECK_WARNINGS
  }),
  'site-in-doubt': loss('outside-crs-area', {
    cause: 'The site may be in the wrong place, and the export does not say so.',
    remedy: CHECK_WARNINGS
  }),
  'guess-not-marked': loss<{system: string}>('crs-inferred', {
    cause: ({system}) => `The system is a guess, ${system}, and this file cannot say so.`,
    ...CONFIRM_SYSTEM
  }),
  'outlier-exported': loss<{name: string}>('outlier', {
    cause: ({name}) => `Far from the rest: point ${quote(name)} is written with the others.`,
    remedy: 'Look for a mistyped digit, or leave it out.'
  })
};

/** One of these warnings, before it has words. */
export type TableLoss = ProblemOf<typeof TABLE_LOSSES, KOFWriterWarningCode>;
