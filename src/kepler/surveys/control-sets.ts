import type {KOFOptions} from '../../reader/options.js';
import {Bounds} from '../../reader/table/bounds.js';
import {KEEP_GRID} from '../../reader/table/metadata.js';
import type {KOFTable} from '../../reader/table/table.js';
import {listTablePoints, type NamedPoint, type Neighbour} from './neighbours.js';

/** One way to give a total station file its known points. */
export interface ControlSet {
  /** The survey whose points win where names clash. */
  from: Neighbour;
  /** The surveys that the points come from. */
  pooled: Neighbour[];
  /** The candidate known points. A point's `source` is the label of the survey it comes from. */
  points: ControlPoint[];
  /** The reader options that put the file in the same coordinate system as these points. */
  system: KOFOptions;
}

export type ControlPoint = NamedPoint & {source: string};

/** The points that one survey could provide. */
interface SurveyPoints {
  survey: Neighbour;
  points: ControlPoint[];
}

/** Jobs reuse names such as P1, so a point farther than this from a site belongs to another job. */
export const SITE_RANGE_METRES = 10_000;

/**
 * Lists the sets in rounds. A round is tried only if the one before leaves the file unsolved.
 * A "given" point has its coordinates in a file, while a "computed" one comes from sights.
 * 1. The given points of all the surveys of a site together.
 * 2. The given points of each survey alone.
 * 3. Given and computed points together. This comes last, since an older copy of the file may be
 *    open. That copy has computed the same new points, and they would be taken for known points.
 */
export function* listControlSets(
  table: KOFTable,
  neighbours: Neighbour[]
): Generator<ControlSet[]> {
  const isInRange = createRangeTest(listTablePoints(table));
  const all = neighbours
    .filter(survey => sharesGrid(table, survey))
    .map(survey => ({
      survey,
      points: survey
        .listPoints()
        .filter(point => isKnown(point) && isInRange(point))
        .map(point => toControlPoint(point, survey.label))
    }));
  const given = all.map(({survey, points}) => ({
    survey,
    points: points.filter(({method}) => !method)
  }));
  const toControlSets = (candidates: SurveyPoints[], isPooled: boolean): ControlSet[] =>
    candidates
      .filter(({points}) => points.length > 0)
      .map(candidate => ({
        from: candidate.survey,
        system: getSystemOptions(table, candidate.survey),
        ...pool(candidate, isPooled ? candidates : [])
      }));
  yield toControlSets(given, true);
  if (all.length > 1) yield toControlSets(given, false);
  if (all.some(({points}) => points.some(({method}) => method))) yield toControlSets(all, true);
}

function isKnown({name, northing, easting}: NamedPoint): boolean {
  return name !== '' && Number.isFinite(northing) && Number.isFinite(easting);
}

function toControlPoint(point: NamedPoint, source: string): ControlPoint {
  const {name, northing, easting, height, heightType, method} = point;
  return {name, northing, easting, height, heightType, method, source};
}

function sharesGrid({metadata: own}: KOFTable, {metadata: {crs, parts = []}}: Neighbour): boolean {
  if (parts.some(part => part.crs !== parts[0].crs)) return false;
  if (own.crs) return crs?.id === own.crs.id;
  return own.targetCrs !== KEEP_GRID || !crs;
}

/**
 * Gives the options that put a file with no system, such as one with only sights, in the system of
 * its control source. If that system was guessed, it must count as a guess for the file too. So the
 * file then only gets the source's position, as `near`.
 */
function getSystemOptions(
  {metadata: own}: KOFTable,
  {metadata: {crs}, centre}: Neighbour
): KOFOptions {
  if (own.crs) return {};
  if (!crs) return {targetCrs: KEEP_GRID};
  return crs.source === 'inferred' ? {defaultCrs: null, near: centre} : {defaultCrs: crs.id};
}

function pool(
  first: SurveyPoints,
  candidates: SurveyPoints[]
): Pick<ControlSet, 'pooled' | 'points'> {
  const isInRange = createRangeTest(first.points);
  const others = candidates.filter(
    ({survey}) =>
      survey !== first.survey && survey.metadata.crs?.id === first.survey.metadata.crs?.id
  );
  const byName = new Map<string, ControlPoint>();
  for (const points of [
    ...others.map(candidate => candidate.points.filter(isInRange)),
    first.points
  ])
    for (const point of points) byName.set(point.name, point);
  return {pooled: [first, ...others].map(({survey}) => survey), points: [...byName.values()]};
}

/** Gives a test of whether a point is near the site. If the site is empty, every point passes. */
function createRangeTest(site: NamedPoint[]): (point: NamedPoint) => boolean {
  const bounds = new Bounds();
  for (const {easting, northing} of site)
    if (easting !== null && northing !== null) bounds.add(easting, northing);
  const {bbox} = bounds.toProperty();
  if (!bbox) return () => true;
  const [west, south, east, north] = bbox;
  return ({easting, northing}) => {
    const [x, y] = [Number(easting), Number(northing)];
    return Math.max(west - x, x - east, south - y, y - north) <= SITE_RANGE_METRES;
  };
}
