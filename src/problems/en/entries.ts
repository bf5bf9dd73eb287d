import type {KOFErrorCode, KOFWarningCode, KOFWriterWarningCode} from '../codes.js';
import type {DefineEntry, Entry, Wording} from '../wording.js';

function defineEntry<Code, Values>(code: Code, wording: Wording<Values>): Entry<Code, Values> {
  return {code, ...wording};
}

/** For `WarningLog.report`. */
export const warning: DefineEntry<KOFWarningCode> = defineEntry;
/** For `createError`. */
export const error: DefineEntry<KOFErrorCode> = defineEntry;
/** For a writer's `onWarning`. */
export const loss: DefineEntry<KOFWriterWarningCode> = defineEntry;

/** A `bad-row`, with the remedy that most of them have. */
export function badRow<Values extends object = object>(
  cause: Wording<Values>['cause']
): Entry<KOFWarningCode, Values> {
  return warning<Values>('bad-row', {cause, remedy: 'Correct it, or start it with "-".'});
}
