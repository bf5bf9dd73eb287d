import type {Layer} from '@kepler.gl/layers';

/** Each code's colour on the map, as `#rrggbb`. A layer that is coloured by something else has none. */
export function findCodeColors(layers: Layer[], datasetId: string): Map<string, string> {
  const colors = new Map<string, string>();
  for (const {config} of layers) {
    if (config.dataId !== datasetId || config.colorField?.name !== 'fcode') continue;
    const colorMap: [string | string[], string][] = config.visConfig.colorRange?.colorMap ?? [];
    for (const [codes, color] of colorMap)
      for (const code of [codes].flat()) colors.set(code, color);
  }
  return colors;
}
