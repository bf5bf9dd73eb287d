// Colouring by height is an ordinary setting of kepler.gl's layers, so it is saved with the map.
import {layerConfigChange, layerVisualChannelConfigChange} from '@kepler.gl/actions';
import type {Layer} from '@kepler.gl/layers';
import type {RGBColor} from '@kepler.gl/types';
import {getMap, sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {CHANNELS, setCodeColors} from './code-colors.js';
import {classifyHeights} from './height-classes.js';
import {getCodeColors} from './stored-colors.js';

/** It marks the palettes that the app has made, and may fit again. */
const RANGE_NAME = 'Height classes';
/** The package's layers draw a point without a height in this grey too. */
export const NO_HEIGHT_COLOR: RGBColor = [127, 143, 166];

export function isColoredByHeight({type, config}: Layer): boolean {
  return type === 'point' && config.colorField?.name === 'height';
}

function listLayers({id}: Survey, type: 'point' | 'geojson'): Layer[] {
  return getMap().visState.layers.filter(
    layer => layer.config.dataId === id && layer.type === type
  );
}

function setColorField(layer: Layer, name: string | null, visConfig?: object): void {
  const {fields} = getMap().visState.datasets[layer.config.dataId];
  const field = fields.find(each => each.name === name) ?? null;
  for (const channel of layer.type === 'point' ? CHANNELS.slice(0, 1) : CHANNELS) {
    const config = {[channel.field]: field, ...(name === 'height' && {[channel.scale]: 'custom'})};
    sendToMap(layerVisualChannelConfigChange(layer, config, channel.key, visConfig));
  }
}

/** A line has no one height, so it turns grey. Its vertices are coloured. */
export function colorByHeight(survey: Survey): void {
  for (const layer of listLayers(survey, 'geojson')) {
    sendToMap(layerConfigChange(layer, {color: NO_HEIGHT_COLOR}));
    setColorField(layer, null, {strokeColor: NO_HEIGHT_COLOR});
  }
  fitHeightColors(survey);
}

export function colorByCode(survey: Survey): void {
  const colors = getCodeColors(survey.id);
  for (const layer of [...listLayers(survey, 'point'), ...listLayers(survey, 'geojson')])
    setColorField(layer, 'fcode');
  setCodeColors(survey.id, colors);
  fitHeightColors();
}

/** Gives all files that are coloured by height one scale, so that a colour means one height. */
export function fitHeightColors(added?: Survey): void {
  const hasOwnRange = (layer: Layer): boolean =>
    isColoredByHeight(layer) && layer.config.visConfig.colorRange.name === RANGE_NAME;
  const colored = surveys
    .get()
    .filter(survey => survey === added || listLayers(survey, 'point').some(hasOwnRange));
  const colorMap = classifyHeights(
    colored.flatMap(({points}) => points.flatMap(({properties}) => properties.height ?? []))
  );
  const colors = colorMap.map(([, color]) => color);
  const colorRange = {name: RANGE_NAME, type: 'custom', category: 'Custom', colors, colorMap};
  for (const layer of colored.flatMap(survey => listLayers(survey, 'point'))) {
    const isFitted =
      hasOwnRange(layer) && String(layer.config.visConfig.colorRange.colorMap) === String(colorMap);
    if (!isFitted) setColorField(layer, 'height', {colorRange});
  }
}
