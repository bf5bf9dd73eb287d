// Rewords the warnings of an unsolved total station file, using what is known from the other open
// files. The KOF reader cannot do that, since it sees only one file at a time.
import {SURVEY_PROBLEMS} from '../../problems/en/surveys.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import {toMessage, type ProblemOf} from '../../problems/wording.js';
import type {KOFTable} from '../../reader/table/table.js';

/** Why a neighbour's points were not used, although they have the names that a file lacks. */
export type DuplicateNames = ProblemOf<Pick<typeof SURVEY_PROBLEMS, 'namesake-points'>>;
type ConflictingSurveys = ProblemOf<Pick<typeof SURVEY_PROBLEMS, 'rival-surveys'>>;

const MAX_NAMES = 4;

/**
 * Warns that two surveys disagree about the file's known points, so that neither survey is used.
 * `solved` is the file as read with the points of one of the two. If a warning of missing points is
 * in `table` but not in `solved`, it would mislead. The new warning replaces it, and goes first.
 */
export function explainConflict(
  table: KOFTable,
  solved: KOFTable,
  conflict: ConflictingSurveys
): KOFTable {
  const {warnings, counts, stations} = table.metadata;
  const isReplaced = ({code, line}: KOFWarning): boolean =>
    (code === 'station-unsolved' || code === 'no-features') &&
    !solved.metadata.warnings.some(each => each.code === code && each.line === line);
  const replaced = warnings.filter(isReplaced);
  const lines = replaced.flatMap(({code, line}) => (code === 'station-unsolved' ? line : []));
  const totals = {...counts.warnings};
  if (replaced.some(({code}) => code === 'no-features')) delete totals['no-features'];
  if (lines.length === 0) {
    lines.push(stations[0].line);
    totals['station-unsolved'] = (totals['station-unsolved'] ?? 0) + 1;
  }
  const text = toMessage(SURVEY_PROBLEMS[conflict.kind], conflict);
  const metadata = {
    ...table.metadata,
    counts: {...counts, warnings: totals},
    warnings: [
      ...lines.map(line => ({...text, line})),
      ...warnings.filter(each => !isReplaced(each))
    ]
  };
  return {...table, metadata};
}

export function explainDuplicateNames(table: KOFTable, duplicateNames: DuplicateNames): KOFTable {
  const {message, details: note} = toMessage(SURVEY_PROBLEMS[duplicateNames.kind], duplicateNames);
  return changeWarnings(table, 'station-unsolved', warning => ({
    ...warning,
    message: `${warning.message} ${message}`,
    details: warning.details && {...warning.details, note}
  }));
}

/**
 * A file with only sights has no positions until its known points come. This replaces its
 * `no-features` warning with one that names the points that it waits for.
 */
export function explainWaiting(table: KOFTable): KOFTable {
  const missing = [...new Set(table.metadata.stations.flatMap(station => station.missing))];
  if (table.features.length > 0 || missing.length === 0) return table;
  const problem = {
    kind: 'waits-for-points' as const,
    names: missing.slice(0, MAX_NAMES),
    hasMore: missing.length > MAX_NAMES
  };
  const text = toMessage(SURVEY_PROBLEMS[problem.kind], problem);
  return changeWarnings(table, 'no-features', ({line}) => ({...text, line}));
}

function changeWarnings(
  table: KOFTable,
  code: KOFWarning['code'],
  change: (warning: KOFWarning) => KOFWarning
): KOFTable {
  const warnings = table.metadata.warnings.map(each => (each.code === code ? change(each) : each));
  return {...table, metadata: {...table.metadata, warnings}};
}
