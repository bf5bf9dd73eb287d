import type {Path} from '../geometry/feature-receiver.js';
import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {BatchBuilder} from './batch-builder.js';
import {Bounds} from './bounds.js';
import {getExtraValue, isOwnProperty, widenType, type ExtraField} from './extra-fields.js';
import {HEAP_BYTES, MemoryBudget} from './memory-budget.js';
import type {KOFMetadata} from './metadata.js';
import {
  ATTRIBUTE_FIELDS,
  BASE_FIELDS,
  type KOFFeature,
  type KOFField,
  type KOFMeasuredPoint,
  type KOFProperties,
  type KOFSchema,
  type KOFTable
} from './table.js';

/** Fills a GeoJSON table with the engine's features. */
export class GeoJsonBuilder implements BatchBuilder<KOFFeature[]> {
  private features: KOFFeature[] = [];
  private readonly budget: MemoryBudget;
  private readonly bounds = new Bounds();
  /** The attributes and extra fields that the features have, each with the type of its values. */
  private readonly usedFields = new Map<string, ExtraField['type']>();

  /** `inputBytes` is the file's size. Without it, as in batches, there is no memory limit. */
  constructor(inputBytes?: number) {
    this.budget = new MemoryBudget(inputBytes ?? Infinity);
  }

  addPoint(vertex: Vertex, z: number): void {
    const {x, y} = vertex;
    this.budget.spend(HEAP_BYTES.feature, vertex.line);
    this.bounds.add(x, y);
    this.features.push({
      type: 'Feature',
      geometry: {type: 'Point', coordinates: Number.isNaN(z) ? [x, y] : [x, y, z]},
      properties: this.describe(vertex)
    });
  }

  addPath(path: Path): void {
    const {type, name, fcode, line, dimensions, coordinates, attributes, measured, indices} = path;
    const count = coordinates.length / dimensions;
    this.budget.spend(
      HEAP_BYTES.feature + count * HEAP_BYTES.position + measured.length * HEAP_BYTES.measuredPoint,
      line
    );
    const positions = new Array<number[]>(count);
    for (let index = 0, at = 0; at < coordinates.length; index++, at += dimensions) {
      const x = coordinates[at];
      const y = coordinates[at + 1];
      this.bounds.add(x, y);
      positions[index] = dimensions === 2 ? [x, y] : [x, y, coordinates[at + 2]];
    }
    this.features.push({
      type: 'Feature',
      geometry:
        type === 'Polygon' ? {type, coordinates: [positions]} : {type, coordinates: positions},
      properties: this.addAttributes(
        {name, fcode, lineNumber: line, northing: null, easting: null, height: null},
        attributes
      ),
      measuredPoints: measured.map((vertex, turn) => this.describeMeasured(vertex, indices[turn]))
    });
  }

  takeBatch(): KOFFeature[] {
    const {features} = this;
    this.features = [];
    return features;
  }

  /** `extraNames` names the extra fields, in the order of the file's columns. */
  getSchema(extraNames: string[] = []): KOFSchema {
    const attributes = ATTRIBUTE_FIELDS.filter(({name}) => this.usedFields.has(name));
    const extra = extraNames
      .filter(name => this.usedFields.has(name))
      .map(name => ({name, type: this.usedFields.get(name), nullable: true}) as KOFField);
    return {
      fields: [...BASE_FIELDS, ...attributes, ...extra].map(field => ({...field})),
      metadata: {}
    };
  }

  /** The table has the features that no batch has taken. Its schema and box cover all features. */
  takeTable(metadata: KOFMetadata, extraNames?: string[]): KOFTable {
    return {
      shape: 'geojson-table',
      type: 'FeatureCollection',
      features: this.takeBatch(),
      schema: this.getSchema(extraNames),
      ...this.bounds.toProperty(),
      metadata
    };
  }

  private describe(vertex: Vertex): KOFProperties {
    const {name, fcode, line, north, east, height, isInGrid, attributes} = vertex;
    const properties = {
      name,
      fcode,
      lineNumber: line,
      northing: isInGrid ? north : null,
      easting: isInGrid ? east : null,
      height: Number.isNaN(height) ? null : height
    };
    return attributes ? this.addAttributes(properties, attributes) : properties;
  }

  private describeMeasured(vertex: Vertex, index: number): KOFMeasuredPoint {
    const {name, fcode, line, north, east, height, isInGrid, attributes} = vertex;
    const point = {
      index,
      name,
      fcode,
      lineNumber: line,
      northing: isInGrid ? north : null,
      easting: isInGrid ? east : null,
      height: Number.isNaN(height) ? null : height
    };
    return attributes ? this.addAttributes(point, attributes) : point;
  }

  private addAttributes<Properties extends KOFProperties>(
    properties: Properties,
    attributes: KOFAttributes
  ): Properties {
    // The schema lists only the properties of features, not those of a line's measured points.
    const isFeature = !('index' in properties);
    for (const name in attributes) {
      const value = getExtraValue(attributes, name);
      if (isFeature && value !== null)
        this.usedFields.set(name, widenType(this.usedFields.get(name), value));
      // Extra fields are not counted: keeping them must never cause a file to be refused.
      if (isOwnProperty(name)) this.budget.spend(HEAP_BYTES.attribute, properties.lineNumber);
    }
    return Object.assign(properties, attributes);
  }
}
