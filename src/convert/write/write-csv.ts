import type {SurveyPoint} from '../survey-points.js';
import {CellFormatter, encodeRows, formatNumberCell} from './csv-cells.js';
import type {WriteJob} from './write-job.js';

/** These have columns of their own, or tell only where the point stood in its table. */
const NOT_ATTRIBUTES = ['name', 'fcode', 'northing', 'easting', 'height', 'lineNumber', 'index'];
/** More than these are the noise of arithmetic, as in a height that was given in feet. */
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
    // Only a number that stood in the file can have earned more decimals than millimetres.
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
