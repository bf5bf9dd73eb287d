import type {KOFMetadata} from '../reader/table/metadata.js';
import {isOwnProperty} from '../reader/table/extra-fields.js';
import type {AnyFeature} from './flatten.js';
import {HEIGHT_SYSTEM, type Origin} from './origins.js';

export type Properties = Record<string, unknown>;

/** A table that is to be written. From `KOFWriter` it can be any GeoJSON, so trust no member. */
export interface SourceTable {
  features: readonly AnyFeature[];
  metadata: Partial<KOFMetadata>;
  schema: unknown;
  /** One for each feature. */
  origins: Origin[];
}

/** The names of the properties that have a value in some feature or measured point. */
export interface UsedProperties {
  /** Those that we define, such as `remark`. */
  attributes: Set<string>;
  /** Extra fields, such as a list's other columns. */
  extra: Set<string>;
}

/**
 * Properties that are written as the point itself, or that only say where it stood in its file and
 * how it was computed.
 */
const POSITION_PROPERTIES = new Set([
  ...['name', 'fcode', 'northing', 'easting', 'height', 'heightType', 'lineNumber', 'index'],
  ...['vertexOf', 'kind', 'length', 'area', 'method', 'station']
]);
/** Other programs may use "layer" or "time" in another sense, so only these count as ours. */
const SHARED_ATTRIBUTES = ['remark', 'calcCode'];

/** Looks at the features and not at the schema, since an app may have filtered or edited them. */
export function findUsedProperties({features, origins}: SourceTable): UsedProperties {
  const used: UsedProperties = {attributes: new Set(), extra: new Set()};
  features.forEach((feature, index) => {
    for (const properties of listPropertySets(feature)) {
      for (const name of Object.keys(properties)) {
        const value = properties[name];
        if (POSITION_PROPERTIES.has(name) || (value ?? '') === '') continue;
        if (name === HEIGHT_SYSTEM && value === origins[index].heightDatum) continue;
        const isOurs =
          typeof properties.lineNumber === 'number' || SHARED_ATTRIBUTES.includes(name);
        used[isOurs && isOwnProperty(name) ? 'attributes' : 'extra'].add(name);
      }
    }
  });
  return used;
}

/** The properties of each measured point of a line, and then the feature's own. */
export function listPropertySets(feature: AnyFeature | undefined): Properties[] {
  return listObjects([...listObjects(feature?.measuredPoints), feature?.properties]);
}

/** The names of the extra fields in a table's schema, in the order of the file's columns. */
export function listExtraColumns(schema: unknown): string[] {
  const fields = listObjects((schema as Properties | undefined)?.fields);
  return fields.map(({name}) => String(name)).filter(name => !isOwnProperty(name));
}

/** The objects in `value`, if it is an array. */
export function listObjects<Item = Properties>(value: Item[] | unknown): Item[] {
  return Array.isArray(value) ? value.filter(item => item && typeof item === 'object') : [];
}

/**
 * Counts the rows that gave no feature but should have: bad rows, unsupported rows, and total
 * station sights that could not be computed.
 */
export function countLostRows({metadata}: {metadata?: Partial<KOFMetadata>}): number {
  const {counts, stations} = metadata ?? {};
  const unread = (counts?.bad ?? 0) + (counts?.unsupported ?? 0);
  return listObjects<{lostSights: number}>(stations).reduce(
    (sum, {lostSights}) => sum + (lostSights ?? 0),
    unread
  );
}
