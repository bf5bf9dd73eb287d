import {load} from '@loaders.gl/core';
import {KOFLoader} from 'loaders.gl-kof';
import GeoJSON from 'ol/format/GeoJSON.js';
import VectorLayer from 'ol/layer/Vector.js';
import Map from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import url from '../kepler/sample.kof';

const view = new View({projection: 'EPSG:3857'});
const targetCrs = view.getProjection().getCode();
const table = await load(url, KOFLoader, {kof: {targetCrs}});

// The coordinates are already the view's, so OpenLayers transforms nothing.
const features = new GeoJSON({dataProjection: targetCrs}).readFeatures(table);
const style = {
  'stroke-color': '#e8590c',
  'stroke-width': 2,
  'circle-radius': 4,
  'circle-fill-color': '#e8590c'
};
const layer = new VectorLayer({source: new VectorSource({features}), style});

new Map({target: 'map', view, layers: [layer], controls: []});
view.fit(table.bbox, {padding: [40, 40, 40, 40]});
