import type {KOFProperties} from '../table/table.js';
import {listPositions, type TableFeature} from './table-features.js';

/** A measured point, on its own or as a vertex. */
export interface SurveyPoint {
  /** The table's own object, where it has one. */
  properties: KOFProperties;
  /** In the system of the table's geometry. */
  position: number[];
  height: number | null;
  /** For a vertex, the `lineNumber` of its line. */
  vertexOf: number | undefined;
  owner: TableFeature;
}

/**
 * Each measured point once, whether or not the table was read with `vertices: true`. Where a line
 * has its vertices as Points, those count, since a filter may have taken some of them out.
 */
export function listPoints(features: TableFeature[]): SurveyPoint[] {
  const linesWithPoints = new Set<string>();
  for (const {feature, tableIndex} of features) {
    const {vertexOf} = feature.properties;
    if (vertexOf !== undefined) linesWithPoints.add(`${tableIndex} ${vertexOf}`);
  }
  return features.flatMap(owner => {
    const {geometry, properties} = owner.feature;
    if (geometry.type === 'Point') return describePoint(owner, properties, geometry.coordinates);
    // Both ends of a baseline are points of their own.
    const isListed =
      properties.kind === 'baseline' ||
      linesWithPoints.has(`${owner.tableIndex} ${properties.lineNumber}`);
    return isListed ? [] : listVertices(owner);
  });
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

/** The measured points of a line. One that has none, or has lost vertices since, gives all it has. */
export function listVertices(owner: TableFeature): SurveyPoint[] {
  const {geometry, properties, measuredPoints = []} = owner.feature;
  const positions = listPositions(owner.feature);
  const vertexOf = properties.lineNumber;
  if (measuredPoints.length > 0 && measuredPoints.every(({index}) => positions[index])) {
    return measuredPoints.map(point => {
      const vertex = describePoint(owner, point, positions[point.index]);
      // A line is drawn flat when one height is missing, but its points keep theirs.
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

/** A height system that is not named is taken for the other's, unless that is the ellipsoid. */
export function areHeightsAlike(one: string | null, other: string | null): boolean {
  if (one === 'ellipsoidal' || other === 'ellipsoidal') return one === other;
  return one === null || other === null || one === other;
}
