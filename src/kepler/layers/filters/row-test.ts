import {listShapePositions, findDatasetColumns, type Columns} from '../columns.js';
import type {Dataset, Shape} from '../kepler-types.js';
import {isInside, reachesInto} from './area.js';
import type {Filter, FilteredLayer, PolygonFilter, RangeFilter} from './filter-types.js';

export type RowTest = (row: number) => boolean;

const KEEP_ALL: RowTest = () => true;

/**
 * Makes the test of whether a filter keeps a row of a survey. The map, the counts and the export
 * all use it.
 */
export function createRowTest(filter: Filter, dataset: Dataset, layers: FilteredLayer[]): RowTest {
  if (filter.enabled === false) return KEEP_ALL;
  const columns = findDatasetColumns(dataset);
  const name = filter.name[filter.dataId.indexOf(dataset.id)];
  const getValue = columns.get(name);
  switch (filter.type) {
    case 'range':
    case 'timeRange':
      return createRangeTest(filter, createValueGetter(dataset, name));
    case 'multiSelect':
    case 'select': {
      const chosen = new Set([filter.value].flat());
      return row => chosen.has(getValue(row));
    }
    case 'polygon': {
      const ownLayers = layers.filter(({config}) => config.dataId === dataset.id);
      return createPolygonTest(filter, columns, ownLayers);
    }
    default:
      return KEEP_ALL;
  }
}

/**
 * Keeps a point whose value is in the range. A LineString is kept if the span of its vertices'
 * values overlaps the range. A row without a value is kept only while the slider is fully open.
 */
function createRangeTest(
  {value, domain}: RangeFilter,
  listValues: (row: number) => number[]
): RowTest {
  // A handle at the end of the slider sets no limit. The slider spans only the values of the
  // points, and the vertices of a line may go beyond them.
  const low = value[0] > domain[0] ? value[0] : -Infinity;
  const high = value[1] < domain[1] ? value[1] : Infinity;
  if (low === -Infinity && high === Infinity) return KEEP_ALL;
  return row => {
    const values = listValues(row);
    return values.some(each => each >= low) && values.some(each => each <= high);
  };
}

/**
 * Lists a row's values in the column `name`: its own value, or else those of its vertices. A line
 * has its own `length`, for example, but only its vertices have a `height`.
 */
function createValueGetter(dataset: Dataset, name: string): (row: number) => number[] {
  const [getValue, getShape] = [name, '_geojson'].map(findDatasetColumns(dataset).get);
  const times = dataset.fields.find(field => field.name === name)?.filterProps?.mappedValue;
  const {missingHeight} = dataset.metadata?.kof as {missingHeight?: unknown};
  return row => {
    const value = getValue(row);
    if (value !== null) return [Number(times?.[row] ?? value)];
    const {measuredPoints, heights = []} = (getShape(row) as Shape | null)?.properties ?? {};
    // In a map saved with version 0.1 of this package, lines have `heights` but no
    // `measuredPoints`.
    if (!measuredPoints) return name === 'height' ? heights.filter(z => z !== missingHeight) : [];
    return measuredPoints.flatMap(point => {
      const measured = point[name as keyof typeof point] ?? [];
      return typeof measured === 'string' ? Date.parse(measured) : (measured as number);
    });
  };
}

/**
 * Keeps the rows that are in the filter's polygon, wholly or partly. A filter that is applied only
 * to a point layer keeps all lines, and one applied only to a line layer keeps all points.
 */
function createPolygonTest(
  {value: {geometry}, layerId = []}: PolygonFilter,
  columns: Columns,
  layers: FilteredLayer[]
): RowTest {
  const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  const chosen = layers.filter(({id}) => layerId.includes(id));
  const testsShapes = chosen.some(drawsShapes);
  const testsPoints = !chosen.every(drawsShapes);
  const [getLng, getLat, getShape] = ['lng', 'lat', '_geojson'].map(columns.get);
  return row => {
    const shape = getShape(row) as Shape | null;
    if (shape?.geometry) return !testsShapes || overlaps(shape, rings);
    return !testsPoints || isInside([Number(getLng(row)), Number(getLat(row))], rings);
  };
}

/** Whether a layer draws a survey's lines and polygons. Every other layer draws its points. */
export function drawsShapes({type}: FilteredLayer): boolean {
  return type === 'geojson';
}

function overlaps(shape: Shape, rings: number[][][]): boolean {
  const positions = listShapePositions(shape);
  if (reachesInto(positions, rings)) return true;
  // The shape's outline is outside the filter, but a polygon may still surround the whole filter.
  return shape.geometry.type === 'Polygon' && rings.some(([first]) => isInside(first, [positions]));
}
