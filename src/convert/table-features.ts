import {createErrorFrom} from '../problems/kof-error.js';
import {EXPORT_PROBLEMS} from '../problems/en/exports.js';
import type {KOFMetadata} from '../reader/table/metadata.js';
import type {KOFFeature} from '../reader/table/table.js';
import {Origins, type Origin} from '../writer/origins.js';

export {countLostRows} from '../writer/source-table.js';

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

export function listTableFeatures(table: KOFSurveyInput, tableIndex: number): TableFeature[] {
  if (!Array.isArray(table?.features) || !table.features.every(isSimpleFeature)) {
    throw createErrorFrom(EXPORT_PROBLEMS['not-a-table'], {kind: 'not-a-table'});
  }
  const {features, metadata = {}} = table;
  const origins = new Origins(metadata, (table as {crs?: unknown}).crs);
  return features.map((feature: KOFFeature, featureIndex) => ({
    feature,
    origin: origins.find(feature),
    missingHeight: metadata.missingHeight ?? null,
    tableIndex,
    featureIndex
  }));
}

function isSimpleFeature(feature: KOFFeature): boolean {
  const {type, coordinates} = feature?.geometry ?? {};
  const isSimple =
    type === 'Point' || type === 'LineString' || (type === 'Polygon' && coordinates.length === 1);
  return isSimple && Boolean(feature.properties);
}

export function listOrigins(features: TableFeature[]): Origin[] {
  return [...new Set(features.map(({origin}) => origin))];
}

export function listPositions({geometry}: KOFFeature): number[][] {
  if (geometry.type === 'Point') return [geometry.coordinates];
  return geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates;
}
