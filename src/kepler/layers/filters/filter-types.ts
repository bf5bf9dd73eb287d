/** What we use of kepler.gl's filters, in our own terms. */
import type {Dataset} from '../kepler-types.js';

export type Area =
  | {type: 'Polygon'; coordinates: number[][][]}
  | {type: 'MultiPolygon'; coordinates: number[][][][]};

interface BaseFilter {
  enabled?: boolean;
  dataId: string[];
  /**
   * A filter can cover several datasets. `name[i]` is the column that it tests in `dataId[i]`, and
   * `gpuChannel[i]` is its channel there.
   */
  name: string[];
  gpuChannel?: number[];
}

export interface RangeFilter extends BaseFilter {
  type: 'range' | 'timeRange';
  value: number[];
  /** The ends of the slider. */
  domain: number[];
}

export interface PolygonFilter extends BaseFilter {
  type: 'polygon';
  value: {geometry: Area};
  /** The ids of the layers that the user has applied the filter to. */
  layerId?: string[];
}

export type Filter =
  | RangeFilter
  | PolygonFilter
  | (BaseFilter & {type: 'multiSelect'; value: unknown[]})
  | (BaseFilter & {type: 'select'; value: boolean});

export interface FilteredLayer {
  id: string;
  type: string | null;
  config: {dataId: string | null};
}

/**
 * The range filters that kepler.gl runs on the GPU. There are four slots, called channels, and each
 * holds one filter.
 */
export interface GpuFilter {
  /** For each channel, the lowest and the highest value that is drawn. */
  filterRange: number[][];
  /**
   * An object for each channel, or `null` if the channel has no filter. When an object is replaced,
   * deck.gl reads the rows' values again.
   */
  filterValueUpdateTriggers: Record<string, object | null>;
  /**
   * Is called in three steps, as `filterValueAccessor(dataContainer)(getRow)(item)`. The result has
   * the item's value for each channel.
   */
  filterValueAccessor(
    dataContainer: unknown
  ): (getRow?: (item: unknown) => number, ...rest: never[]) => (item: unknown) => unknown[];
}

/** A dataset, with what kepler.gl's filtering leaves on it. */
export interface FilteredDataset extends Dataset {
  allIndexes: number[];
  /** The rows that pass the filters on the CPU. Layers get only these. */
  filteredIndex: number[];
  /**
   * Only kepler.gl 3.3 has this. There, `filteredIndex` ignores polygon filters, and each layer that
   * is chosen for one gets its rows from here.
   */
  filteredIndexByLayer?: Record<string, number[]>;
  /** The scales of colour and size are fitted to the values in these rows. */
  filteredIndexForDomain: number[];
  gpuFilter: GpuFilter;
  /**
   * The dataset's filters, except those that have no value yet. Each is in either `fixedDomain` or
   * `dynamicDomain`, and may also be in `gpu`.
   */
  filterRecord?: Record<'gpu' | 'fixedDomain' | 'dynamicDomain', Filter[]>;
  filterTable(filters: Filter[], layers: FilteredLayer[], options?: object): FilteredDataset;
}
