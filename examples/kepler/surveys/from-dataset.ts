import type {KeplerGlState} from '@kepler.gl/reducers';
import {copyTable, type KeplerTable} from '@kepler.gl/table';
import type {Feature, LineString, Point, Polygon, Position} from 'geojson';

type Shape = Feature<LineString | Polygon, {heights?: number[]}>;

/** The rows that pass the map's filters, as GeoJSON with their heights put back. */
export function listFilteredFeatures(
  dataset: KeplerTable,
  {filters, layers}: KeplerGlState['visState']
): Feature[] {
  // Range and time filters run on the GPU, so the dataset's own index does not have them.
  const {filteredIdxCPU, allIndexes} = copyTable(dataset).filterTableCPU(filters, layers);
  return (filteredIdxCPU ?? allIndexes).map(row => {
    const cells = dataset.fields.map(({name}, column) => [
      name,
      dataset.dataContainer.valueAt(row, column)
    ]);
    const {
      lat,
      lng,
      _geojson: shape,
      ...properties
    } = Object.fromEntries(cells.filter(([, value]) => value !== null));
    const point: Point = {type: 'Point', coordinates: addHeight([lng, lat], properties.height)};
    return {type: 'Feature', geometry: shape ? raise(shape) : point, properties};
  });
}

function addHeight(position: Position, height: number | undefined): Position {
  return height === undefined ? position : [...position, height];
}

function raise({geometry, properties: {heights}}: Shape): LineString | Polygon {
  const addHeights = (line: Position[]): Position[] =>
    line.map((position, index) => addHeight(position, heights?.[index]));
  return geometry.type === 'Polygon'
    ? {type: 'Polygon', coordinates: geometry.coordinates.map(addHeights)}
    : {type: 'LineString', coordinates: addHeights(geometry.coordinates)};
}
