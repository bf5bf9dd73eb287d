import type {KOFProperties} from '../reader/table/table.js';
import {listPositions, type TableFeature} from './table-features.js';

/** A measured point, on its own or as a vertex. */
export interface SurveyPoint {
  /** The same object as in the table. A vertex without properties gets a copy of its line's. */
  properties: KOFProperties;
  /** In the system of the table's geometry. */
  position: number[];
  height: number | null;
  /** For a vertex, the `lineNumber` of its line. */
  vertexOf: number | undefined;
  owner: TableFeature;
}

export function listPoints(features: TableFeature[]): SurveyPoint[] {
  return [...iteratePoints(features)];
}

/**
 * Gives each measured point once: the Points, and the vertices of lines. A table read with
 * `vertices: true` also has a Point for each vertex. Only those Points are then listed, so that one
 * that the caller has filtered out does not come back as a vertex. `features` is read twice.
 */
export function* iteratePoints(features: Iterable<TableFeature>): Generator<SurveyPoint> {
  const linesWithPoints = new Set<string>();
  for (const {feature, tableIndex} of features) {
    const {vertexOf} = feature.properties;
    if (vertexOf !== undefined) linesWithPoints.add(`${tableIndex} ${vertexOf}`);
  }
  for (const owner of features) {
    const {geometry, properties} = owner.feature;
    if (geometry.type === 'Point') {
      yield describePoint(owner, properties, geometry.coordinates);
      continue;
    }
    // A baseline (a GNSS vector) adds no points, since the table has both its ends as Points.
    const isListed =
      properties.kind === 'baseline' ||
      linesWithPoints.has(`${owner.tableIndex} ${properties.lineNumber}`);
    if (!isListed) yield* listVertices(owner);
  }
}

function describePoint(
  owner: TableFeature,
  properties: KOFProperties,
  position: number[]
): SurveyPoint {
  const z = position[2] ?? null;
  const height = z === owner.missingHeight && z !== properties.height ? null : z;
  return {properties, position, height, vertexOf: properties.vertexOf, owner};
}

/**
 * The measured points of a line. If `measuredPoints` is empty, or refers to vertices that the line
 * has lost, every vertex is listed instead.
 */
export function listVertices(owner: TableFeature): SurveyPoint[] {
  const {geometry, properties, measuredPoints = []} = owner.feature;
  const positions = listPositions(owner.feature);
  const vertexOf = properties.lineNumber;
  if (measuredPoints.length > 0 && measuredPoints.every(({index}) => positions[index])) {
    return measuredPoints.map(point => {
      const vertex = describePoint(owner, point, positions[point.index]);
      // If one point lacks a height, the line's geometry is 2D. The others still have `height`.
      return {...vertex, height: vertex.height ?? point.height, vertexOf};
    });
  }
  return positions
    .slice(0, geometry.type === 'Polygon' ? -1 : undefined)
    .map(position => ({...describePoint(owner, {...properties}, position), vertexOf}));
}

/** `'ellipsoidal'`, a height system, or `null` when the file names none. */
export function getHeightKind({properties, owner}: SurveyPoint): string | null {
  return properties.heightType === 'ellipsoidal' ? 'ellipsoidal' : owner.origin.heightDatum;
}

/**
 * Whether two results of `getHeightKind` can be mixed. An unnamed height system (`null`) is assumed
 * to match any other, except ellipsoidal heights.
 */
export function areHeightsAlike(one: string | null, other: string | null): boolean {
  if (one === 'ellipsoidal' || other === 'ellipsoidal') return one === other;
  return one === null || other === null || one === other;
}
