import {copyTable} from '@kepler.gl/table';
import type {KOFFeature} from 'loaders.gl-kof';
import {getMap} from '../map/map-store.js';
import type {Survey} from './survey.js';

const cache = new WeakMap<Survey, {filters: unknown; features: KOFFeature[]}>();

/** The features that pass the map's filters. */
export function listShownFeatures(survey: Survey): KOFFeature[] {
  const {datasets, filters, layers} = getMap().visState;
  const dataset = datasets[survey.id];
  const all = survey.table.features;
  if (!dataset || !filters.some(({dataId}) => dataId.includes(survey.id))) return all;
  const cached = cache.get(survey);
  if (cached?.filters === filters) return cached.features;
  // Range and time filters run on the GPU, so the dataset's own index does not have them.
  const {filteredIdxCPU, allIndexes} = copyTable(dataset).filterTableCPU(filters, layers);
  const features = (filteredIdxCPU ?? allIndexes).map(row => all[row]);
  cache.set(survey, {filters, features});
  return features;
}
