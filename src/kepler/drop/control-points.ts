import type {KOFStation} from '../../observations/station-report.js';
import type {KOFTable} from '../../table/table.js';
import {listNeighbours, listTablePoints, type Neighbour} from './neighbours.js';
import {listOffers, type Offer} from './offers.js';
import {readAgain, type DropContext, type Outcome, type Reading} from './reading.js';

type Solution = Outcome & {table: KOFTable};
type Trial = Solution & {from: Neighbour};

/** A known point that its sight misses by more is likely another point of the same name. */
const WRONG_POINT_METRES = 1;
/** Two readings that put a point farther apart disagree. */
const SAME_POINT_METRES = 0.03;

/** Reads the files that have total station rows again, with known points from their neighbours. */
export async function supplyControlPoints(drop: DropContext): Promise<void> {
  // By name, so that the order of the drop cannot matter.
  let open = drop.readings
    .filter(({outcome}) => outcome.table?.metadata.stations.length)
    .sort((a, b) => a.label.localeCompare(b.label))
    .map(reading => ({reading, alone: reading.outcome as Solution}));
  // One file's new points can be the next one's stations, so go round while more gets solved.
  for (let hasGained = true; hasGained;) {
    hasGained = false;
    for (const {reading, alone} of open) {
      const best = await findBest(reading, alone, drop);
      const gain = countFailures(reading.outcome as Solution) - countFailures(best);
      if (gain >= 0) reading.outcome = best;
      hasGained ||= gain > 0;
    }
    open = open.filter(({reading}) => countFailures(reading.outcome as Solution) > 0);
  }
}

async function findBest(
  reading: Reading,
  alone: Solution,
  {map, readings}: DropContext
): Promise<Solution> {
  const neighbours = listNeighbours(map, readings)
    .filter(({datasetId}) => datasetId !== reading.datasetId)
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
    // A file that is solved alone can still have checks, and further sights, to known points.
    const isGain =
      compare(first, best) < 0 || (compare(first, best) === 0 && countFailures(best) === 0);
    if (isGain && !rival) best = first;
    if (countFailures(best) === 0 && hasComputedPoints(best)) break;
    const missed = trials.find(trial => countMisses(trial) > countMisses(best));
    if (missed)
      doubt ||= `${missed.from.label} has points of these names, but the sights miss them by over ${WRONG_POINT_METRES} m.`;
  }
  return doubt ? explain(best, doubt) : best;
}

/** Negative when `a` is the better reading. */
function compare(a: Solution, b: Solution): number {
  return (
    countFailures(a) - countFailures(b) ||
    countMisses(a) - countMisses(b) ||
    Number(hasComputedPoints(b)) - Number(hasComputedPoints(a))
  );
}

function compareFinely(a: Solution, b: Solution): number {
  const countMisfits = ({table}: Solution): number =>
    table.metadata.counts.warnings['observation-misfit'] ?? 0;
  return compare(a, b) || countMisfits(a) - countMisfits(b);
}

function countFailures({table}: Solution): number {
  return table.metadata.stations.filter(
    station => station.method === 'unsolved' || isMissed(station)
  ).length;
}

function countMisses({table}: Solution): number {
  return table.metadata.stations.filter(isMissed).length;
}

function isMissed({residuals}: KOFStation): boolean {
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
