import {MAX_ZOOM} from '../layers/view.js';

/** The part of a `MapHandle` that this file needs. */
interface ZoomedMap {
  id: string | undefined;
  state: {mapState: {maxZoom?: number}} | undefined;
}

/** deck.gl's default `maxZoom`. It gets into a mounted map's state even if the app never set it. */
const DEFAULT_MAX_ZOOM = 20;

/**
 * Tracks whether a map's `maxZoom` of 20 was set by the app, or is only deck.gl's default. We raise
 * the default, but respect the app's limit.
 */
export class ZoomLimits {
  private readonly mapsWithDefaultLimit = new Set<string | undefined>();

  /**
   * Records whether a `maxZoom` of 20 in an `updateMap` comes from the app or from deck.gl. It
   * compares with the map's present limit, so it must run before the action reaches the map.
   */
  note({id, state}: ZoomedMap, viewport: {maxZoom?: number} = {}): void {
    if (viewport.maxZoom !== DEFAULT_MAX_ZOOM) return;
    // kepler.gl adds `transitionDuration` to each view that it passes on from deck.gl. So a view
    // without that key comes from the app.
    if (!('transitionDuration' in viewport)) this.mapsWithDefaultLimit.delete(id);
    else if (state?.mapState.maxZoom !== DEFAULT_MAX_ZOOM) this.mapsWithDefaultLimit.add(id);
  }

  /** The app's own limit, or else ours. */
  choose({id, state}: ZoomedMap): number {
    const {maxZoom = MAX_ZOOM} = state?.mapState ?? {};
    return maxZoom === DEFAULT_MAX_ZOOM && this.mapsWithDefaultLimit.has(id) ? MAX_ZOOM : maxZoom;
  }
}
