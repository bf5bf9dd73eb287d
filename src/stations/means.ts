import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import {Vertex} from '../geometry/shapes.js';
import {average} from './numbers.js';
import {getDistance} from './polar.js';
import type {KOFAttributes} from '../records/attributes.js';
import {MEAN_CALC_CODE} from '../records/layouts.js';
import {reportClashes} from './lost-attributes.js';
import {MAX_WAITING_ACTIONS, type Measurement, type MeasurementReceiver} from './measurement.js';
import {reportMisfit} from './misfits.js';
import {SitePlane, toKnownPoint} from './site-plane.js';

/** Holds each measurement back for a row, since code 38 on the next makes one point of the two. */
export class MeanTaker implements MeasurementReceiver {
  onRepeat: ((earlier: Vertex, later: Vertex) => void) | null = null;
  private held: Measurement | null = null;
  /** The positions in the mean that is held, and how many of them had a height. */
  private counts: {positions: number; heights: number} | null = null;
  private waiting: {action: () => void; isAboveNext: boolean}[] | null = null;

  constructor(
    private readonly next: MeasurementReceiver,
    private readonly systems: Systems,
    private readonly log: WarningLog
  ) {}

  add(measurement: Measurement): void {
    const {held} = this;
    if (measurement.attributes?.calcCode === MEAN_CALC_CODE && held?.name === measurement.name) {
      this.moveAboveHeld();
      if (!(measurement instanceof Vertex)) return;
      this.held = held instanceof Vertex ? this.merge(held, measurement) : measurement;
      return;
    }
    this.release();
    this.held = measurement;
  }

  enqueue(action: () => void): void {
    this.wait(action, false);
  }

  /** For what belongs to the next row, and so to the mean if that row joins it. */
  enqueueAboveNext(action: () => void): void {
    this.wait(action, true);
  }

  /** Called at any other row, which no mean reaches across. */
  release(): void {
    const {held, waiting} = this;
    if (!held) return;
    this.held = this.counts = this.waiting = null;
    this.next.add(held);
    waiting?.forEach(({action}) => this.next.enqueue(action));
  }

  private wait(action: () => void, isAboveNext: boolean): void {
    if (!this.held) return this.next.enqueue(action);
    if ((this.waiting ??= []).push({action, isAboveNext}) >= MAX_WAITING_ACTIONS) this.release();
  }

  private moveAboveHeld(): void {
    const {waiting} = this;
    if (!waiting) return;
    this.waiting = waiting.filter(({isAboveNext}) => !isAboveNext);
    for (const {action, isAboveNext} of waiting) if (isAboveNext) this.next.enqueue(action);
  }

  private merge(earlier: Vertex, later: Vertex): Vertex {
    const [first, second] = [earlier, later].map(toKnownPoint);
    const {isEllipsoidal} = Number.isNaN(first.height) ? second : first;
    const plane = new SitePlane(first, first.system, this.systems);
    const [a, b] = [first, second].map(point => plane.toPlace(point, isEllipsoidal));
    const miss = {along: getDistance(a, b), across: 0, height: b.height - a.height};
    reportMisfit(
      this.log,
      later.line,
      miss,
      size =>
        `Repeats of ${quote(later.name)} differ by ${size}, and their mean is drawn. Check both rows.`
    );
    reportClashes(this.log, earlier, later);
    this.onRepeat?.(earlier, later);

    const counts = (this.counts ??= {positions: 1, heights: Number(!Number.isNaN(a.height))});
    counts.positions++;
    if (!Number.isNaN(b.height)) counts.heights++;
    const mean = {
      x: a.x + (b.x - a.x) / counts.positions,
      y: a.y + (b.y - a.y) / counts.positions,
      height: Number.isNaN(miss.height)
        ? average([a.height, b.height])
        : a.height + miss.height / counts.heights
    };
    const attributes: KOFAttributes = {...later.attributes, ...earlier.attributes, method: 'mean'};
    // The code is spent: written out again, it would merge the point with a namesake.
    if (attributes.calcCode === MEAN_CALC_CODE) delete attributes.calcCode;
    if (!isEllipsoidal) delete attributes.heightType;
    const {name, line} = earlier;
    const fcode = earlier.fcode || later.fcode;
    return plane.toVertex({name, fcode, line, attributes}, mean) ?? earlier;
  }
}
