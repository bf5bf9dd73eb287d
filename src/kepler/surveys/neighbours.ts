import type {KOFControlPoint} from '../../reader/placing/settings.js';
import {KEEP_GRID, type KOFMetadata} from '../../reader/table/metadata.js';
import type {KOFFeature, KOFProperties, KOFTable} from '../../reader/table/table.js';

/** `method` is set on a point that was computed from sights. */
export type NamedPoint = KOFControlPoint & Pick<KOFProperties, 'method' | 'heightType'>;

/** An open survey, reduced to what another file needs to use its system or known points. */
export interface Neighbour {
  id: string;
  label: string;
  metadata: Pick<KOFMetadata, 'crs' | 'counts'> & Partial<Pick<KOFMetadata, 'parts'>>;
  /** Longitude and latitude; `null` for a grid that has no place on a map. */
  centre: number[] | null;
  /** Its points, and the measured vertices of its lines. An entry may lack coordinates. */
  listPoints(): NamedPoint[];
}

const CENTRE_SAMPLES = 25;

/**
 * Describes a file as a survey that can provide its system or points. Gives `[]` if the file has no
 * positions.
 */
export function toNeighbour(
  {id, label}: {id: string; label: string},
  table: KOFTable | undefined
): Neighbour[] {
  if (!table || table.features.length === 0) return [];
  const {features, metadata} = table;
  const centre = metadata.targetCrs === KEEP_GRID ? null : findCentre(features);
  return [{id, label, metadata, centre, listPoints: () => listTablePoints(table)}];
}

/** A copy that has only these points, and so does not keep the neighbour's table in memory. */
export function withOnlyPoints(
  {id, label, metadata, centre}: Neighbour,
  points: NamedPoint[]
): Neighbour {
  const {crs, counts, parts} = metadata;
  return {id, label, metadata: {crs, counts, parts}, centre, listPoints: () => points};
}

export function listTablePoints({features}: KOFTable): KOFProperties[] {
  return features.flatMap(({properties, measuredPoints}) => measuredPoints ?? properties);
}

export function findCentre(features: KOFFeature[]): number[] | null {
  return findMiddle(features.length, row => getFirstPosition(features[row].geometry));
}

export function getFirstPosition({type, coordinates}: KOFFeature['geometry']): number[] {
  if (type === 'Point') return coordinates;
  return type === 'Polygon' ? coordinates[0][0] : coordinates[0];
}

/** The median position of a sample of the rows. A mean would be pulled away by an outlier. */
export function findMiddle(
  rowCount: number,
  getPosition: (row: number) => number[]
): number[] | null {
  const count = Math.min(rowCount, CENTRE_SAMPLES);
  if (count === 0) return null;
  const sample = Array.from({length: count}, (_, index) =>
    getPosition(Math.floor((index * rowCount) / count))
  );
  return [0, 1].map(
    axis => sample.map(position => position[axis]).sort((a, b) => a - b)[count >> 1]
  );
}
