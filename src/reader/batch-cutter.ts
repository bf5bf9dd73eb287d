import {createOptionError} from '../problems/kof-error.js';
import type {Path, FeatureReceiver} from './geometry/feature-receiver.js';
import type {Vertex} from './placing/vertex.js';
import type {BatchBuilder} from './table/batch-builder.js';

/** General options of loaders.gl, which each loader has to apply itself. */
export interface BatchOptions {
  /** Features per batch. `'auto'` gives a batch for each chunk of input, or each megabyte. */
  batchSize?: number | 'auto';
  /** The most features to read. 0 is no limit. */
  limit?: number;
  /** Adds a last batch, of type `final-result`, which holds the file's metadata. */
  metadata?: boolean;
}

/** Ends a batch at `batchSize` features, and lets none through after `limit`. */
export class BatchCutter<Content> implements FeatureReceiver {
  readonly ready: {content: Content; length: number}[] = [];
  private readonly batchSize: number;
  private featuresLeft: number;
  private length = 0;

  constructor(
    private readonly builder: BatchBuilder<Content>,
    options: BatchOptions
  ) {
    const batchSize = options.batchSize ?? 'auto';
    const limit = options.limit ?? 0;
    if (batchSize !== 'auto' && !(isCount(batchSize) && batchSize > 0)) {
      throw createOptionError('batchSize', batchSize, "a whole number above 0, or 'auto'");
    }
    if (!isCount(limit)) throw createOptionError('limit', limit, 'a whole number');
    this.batchSize = batchSize === 'auto' ? 0 : batchSize;
    this.featuresLeft = limit || Infinity;
  }

  get isAutomatic(): boolean {
    return this.batchSize === 0;
  }

  get isAtLimit(): boolean {
    return this.featuresLeft === 0;
  }

  addPoint(vertex: Vertex, z: number): void {
    if (this.isAtLimit) return;
    this.builder.addPoint(vertex, z);
    this.count();
  }

  addPath(path: Path): void {
    if (this.isAtLimit) return;
    this.builder.addPath(path);
    this.count();
  }

  cut(evenIfEmpty: boolean = false): void {
    if (this.length === 0 && !evenIfEmpty) return;
    this.ready.push({content: this.builder.takeBatch(), length: this.length});
    this.length = 0;
  }

  private count(): void {
    this.featuresLeft--;
    this.length++;
    if (this.length === this.batchSize) this.cut();
  }
}

function isCount(value: number): boolean {
  return value === Infinity || (Number.isInteger(value) && value >= 0);
}
