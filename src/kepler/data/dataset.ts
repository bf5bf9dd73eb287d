import {createOptionError} from '../../problems/kof-error.js';
import type {KOFInput} from '../../reader/input.js';
import type {KOFOptions} from '../../reader/options.js';
import {parseKOF} from '../../reader/parse-kof.js';
import {isOwnProperty, listExtraFields} from '../../reader/table/extra-fields.js';
import type {KOFMetadata} from '../../reader/table/metadata.js';
import type {KOFFeature, KOFField, KOFTable} from '../../reader/table/table.js';
import {listShapePositions} from '../layers/columns.js';
import type {Shape} from '../layers/kepler-types.js';
import {listExtraColumns, readExtraCell, showHeadings, type ExtraColumn} from './extra-columns.js';
import {Mark} from './mark.js';

export interface KeplerField {
  name: string;
  /** The heading of an extra field whose column has another name. */
  displayName?: string;
  type: string;
  format: string;
  /** If one field lacks this, kepler.gl guesses the type of them all, and `0042` becomes 42. */
  analyzerType: string;
}

export interface KeplerData {
  fields: KeplerField[];
  rows: unknown[][];
}

/**
 * What a dataset remembers of its file, and saves with the map. A map that was saved by an older
 * release may lack the optional keys.
 */
export type KOFDatasetMetadata = Pick<
  KOFMetadata,
  'fileName' | 'crs' | 'header' | 'missingHeight' | 'counts' | 'warnings'
> &
  Partial<Pick<KOFMetadata, 'heightDatum' | 'parts' | 'stations' | 'unreadColumns'>> & {
    /** The table's extra fields. Absent if it has none. */
    extraFields?: ExtraColumn[];
  };

interface DatasetColumn {
  field: KeplerField;
  read: (feature: KOFFeature) => unknown;
}

const FIELD_TYPES = {
  utf8: {type: 'string', format: '', analyzerType: 'STRING'},
  float64: {type: 'real', format: '', analyzerType: 'FLOAT'},
  int32: {type: 'integer', format: '', analyzerType: 'INT'},
  bool: {type: 'boolean', format: '', analyzerType: 'BOOLEAN'},
  h3: {type: 'h3', format: '', analyzerType: 'H3'}
};

const H3_INDEX = /^8(?=.*[a-f])[\da-f]{14}$/i;

const SHAPE_COLUMN: DatasetColumn = {
  field: {name: '_geojson', type: 'geojson', format: '', analyzerType: 'GEOMETRY'},
  read: flattenShape
};

const POINT_COLUMNS: DatasetColumn[] = [
  {name: 'lat', axis: 1},
  {name: 'lng', axis: 0}
].map(({name, axis}) => ({
  field: {name, ...FIELD_TYPES.float64},
  read: ({geometry}) => (geometry.type === 'Point' ? geometry.coordinates[axis] : null)
}));

/**
 * Ties a file's metadata to the `fields` array of its dataset. That array stays the same when an
 * app copies the data, or keeps only some of its rows.
 */
const FILE_METADATA = new Mark<KOFDatasetMetadata>('KOF metadata');

export function isTable(input: unknown): input is KOFTable {
  const {shape, metadata} = (input ?? {}) as Partial<KOFTable>;
  return shape === 'geojson-table' && metadata?.counts?.unsupportedBlocks !== undefined;
}

/**
 * Turns a table, or the text or bytes of a KOF file, into a kepler.gl dataset: points as `lat` and
 * `lng`, lines and polygons in `_geojson`, and the properties as typed columns.
 */
export function processKofData(input: KOFTable | KOFInput, options?: KOFOptions): KeplerData {
  const {features, schema, metadata} = isTable(input) ? input : parseKOF(input, options);
  if (metadata.targetCrs !== 'EPSG:4326' && metadata.targetCrs !== 'EPSG:4258') {
    throw createOptionError(
      'kof.targetCrs',
      metadata.targetCrs,
      'none, since kepler.gl needs WGS84'
    );
  }
  const isPoint = ({geometry}: KOFFeature): boolean => geometry.type === 'Point';
  const ownFields = schema.fields.filter(({name}) => isOwnProperty(name));
  const extraFields = listExtraColumns(listExtraFields(schema.fields), features);
  const columns = [
    ...ownFields.map(field => createPropertyColumn(field, features)),
    ...extraFields.map(field => createExtraColumn(field, features)),
    ...(features.some(isPoint) ? POINT_COLUMNS : []),
    ...(features.every(isPoint) ? [] : [SHAPE_COLUMN])
  ];
  const rows = features.map(feature => columns.map(({read}) => read(feature)));
  const fields = columns.map(({field}) => ({...field}));
  showHeadings(fields, extraFields);
  FILE_METADATA.set(fields, {...summarise(metadata), ...(extraFields.length > 0 && {extraFields})});
  return {fields, rows};
}

function summarise(metadata: KOFMetadata): KOFDatasetMetadata {
  const {fileName, crs, heightDatum, parts, header, missingHeight, stations, counts, warnings} =
    metadata;
  const {unreadColumns} = metadata;
  const file = {fileName, crs, heightDatum, parts, header, missingHeight};
  return {...file, stations, counts, warnings, ...(unreadColumns && {unreadColumns})};
}

/** What is known of the file behind a dataset's `data`, if `processKofData` made it. */
export function findMetadata(data: unknown): KOFDatasetMetadata | undefined {
  return FILE_METADATA.get((data as KeplerData | undefined)?.fields);
}

function createPropertyColumn({name, type}: KOFField, features: KOFFeature[]): DatasetColumn {
  if (name !== 'time' || !features.some(({properties}) => properties.time)) {
    return {field: {name, ...FIELD_TYPES[type]}, read: ({properties}) => properties[name] ?? null};
  }
  // If one time has fractions of a second, write them all with fractions. With mixed formats,
  // kepler.gl would ignore our column types and guess them all.
  const hasFractions = features.some(({properties}) => properties.time?.includes('.'));
  const format = hasFractions ? 'YYYY-M-DTHH:mm:ss.SSSS' : 'YYYY-M-DTH:m:s';
  return {
    field: {name, type: 'timestamp', format, analyzerType: 'DATETIME'},
    read: ({properties: {time}}) =>
      time && hasFractions ? new Date(time).toISOString() : (time ?? null)
  };
}

function createExtraColumn(extra: ExtraColumn, features: KOFFeature[]): DatasetColumn {
  const read = (feature: KOFFeature): unknown => readExtraCell(feature, extra);
  const type = extra.type === 'json' ? 'utf8' : extra.type;
  // If a text column has H3 indexes, kepler.gl ignores our column types and guesses them all.
  const isH3 = type === 'utf8' && features.some(feature => H3_INDEX.test(String(read(feature))));
  return {field: {name: extra.column, ...FIELD_TYPES[isH3 ? 'h3' : type]}, read};
}

/**
 * Gives a line or polygon in 2D, with its heights as a property. kepler.gl would draw a third
 * coordinate as height above a flat map, which lifts the site out of view.
 */
function flattenShape({geometry, measuredPoints}: KOFFeature): (Shape & {type: 'Feature'}) | null {
  if (geometry.type === 'Point') return null;
  const positions = listShapePositions({geometry});
  const flat = positions.map(([x, y]) => [x, y]);
  return {
    type: 'Feature',
    geometry:
      geometry.type === 'Polygon'
        ? {type: 'Polygon', coordinates: [flat]}
        : {type: 'LineString', coordinates: flat},
    properties: {
      ...(positions[0].length > 2 && {heights: positions.map(position => position[2])}),
      ...(measuredPoints && {measuredPoints})
    }
  };
}
