import type {KOFErrorCode, KOFWarningCode, KOFWriterWarningCode} from '../codes.js';
import type {DefineEntry, Entry, StrictValues, Wording} from '../wording.js';

function defineEntry<Code, Values>(code: Code, wording: Wording<Values>): Entry<Code, Values> {
  return {code, ...wording};
}

/** For `WarningLog.report`. */
export const warning: DefineEntry<KOFWarningCode> = defineEntry;
/** For `createError`. */
export const error: DefineEntry<KOFErrorCode> = defineEntry;
/** For a writer's `onWarning`. */
export const loss: DefineEntry<KOFWriterWarningCode> = defineEntry;

/** A `bad-row`. The reason is bare, as in "a coordinate is missing.", since its heading varies. */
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
