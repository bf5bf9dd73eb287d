import {findMeasuringGrid} from 'loaders.gl-kof/convert';

/** A grid in metres, with the transform to it from the map. */
export interface Grid {
  /** `null` for a local grid. */
  id: string | null;
  name: string;
  /** Longitude and latitude to east and north. NaN for a place that the grid cannot hold. */
  fromMap(position: number[]): number[];
}

/** The file's own system if it is in true metres, else the UTM zone of its site. */
export function createGrid(crs: string, site: number[]): Grid {
  const {id, name, fromWgs84} = findMeasuringGrid(crs, site);
  return {id, name, fromMap: fromWgs84};
}
