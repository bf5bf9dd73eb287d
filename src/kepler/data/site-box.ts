import type {Box} from '../../crs/systems/catalogue.js';
import {Bounds} from '../../reader/table/bounds.js';
import {listShapePositions, type Columns} from '../layers/columns.js';
import type {Shape} from '../layers/kepler-types.js';
import type {KOFDatasetMetadata} from './dataset.js';

/** The box around a dataset, less its outliers: one mistyped digit would shrink the site to a dot. */
export function findSiteBox(
  columns: Columns,
  {warnings = []}: Partial<KOFDatasetMetadata>
): Box | null {
  const outliers = new Set(warnings.filter(({code}) => code === 'outlier').map(({line}) => line));
  return measure(columns, outliers) ?? measure(columns, new Set());
}

function measure(columns: Columns, skippedLines: Set<unknown>): Box | null {
  const [getLng, getLat, getShape, getLine] = ['lng', 'lat', '_geojson', 'lineNumber'].map(
    columns.get
  );
  const bounds = new Bounds();
  for (let row = 0; row < columns.rowCount; row++) {
    const shape = getShape(row) as Shape | null;
    if (shape) {
      for (const [x, y] of listFittedPositions(shape, skippedLines)) bounds.add(x, y);
    } else if (getLat(row) !== null && !skippedLines.has(getLine(row))) {
      bounds.add(getLng(row) as number, getLat(row) as number);
    }
  }
  return bounds.toProperty().bbox ?? null;
}

function listFittedPositions(
  {geometry, properties}: Shape,
  skippedLines: Set<unknown>
): number[][] {
  const positions = geometry ? listShapePositions({geometry}) : [];
  const measured = properties?.measuredPoints ?? [];
  if (!measured.some(({lineNumber}) => skippedLines.has(lineNumber))) return positions;
  // An outlier also drags the curve around it away from the site. So only the measured vertices
  // count here, without the outlier.
  return measured.flatMap(({lineNumber, index}) =>
    skippedLines.has(lineNumber) ? [] : positions.slice(index, index + 1)
  );
}
