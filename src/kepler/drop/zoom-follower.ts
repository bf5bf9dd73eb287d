import {actions} from './actions.js';
import {listSizedLayers} from '../layers/layers.js';
import type {Maps} from './maps.js';
import {getSizeChange} from '../layers/view.js';

/**
 * Keeps dots and lines the same size on screen. kepler.gl sizes them in metres, so that what suits
 * a 5 km road would bury a 50 m stretch of it. Sizes that the user has set are kept in proportion.
 */
export class ZoomFollower {
  /** The zoom that a dataset's layers are sized for, by its rows, for each map. */
  private readonly sizedZooms = new WeakMap<object, Map<string, number>>();
  /** The same by id, for datasets that kepler.gl has not created yet. */
  private readonly expectedZooms = new Map<string, number>();

  constructor(private readonly maps: Maps) {}

  expect(datasetId: string, zoom: number): void {
    this.expectedZooms.set(datasetId, zoom);
  }

  follow(): void {
    for (const [mapId, {mapState, visState}] of Object.entries(this.maps.getInstances())) {
      for (const [datasetId, {dataContainer, metadata}] of Object.entries(visState.datasets)) {
        if (!metadata?.kof) continue;
        const zooms = this.sizedZooms.get(dataContainer) ?? new Map<string, number>();
        const sizedZoom = zooms.get(mapId) ?? this.takeExpected(datasetId) ?? mapState.zoom;
        this.sizedZooms.set(dataContainer, zooms.set(mapId, mapState.zoom));
        this.resize(mapId, datasetId, getSizeChange(sizedZoom, mapState.zoom));
      }
    }
  }

  private takeExpected(datasetId: string): number | undefined {
    const zoom = this.expectedZooms.get(datasetId);
    this.expectedZooms.delete(datasetId);
    return zoom;
  }

  private resize(mapId: string, datasetId: string, change: number): void {
    if (change === 1) return;
    for (const {id, size} of listSizedLayers(datasetId)) {
      const layer = this.maps.find(mapId)?.visState.layers.find(candidate => candidate.id === id);
      const value = layer?.config.visConfig[size];
      if (!layer || typeof value !== 'number') continue;
      this.maps.send(mapId, actions.layerVisConfigChange(layer, {[size]: value * change}));
    }
  }
}
