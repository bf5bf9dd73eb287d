// Decides which dropped files become surveys, and which are left to kepler.gl.
import {readSurvey} from 'loaders.gl-kof/convert';

/** `readSurvey` finds a list's columns from this many bytes. */
export const HEAD_BYTES = 64 * 1024;

const BINARY_TABLE = /\.(arrow|feather|parquet)$/i;
const JSON_START = /^\s*(\{\s*["}]|\[\s*[{[\]])/;
const SAVED_MAP = /"datasets"\s*:\s*\[|"visState"\s*:/;

/** Ways to give a position in a CSV that only kepler.gl reads. */
const KEPLER_FORMATS = [
  // The headings "pickup_lat,pickup_lng".
  /^.*[_ .-]lat(itude)?"?,/i,
  // WKT in degrees, such as "POLYGON ((10.75 59.91, …". In metres kepler.gl would draw nothing.
  /(POINT|LINESTRING|POLYGON)[ Z(]+-?\d{1,3}(\.\d+)? -?\d\d?\b/,
  // GeoJSON in a cell.
  /""coordinates""/,
  // A cell of the H3 grid, such as 89099c4a2c3ffff.
  /\b8[\da-f]{11}fff\b/
];

/** This is true of a workbook or a picture too, since `readSurvey` has a helpful error for them. */
export async function isReadAsSurvey(file: File): Promise<boolean> {
  if (BINARY_TABLE.test(file.name)) return false;
  const bytes = await file.slice(0, HEAD_BYTES).arrayBuffer();
  const head = new TextDecoder().decode(bytes);
  if (!JSON_START.test(head))
    return !KEPLER_FORMATS.some(pattern => pattern.test(head)) || hasCoordinateHeadings(bytes);
  const isArrayOfRows = /^\s*\[/.test(head) && !/"type"\s*:\s*"Feature/.test(head);
  return !SAVED_MAP.test(head) && !isArrayOfRows;
}

function hasCoordinateHeadings(head: ArrayBuffer): boolean {
  try {
    return typeof readSurvey(head, {targetCrs: 'source'}).metadata.columns?.northing === 'string';
  } catch {
    return false;
  }
}
