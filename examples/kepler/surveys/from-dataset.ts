import type {KeplerTable} from '@kepler.gl/table';
import type {Feature, LineString, Polygon} from 'geojson';
import type {KOFFeature, KOFMeasuredPoint, KOFProperties, KOFTable} from 'loaders.gl-kof';

type Shape = Feature<
  LineString | Polygon,
  {heights?: number[]; measuredPoints?: KOFMeasuredPoint[]}
>;

/** What a saved map may lack. */
const BLANK_METADATA = {heightDatum: null, parts: [], stations: [], comments: [], jobData: []};

/** The table of a survey that came with a saved map, and so has no file. */
export function restoreTable({fields, dataContainer, allIndexes, metadata}: KeplerTable): KOFTable {
  const features = allIndexes.map((row): KOFFeature => {
    const cells = fields.map(({name}, column) => [name, dataContainer.valueAt(row, column)]);
    const {
      lat,
      lng,
      _geojson: shape,
      ...values
    } = Object.fromEntries(cells.filter(([, value]) => value !== null));
    const properties: KOFProperties = {
      name: '',
      fcode: '',
      northing: null,
      easting: null,
      height: null,
      ...values
    };
    if (shape)
      return {
        type: 'Feature',
        geometry: raise(shape),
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
    schema: {fields: [], metadata: {}},
    metadata: {...BLANK_METADATA, ...metadata.kof, targetCrs: 'EPSG:4326'}
  };
}

function addHeight([x, y]: number[], height?: number | null): number[] {
  return typeof height === 'number' ? [x, y, height] : [x, y];
}

function raise({geometry, properties: {heights}}: Shape): KOFFeature['geometry'] {
  const addHeights = (line: number[][]): number[][] =>
    line.map((position, index) => addHeight(position, heights?.[index]));
  return geometry.type === 'Polygon'
    ? {type: 'Polygon', coordinates: geometry.coordinates.map(addHeights)}
    : {type: 'LineString', coordinates: addHeights(geometry.coordinates)};
}
