import type {KOFTable} from '../../table/table.js';
import {createLayers, listTooltipFields} from '../layers/layers.js';
import {createSurvey, type KeplerDataset, type Survey} from './survey.js';
import {fitView, guessViewport, type View, type Viewport} from '../layers/view.js';

export interface KOFPayloadOptions {
  /** Default: a new one. With the middleware, a dataset that has this id is replaced. */
  id?: string;
  /** Default: the file's name. */
  label?: string;
  /** `false` leaves layers, tooltips and the view to kepler.gl. Default `true`. */
  style?: boolean;
}

/** The argument of kepler.gl's `addDataToMap`. */
export interface KOFMapPayload {
  /** Empty for a file without features. */
  datasets: KeplerDataset[];
  options: {keepExistingConfig: true; centerMap: boolean};
  config?: {visState: object; mapState: View};
}

/** Lets the middleware know a payload's surveys, empty ones too, and tell our config from an app's. */
const origins = new WeakMap<object, Survey[]>();

/** Turns a table into a payload that adds it to the map, styled and in view. */
export function kofToMapPayload(table: KOFTable, options: KOFPayloadOptions = {}): KOFMapPayload {
  const {
    id = `kof-${Math.random().toString(36).slice(2)}`,
    label = table.metadata.fileName || 'KOF survey',
    style = true
  } = options;
  return createPayload([createSurvey(table, id, label)], style ? guessViewport() : null);
}

/** Without a viewport, the payload is unstyled. */
export function createPayload(surveys: Survey[], viewport: Viewport | null): KOFMapPayload {
  const drawn = surveys.filter(({bbox}) => bbox);
  const datasets = drawn.map(({dataset}) => dataset);
  origins.set(datasets, surveys);
  if (!viewport || drawn.length === 0) {
    return {datasets, options: {keepExistingConfig: true, centerMap: drawn.length > 0}};
  }
  const mapState = fitView(
    drawn.flatMap(({bbox}) => (bbox ? [bbox] : [])),
    viewport
  );
  const fieldsToShow = Object.fromEntries(
    drawn.map(survey => [survey.dataset.info.id, listTooltipFields(survey)])
  );
  const visState = {
    layers: drawn.flatMap(survey => createLayers(survey, mapState.zoom)),
    interactionConfig: {tooltip: {enabled: true, fieldsToShow}}
  };
  const config = {visState, mapState};
  origins.set(config, surveys);
  return {datasets, options: {keepExistingConfig: true, centerMap: false}, config};
}

/** The surveys that a payload's `datasets` or `config` was made from, if it is ours. */
export function findOrigin(part: unknown): Survey[] | undefined {
  return origins.get(part as object);
}
