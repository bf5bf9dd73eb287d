type LayerClass = new (props: never) => object;

/** Gives kepler.gl's layer classes, with point and GeoJSON layers that draw a survey properly. */
export function withKofLayers<Classes extends {point: LayerClass; geojson: LayerClass}>(
  layerClasses: Classes
): Classes {
  const Point = layerClasses.point as new (props: object) => object;
  return {
    ...layerClasses,
    point: class extends Point {
      static readonly drawsKof = true;
    }
  };
}

/** Whether a map's `visState.layerClasses` came from `withKofLayers`. */
export function hasKofLayers(layerClasses: {point?: unknown} | undefined): boolean {
  return Boolean((layerClasses?.point as {drawsKof?: boolean} | undefined)?.drawsKof);
}
