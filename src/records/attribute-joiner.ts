import type {WarningLog} from '../problems/warning-log.js';
import type {KOFAttributes} from './attributes.js';
import {addCodedAttribute} from './coded-attributes.js';
import type {KOFRecord, PositionRecord, SetUpRecord, SightRecord} from './records.js';
import type {Stage} from '../stage.js';

/** Keeps endless attribute rows from growing one text without bound. */
const MAX_ROWS_PER_POSITION = 100;

/** Gives each position the 08 rows before it and the quality rows after it. */
export class AttributeJoiner {
  /** Held back until no more quality rows can follow. */
  private position: PositionRecord | SetUpRecord | SightRecord | null = null;
  private followsBadPosition = false;
  private upcoming: {attributes: KOFAttributes; line: number; rowCount: number} | null = null;

  constructor(
    private readonly receiver: Stage<KOFRecord>,
    private readonly log: WarningLog
  ) {}

  addRecord(record: KOFRecord): void {
    this.releasePosition();
    this.followsBadPosition = record.type === 'gap';
    if (record.type === 'position' || record.type === 'sight' || record.type === 'set-up') {
      if (this.upcoming) record.attributes = {...record.attributes, ...this.upcoming.attributes};
      this.position = record;
      this.upcoming = null;
      return;
    }
    // A bad row takes its attributes with it, so that they never end up on its neighbour.
    if (record.type === 'gap' && this.upcoming) {
      // An ABC pole is the exception: it holds until the next one.
      const {abcPole} = this.upcoming.attributes;
      this.upcoming = abcPole ? {...this.upcoming, attributes: {abcPole}, rowCount: 1} : null;
    }
    if (record.type === 'header') this.dropUpcoming();
    this.receiver.push(record);
  }

  /** Takes what follows the block number of an 08 row. Returns a fault, or `null`. */
  addToNext(text: string, line: number): string | null {
    this.upcoming ??= {attributes: {}, line, rowCount: 0};
    if (++this.upcoming.rowCount > MAX_ROWS_PER_POSITION) {
      return `one point has over ${MAX_ROWS_PER_POSITION} attribute rows`;
    }
    return addCodedAttribute(text, this.upcoming.attributes);
  }

  addToPrevious(attributes: KOFAttributes, line: number): void {
    if (this.position) {
      this.position.attributes = {...this.position.attributes, ...attributes};
    } else if (!this.followsBadPosition) {
      const message =
        'Quality row left out: no position stands before it. Move it below its point.';
      this.log.add('stray-attribute', line, message);
    }
  }

  finish(): void {
    this.releasePosition();
    this.dropUpcoming();
  }

  /** Also called at a row that may be a position, whose quality rows are not the last one's. */
  releasePosition(): void {
    const {position} = this;
    this.position = null;
    if (position) this.receiver.push(position);
  }

  private dropUpcoming(): void {
    if (this.upcoming && Object.keys(this.upcoming.attributes).some(name => name !== 'abcPole')) {
      const message = 'Attribute left out: no position follows it. Move it above its point.';
      this.log.add('stray-attribute', this.upcoming.line, message);
    }
    this.upcoming = null;
  }
}
