import type {SurveyPoint} from '../survey-points.js';
import {CellFormatter, encodeRows, formatNumberCell} from './csv-cells.js';
import type {WriteJob} from './write-job.js';

/**
 * Properties that get no attribute column. They have fixed columns already, or only tell where the
 * point stood in its file or line.
 */
const NOT_ATTRIBUTES = ['name', 'fcode', 'northing', 'easting', 'height', 'lineNumber', 'index'];
/**
 * Metres are written with 3 decimals, and degrees with 9. A number from the source file can keep
 * this many more. Further digits are noise from arithmetic, such as converting feet to metres.
 */
const EXTRA_DECIMALS = 3;

/** A row for each measured point, in the order of the files. */
export function writeCsv({points, grid, settings, warn}: WriteJob): Uint8Array<ArrayBuffer> {
  const cells = new CellFormatter(settings.excelGuards);
  const attributes = listAttributes(points);
  const hasHeightSystem = grid.origins.some(({heightDatum}) => heightDatum);
  const isDegrees = grid.system?.isGeographic;
  const decimals = isDegrees ? 9 : 3;

  const heading = [
    ...['name', 'code', ...(isDegrees ? ['latitude', 'longitude'] : ['north', 'east'])],
    ...['height', 'system', ...(hasHeightSystem ? ['heightSystem'] : [])],
    ...attributes
  ];
  const rows = [...points].sort(compareByRow).map(point => {
    const {properties, position, height, vertexOf, owner} = point;
    const {isGuess, heightDatum} = owner.origin;
    const [east, north] = grid.locate(owner, position, properties);
    // Only numbers that stood in the file keep digits below the millimetre. A point with a `method`
    // was computed, so it is rounded.
    const isWritten = properties.method === undefined;
    const isKept = isWritten && grid.keeps(owner.origin) && properties.northing !== null;
    const values: Record<string, unknown> = {...properties, vertexOf};
    return [
      cells.format(properties.name),
      cells.format(properties.fcode),
      formatMeasure(north, decimals, isKept),
      formatMeasure(east, decimals, isKept),
      height === null ? '' : formatMeasure(height, 3, isWritten),
      cells.formatLabel(`${grid.system?.id ?? 'local'}${isGuess ? ' (guessed)' : ''}`),
      ...(hasHeightSystem ? [heightDatum ?? ''] : []),
      ...attributes.map(name => cells.format(values[name]))
    ];
  });

  for (const problem of cells.listGuards()) warn(problem);
  return encodeRows([heading.map(text => cells.formatLabel(text)), ...rows]);
}

function compareByRow(one: SurveyPoint, other: SurveyPoint): number {
  return (
    one.owner.tableIndex - other.owner.tableIndex ||
    one.properties.lineNumber - other.properties.lineNumber
  );
}

/** Sorted, so that the columns do not depend on which point came first. */
function listAttributes(points: SurveyPoint[]): string[] {
  const names = new Set<string>();
  for (const {properties, vertexOf} of points) {
    for (const name in properties) names.add(name);
    if (vertexOf !== undefined) names.add('vertexOf');
  }
  return [...names].filter(name => !NOT_ATTRIBUTES.includes(name)).sort();
}

function formatMeasure(value: number, decimals: number, keepsDigits: boolean): string {
  return formatNumberCell(
    Number(value.toFixed(decimals + (keepsDigits ? EXTRA_DECIMALS : 0))),
    decimals
  );
}
