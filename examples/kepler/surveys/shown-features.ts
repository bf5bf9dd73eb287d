import type {KOFFeature} from 'loaders.gl-kof';
import {listKeptRows} from 'loaders.gl-kof/kepler';
import {getMap} from '../map/map-store.js';
import type {Survey} from './survey.js';

const cache = new WeakMap<Survey, {gpuFilter: object; features: KOFFeature[]}>();

/** The features that the map's filters keep. */
export function listShownFeatures(survey: Survey): KOFFeature[] {
  const {datasets, filters} = getMap().visState;
  const dataset = datasets[survey.id];
  const all = survey.table.features;
  if (!dataset || !filters.some(({dataId}) => dataId.includes(survey.id))) return all;
  // kepler.gl changes a dataset in place, but gives it another `gpuFilter` whenever it filters it.
  const {gpuFilter} = dataset;
  const cached = cache.get(survey);
  if (cached?.gpuFilter === gpuFilter) return cached.features;
  const features = listKeptRows(dataset).map(row => all[row]);
  cache.set(survey, {gpuFilter, features});
  return features;
}
