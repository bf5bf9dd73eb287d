// Reports the problems of lists. Their messages are kept out of the KOF reader's catalogue, so that
// a program that only reads KOF does not have to bundle them.
import type {KOFErrorCode, KOFWarningCode} from '../../problems/codes.js';
import {LIST_PROBLEMS} from '../../problems/en/lists.js';
import {createErrorFrom, type KOFError} from '../../problems/kof-error.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {ProblemOf} from '../../problems/wording.js';

export type ListProblem = ProblemOf<typeof LIST_PROBLEMS, KOFWarningCode>;

export interface ListLog {
  report(line: number, problem: ListProblem): void;
}

export function createListLog(log: WarningLog): ListLog {
  return {report: (line, problem) => log.reportFrom(LIST_PROBLEMS[problem.kind], line, problem)};
}

export function createListError(problem: ProblemOf<typeof LIST_PROBLEMS, KOFErrorCode>): KOFError {
  return createErrorFrom(LIST_PROBLEMS[problem.kind], problem);
}
