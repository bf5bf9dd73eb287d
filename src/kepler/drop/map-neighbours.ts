import {
  findMiddle,
  getFirstPosition,
  type NamedPoint,
  type Neighbour
} from '../surveys/neighbours.js';
import {findDatasetColumns} from '../layers/columns.js';
import type {Shape} from '../layers/kepler-types.js';
import type {MapHandle, MapSurvey} from './maps.js';

/** The surveys of a map, read from their datasets, so that no table has to be kept. */
export function listMapNeighbours(map: MapHandle): Neighbour[] {
  return map.listSurveys().map(toMapNeighbour);
}

function toMapNeighbour(dataset: MapSurvey): Neighbour {
  const {rowCount, get} = findDatasetColumns(dataset);
  const [getLng, getLat, getName] = ['lng', 'lat', 'name'].map(get);
  const [getNorthing, getEasting, getHeight] = ['northing', 'easting', 'height'].map(get);
  const [getHeightType, getMethod] = ['heightType', 'method'].map(get);
  const getShape = get('_geojson') as (row: number) => Shape | null;
  const getPosition = (row: number): number[] => {
    const shape = getShape(row);
    return shape ? getFirstPosition(shape.geometry) : ([getLng(row), getLat(row)] as number[]);
  };
  const readPoints = (_: unknown, row: number): NamedPoint[] =>
    getShape(row)?.properties?.measuredPoints ?? [
      {
        name: String(getName(row) ?? ''),
        northing: getNorthing(row),
        easting: getEasting(row),
        height: getHeight(row),
        heightType: getHeightType(row),
        method: getMethod(row)
      } as NamedPoint
    ];
  const {kof} = dataset.metadata;
  return {
    id: dataset.id,
    label: dataset.label,
    metadata: kof,
    centre: kof.crs && findMiddle(rowCount, getPosition),
    listPoints: () => Array.from({length: rowCount}, readPoints).flat()
  };
}
