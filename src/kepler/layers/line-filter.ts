import {isGridField, type GridField} from './columns.js';
import type {DeckLayer, RenderOptions, Shape} from './kepler-types.js';

/**
 * Props that let a line pass a range of heights, northings or eastings that it reaches into. Its own
 * row has none of them, so kepler.gl would hide every line.
 */
export function filterByVertices(
  stock: DeckLayer,
  {data, gpuFilter}: RenderOptions<Shape>
): object {
  const ranges = gpuFilter.filterRange.flatMap(([low, high], channel) => {
    const {name, domain0 = 0} = gpuFilter.filterValueUpdateTriggers[`gpuFilter_${channel}`] ?? {};
    return isGridField(name) ? [{channel, name, domain0, low, high}] : [];
  });
  if (ranges.length === 0) return {};
  return {
    getFilterValue(shape: Shape): number[] {
      const values = data.getFilterValue(shape);
      for (const {channel, name, domain0, low, high} of ranges) {
        const offsets = listValues(shape, name).map(value => value - domain0);
        const reaches = offsets.some(value => value >= low) && offsets.some(value => value <= high);
        if (reaches) values[channel] = (low + high) / 2;
      }
      return values;
    },
    updateTriggers: {
      ...stock.props.updateTriggers,
      getFilterValue: {...gpuFilter.filterValueUpdateTriggers, ranges: JSON.stringify(ranges)}
    }
  };
}

/** A map that was saved with version 0.1 has only the heights. */
function listValues({properties = {}}: Shape, name: GridField): number[] {
  const {measuredPoints, heights = []} = properties;
  return measuredPoints?.flatMap(point => point[name] ?? []) ?? (name === 'height' ? heights : []);
}
