import type {GpuFilter} from './filter-types.js';

/**
 * The rows of a dataset in kepler.gl's state that the map's filters keep, and so the layers draw.
 * A survey's row has the index of its feature in the table.
 */
export function listKeptRows(dataset: {
  dataContainer: unknown;
  filteredIndex: number[];
  gpuFilter: Pick<GpuFilter, 'filterRange' | 'filterValueAccessor'>;
}): number[] {
  const {dataContainer, filteredIndex, gpuFilter} = dataset;
  const getValues = gpuFilter.filterValueAccessor(dataContainer)();
  return filteredIndex.filter(index => isInRanges(getValues({index}), gpuFilter.filterRange));
}

/** The test that the GPU makes, after the other filters have removed their rows. */
export function isInRanges(values: unknown[], ranges: number[][]): boolean {
  return ranges.every(([low, high], channel) => {
    const value = Number(values[channel]);
    return value >= low && value <= high;
  });
}
