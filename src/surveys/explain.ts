// What the reader cannot know about an unsolved file, since it sees only one file at a time.
import {SURVEY_PROBLEMS} from '../problems/en/surveys.js';
import type {KOFWarning} from '../problems/warning-log.js';
import {wordProblem, type ProblemOf} from '../problems/wording.js';
import type {KOFTable} from '../table/table.js';

/** Why a neighbour's points were not used, although they have the names that a file lacks. */
export type Refusal = ProblemOf<Pick<typeof SURVEY_PROBLEMS, 'rival-surveys' | 'namesake-points'>>;

const MAX_NAMES = 4;

export function explainRefusal(table: KOFTable, refusal: Refusal): KOFTable {
  const {message, details: note} = wordProblem(SURVEY_PROBLEMS[refusal.kind], refusal);
  return changeWarnings(table, 'station-unsolved', warning => ({
    ...warning,
    message: `${warning.message} ${message}`,
    details: warning.details && {...warning.details, note}
  }));
}

/** A file with sights only does not lack 05 rows of its own: it waits for its known points. */
export function explainWaiting(table: KOFTable): KOFTable {
  const missing = [...new Set(table.metadata.stations.flatMap(station => station.missing))];
  if (table.features.length > 0 || missing.length === 0) return table;
  const problem = {
    kind: 'waits-for-points' as const,
    names: missing.slice(0, MAX_NAMES),
    hasMore: missing.length > MAX_NAMES
  };
  const words = wordProblem(SURVEY_PROBLEMS[problem.kind], problem);
  return changeWarnings(table, 'no-features', ({line}) => ({...words, line}));
}

function changeWarnings(
  table: KOFTable,
  code: KOFWarning['code'],
  change: (warning: KOFWarning) => KOFWarning
): KOFTable {
  const warnings = table.metadata.warnings.map(each => (each.code === code ? change(each) : each));
  return {...table, metadata: {...table.metadata, warnings}};
}
