import {MAX_ZOOM} from '../layers/view.js';

/** What is read of a map here. */
interface ZoomedMap {
  id: string | undefined;
  state: {mapState: {maxZoom?: number}} | undefined;
}

/** deck.gl's default, which a mounted map reports into its state though nobody chose it. */
const STOCK_MAX_ZOOM = 20;

/** Tells a limit on zoom that the app has set from the same number as deck.gl's default. */
export class ZoomLimits {
  private readonly mapsWithStockLimit = new Set<string | undefined>();

  /** Call it before an `updateMap` reaches the map. */
  note({id, state}: ZoomedMap, viewport: {maxZoom?: number} = {}): void {
    if (viewport.maxZoom !== STOCK_MAX_ZOOM) return;
    // kepler.gl adds this key to each view that it passes on from deck.gl.
    if (!('transitionDuration' in viewport)) this.mapsWithStockLimit.delete(id);
    else if (state?.mapState.maxZoom !== STOCK_MAX_ZOOM) this.mapsWithStockLimit.add(id);
  }

  /** The app's own limit, or else ours. */
  choose({id, state}: ZoomedMap): number {
    const {maxZoom = MAX_ZOOM} = state?.mapState ?? {};
    return maxZoom === STOCK_MAX_ZOOM && this.mapsWithStockLimit.has(id) ? MAX_ZOOM : maxZoom;
  }
}
