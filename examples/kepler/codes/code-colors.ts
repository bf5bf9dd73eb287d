import {layerVisConfigChange} from '@kepler.gl/actions';
import type {Layer} from '@kepler.gl/layers';
import {getMap, sendToMap} from '../map/map-store.js';

/** A colour for each code, as `#rrggbb`. It is a Map, since a code can be any text. */
export type CodeColors = Map<string, string>;

/** kepler.gl's list of colours, each with the code or codes that have it. */
type ColorMap = [string | string[], string][];

/** kepler.gl's keys for the fill and the stroke of a layer. */
export const CHANNELS = [
  {key: 'color', field: 'colorField', scale: 'colorScale', range: 'colorRange'},
  {
    key: 'strokeColor',
    field: 'strokeColorField',
    scale: 'strokeColorScale',
    range: 'strokeColorRange'
  }
];

/** A layer's colour maps of codes, by their keys in `visConfig`. */
function listColorMaps({config}: Layer): [string, ColorMap][] {
  const fields = config as unknown as Record<string, {name: string} | null | undefined>;
  return CHANNELS.flatMap(({field, range}): [string, ColorMap][] => {
    const colorMap = config.visConfig[range]?.colorMap;
    return fields[field]?.name === 'fcode' && colorMap ? [[range, colorMap]] : [];
  });
}

function readColorMap(colorMap: ColorMap): [string, string][] {
  return colorMap.flatMap(([codes, color]) =>
    [codes ?? []].flat().map((code): [string, string] => [code, color])
  );
}

/** The colours that a dataset's codes have on the map. A layer coloured by height adds none. */
export function findCodeColors(layers: Layer[], datasetId: string): CodeColors {
  const own = layers.filter(({config}) => config.dataId === datasetId);
  // The first colour counts: that of the dots, before the fill and stroke of the lines.
  const pairs = own.flatMap(listColorMaps).flatMap(([, colorMap]) => readColorMap(colorMap));
  return new Map(pairs.reverse());
}

/** Recolours a dataset's codes on the map. A code that `colors` lacks keeps its colour. */
export function setCodeColors(datasetId: string, colors: CodeColors): void {
  for (const layer of getMap().visState.layers) {
    if (layer.config.dataId !== datasetId) continue;
    const changes = listColorMaps(layer).flatMap(([key, colorMap]) => {
      const pairs = readColorMap(colorMap);
      if (pairs.every(([code, color]) => (colors.get(code) ?? color) === color)) return [];
      // kepler.gl requires that codes of one colour share an entry.
      const codesByColor = new Map<string, string[]>();
      for (const [code, oldColor] of pairs) {
        const color = colors.get(code) ?? oldColor;
        if (!codesByColor.has(color)) codesByColor.set(color, []);
        codesByColor.get(color)?.push(code);
      }
      const range = {
        ...layer.config.visConfig[key],
        colors: [...codesByColor.keys()],
        colorMap: [...codesByColor].map(([color, codes]) => [codes, color])
      };
      return [[key, range]];
    });
    if (changes.length > 0) sendToMap(layerVisConfigChange(layer, Object.fromEntries(changes)));
  }
}
