import type {KOFStation} from '../stations/station-report.js';
import type {KOFTable} from '../table/table.js';
import {listNeighbours, listTablePoints, type Neighbour} from './neighbours.js';
import {listOffers, type Offer} from './offers.js';
import {readAgain, type DropContext, type Outcome, type Reading} from '../kepler/drop/read-file.js';

type Solution = Outcome & {table: KOFTable};
type Trial = Solution & {from: Neighbour};

/** A known point that its sight misses by more is likely another point of the same name. */
const WRONG_POINT_METRES = 1;
/** Two readings that put a point farther apart disagree. */
const SAME_POINT_METRES = 0.03;

/**
 * Reads the files that lack known points again, with those of their neighbours. A file that lacks
 * none gets none, since another job's point 1 could turn its own new point 1 into a backsight.
 */
export async function supplyControlPoints(drop: DropContext): Promise<void> {
  // By name, so that the order of the drop cannot matter.
  let open = drop.readings
    .filter(({outcome}) => outcome.table && lacksPoints(outcome as Solution))
    .sort((a, b) => a.label.localeCompare(b.label))
    .map(reading => ({reading, alone: reading.outcome as Solution}));
  // One file's new points can be the next one's stations, so go round while more gets solved.
  for (let hasGained = true; hasGained;) {
    hasGained = false;
    for (const {reading, alone} of open) {
      const best = await findBest(reading, alone, drop);
      const change = compare(best, reading.outcome as Solution);
      if (change <= 0) reading.outcome = best;
      hasGained ||= change < 0;
    }
    open = open.filter(({reading}) => lacksPoints(reading.outcome as Solution));
  }
}

async function findBest(
  reading: Reading,
  alone: Solution,
  {map, readings}: DropContext
): Promise<Solution> {
  const neighbours = listNeighbours(map, readings)
    .filter(({datasetId}) => datasetId !== reading.datasetId)
    // Only the newest version of each.
    .filter(
      ({datasetId}, index, all) => all.findIndex(other => other.datasetId === datasetId) === index
    )
    .sort((a, b) => a.label.localeCompare(b.label));
  const tryOffer = async ({from, options}: Offer): Promise<Trial[]> => {
    const controlPoints = [
      ...(options.controlPoints ?? []),
      ...(alone.options.controlPoints ?? [])
    ];
    const {table, ...rest} = await readAgain(
      {...reading, outcome: alone},
      {...options, controlPoints},
      map
    );
    // The file may name a system of its own, though it has no position to use it on.
    const crs = table?.metadata.crs;
    return table && (!crs || crs.id === from.metadata.crs?.id) ? [{...rest, table, from}] : [];
  };
  let best = alone;
  let doubt = '';
  for (const offers of listOffers(alone.table, neighbours)) {
    const trials: Trial[] = [];
    for (const offer of offers) trials.push(...(await tryOffer(offer)));
    const [first, ...others] = trials.sort(compareFinely);
    if (!first) continue;
    const rival = others.find(other => compareFinely(first, other) === 0 && disagree(first, other));
    if (rival && compare(first, best) < 0) {
      return explain(
        best,
        `${first.from.label} and ${rival.from.label} have its known points in different places. Remove one.`
      );
    }
    if (compare(first, best) < 0) best = first;
    if (!lacksPoints(best) && hasComputedPoints(best)) break;
    const astray = trials.find(trial => countAstray(trial) > countAstray(best));
    if (astray)
      doubt ||= `${astray.from.label} has points of these names, but the sights miss them by over ${WRONG_POINT_METRES} m.`;
  }
  return doubt ? explain(best, doubt) : best;
}

/** Negative when `a` is the better reading. */
function compare(a: Solution, b: Solution): number {
  return (
    countFailures(a) - countFailures(b) ||
    countAstray(a) - countAstray(b) ||
    Number(hasComputedPoints(b)) - Number(hasComputedPoints(a)) ||
    countMissing(a) - countMissing(b)
  );
}

function compareFinely(a: Solution, b: Solution): number {
  const countMisfits = ({table}: Solution): number =>
    table.metadata.counts.warnings['observation-misfit'] ?? 0;
  return compare(a, b) || countMisfits(a) - countMisfits(b);
}

function lacksPoints(solution: Solution): boolean {
  return countFailures(solution) + countMissing(solution) > 0;
}

function countMissing({table}: Solution): number {
  return table.metadata.stations.reduce((sum, {missing}) => sum + missing.length, 0);
}

function countFailures({table}: Solution): number {
  return table.metadata.stations.filter(
    station => station.method === 'unsolved' || isAstray(station)
  ).length;
}

function countAstray({table}: Solution): number {
  return table.metadata.stations.filter(isAstray).length;
}

function isAstray({residuals}: KOFStation): boolean {
  return residuals.some(
    ({kind, along, across}) =>
      kind === 'orientation' && Math.hypot(along ?? 0, across ?? 0) > WRONG_POINT_METRES
  );
}

function hasComputedPoints({table}: Solution): boolean {
  return listTablePoints(table).some(({method}) => method && method !== 'free-station');
}

function disagree(a: Solution, b: Solution): boolean {
  const points = new Map(listTablePoints(a.table).map(point => [point.lineNumber, point]));
  return (
    a.table.metadata.crs?.id !== b.table.metadata.crs?.id ||
    listTablePoints(b.table).some(point => {
      const other = points.get(point.lineNumber) ?? point;
      const differences = (['northing', 'easting', 'height'] as const).map(
        key => (point[key] ?? NaN) - (other[key] ?? NaN) || 0
      );
      return Math.hypot(...differences) > SAME_POINT_METRES;
    })
  );
}

/** Tells why a set-up is unsolved although the names that it lacks are on the map. */
function explain({options, table}: Solution, reason: string): Solution {
  const warnings = table.metadata.warnings.map(warning =>
    warning.code === 'station-unsolved'
      ? {...warning, message: `${warning.message} ${reason}`}
      : warning
  );
  return {options, table: {...table, metadata: {...table.metadata, warnings}}};
}
