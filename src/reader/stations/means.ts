import {MAX_WAITING_ITEMS, type Turn} from '../placing/items.js';
import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';
import {MEAN_CALC_CODE} from '../records/layouts.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import type {ComputedItem} from './items.js';
import {findMisfit} from './misfits.js';
import {average, isGiven} from './numbers.js';
import {reportClashes} from './point-attributes.js';
import {getDistance} from './polar.js';
import {SitePlane, toKnownPoint} from './site-plane.js';

/**
 * Makes one point of a row with code 38 and the row of the same name above it:
 *
 *     05 G   7001   6541310.125  312015.750   14.500
 *     05 G   7001   6541310.131  312015.746   14.510 38
 *
 * Holds each point back until the next row shows whether it has code 38. Text rows (block 12) and
 * baselines that come in between wait too.
 */
export class Means implements Stage<ComputedItem> {
  private held: Turn | null = null;
  /** How many positions the held mean has, and how many of them had a height. */
  private counts: {positions: number; heights: number} | null = null;
  /** Whether the held point is made of several rows, even if only one of them had a position. */
  private isJoined = false;
  private waiting: ComputedItem[] | null = null;

  constructor(
    private readonly next: Stage<ComputedItem>,
    private readonly context: StationContext
  ) {}

  push(item: ComputedItem): void {
    if (item.type === 'vertex' && this.context.isComputing) return this.addPoint(item);
    if (item.type === 'missing-vertex') return this.addPoint(item);
    if (this.held && (item.type === 'feature-text' || item.type === 'baseline')) {
      if ((this.waiting ??= []).push(item) >= MAX_WAITING_ITEMS) this.flush();
      return;
    }
    this.flush();
    this.next.push(item);
  }

  flush(): void {
    const {held, waiting} = this;
    if (held === null) return;
    if (held.type === 'vertex' && held.attributes?.calcCode === MEAN_CALC_CODE && !this.isJoined) {
      this.context.log.report(held.line, {kind: 'mean-without-pair', name: held.name});
    }
    this.held = this.counts = this.waiting = null;
    this.isJoined = false;
    this.next.push(held);
    if (waiting !== null) for (const item of waiting) this.next.push(item);
  }

  private addPoint(point: Turn): void {
    const {held} = this;
    if (point.attributes?.calcCode === MEAN_CALC_CODE && held?.name === point.name) {
      return this.join(held, point);
    }
    this.flush();
    this.held = point;
  }

  private join(earlier: Turn, later: Turn): void {
    // A text row (block 12) between the two rows belongs to their mean, so it is passed on first.
    const waiting = this.waiting ?? [];
    this.waiting = waiting.filter(({type}) => type !== 'feature-text');
    for (const item of waiting) if (item.type === 'feature-text') this.next.push(item);
    this.isJoined = true;
    if (later.type === 'missing-vertex') return;
    this.held = earlier.type === 'vertex' ? this.findMean(earlier, later) : later;
  }

  /** `earlier` may itself be the mean of several rows. */
  private findMean(earlier: Vertex, later: Vertex): Vertex {
    const {systems, stationLog, log} = this.context;
    const [first, second] = [earlier, later].map(toKnownPoint);
    const {isEllipsoidal} = isGiven(first.height) ? first : second;
    const plane = new SitePlane(first, first.system, systems);
    const [a, b] = [first, second].map(point => plane.toLocal(point, isEllipsoidal));
    const rise = b.height - a.height;
    const misfit = findMisfit({along: getDistance(a, b), across: 0, height: rise});
    if (misfit) log.report(later.line, {kind: 'mean-misfit', name: later.name, ...misfit});
    reportClashes(log, earlier, later);
    if (later.attributes?.method === 'polar') stationLog.addRepeat(earlier, later);

    const counts = (this.counts ??= {positions: 1, heights: Number(isGiven(a.height))});
    counts.positions++;
    if (isGiven(b.height)) counts.heights++;
    const mean = {
      x: a.x + (b.x - a.x) / counts.positions,
      y: a.y + (b.y - a.y) / counts.positions,
      height: isGiven(rise) ? a.height + rise / counts.heights : average([a.height, b.height])
    };
    const attributes: KOFAttributes = {...later.attributes, ...earlier.attributes, method: 'mean'};
    // Code 38 is dropped. If the mean were written to KOF with it and read again, it would merge
    // with a point of the same name above it.
    if (attributes.calcCode === MEAN_CALC_CODE) delete attributes.calcCode;
    if (!isEllipsoidal) delete attributes.heightType;
    const {name, line} = earlier;
    const fcode = earlier.fcode || later.fcode;
    return plane.toVertex({name, fcode, line, attributes}, mean) ?? earlier;
  }
}
