import type {KeplerTable} from '@kepler.gl/table';
import type {Feature, LineString, Polygon} from 'geojson';
import type {KOFFeature, KOFMeasuredPoint, KOFProperties, KOFTable} from 'loaders.gl-kof';
import {listExtraFields, type ExtraField} from './extra-fields.js';

type SchemaField = KOFTable['schema']['fields'][number];

type Shape = Feature<
  LineString | Polygon,
  {heights?: number[]; measuredPoints?: KOFMeasuredPoint[]}
>;

/** Defaults for the metadata that a saved map may lack. */
const BLANK_METADATA = {heightDatum: null, parts: [], stations: [], comments: [], jobData: []};

/** Rebuilds the table of a survey that came with a saved map, and so has no file. */
export function restoreTable(dataset: KeplerTable): KOFTable {
  const {fields, dataContainer, allIndexes, metadata} = dataset;
  const extraFields = listExtraFields(dataset);
  const extraByColumn = new Map(extraFields.map(field => [field.column, field]));
  const features = allIndexes.map((row): KOFFeature => {
    const cells = fields.map(({name}, column) => [name, dataContainer.valueAt(row, column)]);
    const {
      lat,
      lng,
      _geojson: shape,
      ...values
    } = Object.fromEntries(cells.filter(([, value]) => value !== null));
    const named = Object.entries(values).map(([column, cell]) => {
      const field = extraByColumn.get(column);
      return field ? [field.name, restoreValue(field, cell)] : [column, cell];
    });
    const properties: KOFProperties = {
      name: '',
      fcode: '',
      northing: null,
      easting: null,
      height: null,
      ...Object.fromEntries(named)
    };
    if (shape)
      return {
        type: 'Feature',
        geometry: restoreGeometry(shape),
        properties,
        measuredPoints: shape.properties.measuredPoints
      };
    const coordinates = addHeight([lng, lat], properties.height);
    return {type: 'Feature', geometry: {type: 'Point', coordinates}, properties};
  });
  return {
    shape: 'geojson-table',
    type: 'FeatureCollection',
    features,
    schema: {fields: extraFields.map(toSchemaField), metadata: {}},
    metadata: {...BLANK_METADATA, ...metadata.kof, targetCrs: 'EPSG:4326'}
  };
}

/** The writers take the order of the extra columns from the schema. */
function toSchemaField({name, type}: ExtraField): SchemaField {
  return {name, type: type === 'json' ? 'utf8' : type, nullable: true} as SchemaField;
}

/** A column of mixed types holds each value as JSON, except for plain text. */
function restoreValue({type}: ExtraField, cell: unknown): unknown {
  if (type !== 'json') return cell;
  try {
    return JSON.parse(String(cell));
  } catch {
    return cell;
  }
}

function addHeight([x, y]: number[], height?: number | null): number[] {
  return typeof height === 'number' ? [x, y, height] : [x, y];
}

/** The dataset has a shape in 2D, with its heights as a property. */
function restoreGeometry({geometry, properties: {heights}}: Shape): KOFFeature['geometry'] {
  const addHeights = (line: number[][]): number[][] =>
    line.map((position, index) => addHeight(position, heights?.[index]));
  return geometry.type === 'Polygon'
    ? {type: 'Polygon', coordinates: geometry.coordinates.map(addHeights)}
    : {type: 'LineString', coordinates: addHeights(geometry.coordinates)};
}
