import {WGS84} from '../../crs/systems/transform.js';
import {resolveSystem, type CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {Settings} from '../../reader/options.js';
import {readWhole} from '../../reader/read-whole.js';
import {GeoJsonBuilder} from '../../reader/table/geojson-builder.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import type {KOFTable} from '../../reader/table/table.js';
import {findCrsName, shortenCrsName} from '../../writer/crs-member.js';
import {isDegreePair} from './coordinate-pairs.js';
import {decodeText} from './decode.js';
import {isObject, listGeoJsonParts, type Json} from './geojson-parts.js';
import {GeoJsonProperties} from './geojson-properties.js';
import {GeoJsonReader} from './geojson-reader.js';
import {createListError, createListLog} from './list-problems.js';
import {parseGeoJson} from './parse-geojson.js';

/** Runs GeoJSON through the engine, so that it gets the checks and the table that KOF gets. */
export function readGeoJson(
  content: string | Uint8Array,
  settings: Settings,
  given: Partial<KOFColumns>
): KOFTable {
  const {root, entries} = parseGeoJson(decodeText(content, settings.encoding));
  const {crs} = root;
  const features = entries.filter(isObject);
  const properties = new GeoJsonProperties(features, given);
  const isVertex = createVertexTest(features);
  const system = findSystem(crs, settings);

  const {builder, metadata} = readWhole(
    content,
    {
      ...settings,
      ...findSystemSettings(crs, features),
      observations: false,
      vertices: settings.vertices || features.some(isVertex)
    },
    GeoJsonBuilder,
    (records, {summary, log}) => {
      const reader = new GeoJsonReader(records, {summary, log: createListLog(log), properties});
      for (const problem of properties.problems) createListLog(log).report(1, problem);
      const flush = (): void =>
        entries.forEach((feature, index) => {
          if (typeof feature === 'number')
            return reader.reportBadRow({kind: 'geojson-broken-record', number: feature});
          const own = (feature.geometry as Json | null)?.crs ?? feature.crs;
          if (!isVertex(feature))
            reader.read(feature, index + 1, own ? findSystem(own, settings) : system);
        });
      // The JSON is parsed already, so ignore the lines, and read the features in `flush`.
      return {stages: [{push: () => {}, flush}]};
    }
  );
  const {headings, keys, unread, extraNames, idName} = properties;
  const columns = {...keys, northing: null, easting: null};
  return builder.takeTable(
    {...metadata, format: 'geojson', headings, columns, unreadColumns: [...unread]},
    [...extraNames.values(), idName]
  );
}

/**
 * Returns a test for Points that only repeat a line's vertex, as the option `vertices: true` writes
 * them. They are skipped, since the engine makes them again from the line.
 */
function createVertexTest(features: Json[]): (feature: Json) => boolean {
  const identify = (point: Json | null): string =>
    JSON.stringify([point?.lineNumber, point?.name, point?.northing, point?.easting]);
  const vertices = new Set(
    features.flatMap(({measuredPoints}) =>
      Array.isArray(measuredPoints) ? measuredPoints.map(identify) : []
    )
  );
  return ({properties}) =>
    isObject(properties) && 'vertexOf' in properties && vertices.has(identify(properties));
}

/**
 * The system that a `crs` member names, or `null` without one. An unknown system throws, unless it
 * is not needed: the caller gave `sourceCrs`, or the coordinates are not converted.
 */
function findSystem(member: unknown, {sourceCrs, targetCrs}: Settings): CoordinateSystem | null {
  const text = String(findCrsName(member) ?? '').trim();
  try {
    return text ? resolveSystem(text, 'crs') : null;
  } catch {
    if (sourceCrs || !targetCrs) return null;
    throw createListError({kind: 'geojson-unknown-system', system: shortenCrsName(text)});
  }
}

/**
 * Chooses the engine's settings for the system. By the standard, GeoJSON without a `crs` member is
 * in WGS84. But files in a grid often lack the member too, so the first position decides.
 */
function findSystemSettings(crs: unknown, features: Json[]): Partial<Settings> {
  if (crs) return {};
  if (crs === null) return {inferCrs: false};
  const first = features.find(({geometry, crs: own}) => !own && listGeoJsonParts(geometry)[0]);
  const [east, north] = listGeoJsonParts(first?.geometry)[0]?.positions[0] ?? [];
  return isDegreePair(north, east) ? {defaultCrs: WGS84} : {};
}
