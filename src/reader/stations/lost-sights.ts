import {createMissingVertex, type MissingVertex, type Turn} from '../placing/items.js';
import type {SightRecord} from '../records/records.js';
import type {StationContext} from './context.js';

const HELPER_CALC_CODE = '34';

/** Keeps track of the sights that give no point, so that warnings can explain what is missing. */
export class LostSights {
  /** The sights that have no 02 row, which share one warning. */
  private withoutSetUp: {line: number; lostSights: number} | null = null;

  constructor(private readonly context: StationContext) {}

  /** Notes that no set-up computes this sight, and returns a missing vertex in its place. */
  skip(record: SightRecord): Turn {
    const {isComputing, knownPoints} = this.context;
    if (isComputing) (this.withoutSetUp ??= {line: record.line, lostSights: 0}).lostSights++;
    else knownPoints.addAbsent(record.name, 'uncomputed', record.line);
    return createMissingVertex(record);
  }

  /** Notes a helper point (code 34) that got no position, since a later set-up may need it. */
  noteIfHelper({name, line, attributes}: MissingVertex): void {
    const {isComputing, knownPoints} = this.context;
    if (isComputing && attributes?.calcCode === HELPER_CALC_CODE) {
      knownPoints.addAbsent(name ?? '', 'lost-helper', line);
    }
  }

  report(): void {
    if (!this.withoutSetUp) return;
    const {line, lostSights} = this.withoutSetUp;
    this.context.log.report(line, {kind: 'sights-without-set-up', lostSights});
    this.withoutSetUp = null;
  }
}
