import {Deck} from '@deck.gl/core';
import {GeoJsonLayer} from '@deck.gl/layers';
import {KOFLoader} from 'loaders.gl-kof';
import url from '../kepler/sample.kof';

const survey = new GeoJsonLayer({
  data: url,
  loaders: [KOFLoader],
  // deck.gl draws heights, and this site at 800 m would be above the camera. This lays it flat.
  modelMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
  getLineColor: [232, 89, 12],
  getFillColor: [232, 89, 12, 30],
  lineWidthUnits: 'pixels',
  getLineWidth: 2,
  pointRadiusUnits: 'pixels',
  getPointRadius: 4,
  pickable: true
});

new Deck({
  parent: document.getElementById('map'),
  initialViewState: {longitude: 8.21514, latitude: 60.53725, zoom: 18.5},
  controller: true,
  layers: [survey],
  getTooltip: ({object}) => object && {text: object.properties.name}
});
