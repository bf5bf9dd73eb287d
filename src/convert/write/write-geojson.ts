import {WGS84} from '../../crs/systems/transform.js';
import type {KOFProperties} from '../../reader/table/table.js';
import {HEIGHT_SYSTEM} from '../../writer/origins.js';
import type {SharedGrid} from '../shared-grid.js';
import {listPositions, type TableFeature} from '../table-features.js';
import {ByteWriter} from '../../writer/byte-writer.js';
import {nameExtraColumns} from './extra-columns.js';
import {SOURCE_FILE} from './point-values.js';
import type {WriteJob} from './write-job.js';

export function writeGeoJson(job: WriteJob): Uint8Array<ArrayBuffer> {
  const {features, values, grid, warn} = job;
  const {system} = grid;
  const isStandard = system?.id === WGS84.id || grid.origins.length === 0;
  if (!isStandard) {
    warn(system ? {kind: 'geojson-not-wgs84', system: system.name} : {kind: 'geojson-local'});
  }
  // A local grid gets `crs: null`, which in the GeoJSON of 2008 means that no system can be
  // assumed.
  const name = system?.id.replace(/^EPSG:/, 'urn:ogc:def:crs:EPSG::');
  const crs = system && {type: 'name', properties: {name}};
  const hasHeightSystem = grid.origins.some(({heightDatum}) => heightDatum);
  const columns = nameExtraColumns(job, hasHeightSystem ? [HEIGHT_SYSTEM] : []);
  const renamed = new Map([...columns].filter(([given, written]) => given !== written));

  const file = new ByteWriter('utf-8');
  const crsMember = isStandard ? '' : `"crs":${JSON.stringify(crs)},`;
  file.add(`{"type":"FeatureCollection",${crsMember}"features":[`);
  let separator = '';
  for (const owner of features) {
    const feature = moveFeature(owner, grid);
    const {heightDatum} = owner.origin;
    const properties = {
      ...renameKeys(feature.properties, renamed),
      // A property, unlike a member of the collection, shows in a GIS and is kept when it saves.
      ...(heightDatum && {[HEIGHT_SYSTEM]: heightDatum}),
      ...(values.isMerged && {[SOURCE_FILE]: values.getSourceFile(owner)})
    };
    const measuredPoints = feature.measuredPoints?.map(point => renameKeys(point, renamed));
    file.add(separator + JSON.stringify({...feature, properties, measuredPoints}));
    separator = ',';
  }
  file.add(']}');
  return file.finish();
}

function renameKeys(properties: object, renamed: Map<string, string>): object {
  if (renamed.size === 0) return properties;
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [renamed.get(key) ?? key, value])
  );
}

/** Converts a feature to the shared system, with its `northing` and `easting` properties too. */
function moveFeature(
  owner: TableFeature,
  grid: SharedGrid
): {geometry: object; properties: object; measuredPoints?: object[]} {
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
