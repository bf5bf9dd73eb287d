import {isOwnProperty} from '../../reader/table/extra-fields.js';
import {HEIGHT_SYSTEM} from '../../writer/origins.js';
import type {SurveyPoint} from '../survey-points.js';
import {CellFormatter, encodeRows, formatNumberCell} from './csv-cells.js';
import {nameExtraColumns} from './extra-columns.js';
import {SOURCE_FILE} from './point-values.js';
import type {WriteJob} from './write-job.js';

/**
 * Properties that get no attribute column. They have fixed columns already, or only say where the
 * point stood in its file or line.
 */
const NOT_ATTRIBUTES = ['name', 'fcode', 'northing', 'easting', 'height', 'lineNumber', 'index'];
/**
 * Metres are written with 3 decimals, and degrees with 9. A number from the source file can keep
 * this many more. Further digits are noise from arithmetic, such as converting feet to metres.
 */
const EXTRA_DECIMALS = 3;

/** A row for each measured point, in the order of the files. */
export function writeCsv(job: WriteJob): Uint8Array<ArrayBuffer> {
  const {points, values, grid, settings, warn} = job;
  const cells = new CellFormatter(settings.excelGuards);
  const attributes = listAttributes(points);
  const hasHeightSystem = grid.origins.some(({heightDatum}) => heightDatum);
  const isDegrees = grid.system?.isGeographic;
  const decimals = isDegrees ? 9 : 3;

  const axes = isDegrees ? ['latitude', 'longitude'] : ['north', 'east'];
  const fixed = ['name', 'code', ...axes, 'height', 'system'];
  const extraColumns = nameExtraColumns(job, [...fixed, HEIGHT_SYSTEM]);
  const extraFields = [...extraColumns.keys()];
  const heading = [
    ...fixed,
    ...(hasHeightSystem ? [HEIGHT_SYSTEM] : []),
    ...attributes,
    ...extraColumns.values(),
    ...(values.isMerged ? [SOURCE_FILE] : [])
  ];

  function formatRow(point: SurveyPoint): string[] {
    const {properties, position, height, vertexOf, owner} = point;
    const {isGuess, heightDatum} = owner.origin;
    const [east, north] = grid.locate(owner, position, properties);
    // Only numbers that stood in the file keep digits below the millimetre. A point with a `method`
    // was computed, so it is rounded.
    const isWritten = properties.method === undefined;
    const isKept = isWritten && grid.keeps(owner.origin) && properties.northing !== null;
    const own: Record<string, unknown> = {...properties, vertexOf};
    return [
      cells.format(properties.name),
      cells.format(properties.fcode),
      formatMeasure(north, decimals, isKept),
      formatMeasure(east, decimals, isKept),
      height === null ? '' : formatMeasure(height, 3, isWritten),
      cells.formatLabel(`${grid.system?.id ?? 'local'}${isGuess ? ' (guessed)' : ''}`),
      ...(hasHeightSystem ? [heightDatum ?? ''] : []),
      ...attributes.map(name => cells.format(own[name])),
      ...extraFields.map(name => cells.formatExtra(values.getExtra(point, name))),
      ...(values.isMerged ? [cells.format(values.getSourceFile(owner, properties))] : [])
    ];
  }

  // The rows are made one at a time, since all of them would take more memory than the table.
  function* formatRows(): Generator<string[]> {
    yield heading.map(text => cells.formatLabel(text));
    for (const point of sortByRow(points)) yield formatRow(point);
  }

  const bytes = encodeRows(formatRows());
  for (const problem of cells.listGuards()) warn(problem);
  return bytes;
}

/**
 * Gives the points in the order of their rows. Most are in that order already, so only the others,
 * such as the vertices of a saw, are held in memory and sorted.
 */
function* sortByRow(points: Iterable<SurveyPoint>): Generator<SurveyPoint> {
  function* pick(wantsLate: boolean): Generator<SurveyPoint> {
    let last: SurveyPoint | undefined;
    for (const point of points) {
      const isLate = last !== undefined && compareByRow(point, last) < 0;
      if (!isLate) last = point;
      if (isLate === wantsLate) yield point;
    }
  }
  const late = [...pick(true)].sort(compareByRow);
  let next = 0;
  for (const point of pick(false)) {
    while (next < late.length && compareByRow(late[next], point) < 0) yield late[next++];
    yield point;
  }
  yield* late.slice(next);
}

function compareByRow(one: SurveyPoint, other: SurveyPoint): number {
  return (
    one.owner.tableIndex - other.owner.tableIndex ||
    one.properties.lineNumber - other.properties.lineNumber
  );
}

/** Sorted, so that the columns do not depend on which point came first. */
function listAttributes(points: Iterable<SurveyPoint>): string[] {
  const names = new Set<string>();
  for (const {properties, vertexOf} of points) {
    for (const name in properties) names.add(name);
    if (vertexOf !== undefined) names.add('vertexOf');
  }
  return [...names].filter(name => isOwnProperty(name) && !NOT_ATTRIBUTES.includes(name)).sort();
}

function formatMeasure(value: number, decimals: number, keepsDigits: boolean): string {
  return formatNumberCell(
    Number(value.toFixed(decimals + (keepsDigits ? EXTRA_DECIMALS : 0))),
    decimals
  );
}
