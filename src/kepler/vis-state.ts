import {KOFLoader} from '../kof-loader.js';
import type {KOFOptions} from '../reader/options.js';
import {withKofLayers, type LayerClass} from './layers/with-kof-layers.js';

/**
 * Makes the `visState` for `keplerGlReducer.initialState`: our loader, its options, and layers that
 * draw a survey properly. `layerClasses` is `LayerClasses` from `@kepler.gl/layers`. Unless
 * `kofOptions` has `vertices: false`, each vertex of a line gets a dot and a label.
 */
export function createKofVisState<Classes extends {point: LayerClass; geojson: LayerClass}>(
  layerClasses: Classes,
  kofOptions?: KOFOptions
): {loaders: (typeof KOFLoader)[]; loadOptions: {kof: KOFOptions}; layerClasses: Classes} {
  return {
    loaders: [KOFLoader],
    loadOptions: {kof: {...kofOptions, vertices: kofOptions?.vertices ?? true}},
    layerClasses: withKofLayers(layerClasses)
  };
}
