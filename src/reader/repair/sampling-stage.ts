import type {Stage} from '../stage.js';
import type {Row} from './row.js';

/**
 * How many positions, set-ups and sights make a sample. The number is fixed, so that the result
 * does not depend on how the input is cut into chunks.
 */
const SAMPLE_SIZE = 32;
/**
 * The most rows of any kind in a sample. It bounds memory, and lets a file that is not KOF be
 * refused early.
 */
const MAX_SAMPLE_ROWS = 200;

/**
 * A stage that learns from a sample. It holds back the first rows of a file, and of each part that
 * starts with an 01 row. Later rows are passed on as they come.
 */
export abstract class SamplingStage implements Stage<Row> {
  isSampling = true;
  private held: Row[] = [];
  private measurementCount = 0;

  /** Passes on the rows of a sample. Returns whether the rows after them must be held too. */
  protected abstract forwardSample(rows: Row[]): boolean;
  protected abstract forward(row: Row): void;

  push(row: Row): void {
    if (row.startsPart) {
      if (this.measurementCount > 0) this.flush();
      this.isSampling = true;
    } else if (this.measurementCount === SAMPLE_SIZE && row.isMeasurement) {
      // A full sample ends only when the next position, set-up or sight comes. Until then, a line
      // may still be the wrapped end of the sample's last row.
      this.flush();
    }
    if (!this.isSampling) return this.forward(row);
    this.held.push(row.keep());
    if (row.isMeasurement) this.measurementCount++;
    // An overlong row ends the sample at once. The input may be minified JSON or binary data, where
    // a second row may never come.
    if (row.isOverlong || this.held.length === MAX_SAMPLE_ROWS) this.flush();
  }

  flush(): void {
    const {held, measurementCount} = this;
    this.held = [];
    this.measurementCount = 0;
    this.isSampling = this.forwardSample(held) || measurementCount === 0;
  }
}
