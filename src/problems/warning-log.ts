import type {KOFWarningCode} from './codes.js';
import {READER_PROBLEMS} from './en/index.js';
import {toMessage, type Entry, type ProblemDetails, type ProblemOf} from './wording.js';

/** Something that was left out, guessed or corrected. */
export interface KOFWarning {
  code: KOFWarningCode;
  /** Counted from 1. A warning about the whole file points at the first line it concerns. */
  line: number;
  message: string;
  /**
   * The problem's kind and values, as plain JSON, for `describeKofProblem`. A warning in a map that
   * an older release saved has none.
   */
  details?: ProblemDetails;
}

/** A warning of reading, before it has words. */
export type Problem = ProblemOf<typeof READER_PROBLEMS, KOFWarningCode>;

const MAX_WARNINGS_PER_CODE = 100;

/** Keeps the first warnings of each code, and counts them all. */
export class WarningLog {
  readonly totals: Partial<Record<KOFWarningCode, number>> = {};
  /** In the order they were found, which is not always line order. */
  readonly warnings: KOFWarning[] = [];
  /**
   * The catalogue entry for each kind of problem in `warnings`. The option `strict` needs it, to
   * reword a bad row's warning as an error.
   */
  readonly entries: Record<string, Entry<KOFWarningCode, never>> = {};

  report(line: number, problem: Problem): void {
    this.reportFrom(READER_PROBLEMS[problem.kind], line, problem);
  }

  /** Like `report`, but takes an entry from any catalogue, such as `LIST_PROBLEMS`. */
  reportFrom(entry: Entry<KOFWarningCode, never>, line: number, problem: {kind: string}): void {
    const total = (this.totals[entry.code] ?? 0) + 1;
    this.totals[entry.code] = total;
    if (total > MAX_WARNINGS_PER_CODE) return;
    this.entries[problem.kind] = entry;
    const {code, message, details} = toMessage(entry, problem);
    this.warnings.push({code, line, message, details});
  }

  listByLine(): KOFWarning[] {
    return [...this.warnings].sort((a, b) => a.line - b.line);
  }
}
