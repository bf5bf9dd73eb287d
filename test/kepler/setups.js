import {LayerClasses} from '@kepler.gl/layers';
import {createKofVisState} from 'loaders.gl-kof/kepler';

/** The `visState` of each way to set up an app, for `describe.each`. */
export const SETUPS = [
  ['built-in layers', {}],
  ['withKofLayers', createKofVisState(LayerClasses)]
];
