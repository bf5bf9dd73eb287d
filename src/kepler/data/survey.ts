import type {Box} from '../../crs/systems/catalogue.js';
import type {KOFTable} from '../../table/table.js';
import {readColumns} from '../layers/columns.js';
import {processKofData, summarise, type KeplerData, type KOFDatasetMetadata} from './dataset.js';
import {findSiteBox} from './site-box.js';

export interface KeplerDataset {
  info: {id: string; label: string; format: 'row'};
  data: KeplerData;
  metadata: {kof: KOFDatasetMetadata};
}

/** A file on its way to a map. The table itself is not kept. */
export interface Survey {
  dataset: KeplerDataset;
  /** What the view is fitted to; `null` when there is nothing to draw. */
  bbox: Box | null;
}

/** By a dataset's `data`, which stays the same object however an app passes a payload on. */
const surveys = new WeakMap<object, Survey>();

export function createSurvey(table: KOFTable, id: string, label: string): Survey {
  const data = processKofData(table);
  const kof = summarise(table.metadata);
  const survey: Survey = {
    dataset: {info: {id, label, format: 'row'}, data, metadata: {kof}},
    // Not the table's box, which has the outliers, and the features that an app has filtered out.
    bbox: findSiteBox(readColumns(data), kof)
  };
  surveys.set(data, survey);
  return survey;
}

/** The survey behind a dataset's `data`, if this package made it. */
export function findSurvey(data: unknown): Survey | undefined {
  return surveys.get(data as object);
}
