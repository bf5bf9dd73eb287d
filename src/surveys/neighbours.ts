import type {KOFControlPoint} from '../placing/settings.js';
import {KEEP_GRID} from '../table/metadata.js';
import type {KOFFeature, KOFProperties, KOFTable} from '../table/table.js';
import {listVertices, type KOFDatasetMetadata, type Shape} from '../kepler/data/dataset.js';
import {readColumns} from '../kepler/layers/columns.js';
import type {MapHandle, MapSurvey} from '../kepler/drop/maps.js';
import type {Reading} from '../kepler/drop/read-file.js';

export type NamedPoint = KOFControlPoint & Pick<KOFProperties, 'method'>;

/** A survey on the map or in the same drop, which a dropped file can lean on. */
export interface Neighbour {
  datasetId: string;
  label: string;
  metadata: KOFDatasetMetadata;
  /** Longitude and latitude; `null` for a grid that has no place on a map. */
  centre: number[] | null;
  /** Its points and measured vertices. A line's own row has no northing. */
  listPoints(): NamedPoint[];
}

const CENTRE_SAMPLES = 25;

/** Those of the drop come first. The map's may be earlier versions of them, with the same ids. */
export function listNeighbours(map: MapHandle, readings: Reading[]): Neighbour[] {
  return [...readings.flatMap(describeReading), ...map.listSurveys().map(describeDataset)];
}

/** Whether its system was named or chosen, and nothing speaks against where that puts it. */
export function isSurelyPlaced({crs, counts}: KOFDatasetMetadata): boolean {
  if (!crs || crs.source === 'inferred') return false;
  const {'crs-inferred': guesses, 'outside-crs-area': doubts} = counts.warnings;
  return !guesses && !doubts;
}

export function findCentre(features: KOFFeature[]): number[] | null {
  return findMiddle(features.length, row => {
    const {geometry} = features[row];
    return geometry.type === 'Point' ? geometry.coordinates : listVertices(geometry)[0];
  });
}

export function listTablePoints({features}: KOFTable): KOFProperties[] {
  return features.flatMap(({properties, measuredPoints}) => measuredPoints ?? properties);
}

function describeReading({datasetId, label, outcome: {table}}: Reading): Neighbour[] {
  if (!table || table.features.length === 0) return [];
  const {features, metadata} = table;
  return [
    {
      datasetId,
      label,
      metadata,
      centre: metadata.targetCrs === KEEP_GRID ? null : findCentre(features),
      listPoints: () => listTablePoints(table)
    }
  ];
}

function describeDataset(dataset: MapSurvey): Neighbour {
  const {rowCount, get} = readColumns(dataset);
  const [getLng, getLat] = ['lng', 'lat'].map(get);
  const getShape = get('_geojson') as (row: number) => Shape | null;
  const [getName, getNorthing, getEasting, getHeight, getMethod] = [
    'name',
    'northing',
    'easting',
    'height',
    'method'
  ].map(get);
  const getPosition = (row: number): number[] => {
    const shape = getShape(row);
    return shape ? listVertices(shape.geometry)[0] : ([getLng(row), getLat(row)] as number[]);
  };
  const readPoints = (_: unknown, row: number): NamedPoint[] =>
    getShape(row)?.properties.measuredPoints ?? [
      {
        name: String(getName(row) ?? ''),
        northing: getNorthing(row),
        easting: getEasting(row),
        height: getHeight(row),
        method: getMethod(row)
      } as NamedPoint
    ];
  const {kof} = dataset.metadata;
  return {
    datasetId: dataset.id,
    label: dataset.label,
    metadata: kof,
    centre: kof.crs && findMiddle(rowCount, getPosition),
    listPoints: () => Array.from({length: rowCount}, readPoints).flat()
  };
}

/** The median of a sample, which an outlier cannot move. */
function findMiddle(rowCount: number, getPosition: (row: number) => number[]): number[] | null {
  const count = Math.min(rowCount, CENTRE_SAMPLES);
  if (count === 0) return null;
  const sample = Array.from({length: count}, (_, index) =>
    getPosition(Math.floor((index * rowCount) / count))
  );
  return [0, 1].map(
    axis => sample.map(position => position[axis]).sort((a, b) => a - b)[count >> 1]
  );
}
