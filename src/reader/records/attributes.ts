/** The properties that a feature has only when they apply. */
export interface KOFAttributes {
  calcCode?: string;
  remark?: string;
  /** `'mixed'` on a line with both ellipsoidal and ordinary heights. */
  heightType?: 'ellipsoidal' | 'mixed';
  kind?: 'arc' | 'spline' | 'baseline';
  /** In metres, measured in the grid. */
  length?: number;
  /** In square metres, measured in the grid. */
  area?: number;
  antennaHeight?: number;
  /** UTC, in ISO 8601. */
  time?: string;
  /** A date or a time of day that came without the other. */
  partialTime?: string;
  satellites?: number;
  pdop?: number;
  epochs?: number;
  gnssMethod?: string;
  stdDevX?: number;
  stdDevY?: number;
  stdDevZ?: number;
  correlationXY?: number;
  correlationXZ?: number;
  correlationYZ?: number;
  stdDevNorth?: number;
  stdDevEast?: number;
  stdDevHeight?: number;
  correlationNorthEast?: number;
  correlationNorthHeight?: number;
  correlationEastHeight?: number;
  varianceX?: number;
  varianceY?: number;
  varianceZ?: number;
  covarianceXY?: number;
  covarianceXZ?: number;
  covarianceYZ?: number;
  layer?: string;
  layerCode?: number;
  drillDepth?: number;
  drillDepthCode?: number;
  abcPole?: string;
  dimension?: number;
  curveRadius?: number;
  clothoidParameter?: number;
  trenchWidth?: number;
  qualityMethod?: number;
  qualityAccuracy?: number;
  qualityVisibility?: number;
  pointTheme?: string;
  /** The 08 rows that no other property can hold, as written, joined by "; ". */
  otherAttributes?: string;
  /** The text of the 12 rows, joined by "; ". */
  attributeText?: string;
  /** On the points that `vertices: true` adds: the `lineNumber` of their line. */
  vertexOf?: number;
  /** How a position was computed from observations. */
  method?: 'polar' | 'free-station' | 'abc' | 'mean';
  /** The total station set-up from which the point was measured. */
  station?: string;
}

export type AttributeName = keyof KOFAttributes;
export type PropertyType = 'utf8' | 'float64' | 'int32';

/**
 * The type of every attribute. The list is fixed, so that all Arrow batches can share one schema.
 */
export const ATTRIBUTE_TYPES: Record<AttributeName, PropertyType> = {
  calcCode: 'utf8',
  remark: 'utf8',
  heightType: 'utf8',
  kind: 'utf8',
  length: 'float64',
  area: 'float64',
  antennaHeight: 'float64',
  time: 'utf8',
  partialTime: 'utf8',
  satellites: 'int32',
  pdop: 'float64',
  epochs: 'int32',
  gnssMethod: 'utf8',
  stdDevX: 'float64',
  stdDevY: 'float64',
  stdDevZ: 'float64',
  correlationXY: 'float64',
  correlationXZ: 'float64',
  correlationYZ: 'float64',
  stdDevNorth: 'float64',
  stdDevEast: 'float64',
  stdDevHeight: 'float64',
  correlationNorthEast: 'float64',
  correlationNorthHeight: 'float64',
  correlationEastHeight: 'float64',
  varianceX: 'float64',
  varianceY: 'float64',
  varianceZ: 'float64',
  covarianceXY: 'float64',
  covarianceXZ: 'float64',
  covarianceYZ: 'float64',
  layer: 'utf8',
  layerCode: 'int32',
  drillDepth: 'float64',
  drillDepthCode: 'int32',
  abcPole: 'utf8',
  dimension: 'float64',
  curveRadius: 'float64',
  clothoidParameter: 'float64',
  trenchWidth: 'float64',
  qualityMethod: 'int32',
  qualityAccuracy: 'float64',
  qualityVisibility: 'int32',
  pointTheme: 'utf8',
  otherAttributes: 'utf8',
  attributeText: 'utf8',
  vertexOf: 'int32',
  method: 'utf8',
  station: 'utf8'
};

export const TEXT_SEPARATOR = '; ';

export function appendText(earlier: string | undefined, text: string): string {
  return earlier === undefined ? text : earlier + TEXT_SEPARATOR + text;
}
