import type {FeatureReceiver} from '../geometry/feature-receiver.js';

/** Collects features into one batch at a time. */
export interface BatchBuilder<Content> extends FeatureReceiver {
  /** Returns what was added since the last call. */
  takeBatch(): Content;
}

const MAX_EXPECTED_ROWS = 10_000_000;

/** How many features to make room for at the start. */
export function estimateRows(inputBytes: number, rowBytes: number): number {
  return Math.min(Math.ceil(inputBytes / rowBytes), MAX_EXPECTED_ROWS);
}
