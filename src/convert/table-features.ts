import {createErrorFrom} from '../problems/kof-error.js';
import {EXPORT_PROBLEMS} from '../problems/en/exports.js';
import type {KOFMetadata} from '../reader/table/metadata.js';
import type {KOFFeature} from '../reader/table/table.js';
import {Origins, type Origin} from '../writer/origins.js';
import type {SourceTable} from '../writer/source-table.js';

/** A table from `readSurvey` or `parseKOF`, with all or some of its features. */
export interface KOFSurveyInput {
  features: readonly KOFFeature[];
  metadata?: Partial<KOFMetadata>;
}

/** A feature, with facts from its table, such as its coordinate system in `origin`. */
export interface TableFeature {
  feature: KOFFeature;
  origin: Origin;
  /** The number that stands in for a missing height, if any. */
  missingHeight: number | null;
  tableIndex: number;
  featureIndex: number;
}

/** A table that has been checked, with the origin of each feature. */
export interface CheckedTable extends SourceTable {
  features: readonly KOFFeature[];
  /** The table as it was given. */
  input: KOFSurveyInput;
}

export function checkTable(table: KOFSurveyInput): CheckedTable {
  if (!Array.isArray(table?.features) || !table.features.every(isSimpleFeature)) {
    throw createErrorFrom(EXPORT_PROBLEMS['not-a-table'], {kind: 'not-a-table'});
  }
  const {features, metadata = {}} = table;
  const {crs, schema} = table as {crs?: unknown; schema?: unknown};
  const finder = new Origins(metadata, crs);
  const origins = features.map(feature => finder.find(feature));
  return {features, metadata, schema, origins, input: table};
}

export function* iterateFeatures(table: CheckedTable, tableIndex: number): Generator<TableFeature> {
  const {features, origins, metadata} = table;
  const missingHeight = metadata.missingHeight ?? null;
  for (let featureIndex = 0; featureIndex < features.length; featureIndex++) {
    const [feature, origin] = [features[featureIndex], origins[featureIndex]];
    yield {feature, origin, missingHeight, tableIndex, featureIndex};
  }
}

export function listTableFeatures(table: KOFSurveyInput, tableIndex: number): TableFeature[] {
  return [...iterateFeatures(checkTable(table), tableIndex)];
}

function isSimpleFeature(feature: KOFFeature): boolean {
  const {type, coordinates} = feature?.geometry ?? {};
  const isSimple =
    type === 'Point' || type === 'LineString' || (type === 'Polygon' && coordinates.length === 1);
  return isSimple && Boolean(feature.properties);
}

export function listOrigins(features: Iterable<TableFeature>): Origin[] {
  const origins = new Set<Origin>();
  for (const {origin} of features) origins.add(origin);
  return [...origins];
}

export function listPositions({geometry}: KOFFeature): number[][] {
  if (geometry.type === 'Point') return [geometry.coordinates];
  return geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates;
}
