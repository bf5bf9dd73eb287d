import type {ShapeReceiver} from '../geometry/shapes.js';

/** Collects shapes into one batch at a time. */
export interface BatchBuilder<Content> extends ShapeReceiver {
  /** Returns what was added since the last call. */
  takeBatch(): Content;
}
