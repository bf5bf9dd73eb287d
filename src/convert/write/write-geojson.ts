import {WGS84} from '../../crs/systems/transform.js';
import type {KOFProperties} from '../../reader/table/table.js';
import {encodeText} from '../../reader/text/encode-text.js';
import type {SharedGrid} from '../shared-grid.js';
import {listPositions, type TableFeature} from '../table-features.js';
import type {WriteJob} from './write-job.js';

export function writeGeoJson({features, grid, warn}: WriteJob): Uint8Array<ArrayBuffer> {
  const {system} = grid;
  const isStandard = system?.id === WGS84.id || features.length === 0;
  if (!isStandard) {
    warn(system ? {kind: 'geojson-not-wgs84', system: system.name} : {kind: 'geojson-local'});
  }
  // A local grid gets `crs: null`, which in the GeoJSON of 2008 means that no system can be
  // assumed.
  const name = system?.id.replace(/^EPSG:/, 'urn:ogc:def:crs:EPSG::');
  const collection = {
    type: 'FeatureCollection',
    crs: isStandard ? undefined : system && {type: 'name', properties: {name}},
    features: features.map(feature => moveFeature(feature, grid))
  };
  return encodeText(JSON.stringify(collection), 'utf-8');
}

/** Converts a feature to the shared system, with its `northing` and `easting` properties too. */
function moveFeature(owner: TableFeature, grid: SharedGrid): object {
  const {geometry, properties, measuredPoints} = owner.feature;
  const {type} = geometry;
  const points = new Map<number, KOFProperties>(
    type === 'Point' ? [[0, properties]] : measuredPoints?.map(point => [point.index, point])
  );
  const positions = listPositions(owner.feature).map((position, index) => [
    ...grid.locate(owner, position, points.get(index)),
    ...position.slice(2)
  ]);
  // A ring must end exactly where it starts.
  if (type === 'Polygon') positions[positions.length - 1] = positions[0];
  const move = (point: KOFProperties, index: number): KOFProperties => {
    const [easting = null, northing = null] = positions[index] ?? [];
    return {...point, northing, easting};
  };
  const coordinates = {Point: positions[0], LineString: positions, Polygon: [positions]}[type];
  return {
    ...owner.feature,
    geometry: {type, coordinates},
    properties: type === 'Point' ? move(properties, 0) : properties,
    measuredPoints: measuredPoints?.map(point => move(point, point.index))
  };
}
