import {layerVisConfigChange} from '@kepler.gl/actions';
import {getMap, sendToMap} from '../map/map-store.js';
import {findCodeColors} from './code-colors.js';

const RANGES = ['colorRange', 'strokeColorRange'];

/**
 * Gives a new file's codes the colours that they have in the files before it. Colours only change
 * places, so the file's own codes stay apart.
 */
export function matchColors(datasetId: string): void {
  const swaps = findSwaps(datasetId);
  if (swaps.size === 0) return;
  const swap = (color: string): string => swaps.get(color) ?? color;
  for (const layer of getMap().visState.layers) {
    const {dataId, visConfig} = layer.config;
    if (dataId !== datasetId) continue;
    const changes = RANGES.filter(key => visConfig[key]?.colorMap).map(key => {
      const range: {colors: string[]; colorMap: [string[], string][]} = visConfig[key];
      const colorMap = range.colorMap.map(([codes, color]) => [codes, swap(color)]);
      return [key, {...range, colors: range.colors.map(swap), colorMap}];
    });
    sendToMap(layerVisConfigChange(layer, Object.fromEntries(changes)));
  }
}

/** From a colour that the file has to the one that it should have. */
function findSwaps(datasetId: string): Map<string, string> {
  const {layers, datasets} = getMap().visState;
  const own = findCodeColors(layers, datasetId);
  const ids = Object.keys(datasets);
  const wanted = new Map<string, string>();
  for (const id of ids.slice(0, ids.indexOf(datasetId))) {
    for (const [code, color] of findCodeColors(layers, id)) {
      const ownColor = own.get(code);
      if (ownColor && !wanted.has(ownColor) && ![...wanted.values()].includes(color))
        wanted.set(ownColor, color);
    }
  }
  const taken = new Set(wanted.values());
  const freed = [...wanted.keys()].filter(color => !taken.has(color));
  for (const color of own.values())
    if (taken.has(color) && !wanted.has(color)) wanted.set(color, freed.pop() ?? color);
  return new Map([...wanted].filter(([from, to]) => from !== to));
}
