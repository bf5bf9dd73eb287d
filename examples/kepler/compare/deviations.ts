// A comparison of two open files, in the form that the table, the map and the CSV need.
import type {KOFProperties} from 'loaders.gl-kof';
import {
  compareSurveys,
  type KOFCompareOptions,
  type KOFCompareWarning
} from 'loaders.gl-kof/convert';
import {getShownTable} from '../export/export-survey.js';
import type {FoundPoint} from '../map/view.js';
import {createGrid, type Grid} from '../surveys/grid.js';
import {createPlanDrawer} from '../surveys/plan-grid.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {findCentre, type Survey} from '../surveys/survey.js';

/** Measured minus planned, in metres. */
export interface Deviation {
  planned: FoundPoint;
  measured: FoundPoint;
  north: number;
  east: number;
  height: number | null;
  distance: number;
}

export interface Comparison {
  files: [planned: Survey, measured: Survey];
  /** Those of them that the filters hide some of. */
  filtered: Survey[];
  /** The one that the deviations are in. */
  grid: Grid;
  pairs: Deviation[];
  onlyPlanned: FoundPoint[];
  onlyMeasured: FoundPoint[];
  warnings: KOFCompareWarning[];
}

/** In metres. `null` is no limit. */
export interface Tolerance {
  plan: number | null;
  height: number | null;
}

export type SortKey = 'name' | 'north' | 'east' | 'height' | 'distance';

export interface Order {
  key: SortKey;
  isDescending: boolean;
}

/** Compares what the filters show of two surveys with positions. Throws as `compareSurveys` does. */
export function compare(planned: Survey, measured: Survey, options: KOFCompareOptions): Comparison {
  const result = compareSurveys(getShownTable(planned), getShownTable(measured), options);
  const [findPlanned, findMeasured] = [planned, measured].map(survey =>
    createFinder(survey, result.positions)
  );
  return {
    files: [planned, measured],
    filtered: [planned, measured].filter(isFiltered),
    grid: result.crs
      ? createGrid(result.crs, findCentre(planned.bounds as number[]))
      : (planned.grid as Grid),
    pairs: result.pairs.map(pair => ({
      planned: findPlanned(pair.planned),
      measured: findMeasured(pair.measured),
      // A deviation is judged as it is shown, so that 0.050 is never beyond 0.050.
      north: toMillimetre(pair.north),
      east: toMillimetre(pair.east),
      height: pair.height === null ? null : toMillimetre(pair.height),
      distance: toMillimetre(pair.distance)
    })),
    onlyPlanned: result.onlyPlanned.map(findPlanned),
    onlyMeasured: result.onlyMeasured.map(findMeasured),
    warnings: result.warnings
  };
}

export function isFiltered(survey: Survey): boolean {
  return listShownFeatures(survey).length < survey.table.features.length;
}

export function toMillimetre(metres: number): number {
  return (Math.sign(metres) * Math.round(Math.abs(metres) * 1000)) / 1000 + 0;
}

/** A plan is compared with its own numbers, which are not where it is drawn. */
function createFinder(
  survey: Survey,
  positions: Map<KOFProperties, number[]>
): (properties: KOFProperties) => FoundPoint {
  const toMap = survey.isPlan ? createPlanDrawer(survey.grid as Grid) : null;
  return properties => {
    const position = positions.get(properties) as number[];
    const coordinates = toMap ? toMap(position) : position;
    return {survey, point: {type: 'Feature', properties, geometry: {type: 'Point', coordinates}}};
  };
}

export function isBeyond(metres: number | null, limit: number | null): boolean {
  return metres !== null && limit !== null && Math.abs(metres) > limit;
}

export function isOutside({distance, height}: Deviation, tolerance: Tolerance): boolean {
  return isBeyond(distance, tolerance.plan) || isBeyond(height, tolerance.height);
}

export function getName({point}: FoundPoint): string {
  return point.properties.name;
}

/** Deviations go by size, whatever their sign. A pair without a height is last both ways. */
export function sortPairs(pairs: Deviation[], {key, isDescending}: Order): Deviation[] {
  const direction = isDescending ? -1 : 1;
  const names = new Intl.Collator('nb', {numeric: true});
  return [...pairs].sort((a, b) => {
    if (key === 'name') return direction * names.compare(getName(a.planned), getName(b.planned));
    const [one, other] = [a[key], b[key]];
    if (one === null || other === null) return Number(one === null) - Number(other === null);
    return direction * (Math.abs(one) - Math.abs(other));
  });
}
