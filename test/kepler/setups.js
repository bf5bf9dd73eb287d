import {LayerClasses} from '@kepler.gl/layers';
import {withKofLayers} from 'loaders.gl-kof/kepler';

/** The `visState` of each way to set up an app, for `describe.each`. */
export const SETUPS = [
  ['stock layers', {}],
  [
    'withKofLayers',
    {layerClasses: withKofLayers(LayerClasses), loadOptions: {kof: {vertices: true}}}
  ]
];
