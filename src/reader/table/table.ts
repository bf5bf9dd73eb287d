import type {Box} from '../../crs/systems/catalogue.js';
import type {KOFCrs} from '../../crs/choice/result.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import {ATTRIBUTE_TYPES, type KOFAttributes, type PropertyType} from '../records/attributes.js';
import type {KOFMetadata} from './metadata.js';

interface BaseProperties {
  /** `''` when blank. */
  name: string;
  /** The feature code; `''` when blank. */
  fcode: string;
  /** The row number in the file, counted from 1. A line or polygon has that of its first vertex. */
  lineNumber: number;
  /** A point's north and east in the file's grid. `null` for GNSS rows, lines and polygons. */
  northing: number | null;
  easting: number | null;
  height: number | null;
}

export type KOFProperties = BaseProperties & KOFAttributes;

export type KOFGeometry =
  | {type: 'Point'; coordinates: number[]}
  | {type: 'LineString'; coordinates: number[][]}
  | {type: 'Polygon'; coordinates: number[][][]};

/** A vertex that was measured: its index among the geometry's positions, and its own properties. */
export type KOFMeasuredPoint = KOFProperties & {index: number};

export interface KOFFeature {
  type: 'Feature';
  geometry: KOFGeometry;
  properties: KOFProperties;
  /** On lines and polygons, in measured order. */
  measuredPoints?: KOFMeasuredPoint[];
}

/**
 * A property that we know. A table from `readSurvey` also lists the file's other columns, whose
 * `name` is their heading, and whose `type` can also be `'bool'`.
 */
export interface KOFField {
  name: keyof KOFProperties;
  type: PropertyType;
  nullable: boolean;
}

export interface KOFSchema {
  fields: KOFField[];
  metadata: Record<string, string>;
}

/** A GeoJSON FeatureCollection that is also a loaders.gl table. */
export interface KOFTable {
  shape: 'geojson-table';
  type: 'FeatureCollection';
  features: KOFFeature[];
  /** Lists each property that at least one feature has. */
  schema: KOFSchema;
  /** Absent when there are no features. */
  bbox?: Box;
  metadata: KOFMetadata;
}

/** What every data batch tells besides its features. */
export interface KOFBatchProgress {
  length: number;
  /** How much of the input has been read. */
  bytesUsed: number;
  crs: KOFCrs | null;
  /** The warnings found since the batch before. */
  warnings: KOFWarning[];
}

/**
 * The batch that comes first when `metadata: true` is set. It has the members of a data batch, all
 * empty. Its `shape` is really `'metadata'`, but is typed `never`, so that code which expects only
 * data batches and the final result still compiles.
 */
export type MetadataBatch<Content> = Omit<Content, 'shape'> &
  KOFBatchProgress & {
    batchType: 'metadata';
    metadata: {_loader: unknown; _context: unknown};
    shape: never;
    container: never;
    jsonpath: never;
  };

interface BatchBase {
  shape: 'geojson-table';
  type: 'FeatureCollection';
  features: KOFFeature[];
  /** The same array as `features`. */
  data: KOFFeature[];
  /** Lists each property that at least one feature has had, in this batch or an earlier one. */
  schema: KOFSchema;
  length: number;
  bytesUsed: number;
}

export type KOFBatch =
  | MetadataBatch<BatchBase>
  | (BatchBase & KOFBatchProgress & {batchType: 'data'})
  | (BatchBase & {batchType: 'final-result'; jsonpath: '$.features'; container: KOFTable});

export const BASE_FIELDS: KOFField[] = [
  {name: 'name', type: 'utf8', nullable: false},
  {name: 'fcode', type: 'utf8', nullable: false},
  {name: 'lineNumber', type: 'int32', nullable: false},
  {name: 'northing', type: 'float64', nullable: true},
  {name: 'easting', type: 'float64', nullable: true},
  {name: 'height', type: 'float64', nullable: true}
];

export const ATTRIBUTE_FIELDS: KOFField[] = Object.entries(ATTRIBUTE_TYPES).map(([name, type]) => ({
  name: name as keyof KOFAttributes,
  type,
  nullable: true
}));
