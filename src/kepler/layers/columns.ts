import type {Dataset, RowData, Shape} from './kepler-types.js';

/**
 * Reads a dataset's values by column name, either from our raw rows or from kepler.gl's dataset.
 */
export interface Columns {
  rowCount: number;
  /** A column that the dataset lacks reads as `null`. */
  get(name: string): (row: number) => unknown;
}

/** The geometry column of each type of layer. A layer draws the rows that have a value there. */
export const GEOMETRY_COLUMNS = {point: 'lat', geojson: '_geojson'};
export type LayerType = keyof typeof GEOMETRY_COLUMNS;

/** Whether our layers can draw a dataset: it must be a survey, and not an Arrow table. */
export function isDrawableSurvey(dataset: Dataset | undefined): boolean {
  return Boolean(dataset?.metadata?.kof && !('getTable' in dataset.dataContainer));
}

export function findDatasetColumns(source: RowData | Dataset): Columns {
  return {
    rowCount: 'rows' in source ? source.rows.length : source.dataContainer.numRows(),
    get(name) {
      const column = source.fields.findIndex(field => field.name === name);
      if (column < 0) return () => null;
      return 'rows' in source
        ? row => source.rows[row][column] ?? null
        : row => source.dataContainer.valueAt(row, column) ?? null;
    }
  };
}

/** The codes of the rows that a type of layer draws, sorted. */
export function listCodes(columns: Columns, type: LayerType): string[] {
  const [getCode, getGeometry] = [columns.get('fcode'), columns.get(GEOMETRY_COLUMNS[type])];
  const codes = new Set<string>();
  for (let row = 0; row < columns.rowCount; row++) {
    if (getGeometry(row)) codes.add(String(getCode(row) ?? ''));
  }
  return [...codes].sort();
}

/** The positions of a line, or of a polygon's one ring. */
export function listShapePositions({geometry}: Shape): number[][] {
  return geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates;
}
