// A file is hidden by kepler.gl's own layer switches, so that its side panel and a saved map agree.
import {layerConfigChange} from '@kepler.gl/actions';
import {useMemo} from 'react';
import {getMap, sendToMap, useMap} from '../map/map-store.js';
import type {Survey} from './survey.js';

export function setHidden({id}: Survey, isHidden: boolean): void {
  for (const layer of getMap().visState.layers)
    if (layer.config.dataId === id) sendToMap(layerConfigChange(layer, {isVisible: !isHidden}));
}

/** The ids of the datasets whose layers are all switched off. */
export function useHiddenIds(): string[] {
  // The selector returns text, so that a zoom, which changes the layers, causes no render.
  const json = useMap(({visState: {layers}}) => {
    const hidden = new Set(layers.map(({config}) => config.dataId));
    for (const {config} of layers) if (config.isVisible) hidden.delete(config.dataId);
    return JSON.stringify([...hidden]);
  });
  return useMemo(() => JSON.parse(json ?? '[]'), [json]);
}
