// What the reader makes of each row. An edit starts from this, and is checked against it.
import {parseKOF, type KOFProperties, type KOFTable} from 'loaders.gl-kof';
import {readSurvey, type KOFSurveyOptions} from 'loaders.gl-kof/convert';
import {splitRows, type FileRows} from '../rows/file-rows.js';

export const FIELDS = ['name', 'fcode', 'northing', 'easting', 'height'] as const;
export type Field = (typeof FIELDS)[number];
export type Point = Pick<KOFProperties, Field | 'lineNumber'>;

export function isLabel(field: Field): field is 'name' | 'fcode' {
  return field === 'name' || field === 'fcode';
}

/** A file's rows, and the points that they give. */
export interface PointFile {
  rows: FileRows;
  metadata: KOFTable['metadata'];
  options: KOFSurveyOptions;
  /** The points that have a north and an east of their own, by line. */
  points: Map<number, Point>;
  /** All that was read, with the points that are computed from sights. */
  features: KOFTable['features'];
}

/** `table` is what the reader made of `bytes`, with `options`. */
export function toPointFile(
  bytes: Uint8Array,
  table: KOFTable,
  options: KOFSurveyOptions
): PointFile {
  const {metadata, features} = table;
  const file = {rows: splitRows(bytes, metadata.encoding ?? 'utf-8'), metadata, options, features};
  const hasComputedPoints =
    metadata.stations.length > 0 || features.some(({properties}) => properties.method);
  return {...file, points: listPoints(hasComputedPoints ? readAsWritten(file, bytes) : table)};
}

/** Reads another version of a file without computing, so that a mean gives each of its rows. */
export function readAsWritten(
  {metadata, options}: Pick<PointFile, 'metadata' | 'options'>,
  bytes: Uint8Array
): KOFTable {
  const read = metadata.format ? readSurvey : parseKOF;
  return read(bytes, {...options, observations: false, vertices: true});
}

export function listPoints({features}: KOFTable): Map<number, Point> {
  const points = new Map<number, Point>();
  for (const {properties} of features)
    if (properties.northing !== null) points.set(properties.lineNumber, properties);
  return points;
}
