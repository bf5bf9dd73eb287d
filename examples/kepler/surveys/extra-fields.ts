// Extra fields are the columns of a point list, and the properties of GeoJSON, that are kept
// without being interpreted.
import type {KeplerTable} from '@kepler.gl/table';
import type {KOFDatasetMetadata} from 'loaders.gl-kof/kepler';

/** `name` is that of the feature's property, and `column` that of the dataset's column. */
export type ExtraField = NonNullable<KOFDatasetMetadata['extraFields']>[number];

export function listExtraFields(dataset: KeplerTable | undefined): ExtraField[] {
  return dataset?.metadata.kof?.extraFields ?? [];
}
