import type {WarningLog} from '../problems/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import type {ShapeBuilder} from '../geometry/shape-builder.js';
import {Vertex} from '../geometry/shapes.js';
import type {KOFAttributes} from '../records/attributes.js';
import {LONE_POINT_CALC_CODE} from '../records/layouts.js';
import type {KOFHeader} from '../records/records.js';
import {AbcPairs} from '../stations/abc-poles.js';
import {MeanTaker} from '../stations/means.js';
import type {Measurement} from '../stations/measurement.js';
import {isComputed, type PositionMemory} from './position-ring.js';
import {getUnits} from '../stations/sight.js';
import {SiteCheck} from '../checks/site-check.js';

/**
 * The way from a measurement to the shapes: through means, then ABC pairs. Both hold measurements
 * back, so everything else for the shapes passes here too, and keeps its order with them.
 */
export class Drafter {
  onComputed: ((vertex: Vertex) => void) | null = null;
  readonly site: SiteCheck;
  readonly means: MeanTaker;
  private readonly pairs: AbcPairs;

  /** Without `isComputing`, positions stay as they are written. */
  constructor(
    private readonly isComputing: boolean,
    private readonly shapes: ShapeBuilder,
    private readonly memory: PositionMemory,
    systems: Systems,
    log: WarningLog
  ) {
    this.site = new SiteCheck(log);
    this.pairs = new AbcPairs(this, systems, log);
    this.means = new MeanTaker(this.pairs, systems, log);
  }

  add(measurement: Measurement): void {
    if (this.isComputing || !(measurement instanceof Vertex)) return this.means.add(measurement);
    this.means.release();
    this.pairs.bypass(measurement);
  }

  /** A station is a point of its own, and takes no turn. */
  addStation(vertex: Vertex): void {
    this.means.release();
    this.memory.add(vertex);
    if (vertex.attributes?.method) this.site.add(vertex);
    this.pairs.enqueue(() => this.shapes.addLonePoint(vertex));
  }

  /** Follows its far end, which code 38 can still make a mean of. */
  addBaseline(station: Vertex, far: Vertex): void {
    this.means.enqueue(() => this.shapes.addBaseline(station, far));
  }

  addFeatureText(text: string, line: number): void {
    this.means.enqueueAboveNext(() => this.shapes.addFeatureText(text, line));
  }

  addLineCode(code: number, line: number): void {
    this.means.release();
    this.pairs.addLineCode(code);
    this.pairs.enqueue(() => this.shapes.addLineCode(code, line));
  }

  /** At a row that gives no measurement. The one before it is then a known point. */
  interrupt(attributes: KOFAttributes | null = null): void {
    this.means.release();
    this.pairs.notePole(attributes);
  }

  /** At an 01 row, with that header, or at the end. */
  endFile(header: KOFHeader | null): void {
    this.means.release();
    this.pairs.reset(getUnits(header).length);
    this.site.finish();
  }

  draw(measurement: Measurement): void {
    if (measurement instanceof Vertex) {
      if (isComputed(measurement)) this.onComputed?.(measurement);
      this.memory.add(measurement);
      this.site.add(measurement);
      this.shapes.addVertex(measurement);
    } else if (measurement.attributes?.calcCode !== LONE_POINT_CALC_CODE) {
      this.shapes.skipVertex();
    }
  }
}
