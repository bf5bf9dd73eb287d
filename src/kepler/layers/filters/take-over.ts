import {isDrawableSurvey} from '../columns.js';
import type {Dataset} from '../kepler-types.js';
import {areSame} from '../memo.js';
import type {Filter, FilteredDataset, FilteredLayer, GpuFilter} from './filter-types.js';
import {createRowTest} from './row-test.js';

/** A value below every range, which hides a row. kepler.gl uses it for an empty cell too. */
const OUT_OF_RANGE = Number.MIN_SAFE_INTEGER;

/**
 * Makes a survey's dataset filter its rows by `createRowTest`. kepler.gl's own tests assume that all
 * rows are of one kind: a filter on height, or a polygon around the points, would hide every line.
 *
 * The method is replaced on the dataset, which hands it on to its copies. So layers of every type,
 * stock ones too, and kepler.gl's own export get the same rows. Other datasets are left as they are.
 */
export function takeOverFiltering(candidate: Dataset | undefined): void {
  if (!isDrawableSurvey(candidate)) return;
  const dataset = candidate as FilteredDataset;
  if (dataset.filterTable === filterSurvey) return;
  dataset.filterTable = filterSurvey;
  // In an app without our middleware, kepler.gl applies a saved map's filters before a layer calls
  // this function. The GPU filter that kepler.gl made must then be replaced.
  if (dataset.filterRecord) dataset.gpuFilter = createGpuFilter(dataset);
}

function filterSurvey(
  this: FilteredDataset,
  filters: Filter[],
  layers: FilteredLayer[],
  options?: object
): FilteredDataset {
  const before = this.filteredIndex;
  const stock = Object.getPrototypeOf(this) as FilteredDataset;
  // The stock method sorts the filters into `filterRecord`. It is given no layers, so that it
  // spends no time on polygon filters.
  const dataset = stock.filterTable.call(this, filters, [], options);
  const {gpu = [], fixedDomain = [], dynamicDomain = []} = dataset.filterRecord ?? {};
  // `filterRecord.cpu` is not used, since it lacks the polygon filters in kepler.gl 3.3.
  const cpu = [...fixedDomain, ...dynamicDomain].filter(filter => !gpu.includes(filter));
  const rows = selectRows(dataset, cpu, layers);
  // Keep the same array for the same rows, or every layer would build its data again.
  dataset.filteredIndex = areSame(rows, before) ? before : rows;
  dataset.filteredIndexForDomain = selectRows(dataset, dynamicDomain, layers);
  dataset.gpuFilter = createGpuFilter(dataset);
  return dataset;
}

function selectRows(
  dataset: FilteredDataset,
  filters: Filter[],
  layers: FilteredLayer[]
): number[] {
  return filters.reduce(
    (rows, filter) => rows.filter(createRowTest(filter, dataset, layers)),
    dataset.allIndexes
  );
}

/**
 * Makes the GPU's range filters follow `createRowTest`. In place of a row's real value, the GPU
 * gets the low end of the range if the row is kept, and `OUT_OF_RANGE` if it is not.
 */
function createGpuFilter(dataset: FilteredDataset): GpuFilter {
  const {id, filterRecord, gpuFilter: stock} = dataset;
  const channels = stock.filterRange.map(([low], channel) => {
    const filter = filterRecord?.gpu.find(
      ({dataId, gpuChannel}) => gpuChannel?.[dataId.indexOf(id)] === channel
    );
    return {low, isKept: filter && createRowTest(filter, dataset, [])};
  });
  const triggers = Object.entries(stock.filterValueUpdateTriggers);
  return {
    ...stock,
    // The values given to the GPU depend on the range. Copying each trigger makes deck.gl read them
    // again.
    filterValueUpdateTriggers: Object.fromEntries(
      triggers.map(([key, trigger]) => [key, trigger && {...trigger}])
    ),
    filterValueAccessor:
      dataContainer =>
      (getRow = item => (item as {index: number}).index, ...rest) => {
        const getStockValues = stock.filterValueAccessor(dataContainer)(getRow, ...rest);
        return item => {
          if (isMadeOfRows(item)) return getStockValues(item);
          const row = getRow(item);
          return channels.map(({low, isKept}) => (!isKept || isKept(row) ? low : OUT_OF_RANGE));
        };
      }
  };
}

/** A trip or GeoJSON layer can join many rows into one line, which then has no row of its own. */
function isMadeOfRows(item: unknown): boolean {
  return Boolean((item as {properties?: {values?: unknown}}).properties?.values);
}
