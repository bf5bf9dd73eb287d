import type {KOFFeature, KOFOptions, KOFProperties, KOFTable} from 'loaders.gl-kof';
import type {KOFChoices} from 'loaders.gl-kof/kepler';
import {getTexts} from '../language/texts.js';
import type {Draft} from '../edit/edits.js';
import {listTyping} from '../edit/typing.js';
import {createGrid, type Grid} from './grid.js';
import {createPlanGrid, type Located} from './plan-grid.js';

/** A measured point, on its own or as a vertex. */
export type SurveyPoint = KOFFeature & {geometry: {type: 'Point'}};

/** A file, its bytes and edits, and how it was read. */
export interface Source {
  file: File;
  draft: Draft;
  options: KOFOptions;
  choices: KOFChoices;
}

/** A file and what was read from it. */
export interface Reading {
  /** Feature `i` is row `i` of the dataset. */
  table: KOFTable;
  /** `null` for a survey that came with a saved map. */
  source: Source | null;
}

export interface Survey extends Reading {
  /** The id of its dataset. A file without positions has an id, but no dataset. */
  id: string;
  label: string;
  points: SurveyPoint[];
  /** A local grid, which is drawn but has no place on the earth. */
  isPlan: boolean;
  /** The grid in which north, east and distances are given. `null` without positions. */
  grid: Grid | null;
  /** West, south, east and north on the map, without outliers. */
  bounds: number[] | null;
}

export function isPoint(feature: KOFFeature): feature is SurveyPoint {
  return feature.geometry.type === 'Point';
}

export function listPositions({geometry}: KOFFeature): number[][] {
  if (geometry.type === 'Point') return [geometry.coordinates];
  return geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates;
}

/** A copy of a feature with each position moved. Heights stay. */
export function moveFeature(
  feature: KOFFeature,
  move: (position: number[]) => number[]
): KOFFeature {
  const positions = listPositions(feature).map(each => [...move(each), ...each.slice(2)]);
  const {type} = feature.geometry;
  const coordinates = {Point: positions[0], LineString: positions, Polygon: [positions]}[type];
  return {...feature, geometry: {type, coordinates} as KOFFeature['geometry']};
}

export function createSurvey(id: string, label: string, reading: Reading): Survey {
  const {features, metadata} = reading.table;
  const points = features.filter(isPoint);
  const bounds = findBounds(reading.table);
  const isPlan = bounds !== null && !metadata.crs;
  const grid =
    bounds &&
    (metadata.crs ? createGrid(metadata.crs.id, findCentre(bounds)) : createPlanGrid(points));
  return {...reading, id, label, points, isPlan, grid, bounds};
}

function findBounds({features, metadata}: KOFTable): number[] | null {
  if (features.length === 0) return null;
  const outliers = new Set(
    metadata.warnings.filter(({code}) => code === 'outlier').map(({line}) => line)
  );
  const isOutlier = ({lineNumber}: KOFProperties): boolean => outliers.has(lineNumber);
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const feature of features) {
    if (isOutlier(feature.properties) || feature.measuredPoints?.some(isOutlier)) continue;
    for (const [x, y] of listPositions(feature)) {
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
  }
  return box;
}

export function findCentre([west, south, east, north]: number[]): number[] {
  return [(west + east) / 2, (south + north) / 2];
}

/** Such as `['4 points', '1 polygon']`. */
export function describeShapes(
  features: KOFFeature[],
  countPoints = getTexts().common.points
): string[] {
  const {lines, polygons} = getTexts().common;
  const counters = {Point: countPoints, LineString: lines, Polygon: polygons};
  return Object.entries(counters).flatMap(([type, describe]) => {
    const count = features.filter(({geometry}) => geometry.type === type).length;
    return count > 0 ? describe(count) : [];
  });
}

export function countWarnings({table}: Survey): number {
  return Object.values(table.metadata.counts.warnings).reduce((sum, count) => sum + count, 0);
}

export function isChanged({source}: Survey): boolean {
  return Boolean(source?.draft.edits.length);
}

/** Whether it has edits, or typing that is not applied. The user's own file has neither. */
export function hasUnsavedWork(survey: Survey): boolean {
  return isChanged(survey) || listTyping(survey.id).length > 0;
}

export function isGuess({table}: Survey): boolean {
  return table.metadata.crs?.source === 'inferred';
}

/** A point's east and north in a grid: the file's own numbers, when that is the file's grid. */
export function locatePoint({table, grid: own}: Survey, point: Located, grid: Grid): number[] {
  const {northing, easting} = point.properties;
  const {crs, parts} = table.metadata;
  const isOwn = crs
    ? [crs.id, ...parts.map(part => part.crs)].every(id => id === grid.id)
    : grid === own;
  return isOwn && northing !== null && easting !== null
    ? [easting, northing]
    : grid.fromMap(point.geometry.coordinates);
}

/** A grid's name in the current language. */
export function nameGrid({id, name}: Grid): string {
  const {localGrid, system} = getTexts().common;
  return id === null ? localGrid : system(name);
}

/** What its coordinates are in, such as "EUREF89 UTM 32, NN2000". A guess says that it is one. */
export function nameSystem(
  survey: Survey,
  heights: string | null = survey.table.metadata.heightDatum ?? null
): string {
  const guess = isGuess(survey) ? ` (${getTexts().common.guess})` : '';
  return [survey.grid && nameGrid(survey.grid) + guess, heights].filter(Boolean).join(', ');
}
