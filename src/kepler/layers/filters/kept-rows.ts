import type {GpuFilter} from './filter-types.js';

/**
 * Lists the rows of a kepler.gl dataset that pass all the map's filters, and so are drawn. For a
 * survey, a row's index is also the index of its feature in the table.
 */
export function listKeptRows(dataset: {
  dataContainer: unknown;
  filteredIndex: number[];
  filteredIndexByLayer?: Record<string, number[]>;
  gpuFilter: Pick<GpuFilter, 'filterRange' | 'filterValueAccessor'>;
}): number[] {
  const {dataContainer, filteredIndex, filteredIndexByLayer = {}, gpuFilter} = dataset;
  // kepler.gl 3.3 applies polygon filters to each layer apart. Like its export, this keeps a row
  // that any of those layers has.
  const layerRows = Object.values(filteredIndexByLayer).map(rows => new Set(rows));
  const isInPolygons = (index: number): boolean =>
    layerRows.length === 0 || layerRows.some(rows => rows.has(index));
  const getValues = gpuFilter.filterValueAccessor(dataContainer)();
  return filteredIndex.filter(
    index => isInPolygons(index) && isInRanges(getValues({index}), gpuFilter.filterRange)
  );
}

/** Repeats the GPU's test of the range filters: each value must be in its channel's range. */
export function isInRanges(values: unknown[], ranges: number[][]): boolean {
  return ranges.every(([low, high], channel) => {
    const value = Number(values[channel]);
    return value >= low && value <= high;
  });
}
