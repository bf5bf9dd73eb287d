import type {KOFTable} from '../../reader/table/table.js';
import {createLayers, listTooltipFields} from '../layers/layers.js';
import {fitView, guessViewport, MAX_ZOOM, type View, type Viewport} from '../layers/view.js';
import {Mark} from './mark.js';
import {createBoxedDataset, type KeplerDataset, type BoxedDataset} from './survey.js';

export interface KOFPayloadOptions {
  /**
   * The dataset's id. Default: a random one. With the middleware, a dataset that already has this
   * id gets the new rows.
   */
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
  config?: {visState: object; mapState: View & {maxZoom?: number}};
}

/**
 * Tags the `datasets`, `visState` and `mapState` of a payload with the surveys they were made from.
 * So the middleware can tell our config from one that an app wrote. It can also find a survey with
 * no rows, which is left out of `datasets`.
 */
const ORIGIN = new Mark<BoxedDataset[]>('KOF surveys');

/** Turns a table into a payload that adds it to the map, styled and in view. */
export function kofToMapPayload(table: KOFTable, options: KOFPayloadOptions = {}): KOFMapPayload {
  const {
    id = `kof-${Math.random().toString(36).slice(2)}`,
    label = table.metadata.fileName || 'KOF survey',
    style = true
  } = options;
  return createPayload([createBoxedDataset(table, id, label)], style);
}

/**
 * The view and the layers are made for a guessed size of map. The middleware makes them again for
 * the map that receives the payload.
 */
export function createPayload(surveys: BoxedDataset[], style: boolean): KOFMapPayload {
  const drawn = surveys.filter(({bbox}) => bbox);
  const datasets = drawn.map(({dataset}) => dataset);
  ORIGIN.set(datasets, surveys);
  if (!style || drawn.length === 0) {
    return {datasets, options: {keepExistingConfig: true, centerMap: drawn.length > 0}};
  }
  const mapState = fitSurveys(drawn, guessViewport(), MAX_ZOOM);
  const layers = drawn.flatMap(survey => createLayers(survey, mapState.zoom));
  const visState = {layers, interactionConfig: createTooltips(drawn, true)};
  for (const part of [visState, mapState]) ORIGIN.set(part, drawn);
  return {
    datasets,
    options: {keepExistingConfig: true, centerMap: false},
    config: {visState, mapState}
  };
}

export function fitSurveys(
  surveys: BoxedDataset[],
  viewport: Viewport,
  maxZoom: number
): View & {maxZoom: number} {
  const boxes = surveys.flatMap(({bbox}) => (bbox ? [bbox] : []));
  return {...fitView(boxes, viewport, maxZoom), maxZoom};
}

/** The tooltip config. It must state `enabled`, since kepler.gl reads a missing one as `false`. */
export function createTooltips(surveys: BoxedDataset[], enabled: boolean): object {
  const fields = surveys.map(survey => [survey.dataset.info.id, listTooltipFields(survey)]);
  return {tooltip: {enabled, fieldsToShow: Object.fromEntries(fields)}};
}

/** The surveys that a payload's `datasets`, `visState` or `mapState` was made from, if it is ours. */
export function findOrigin(part: unknown): BoxedDataset[] | undefined {
  return ORIGIN.get(part);
}
