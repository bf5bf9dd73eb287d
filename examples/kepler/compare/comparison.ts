// Compares two open files, as far as the map's filters show them.
import type {KOFProperties} from 'loaders.gl-kof';
import {
  compareSurveys,
  type KOFCompareOptions,
  type KOFCompareWarning,
  type KOFSurveyInput
} from 'loaders.gl-kof/convert';
import {getShownTable} from '../export/export-survey.js';
import type {FoundPoint} from '../map/view.js';
import {createGrid, type Grid} from '../surveys/grid.js';
import {createPlanProjection} from '../surveys/plan-grid.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {findCentre, locatePoint, moveFeature, type Survey} from '../surveys/survey.js';
import {listComparedPoints, type ComparedPoint} from './compared-points.js';
import type {Tolerances} from './lengths.js';
import type {CheckedPoint} from './status.js';

export type Side = 'planned' | 'measured';
export const SIDES: Side[] = ['planned', 'measured'];

export interface Comparison {
  files: Record<Side, Survey>;
  options: KOFCompareOptions;
  /** The grid that the deviations are in. */
  grid: Grid;
  points: ComparedPoint[];
  warnings: KOFCompareWarning[];
  /** A point of one of the files, with its position on the map. */
  find(side: Side, properties: KOFProperties): FoundPoint;
}

/** A comparison in which each point has its status. */
export interface Result extends Comparison {
  points: CheckedPoint[];
  /** `null` while one of them is invalid. */
  tolerances: Tolerances | null;
}

/** Both files must have positions. Throws as `compareSurveys` does. */
export function compare(files: Record<Side, Survey>, options: KOFCompareOptions): Comparison {
  const {planned, measured} = files;
  const tables = {planned: getShownTable(planned), measured: getShownTable(measured)};
  const result = compareSurveys(tables.planned, tables.measured, {...options, repeats: true});
  const withHiddenPartner = new Set(
    SIDES.flatMap(side => listPartnersOfHidden(files[side], side, tables, options))
  );
  // A local grid is compared with its own coordinates, which are not where it is drawn.
  const toMap = planned.isPlan && {
    planned: createPlanProjection(planned.grid as Grid),
    measured: createPlanProjection((measured.grid ?? planned.grid) as Grid)
  };
  return {
    files,
    options,
    grid: result.crs
      ? createGrid(result.crs, findCentre(planned.bounds as number[]))
      : (planned.grid as Grid),
    points: listComparedPoints(result, options.match === 'name', point =>
      withHiddenPartner.has(point)
    ),
    warnings: result.warnings,
    find(side, properties) {
      const position = result.positions.get(properties) as number[];
      const coordinates = toMap ? toMap[side](position) : position;
      const geometry = {type: 'Point' as const, coordinates};
      return {survey: files[side], point: {type: 'Feature', properties, geometry}};
    }
  };
}

/** The shown points of the other file that pair with a point that a filter hides in `survey`. */
function listPartnersOfHidden(
  survey: Survey,
  side: Side,
  tables: Record<Side, KOFSurveyInput>,
  options: KOFCompareOptions
): KOFProperties[] {
  const shownFeatures = listShownFeatures(survey);
  if (shownFeatures.length === survey.table.features.length) return [];
  const shown = new Set(shownFeatures);
  const hidden = survey.points.filter(point => !shown.has(point));
  const other = tables[side === 'planned' ? 'measured' : 'planned'];
  if (options.match === 'name') {
    const names = new Set(hidden.map(({properties}) => properties.name));
    return other.features
      .flatMap(({properties, measuredPoints = []}) => [properties, ...measuredPoints])
      .filter(({name}) => names.has(name));
  }
  const {isPlan, grid} = survey;
  const features = isPlan && grid ? hidden.map(each => moveFeature(each, grid.fromMap)) : hidden;
  const {pairs} = compareSurveys({...tables[side], features}, other, {...options, repeats: true});
  return pairs.map(({measured}) => measured);
}

/** East and north in the grid of the comparison. */
export function locate(comparison: Comparison, side: Side, properties: KOFProperties): number[] {
  const {survey, point} = comparison.find(side, properties);
  // Each file in a local grid has its own conversion from the map to its coordinates.
  return locatePoint(survey, point, (survey.isPlan && survey.grid) || comparison.grid);
}

/** Where the map marks a point: at its first measurement, or else where it is planned. */
export function findOnMap(comparison: Comparison, point: ComparedPoint): FoundPoint {
  const [first] = point.measurements;
  return first
    ? comparison.find('measured', first.measured)
    : comparison.find('planned', point.planned as KOFProperties);
}
