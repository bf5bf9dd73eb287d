// Parses GeoJSON, or a GeoJSON sequence, into a flat list of features.
import {isObject, listGeoJsonFeatures, type Json} from './geojson-parts.js';
import {createListError} from './list-problems.js';

const RECORD_SEPARATOR = '\x1e';

export interface ParsedGeoJson {
  /** The top-level object. In a sequence of several records, it is empty. */
  root: Json;
  /** The features. A record of a sequence that is not JSON stands here as its number, from 1. */
  entries: (Json | number)[];
}

export function parseGeoJson(text: string): ParsedGeoJson {
  const whole = parseJson(text);
  const records = whole === undefined ? parseSequence(text) : [whole];
  if (!records.some(listGeoJsonFeatures)) throw createListError({kind: 'not-geojson'});

  const root = records.length === 1 ? toObject(records[0]) : {};
  const entries = records.flatMap((record, index): ParsedGeoJson['entries'] => {
    if (record === undefined) return [index + 1];
    const features = (listGeoJsonFeatures(record) ?? [null]).map(toObject);
    // Each collection in a sequence can have its own system, so its features take that along.
    const {crs} = toObject(record);
    return crs && record !== root ? features.map(feature => ({crs, ...feature})) : features;
  });
  return {root, entries};
}

/** A sequence has a record on each line, or behind each record separator. */
function parseSequence(text: string): unknown[] {
  const records = text
    .split(text.includes(RECORD_SEPARATOR) ? RECORD_SEPARATOR : '\n')
    .filter(each => each.trim());
  // Some lines of a damaged FeatureCollection are valid JSON too, but its first line never is.
  if (parseJson(records[0] ?? '') === undefined) throw createListError({kind: 'broken-json'});
  return records.map(parseJson);
}

/** Gives `undefined` for text that is not JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function toObject(value: unknown): Json {
  return isObject(value) ? value : {};
}
