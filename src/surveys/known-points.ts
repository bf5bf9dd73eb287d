// A total station file that lacks known points is read again with those of its neighbours.
import type {KOFTable} from '../table/table.js';
import {explainRefusal, explainWaiting, type Refusal} from './explain.js';
import {
  compareFit,
  compareProgress,
  countAstray,
  disagree,
  isSolved,
  lacksPoints,
  WRONG_POINT_METRES
} from './fit.js';
import {cutDown, toNeighbour, type Neighbour} from './neighbours.js';
import {listOffers, type LentPoint, type Offer} from './offers.js';
import {
  compareLabels,
  listClosedLenders,
  readFile,
  type Outcome,
  type Survey,
  type SurveyFile
} from './survey-file.js';

/** How many names a set-up's `missing` holds at most. */
const MAX_MISSING = 10;

type Solution = Outcome & {table: KOFTable};
type Trial = Solution & {from: Neighbour};

/**
 * Improves the `outcome` of the surveys, which are in the order of their labels. A file that lacks
 * no point gets none, since another job's point 1 could turn its own new point 1 into a backsight.
 */
export async function supplyKnownPoints(surveys: Survey[], others: Neighbour[]): Promise<void> {
  const open = [...surveys.map(({file}) => file), ...others];
  let unsolved = surveys
    .filter(({outcome}) => lacksPoints(outcome.table))
    .map(survey => ({survey, start: survey.outcome as Solution}));
  // One file's new points can be the next one's stations, so go round while more gets solved.
  for (let hasGained = true; hasGained;) {
    hasGained = false;
    for (const {survey, start} of unsolved) {
      const neighbours = surveys
        .flatMap(each => (each === survey ? [] : toNeighbour(each.file, each.outcome.table)))
        .concat(others);
      const best = await solve(
        survey.file,
        start,
        neighbours,
        listClosedLenders(survey.file, open)
      );
      const change = compareProgress(best.table, (survey.outcome as Solution).table);
      if (change <= 0) survey.outcome = best;
      hasGained ||= change < 0;
    }
    unsolved = unsolved.filter(({survey}) => lacksPoints(survey.outcome.table));
  }
}

/** The points of a lender that has been closed are used only where the open surveys fall short. */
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
  let refusal: Refusal | undefined;
  for (const offers of listOffers(start.table, [...neighbours].sort(compareLabels))) {
    const trials: Trial[] = [];
    for (const offer of offers) trials.push(...(await tryOffer(file, start, offer)));
    const [first, ...rest] = trials.sort((a, b) => compareFit(a.table, b.table));
    if (first && compareProgress(first.table, best.table) < 0) {
      const rival = rest.find(
        ({table}) => compareFit(first.table, table) === 0 && disagree(first.table, table)
      );
      if (rival) {
        refusal = {kind: 'rival-surveys', first: first.from.label, second: rival.from.label};
        break;
      }
      best = first;
    }
    if (isSolved(best.table)) break;
    const astray = trials.find(({table}) => countAstray(table) > countAstray(best.table));
    if (astray)
      refusal ??= {kind: 'namesake-points', survey: astray.from.label, metres: WRONG_POINT_METRES};
  }
  const {options, table, lenders} = best;
  return {
    options,
    table: refusal ? explainRefusal(table, refusal) : explainWaiting(table),
    lenders
  };
}

/**
 * Lends only the names that the file lacks, so that a namesake never takes the place of one of its
 * new points. Gives no trial if the offer is of no use, or is in another system than the file.
 */
async function tryOffer(file: SurveyFile, start: Solution, offer: Offer): Promise<Trial[]> {
  const {from, system, points, pooled} = offer;
  const lent = new Set<LentPoint>();
  let {options, table} = start;
  // A set-up that has found its station can turn out to lack more.
  for (let wanted = pickWanted(points, table); wanted.some(point => !lent.has(point));) {
    for (const point of wanted) lent.add(point);
    // Of two points with one name the last counts, so those that the app gave win.
    const controlPoints = [...lent, ...(start.options.controlPoints ?? [])];
    const outcome = await readFile(file, {...start.options, ...system, controlPoints});
    if (!outcome.table) return [];
    ({options, table} = outcome as Solution);
    wanted = pickWanted(points, table);
  }
  // The file may name a system of its own, though it has no position to use it on.
  const {crs} = table.metadata;
  if (crs && crs.id !== from.metadata.crs?.id) return [];
  const lenders = pooled.flatMap(neighbour => {
    const own = [...lent].filter(({source}) => source === neighbour.label);
    return own.length > 0 ? cutDown(neighbour, own) : [];
  });
  if (!lenders.some(({id}) => id === from.id)) return [];
  return [{options, table, from, lenders: [...start.lenders, ...lenders]}];
}

function pickWanted(points: LentPoint[], {metadata: {stations}}: KOFTable): LentPoint[] {
  // A set-up lists only its first missing names, and the known points of a set may come later.
  if (stations.some(({method, missing}) => method === 'unsolved' && missing.length >= MAX_MISSING))
    return points;
  const names = new Set(stations.flatMap(({missing}) => missing));
  return points.filter(({name}) => names.has(name));
}
