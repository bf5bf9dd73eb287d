// Warnings about the known points that a file takes from other surveys.
import {SURVEY_PROBLEMS} from '../../problems/en/surveys.js';
import {WarningLog} from '../../problems/warning-log.js';
import type {ProblemOf} from '../../problems/wording.js';
import type {KOFTable} from '../../reader/table/table.js';
import type {NamedPoint, Neighbour} from './neighbours.js';
import {SITE_RANGE_METRES} from './control-sets.js';
import {compareLabels} from './survey-file.js';

type ControlProblem = ProblemOf<
  Pick<typeof SURVEY_PROBLEMS, 'known-point-differs' | 'lender-closed'>
>;

/**
 * The least difference in a point's coordinates that gets a warning. A smaller one can come from a
 * list that is rounded to centimetres.
 */
const DIFFERENCE_METRES = 0.01;

/**
 * Warns when the survey that provided known points has been closed, and when another open survey has
 * other coordinates for one of those points.
 */
export function addControlWarnings(
  table: KOFTable,
  controlSources: Neighbour[],
  open: Neighbour[]
): KOFTable {
  const {crs, stations, counts, warnings} = table.metadata;
  const log = new WarningLog();
  Object.assign(log.totals, counts.warnings);
  const report = ({name}: NamedPoint, problem: ControlProblem): void => {
    const setUp = stations.find(({knownPoints}) => knownPoints.some(each => each.name === name));
    log.reportFrom(SURVEY_PROBLEMS[problem.kind], setUp?.line ?? 1, problem);
  };
  const inGrid = open.filter(({metadata}) => metadata.crs?.id === crs?.id).sort(compareLabels);
  for (const controlSource of controlSources) {
    const provided = controlSource.listPoints();
    if (provided.length === 0) continue;
    if (!open.some(({id}) => id === controlSource.id))
      report(provided[0], {kind: 'lender-closed', survey: controlSource.label});
    for (const other of inGrid.filter(({id}) => id !== controlSource.id)) {
      const files = {used: controlSource.label, other: other.label};
      for (const {point, ...metres} of listDifferences(provided, other))
        report(point, {kind: 'known-point-differs', name: point.name, ...metres, ...files});
    }
  }
  if (log.warnings.length === 0) return table;
  const metadata = {
    ...table.metadata,
    counts: {...counts, warnings: log.totals},
    warnings: [...log.warnings, ...warnings].sort((a, b) => a.line - b.line)
  };
  return {...table, metadata};
}

/**
 * Lists the provided points that have other coordinates in `other`. A point that `other` computed from
 * sights does not count: it is a measurement, and always differs a little.
 */
function listDifferences(
  provided: NamedPoint[],
  other: Neighbour
): {point: NamedPoint; plan: number; height: number}[] {
  const names = new Set(provided.map(({name}) => name));
  const given = other
    .listPoints()
    .filter(({name, method, northing}) => names.has(name) && !method && Number.isFinite(northing));
  const byName = new Map(given.map(point => [point.name, point]));
  return provided.flatMap(point => {
    const sameName = byName.get(point.name) ?? point;
    const [north, east, up] = (['northing', 'easting', 'height'] as const).map(
      key => (point[key] ?? NaN) - (sameName[key] ?? NaN) || 0
    );
    const [plan, height] = [Math.hypot(north, east), Math.abs(up)].map(
      metres => Math.round(metres * 1000) / 1000
    );
    const differs = Math.max(plan, height) >= DIFFERENCE_METRES && plan <= SITE_RANGE_METRES;
    return differs ? {point, plan, height} : [];
  });
}
