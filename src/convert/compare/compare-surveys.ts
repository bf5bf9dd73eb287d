import type {XY} from '../../crs/systems/transform.js';
import {EXPORT_PROBLEMS, type ExportProblem} from '../../problems/en/exports.js';
import {pickExamples} from '../../problems/examples.js';
import {BOOLEAN_RULE, checkOptions, type OptionRule} from '../../problems/option-checks.js';
import {toMessage} from '../../problems/wording.js';
import {isMeasuringGrid} from '../measuring-grid.js';
import {chooseSystem, SharedGrid} from '../shared-grid.js';
import {areHeightsAlike, getHeightKind, listPoints, type SurveyPoint} from '../survey-points.js';
import {
  listOrigins,
  listTableFeatures,
  type KOFSurveyInput,
  type TableFeature
} from '../table-features.js';
import {checkDistance, checkSide, checkSpelling} from './check-sides.js';
import type {KOFCompareOptions, KOFComparison, KOFPair} from './comparison.js';
import {pairByName} from './pair-by-name.js';
import {pairNearest, type GridPosition} from './pair-nearest.js';
import {pairNearbyRepeats, type IndexPair} from './pair-repeats.js';

type GridPoint = SurveyPoint & {place: XY};

const RULES: Record<keyof KOFCompareOptions, OptionRule> = {
  match: {
    accepts: value => value === 'name' || value === 'nearest',
    expected: "'name' or 'nearest'"
  },
  within: {accepts: value => typeof value === 'number' && value >= 0, expected: 'metres, from 0'},
  repeats: BOOLEAN_RULE
};

/**
 * Compares measured points with planned ones. The vertices of lines count as points too.
 * @throws KOFError when only one of the tables is in a local grid.
 */
export function compareSurveys(
  plannedTable: KOFSurveyInput,
  measuredTable: KOFSurveyInput,
  options?: KOFCompareOptions
): KOFComparison {
  const {match = 'name', within = 1, repeats = false} = checkOptions(options, RULES);
  const sides = [plannedTable, measuredTable].map(listTableFeatures);
  const features = sides.flat();
  const grid = new SharedGrid(chooseSystem(features, isMeasuringGrid), listOrigins(features));
  const [planned, measured] = sides.map(side => listGridPoints(side, grid));

  const {indexPairs, repeated} =
    match === 'name'
      ? pairByName(listNames(planned), listNames(measured), repeats)
      : {indexPairs: pairByPlace(planned, measured, within, repeats), repeated: []};
  const pointPairs = indexPairs
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map(([from, to]): [GridPoint, GridPoint] => [planned[from], measured[to]]);
  const paired = new Set(pointPairs.flat());
  const pairs = pointPairs.map(subtract);
  const onlyPlanned = planned.filter(point => !paired.has(point));
  const onlyMeasured = measured.filter(point => !paired.has(point));

  const distances = pairs.map(({distance}) => distance);
  const problems = [
    ...checkSide(plannedTable, 'planned'),
    ...checkSide(measuredTable, 'measured'),
    ...checkDistance(distances, listPlaces(planned), listPlaces(measured)),
    ...grid.listDatumShifts(),
    ...findRiskyGuesses(grid),
    ...findHeightProblems(pointPairs),
    ...(match === 'name' ? checkSpelling(listNames(onlyPlanned), listNames(onlyMeasured)) : [])
  ];
  if (repeated.length > 0) problems.push({kind: 'names-repeated', ...pickExamples(repeated)});
  return {
    crs: grid.system?.id ?? null,
    pairs,
    onlyPlanned: onlyPlanned.map(each => each.properties),
    onlyMeasured: onlyMeasured.map(each => each.properties),
    warnings: problems.map(problem => toMessage(EXPORT_PROBLEMS[problem.kind], problem)),
    positions: new Map([...planned, ...measured].map(each => [each.properties, each.position]))
  };
}

const listNames = (points: GridPoint[]): string[] => points.map(each => each.properties.name);
const listPlaces = (points: GridPoint[]): XY[] => points.map(each => each.place);
const listPositions = (points: GridPoint[]): GridPosition[] =>
  points.map(({place, height}) => [...place, height]);

function pairByPlace(
  planned: GridPoint[],
  measured: GridPoint[],
  within: number,
  repeats: boolean
): IndexPair[] {
  const pairs = [...pairNearest(listPositions(planned), listPositions(measured), within)];
  return repeats ? [...pairs, ...pairNearbyRepeats(planned, measured, pairs, within)] : pairs;
}

/**
 * Lists the points, each with its place in `grid`. Points with the same name, place and height
 * count once, such as a corner that two lines share.
 */
function listGridPoints(features: TableFeature[], grid: SharedGrid): GridPoint[] {
  const seen = new Set<string>();
  return listPoints(features).flatMap(point => {
    const place = grid.locate(point.owner, point.position, point.properties);
    const key = `${place[0]} ${place[1]} ${point.height} ${point.properties.name}`;
    if (seen.has(key)) return [];
    seen.add(key);
    return Object.assign(point, {place});
  });
}

function subtract([planned, measured]: [GridPoint, GridPoint]): KOFPair {
  const east = measured.place[0] - planned.place[0];
  const north = measured.place[1] - planned.place[1];
  const isAlike = areHeightsAlike(getHeightKind(planned), getHeightKind(measured));
  return {
    planned: planned.properties,
    measured: measured.properties,
    north: roundToMicrometre(north),
    east: roundToMicrometre(east),
    height:
      isAlike && planned.height !== null && measured.height !== null
        ? roundToMicrometre(measured.height - planned.height)
        : null,
    distance: roundToMicrometre(Math.hypot(east, north))
  };
}

/** Rounding hides the floating-point noise of a subtraction. Adding 0 turns -0 into 0. */
function roundToMicrometre(metres: number): number {
  return Math.round(metres * 1e6) / 1e6 + 0;
}

/** Warns of guessed systems only if a side is converted. Otherwise a wrong guess does no harm. */
function findRiskyGuesses(grid: SharedGrid): ExportProblem[] {
  if (grid.origins.every(origin => grid.keeps(origin))) return [];
  return grid.listGuessedSystems().map(system => ({kind: 'guess-compared', system}));
}

function findHeightProblems(pointPairs: GridPoint[][]): ExportProblem[] {
  const unlike = new Map<string, {systems: (string | null)[]; names: string[]}>();
  for (const pointPair of pointPairs) {
    const systems = pointPair.map(getHeightKind);
    if (pointPair.some(({height}) => height === null)) continue;
    if (areHeightsAlike(systems[0], systems[1])) continue;
    const group = unlike.get(systems.join()) ?? {systems, names: []};
    group.names.push(pointPair[0].properties.name);
    unlike.set(systems.join(), group);
  }
  return [...unlike.values()].map(({systems, names}) => ({
    kind: 'heights-not-compared',
    systems,
    ...pickExamples(names)
  }));
}
