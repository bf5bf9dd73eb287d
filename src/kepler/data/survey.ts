import type {Box} from '../../crs/systems/catalogue.js';
import type {KOFTable} from '../../reader/table/table.js';
import {findDatasetColumns} from '../layers/columns.js';
import {findMetadata, processKofData, type KeplerData, type KOFDatasetMetadata} from './dataset.js';
import {findSiteBox} from './site-box.js';

/** A survey's dataset, as `addDataToMap` takes it. */
export interface KeplerDataset {
  info: {id: string; label: string; format: 'row'};
  data: KeplerData;
  metadata: {kof: KOFDatasetMetadata};
}

/** A dataset on its way to a map, with the box of its site. The table itself is not kept. */
export interface BoxedDataset {
  dataset: KeplerDataset;
  /** What the view is fitted to; `null` when there is nothing to draw. */
  bbox: Box | null;
}

export function createBoxedDataset(table: KOFTable, id: string, label: string): BoxedDataset {
  return addBox(createDataset(table, id, label));
}

export function createDataset(table: KOFTable, id: string, label: string): KeplerDataset {
  const data = processKofData(table);
  const kof = findMetadata(data) as KOFDatasetMetadata;
  return {info: {id, label, format: 'row'}, data, metadata: {kof}};
}

export function addBox(dataset: KeplerDataset): BoxedDataset {
  // The table's own `bbox` will not do: it includes outliers, and any features that an app has
  // filtered out.
  return {dataset, bbox: findSiteBox(findDatasetColumns(dataset.data), dataset.metadata.kof)};
}
