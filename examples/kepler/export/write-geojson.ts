import {placeFeature, type ExportJob} from './export-job.js';

export function writeGeoJson(job: ExportJob): BlobPart {
  const {id, name} = job.grid;
  const features = job.features.map(feature => {
    const positions = placeFeature(job, feature);
    const {type} = feature.geometry;
    const coordinates = {Point: positions[0], LineString: positions, Polygon: [positions]}[type];
    return {...feature, geometry: {type, coordinates}};
  });
  if (id === 'EPSG:4326') return JSON.stringify({type: 'FeatureCollection', features});

  job.warn(
    id
      ? `Standard GeoJSON is in WGS84 degrees. This file names ${name}, which QGIS and GDAL understand, but web maps do not.`
      : 'GeoJSON cannot say that a grid is local. Other programs will take its numbers for degrees.'
  );
  const crs = id && {type: 'name', properties: {name: `urn:ogc:def:crs:${id.replace(':', '::')}`}};
  return JSON.stringify({type: 'FeatureCollection', crs, features});
}
