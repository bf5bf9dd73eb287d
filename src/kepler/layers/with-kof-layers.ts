import type {Dot, Shape, BaseLayerClass} from './kepler-types.js';
import {extendLineLayer} from './line-layer.js';
import {extendPointLayer} from './point-layer.js';

export type LayerClass = new (props: never) => object;

/**
 * Takes `LayerClasses` from `@kepler.gl/layers`, and returns a copy for `visState.layerClasses`.
 * The copy's point and GeoJSON layers draw a survey properly, and other datasets as usual.
 */
export function withKofLayers<Classes extends {point: LayerClass; geojson: LayerClass}>(
  layerClasses: Classes
): Classes {
  if (typeof layerClasses?.point !== 'function' || typeof layerClasses.geojson !== 'function') {
    throw new TypeError('The KOF setup needs LayerClasses. Import it from @kepler.gl/layers.');
  }
  if (hasKofLayers(layerClasses)) return layerClasses;
  // The layers keep the type ids `point` and `geojson`. With other ids, a kepler.gl without our
  // classes would drop them from a saved map.
  return {
    ...layerClasses,
    point: extendPointLayer(layerClasses.point as BaseLayerClass<Dot>),
    geojson: extendLineLayer(layerClasses.geojson as BaseLayerClass<Shape>)
  };
}

/** Whether a map's `visState.layerClasses` came from `withKofLayers`. */
export function hasKofLayers(layerClasses: {point?: unknown} | undefined): boolean {
  return Boolean((layerClasses?.point as {drawsKof?: boolean} | undefined)?.drawsKof);
}
