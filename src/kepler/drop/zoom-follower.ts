import {listSizedLayers} from '../layers/layers.js';
import {getSizeChange} from '../layers/view.js';
import {hasKofLayers} from '../layers/with-kof-layers.js';
import {actions} from './actions.js';
import type {MapHandle, MapSurvey} from './maps.js';

/**
 * Keeps dots and lines the same size on screen, in an app that does not use `withKofLayers`.
 * kepler.gl's own layers size them in metres, so dots that suit a view of 5 km would cover a view
 * of 50 m. Sizes that the user has set are kept in proportion.
 */
export class ZoomFollower {
  /** The zoom that each dataset's layers are sized for: `dataset.dataContainer` → map id → zoom. */
  private readonly sizedZooms = new WeakMap<object, Map<string | undefined, number>>();

  /**
   * Starts to follow a dataset that has just arrived, with layers that are sized for `sizedZoom`.
   * The user may have zoomed while it was on its way.
   */
  start(map: MapHandle, dataset: MapSurvey, sizedZoom: number): void {
    this.exchangeZoom(map, dataset, sizedZoom);
    this.follow(map);
  }

  follow(map: MapHandle): void {
    const {state} = map;
    if (!state || hasKofLayers(state.visState.layerClasses)) return;
    const {zoom} = state.mapState;
    for (const dataset of map.listSurveys()) {
      const change = getSizeChange(this.exchangeZoom(map, dataset, zoom) ?? zoom, zoom);
      if (change !== 1) resize(map, dataset.id, change);
    }
  }

  /** Notes the zoom that the layers are sized for, and gives the one before. */
  private exchangeZoom(
    {id}: MapHandle,
    {dataContainer}: MapSurvey,
    zoom: number
  ): number | undefined {
    const zooms = this.sizedZooms.get(dataContainer) ?? new Map<string | undefined, number>();
    const before = zooms.get(id);
    this.sizedZooms.set(dataContainer, zooms.set(id, zoom));
    return before;
  }
}

function resize(map: MapHandle, datasetId: string, change: number): void {
  // A layer is found by the end of its id, such as "-points". The id starts with the dataset's id,
  // but that part is out of date if an app has replaced the dataset under another id.
  for (const {id: suffix, size} of listSizedLayers('')) {
    const layer = map.listLayers(datasetId).find(({id}) => id.endsWith(suffix));
    const value = layer?.config.visConfig[size];
    if (layer && typeof value === 'number')
      map.send(actions.layerVisConfigChange(layer, {[size]: value * change}));
  }
}
