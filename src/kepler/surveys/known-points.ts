// A total station file that lacks known points is read again with those of its neighbours.
import type {KOFTable} from '../../reader/table/table.js';
import {
  explainDuplicateNames,
  explainConflict,
  explainWaiting,
  type DuplicateNames
} from './explain.js';
import {
  compareFit,
  compareProgress,
  countMisplaced,
  disagree,
  isSolved,
  lacksPoints,
  PLAN,
  WRONG_POINT_METRES
} from './fit.js';
import {addControlWarnings} from './control-warnings.js';
import {withOnlyPoints, listTablePoints, toNeighbour, type Neighbour} from './neighbours.js';
import {listControlSets, type ControlPoint, type ControlSet} from './control-sets.js';
import {
  compareLabels,
  listClosedControlSources,
  readFile,
  type Outcome,
  type Survey,
  type SurveyFile
} from './survey-file.js';

type Solution = Outcome & {table: KOFTable};
type Trial = Solution & {from: Neighbour};

/**
 * Supplies known points to the surveys that lack some, and updates their `outcome`. `surveys` must
 * be sorted by label.
 *
 * A file that has all its known points gets no more. If it measures a new point "1", a known
 * point "1" from another job could turn that sight into a backsight.
 */
export async function supplyKnownPoints(surveys: Survey[], others: Neighbour[]): Promise<void> {
  const open = [...surveys.map(({file}) => file), ...others];
  const listNeighbours = (survey: Survey): Neighbour[] =>
    surveys
      .flatMap(each => (each === survey ? [] : toNeighbour(each.file, each.outcome.table)))
      .concat(others);
  let unsolved = surveys
    .filter(({outcome}) => lacksPoints(outcome.table))
    .map(survey => ({survey, start: survey.outcome as Solution}));
  // One file's new points can be the next one's stations, so repeat while more gets solved.
  for (let hasProgress = true; hasProgress;) {
    hasProgress = false;
    for (const {survey, start} of unsolved) {
      const best = await solve(
        survey.file,
        start,
        listNeighbours(survey),
        listClosedControlSources(survey.file, open)
      );
      const change = compareProgress(best.table, (survey.outcome as Solution).table);
      if (change <= 0) survey.outcome = best;
      hasProgress ||= change < 0;
    }
    unsolved = unsolved.filter(({survey}) => lacksPoints(survey.outcome.table));
  }
  for (const survey of surveys) {
    const {table, controlSources} = survey.outcome;
    if (!table || controlSources.length === 0) continue;
    survey.outcome = {
      ...survey.outcome,
      table: addControlWarnings(table, controlSources, listNeighbours(survey))
    };
  }
}

/**
 * Tries the open surveys first. Points from a survey that has since been closed are used only if
 * they solve more.
 */
async function solve(
  file: SurveyFile,
  start: Solution,
  open: Neighbour[],
  closed: Neighbour[]
): Promise<Solution> {
  const best = await findBest(file, start, open);
  if (closed.length === 0 || isSolved(best.table)) return best;
  const kept = await findBest(file, start, [...open, ...closed]);
  return compareProgress(kept.table, best.table) < 0 ? kept : best;
}

async function findBest(
  file: SurveyFile,
  start: Solution,
  neighbours: Neighbour[]
): Promise<Solution> {
  let best = start;
  let duplicateNames: DuplicateNames | undefined;
  for (const controlSets of listControlSets(start.table, [...neighbours].sort(compareLabels))) {
    const trials: Trial[] = [];
    for (const controlSet of controlSets)
      trials.push(...(await tryControlSet(file, start, controlSet)));
    const [first, ...rest] = trials.sort((a, b) => compareFit(a.table, b.table));
    if (first && compareProgress(first.table, best.table) < 0) {
      const alternative = rest.find(
        ({table}) => compareFit(first.table, table) === 0 && disagree(first.table, table)
      );
      if (alternative) {
        const table = explainConflict(best.table, first.table, {
          kind: 'rival-surveys',
          first: first.from.label,
          second: alternative.from.label,
          isHeightOnly: !disagree(first.table, alternative.table, PLAN)
        });
        return {options: best.options, table, controlSources: best.controlSources};
      }
      best = first;
    }
    if (isSolved(best.table)) break;
    const misplaced = trials.find(({table}) => countMisplaced(table) > countMisplaced(best.table));
    if (misplaced)
      duplicateNames ??= {
        kind: 'namesake-points',
        survey: misplaced.from.label,
        metres: WRONG_POINT_METRES
      };
  }
  const {options, table, controlSources} = best;
  return {
    options,
    table: duplicateNames ? explainDuplicateNames(table, duplicateNames) : explainWaiting(table),
    controlSources
  };
}

/**
 * Reads the file with the set's points. Gives `[]` if they are of no use, or are in another
 * system than the file.
 */
async function tryControlSet(
  file: SurveyFile,
  start: Solution,
  controlSet: ControlSet
): Promise<Trial[]> {
  const {from, system, points} = controlSet;
  const readWith = (provided: ControlPoint[]): Promise<Outcome> => {
    // If two points have the same name, the last one is used. So the app's own points come last.
    const controlPoints = [...provided, ...(start.options.controlPoints ?? [])];
    return readFile(file, {...start.options, ...system, controlPoints});
  };
  const first = await readWith(points);
  const usable = first.table ? dropDuplicateNames(points, first.table) : points;
  const {options, table} = usable.length < points.length ? await readWith(usable) : first;
  // Even a file without positions can name a system, which may differ from that of the points.
  const crs = table?.metadata.crs;
  if (!table || (crs && crs.id !== from.metadata.crs?.id)) return [];
  const controlSources = listControlSources(table, {...controlSet, points: usable});
  if (!controlSources.some(({id}) => id === from.id)) return [];
  return [{options, table, from, controlSources: [...start.controlSources, ...controlSources]}];
}

/**
 * Leaves out a known point if the file computes a point of that name somewhere else. Another job's
 * point 1 must not take the place of the point 1 that the file measures itself.
 */
function dropDuplicateNames(points: ControlPoint[], table: KOFTable): ControlPoint[] {
  const computed = listTablePoints(table).filter(({method}) => method);
  const byName = new Map(computed.map(point => [point.name, point]));
  return points.filter(point => {
    const {northing, easting} = byName.get(point.name) ?? point;
    const north = Number(northing) - Number(point.northing);
    const east = Number(easting) - Number(point.easting);
    return Math.hypot(north, east) <= WRONG_POINT_METRES;
  });
}

function listControlSources(
  {metadata: {stations}}: KOFTable,
  {points, pooled}: ControlSet
): Neighbour[] {
  const names = new Set(
    stations.flatMap(({knownPoints}) =>
      knownPoints.flatMap(({name, source}) => (source ? name : []))
    )
  );
  const used = points.filter(({name}) => names.has(name));
  return pooled.flatMap(neighbour => {
    const provided = used.filter(({source}) => source === neighbour.label);
    return provided.length > 0 ? withOnlyPoints(neighbour, provided) : [];
  });
}
