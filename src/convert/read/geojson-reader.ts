import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes
} from '../../reader/records/attributes.js';
import type {FileSummary} from '../../reader/records/file-summary.js';
import {LINE_CODES} from '../../reader/records/layouts.js';
import {PositionRecord, type KOFRecord} from '../../reader/records/records.js';
import type {Stage} from '../../reader/stage.js';
import {
  findMeasuredPoints,
  isObject,
  listGeoJsonParts,
  type GeoJsonPart,
  type Json
} from './geojson-parts.js';
import type {ListLog} from './list-problems.js';
import {SystemMarker} from './system-marker.js';

const GRID_BLOCK = 5;
/** Properties that this library writes but does not read back, since it computes them again. */
const DERIVED = ['lineNumber', 'index', 'northing', 'easting', 'length', 'area', 'vertexOf'];

/** Which GeoJSON properties hold the name, the code and the height; `null` for none. */
export interface PropertyKeys {
  name: string | null;
  fcode: string | null;
  height: string | null;
}

interface GeoJsonContext {
  summary: FileSummary;
  log: ListLog;
  keys: PropertyKeys;
  /** The reader adds the name of each property that has a value and is not read. */
  unread: Set<string>;
}

/** Turns features into the records that KOF rows would give. Each position counts as a row. */
export class GeoJsonReader {
  private readonly marker: SystemMarker;
  private line = 1;

  constructor(
    private readonly records: Stage<KOFRecord>,
    private readonly context: GeoJsonContext
  ) {
    this.marker = new SystemMarker(records);
    context.summary.isKof = true;
  }

  /** `number` counts the features from 1. */
  read(feature: Json, number: number, system: CoordinateSystem | null): void {
    const {summary, log, keys} = this.context;
    const properties = isObject(feature.properties) ? feature.properties : {};
    const name = toText(keys.name ? properties[keys.name] : feature.id);
    const parts = listGeoJsonParts(feature.geometry);
    const code = system?.id.startsWith('EPSG:') ? system.id : '';
    this.marker.setSystem(code, system?.heightDatum ?? '', this.line);
    for (const part of parts) {
      if (part?.type === 'hole') log.report(this.line, {kind: 'geojson-hole', number, name});
      if (!part) {
        summary.counts.bad++;
        log.report(this.line++, {kind: 'geojson-bad-geometry', number, name});
      } else if (part.type === 'point') {
        this.addPosition(part.positions[0], properties, name);
      } else {
        this.addLine(part, properties, name, parts.length === 1 ? feature : {});
      }
    }
  }

  private addLine(part: GeoJsonPart, properties: Json, name: string, feature: Json): void {
    const {type, positions} = part;
    const measured = findMeasuredPoints(feature, part);
    const {kind, ...rest} = properties;
    const isCurve = measured && (kind === 'arc' || kind === 'spline');
    this.addLineCode(isCurve ? LINE_CODES[kind] : LINE_CODES.line);
    if (measured) {
      for (const point of measured) {
        const [x, y, z = point.height] = positions[point.index];
        this.addPosition([x, y, z ?? NaN], {...point}, toText(point.name));
      }
    } else {
      // Any curve is already in the positions, so `curveRadius` must not bend the line again.
      const first = {...rest, curveRadius: undefined, calcCode: undefined};
      const {fcode, height} = this.context.keys;
      const shared = Object.fromEntries([fcode, height].map(key => [key, key && rest[key]]));
      const isClosed = type === 'ring' && String(positions[0]) === String(positions.at(-1));
      positions
        .slice(0, isClosed && positions.length > 1 ? -1 : undefined)
        .forEach((position, index) => this.addPosition(position, index ? shared : first, name));
    }
    this.addLineCode(type === 'ring' ? LINE_CODES.close : LINE_CODES.end);
  }

  private addLineCode(code: number): void {
    this.records.push({type: 'line-code', line: this.line, code});
  }

  private addPosition([east, north, z]: number[], properties: Json, name: string): void {
    const {summary, keys, unread} = this.context;
    const fcode = toText(keys.fcode && properties[keys.fcode]);
    const stated = keys.height ? properties[keys.height] : null;
    const isOurs = typeof properties.lineNumber === 'number';
    // In GeoJSON that this library wrote, a third number beside `height: null` is no height. It is
    // the stand-in from the option `missingHeight`.
    const height = isOurs && stated === null && properties.northing !== null ? NaN : (z ?? stated);
    const numbers = [north, east, typeof height === 'number' ? height : NaN];

    let attributes: Json | null = null;
    for (const [key, value] of Object.entries(properties)) {
      const isTaken =
        key === keys.name || key === keys.fcode || (key === keys.height && value === height);
      if (isTaken || (value ?? '') === '' || (isOurs && DERIVED.includes(key))) continue;
      // Other programs may use "layer" or "time" in another sense, so only their "remark" is read.
      if ((isOurs || key === 'remark') && isAttribute(key, value)) (attributes ??= {})[key] = value;
      else unread.add(key);
    }
    summary.counts.positions++;
    const fields = {name, fcode, numbers};
    this.records.push(
      new PositionRecord(this.line++, GRID_BLOCK, fields, attributes as KOFAttributes | null)
    );
  }
}

function isAttribute(key: string, value: unknown): boolean {
  if (!Object.hasOwn(ATTRIBUTE_TYPES, key)) return false;
  return typeof value === (ATTRIBUTE_TYPES[key as AttributeName] === 'utf8' ? 'string' : 'number');
}

function toText(value: unknown): string {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}
