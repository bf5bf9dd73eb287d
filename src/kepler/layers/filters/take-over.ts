import {isDrawableSurvey} from '../columns.js';
import type {Dataset} from '../kepler-types.js';
import {areSame} from '../memo.js';
import type {
  Filter,
  FilteredDataset,
  FilteredLayer,
  GpuFilter,
  PolygonFilter
} from './filter-types.js';
import {createRowTest, drawsShapes} from './row-test.js';

/** A value below every range, which hides a row. kepler.gl uses it for an empty cell too. */
const OUT_OF_RANGE = Number.MIN_SAFE_INTEGER;

/**
 * Makes a survey's dataset filter its rows with `createRowTest`. kepler.gl's own filtering assumes
 * that all rows are of one kind, but a survey has both points and lines. A filter on height, or a
 * polygon around the points, would then hide every line.
 *
 * This replaces the dataset's `filterTable` method, and copies of the dataset keep the new one. So
 * all layers, and kepler.gl's own export, get the same rows. Other datasets are left as they are.
 */
export function takeOverFiltering(candidate: Dataset | undefined): void {
  if (!isDrawableSurvey(candidate)) return;
  const dataset = candidate as FilteredDataset;
  if (dataset.filterTable === filterSurvey) return;
  dataset.filterTable = filterSurvey;
  // The dataset may be filtered already, and then kepler.gl's GPU filter must be replaced. That
  // happens when an app without our middleware opens a saved map.
  if (dataset.filterRecord) dataset.gpuFilter = createGpuFilter(dataset);
}

function filterSurvey(
  this: FilteredDataset,
  filters: Filter[],
  layers: FilteredLayer[],
  options?: object
): FilteredDataset {
  const {filteredIndex: before, filteredIndexByLayer: beforeByLayer} = this;
  const builtIn = Object.getPrototypeOf(this) as FilteredDataset;
  // Call kepler.gl's own method, which groups the filters in `filterRecord`. With `[]` for the
  // layers, it spends no time on polygon filters.
  const dataset = builtIn.filterTable.call(this, filters, [], options);
  const {gpu = [], fixedDomain = [], dynamicDomain = []} = dataset.filterRecord ?? {};
  // `filterRecord.cpu` is not used, since it lacks the polygon filters in kepler.gl 3.3.
  const cpu = [...fixedDomain, ...dynamicDomain].filter(filter => !gpu.includes(filter));
  const byLayer = beforeByLayer ? cpu.filter(filter => filter.type === 'polygon') : [];
  const shared = cpu.filter(filter => !byLayer.includes(filter as PolygonFilter));
  dataset.filteredIndex = reuse(before, selectRows(dataset, shared, layers));
  if (beforeByLayer)
    dataset.filteredIndexByLayer = selectRowsByLayer(dataset, byLayer, layers, beforeByLayer);
  dataset.filteredIndexForDomain = selectRows(dataset, dynamicDomain, layers);
  dataset.gpuFilter = createGpuFilter(dataset);
  return dataset;
}

/** Keeps the same array for the same rows, or a layer would build its data again. */
function reuse(before: number[] | undefined, rows: number[]): number[] {
  return before && areSame(rows, before) ? before : rows;
}

/**
 * Gives the rows of each layer that is chosen for a polygon filter. kepler.gl exports the union of
 * these lists, so a point layer's list must also leave out the hidden lines, and the reverse.
 */
function selectRowsByLayer(
  dataset: FilteredDataset,
  filters: PolygonFilter[],
  layers: FilteredLayer[],
  before: Record<string, number[]>
): Record<string, number[]> {
  const chosen = layers.filter(
    ({id, config}) =>
      config.dataId === dataset.id &&
      filters.some(({enabled, layerId}) => enabled !== false && layerId?.includes(id))
  );
  return Object.fromEntries(
    chosen.map(layer => {
      const otherKind = chosen.filter(other => drawsShapes(other) !== drawsShapes(layer));
      const rows = selectRows(dataset, filters, [layer, ...otherKind], dataset.filteredIndex);
      return [layer.id, reuse(before[layer.id], rows)];
    })
  );
}

function selectRows(
  dataset: FilteredDataset,
  filters: Filter[],
  layers: FilteredLayer[],
  candidates = dataset.allIndexes
): number[] {
  return filters.reduce(
    (rows, filter) => rows.filter(createRowTest(filter, dataset, layers)),
    candidates
  );
}

/**
 * Makes the GPU's range filters follow `createRowTest`. In place of a row's real value, the GPU
 * gets the low end of the range if the row is kept, and `OUT_OF_RANGE` if it is not.
 */
function createGpuFilter(dataset: FilteredDataset): GpuFilter {
  const {id, filterRecord, gpuFilter: builtIn} = dataset;
  const channels = builtIn.filterRange.map(([low], channel) => {
    const filter = filterRecord?.gpu.find(
      ({dataId, gpuChannel}) => gpuChannel?.[dataId.indexOf(id)] === channel
    );
    return {low, isKept: filter && createRowTest(filter, dataset, [])};
  });
  const triggers = Object.entries(builtIn.filterValueUpdateTriggers);
  return {
    ...builtIn,
    // Our values for the GPU change whenever a filter's range does. deck.gl reads them again when a
    // trigger is a new object, so each trigger is copied.
    filterValueUpdateTriggers: Object.fromEntries(
      triggers.map(([key, trigger]) => [key, trigger && {...trigger}])
    ),
    filterValueAccessor:
      dataContainer =>
      (getRow = item => (item as {index: number}).index, ...rest) => {
        const getBuiltInValues = builtIn.filterValueAccessor(dataContainer)(getRow, ...rest);
        return item => {
          if (isMadeOfRows(item)) return getBuiltInValues(item);
          const row = getRow(item);
          return channels.map(({low, isKept}) => (!isKept || isKept(row) ? low : OUT_OF_RANGE));
        };
      }
  };
}

/**
 * Whether `item` is a line that kepler.gl has joined from many rows, as its trip and GeoJSON layers
 * can. Such a line has no single row to test.
 */
function isMadeOfRows(item: unknown): boolean {
  return Boolean((item as {properties?: {values?: unknown}}).properties?.values);
}
