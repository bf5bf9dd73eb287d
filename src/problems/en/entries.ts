import type {KOFErrorCode, KOFWarningCode, KOFWriterWarningCode} from '../codes.js';
import type {DefineEntry, Entry, StrictValues, Wording} from '../wording.js';

function defineEntry<Code, Values>(code: Code, wording: Wording<Values>): Entry<Code, Values> {
  return {code, ...wording};
}

/** Defines a warning of reading, which `WarningLog.report` takes. */
export const warning: DefineEntry<KOFWarningCode> = defineEntry;
/** Defines an error, which `createError` or `createErrorFrom` makes into a `KOFError`. */
export const error: DefineEntry<KOFErrorCode> = defineEntry;
/** Defines a warning of writing or comparing, such as those that a writer's `onWarning` gets. */
export const loss: DefineEntry<KOFWriterWarningCode> = defineEntry;

/**
 * Defines a `bad-row` warning. `reason` starts in lower case, as in "a coordinate is missing.",
 * since it follows a heading: "Row left out:", or "Bad row on line 7:" with the option `strict`.
 */
export function badRow<Values extends object = object>(
  reason: Wording<Values>['cause'],
  remedies: Pick<Wording<Values>, 'remedy' | 'mapRemedy'> = {}
): Entry<'bad-row', Values> {
  return defineEntry('bad-row', {
    heading: ({stoppedAt}: Values & StrictValues) =>
      stoppedAt ? `Bad row on line ${stoppedAt}:` : 'Row left out:',
    cause: reason,
    remedy: 'Correct it, or start it with "-".',
    ...remedies
  });
}
