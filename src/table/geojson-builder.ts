import type {Path, Vertex} from '../geometry/shapes.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {BatchBuilder} from './batch-builder.js';
import {Bounds} from './bounds.js';
import type {KOFMetadata} from './metadata.js';
import {
  ATTRIBUTE_FIELDS,
  BASE_FIELDS,
  type KOFFeature,
  type KOFGeometry,
  type KOFProperties,
  type KOFSchema,
  type KOFTable
} from './table.js';

const MAX_SHARED_CODES = 256;

/** Fills a GeoJSON table with the engine's shapes. */
export class GeoJsonBuilder implements BatchBuilder<KOFFeature[]> {
  private features: KOFFeature[];
  private length = 0;
  private readonly codes = new Map<string, string>();
  private readonly bounds = new Bounds();
  private readonly attributeNames = new Set<string>();

  /** Room for the features from the start saves copying a large array as it grows. */
  constructor(expectedRows: number) {
    this.features = new Array<KOFFeature>(expectedRows);
  }

  addPoint(vertex: Vertex, z: number): void {
    const {name, line, north, east, height, x, y, isInGrid} = vertex;
    const fcode = this.shareCode(vertex.fcode);
    this.bounds.add(x, y);
    this.addFeature(
      {type: 'Point', coordinates: Number.isNaN(z) ? [x, y] : [x, y, z]},
      isInGrid && !Number.isNaN(height)
        ? {name, fcode, lineNumber: line, northing: north, easting: east, height}
        : createSparseProperties(name, fcode, line, vertex),
      vertex.attributes
    );
  }

  addPath({type, name, fcode, line, dimensions, coordinates, attributes}: Path): void {
    const positions: number[][] = [];
    for (let index = 0; index < coordinates.length; index += dimensions) {
      const x = coordinates[index];
      const y = coordinates[index + 1];
      this.bounds.add(x, y);
      positions.push(dimensions === 2 ? [x, y] : [x, y, coordinates[index + 2]]);
    }
    this.addFeature(
      type === 'Polygon' ? {type, coordinates: [positions]} : {type, coordinates: positions},
      createSparseProperties(name, fcode, line, null),
      attributes
    );
  }

  takeBatch(): KOFFeature[] {
    const {features} = this;
    features.length = this.length;
    this.features = [];
    this.length = 0;
    return features;
  }

  getSchema(): KOFSchema {
    const used = ATTRIBUTE_FIELDS.filter(({name}) => this.attributeNames.has(name));
    return {fields: [...BASE_FIELDS, ...used].map(field => ({...field})), metadata: {}};
  }

  /** Has the features that no batch has taken, and the schema and box of them all. */
  takeTable(metadata: KOFMetadata): KOFTable {
    return {
      shape: 'geojson-table',
      type: 'FeatureCollection',
      features: this.takeBatch(),
      schema: this.getSchema(),
      ...this.bounds.toProperty(),
      metadata
    };
  }

  /** A million points have few codes between them, and need not each keep a string. */
  private shareCode(code: string): string {
    const shared = this.codes.get(code);
    if (shared === undefined && this.codes.size < MAX_SHARED_CODES) this.codes.set(code, code);
    return shared ?? code;
  }

  private addFeature(
    geometry: KOFGeometry,
    properties: KOFProperties,
    attributes: KOFAttributes | null
  ): void {
    if (attributes) {
      Object.assign(properties, attributes);
      for (const name in attributes) this.attributeNames.add(name);
    }
    this.features[this.length++] = {type: 'Feature', geometry, properties};
  }
}

/**
 * For properties that hold a `null`. Building them in steps gives them a hidden class of their
 * own, so that V8 can go on storing the numbers of complete points as doubles.
 */
function createSparseProperties(
  name: string,
  fcode: string,
  lineNumber: number,
  point: Vertex | null
): KOFProperties {
  const properties = {name, fcode, lineNumber} as KOFProperties;
  properties.northing = point?.isInGrid ? point.north : null;
  properties.easting = point?.isInGrid ? point.east : null;
  properties.height = point && !Number.isNaN(point.height) ? point.height : null;
  return properties;
}
