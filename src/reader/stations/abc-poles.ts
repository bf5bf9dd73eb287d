import {
  createMissingVertex,
  MAX_WAITING_ITEMS,
  type SiteItem,
  type Turn
} from '../placing/items.js';
import {isComputed, type Vertex} from '../placing/vertex.js';
import type {PoleFault} from '../../problems/en/stations.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import type {ComputedItem} from './items.js';
import {isMisfit} from './misfits.js';
import {reportClashes} from './point-attributes.js';
import {extendPole} from './polar.js';
import {ABC_CODES} from './program-codes.js';
import {getUnits} from './sight.js';
import {SitePlane, toKnownPoint} from './site-plane.js';

/** Prisms nearer each other than this give the pole no direction. */
const MIN_POLE_METRES = 0.01;

/**
 * Turns the two prisms of a pole, A and B, into the hidden point C at its tip. "08 130 AB BC" gives
 * the pole's lengths. 09 64 announces one pair of rows, and 09 62 any number of pairs, up to 09 63.
 *
 * Holds A back until B comes. Items that come in between wait too.
 */
export class AbcPoles implements Stage<ComputedItem> {
  /** How many announced pairs are still to come: 1 after 09 64, and Infinity after 09 62. */
  pairsLeft = 0;
  /** "AB BC" from the latest 08 130. */
  private lengths = '';
  private metresPerUnit = 1;
  private prismA: Turn | null = null;
  private waiting: SiteItem[] = [];

  constructor(
    private readonly next: Stage<SiteItem>,
    private readonly context: StationContext
  ) {}

  push(item: ComputedItem): void {
    if (item.type === 'vertex' && this.pairsLeft === 0 && item.attributes === null) {
      this.next.push(item);
    } else {
      this.route(item);
    }
  }

  flush(): void {
    if (this.prismA) this.keepPrismA(this.prismA, 'no-second-row');
  }

  private route(item: ComputedItem): void {
    switch (item.type) {
      case 'vertex':
        return this.context.isComputing ? this.addPoint(item) : this.passAsWritten(item);
      case 'missing-vertex':
        return this.addPoint(item);
      case 'no-point':
        return this.noteLengths(item.attributes);
      case 'line-code':
        this.followCode(item.code);
        break;
      case 'header':
        this.flush();
        this.pairsLeft = 0;
        this.lengths = '';
        this.metresPerUnit = getUnits(item.header).length;
    }
    if (!this.prismA) this.next.push(item);
    else if (this.waiting.push(item) >= MAX_WAITING_ITEMS) this.flush();
  }

  private followCode(code: number): void {
    const {startPairs, onePair} = ABC_CODES;
    if (code < startPairs || code > onePair) return;
    this.flush();
    if (code === onePair) this.pairsLeft ||= 1;
    else this.pairsLeft = code === startPairs ? Infinity : 0;
  }

  private noteLengths(attributes: KOFAttributes | null): void {
    if (attributes?.abcPole !== undefined) this.lengths = attributes.abcPole;
  }

  private addPoint(point: Turn): void {
    this.noteLengths(point.attributes);
    if (this.pairsLeft === 0) return this.next.push(point);
    const {prismA} = this;
    if (!prismA) {
      this.prismA = point;
      return;
    }
    this.pairsLeft--;
    const tip = this.findTip(prismA, point);
    if (typeof tip === 'string') this.keepPrismA(point, tip);
    else this.endPair();
    this.next.push(typeof tip === 'string' ? point : tip);
  }

  /**
   * Under `observations: false`, no tip is computed, and a position row is passed on unchanged. The
   * row counts as the end of a pair if prism A is waiting, or if 09 64 has announced one pair.
   */
  private passAsWritten(vertex: Vertex): void {
    if (this.prismA || this.pairsLeft === 1) this.pairsLeft--;
    if (this.prismA) this.endPair();
    this.next.push(vertex);
  }

  /**
   * When a pair gives no tip, passes on prism A as an ordinary point, and warns. `name` and `line`
   * say which row the warning is about.
   */
  private keepPrismA({name, line}: Turn, fault: PoleFault): void {
    const {prismA} = this;
    if (prismA?.type === 'vertex') {
      this.context.log.report(line, {kind: 'pole-without-tip', name: name ?? '', fault});
    }
    if (prismA) this.next.push(prismA);
    this.endPair();
  }

  private endPair(): void {
    this.prismA = null;
    for (const item of this.waiting.splice(0)) this.next.push(item);
  }

  /** Returns the tip C, or why it cannot be found. If A or B has no position, C has none either. */
  private findTip(a: Turn, b: Turn): Turn | PoleFault {
    const {systems, log} = this.context;
    const attributes: KOFAttributes = {...a.attributes, ...b.attributes, abcPole: this.lengths};
    if (a.type !== 'vertex' || b.type !== 'vertex') {
      const placed = [a, b].find(prism => prism.type === 'vertex');
      if (placed) log.report(placed.line, {kind: 'prism-without-position', name: placed.name});
      return createMissingVertex({...b, attributes});
    }
    const [between, beyond = NaN] = this.lengths
      .split(' ')
      .map(word => Number(word.replace(',', '.').replace(/^[−–]/, '-')) * this.metresPerUnit);
    if (!Number.isFinite(beyond)) return 'no-lengths';

    const origin = toKnownPoint(b);
    const plane = new SitePlane(origin, b.system, systems);
    const [from, through] = [toKnownPoint(a), origin].map(prism =>
      plane.toLocal(prism, origin.isEllipsoidal)
    );
    const scale = plane.getScale(b.height, origin.isEllipsoidal);
    const {tip, length} = extendPole(from, through, beyond, scale);
    const {name, line} = b;
    // In "03 A, 03 B, 05 B" the 05 row should give prism B, but the instrument may have written the
    // tip there. The row is taken as the tip if its distance from A is AB + BC, and not AB.
    const isTip =
      isComputed(a) &&
      !isComputed(b) &&
      between > 0 &&
      isMisfit(length - between) &&
      !isMisfit(length - between - beyond);
    const row = {name, fcode: b.fcode || a.fcode, line};
    const vertex =
      length >= MIN_POLE_METRES &&
      plane.toVertex({...row, attributes: {...attributes, method: 'abc'}}, isTip ? through : tip);
    if (!vertex) return 'no-direction';
    // The two prisms may well have different feature codes, so only their attributes are compared.
    reportClashes(log, b, {name: a.name, line: a.line, attributes: a.attributes});
    if (!isTip && between > 0 && isMisfit(length - between)) {
      log.report(line, {kind: 'pole-misfit', name, measured: length, stated: between});
    }
    return vertex;
  }
}
