import type {FeatureReceiver} from '../geometry/feature-receiver.js';

/** Collects features into one batch at a time. */
export interface BatchBuilder<Content> extends FeatureReceiver {
  /** Returns what was added since the last call. */
  takeBatch(): Content;
}
