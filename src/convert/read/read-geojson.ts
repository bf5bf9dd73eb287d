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
import {isObject, listGeoJsonFeatures, listGeoJsonParts, type Json} from './geojson-parts.js';
import {GeoJsonReader, type PropertyKeys} from './geojson-reader.js';
import {findColumn, spellHeadings} from './headings.js';
import {checkColumns, findGivenColumn} from './list-columns.js';
import {createListError, createListLog} from './list-problems.js';

/** Runs GeoJSON through the engine, so that it gets the checks and the table that KOF gets. */
export function readGeoJson(
  content: string | Uint8Array,
  settings: Settings,
  given: Partial<KOFColumns>
): KOFTable {
  const root = parseJson(decodeText(content, settings.encoding));
  const features = listGeoJsonFeatures(root)?.map(each => (isObject(each) ? each : {}));
  if (!features) throw createListError({kind: 'not-geojson'});
  const {crs} = isObject(root) ? root : ({} as Json);
  const headings = [...new Set(features.flatMap(({properties}) => Object.keys(properties ?? {})))];
  const keys = findKeys(headings, given);
  const isVertex = createVertexTest(features);
  const system = findSystem(crs, settings);
  const unread = new Set<string>();

  const {builder, metadata} = readWhole(
    content,
    {
      ...settings,
      ...findSystemSettings(crs, system, features),
      observations: false,
      vertices: settings.vertices || features.some(isVertex)
    },
    GeoJsonBuilder,
    (records, {summary, log}) => {
      const reader = new GeoJsonReader(records, {summary, log: createListLog(log), keys, unread});
      const flush = (): void =>
        features.forEach((feature, index) => {
          const own = (feature.geometry as Json | null)?.crs ?? feature.crs;
          if (!isVertex(feature))
            reader.read(feature, index + 1, own ? findSystem(own, settings) : system);
        });
      // The JSON is parsed already, so ignore the lines, and read the features in `flush`.
      return {stages: [{push: () => {}, flush}]};
    }
  );
  const columns = {...keys, northing: null, easting: null};
  const unreadColumns = [...unread];
  return builder.takeTable({...metadata, format: 'geojson', headings, columns, unreadColumns});
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return {type: 'FeatureCollection', features: parseSequence(text)};
  }
}

/** GeoJSONSeq has a feature on each line, or behind each record separator. */
function parseSequence(text: string): unknown[] {
  const texts = text.split(text.includes('\x1e') ? '\x1e' : '\n').filter(each => each.trim());
  let values: unknown[];
  try {
    values = texts.map(each => JSON.parse(each));
  } catch {
    throw createListError({kind: 'broken-json'});
  }
  const features = values.flatMap(value => listGeoJsonFeatures(value) ?? [null]);
  // Several FeatureCollections in one file are refused, since each can have its own system.
  if (values.some(value => isObject(value) && 'features' in value))
    throw createListError({kind: 'broken-json'});
  if (!features.some(Boolean)) throw createListError({kind: 'not-geojson'});
  return features;
}

function findKeys(headings: string[], given: Partial<KOFColumns>): PropertyKeys {
  checkColumns(given, headings);
  const spellings = spellHeadings(headings);
  const find = (name: keyof PropertyKeys): string | null => {
    const chosen = findGivenColumn(given[name], headings);
    const own = headings.includes(name) ? headings.indexOf(name) : findColumn(spellings, name);
    // A "height" property may tell how tall a building or a tree is. So it is read by default only
    // in GeoJSON from this library, which is recognised by `lineNumber`.
    const isTold = name !== 'height' || headings.includes('lineNumber');
    return headings[(chosen === undefined && isTold ? own : chosen) ?? -1] ?? null;
  };
  return {name: find('name'), fcode: find('fcode'), height: find('height')};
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
function findSystemSettings(
  crs: unknown,
  system: CoordinateSystem | null,
  features: Json[]
): Partial<Settings> {
  // Make the file's system the default. That is the only way for a PROJ string or WKT to reach the
  // engine, since the records can name a system only by its EPSG code.
  if (crs) return system ? {defaultCrs: system} : {};
  if (crs === null) return {inferCrs: false};
  const first = features.find(({geometry}) => listGeoJsonParts(geometry)[0]);
  const [east, north] = listGeoJsonParts(first?.geometry)[0]?.positions[0] ?? [];
  return isDegreePair(north, east) ? {defaultCrs: WGS84} : {};
}
