import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import {Vertex} from '../geometry/shapes.js';
import {extendPole} from './polar.js';
import type {KOFAttributes} from '../records/attributes.js';
import {reportClashes} from './lost-attributes.js';
import {MAX_WAITING_ACTIONS, type Measurement, type MeasurementReceiver} from './measurement.js';
import {formatLength, isMisfit} from './misfits.js';
import {ABC_CODES} from './program-codes.js';
import {SitePlane, toKnownPoint} from './site-plane.js';

/** Prisms nearer each other than this give the pole no direction. */
const MIN_POLE_METRES = 0.01;

/** Turns the measurements of a pole's two prisms, A and B, into the hidden point C at its tip. */
export class AbcPairs implements MeasurementReceiver {
  private pairsLeft = 0;
  /** "AB BC" from the latest 08 130. */
  private pole = '';
  private metresPerUnit = 1;
  private first: Measurement | null = null;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly next: {draw(measurement: Measurement): void},
    private readonly systems: Systems,
    private readonly log: WarningLog
  ) {}

  add(measurement: Measurement): void {
    this.notePole(measurement.attributes);
    if (this.pairsLeft === 0) return this.next.draw(measurement);
    const {first} = this;
    if (!first) {
      this.first = measurement;
      return;
    }
    this.pairsLeft--;
    const tip = this.findTip(first, measurement);
    if (typeof tip === 'string') this.keepAsMeasured(measurement, tip);
    else this.runWaiting();
    this.next.draw(typeof tip === 'string' ? measurement : tip);
  }

  /** Draws a position as it is written. It ends the pair that it stands in. */
  bypass(vertex: Vertex): void {
    if (this.first) {
      this.pairsLeft--;
      this.runWaiting();
    } else if (this.pairsLeft === 1) {
      this.pairsLeft = 0;
    }
    this.next.draw(vertex);
  }

  enqueue(action: () => void): void {
    if (!this.first) return action();
    if (this.waiting.push(action) >= MAX_WAITING_ACTIONS) this.endHalfPair();
  }

  notePole(attributes: KOFAttributes | null): void {
    if (attributes?.abcPole !== undefined) this.pole = attributes.abcPole;
  }

  addLineCode(code: number): void {
    const {startPairs, onePair} = ABC_CODES;
    if (code < startPairs || code > onePair) return;
    this.endHalfPair();
    if (code === onePair) this.pairsLeft ||= 1;
    else this.pairsLeft = code === startPairs ? Infinity : 0;
  }

  /** At an 01 row or the end, with the length unit of what follows. */
  reset(metresPerUnit: number): void {
    this.endHalfPair();
    this.pairsLeft = 0;
    this.pole = '';
    this.metresPerUnit = metresPerUnit;
  }

  private endHalfPair(): void {
    if (this.first) this.keepAsMeasured(this.first, 'it has no second row');
  }

  private keepAsMeasured({name, line}: Measurement, reason: string): void {
    const {first} = this;
    if (first instanceof Vertex) {
      const message = `No ABC point for ${quote(name)}: ${reason}, so the prism is drawn where it was measured. Check the pair and the pole.`;
      this.log.add('observation-misfit', line, message);
    }
    if (first) this.next.draw(first);
    this.runWaiting();
  }

  private runWaiting(): void {
    const {waiting} = this;
    this.first = null;
    this.waiting = [];
    for (const action of waiting) action();
  }

  /** Returns C, which has no position if A or B has none, or why the pair is no pole. */
  private findTip(a: Measurement, b: Measurement): Measurement | string {
    const attributes: KOFAttributes = {...a.attributes, ...b.attributes, abcPole: this.pole};
    const {line} = b;
    if (!(a instanceof Vertex && b instanceof Vertex)) {
      const placed = [a, b].find(prism => prism instanceof Vertex);
      if (placed) {
        const message = `No ABC point for ${quote(placed.name)}: the other row of its pair has no position. Correct that row.`;
        this.log.add('observation-misfit', placed.line, message);
      }
      return {name: b.name, line, attributes};
    }
    const [between, beyond = NaN] = this.pole
      .split(' ')
      .map(word => Number(word.replace(',', '.').replace(/^[−–]/, '-')) * this.metresPerUnit);
    if (!Number.isFinite(beyond)) return 'no 08 130 row above gives the lengths AB and BC';

    const point = toKnownPoint(b);
    const plane = new SitePlane(point, b.system, this.systems);
    const [from, through] = [toKnownPoint(a), point].map(prism =>
      plane.toPlace(prism, point.isEllipsoidal)
    );
    const scale = plane.getScale(b.height, point.isEllipsoidal);
    const {tip, length} = extendPole(from, through, beyond, scale);
    const row = {name: b.name, fcode: b.fcode || a.fcode, line};
    const vertex =
      length >= MIN_POLE_METRES &&
      plane.toVertex({...row, attributes: {...attributes, method: 'abc'}}, tip);
    if (!vertex) return 'A and B give the pole no direction';
    // The prisms may well have codes of their own.
    reportClashes(this.log, b, {name: a.name, line: a.line, attributes: a.attributes});
    if (between > 0 && isMisfit(length - between)) {
      const message = `ABC pole at ${quote(b.name)} is off by ${formatLength(length - between)}: A to B measures ${length.toFixed(3)} m, not ${between.toFixed(3)} m. Check the pair and the 08 130 row.`;
      this.log.add('observation-misfit', line, message);
    }
    return vertex;
  }
}
