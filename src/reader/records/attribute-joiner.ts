import type {Problem, WarningLog} from '../../problems/warning-log.js';
import type {Stage} from '../stage.js';
import type {KOFAttributes} from './attributes.js';
import {addCodedAttribute} from './coded-attributes.js';
import type {FileSummary} from './file-summary.js';
import type {KOFRecord, PositionRecord, SetUpRecord, SightRecord} from './records.js';

/** A record, or a row that belongs to the record before or after it. */
export type RecordOrAttribute =
  | KOFRecord
  | {type: 'coded-attribute'; line: number; text: string}
  | {type: 'quality'; line: number; attributes: KOFAttributes}
  /**
   * A row that gave no record, but may be a position. Quality rows below it must not be given to
   * the position above it.
   */
  | {type: 'skipped'};

/** The most 08 rows for one position. Without a limit, their joined text could grow endlessly. */
const MAX_ROWS_PER_POSITION = 100;

/**
 * Gives each position, set-up and sight the 08 rows before it and the quality rows after it. It
 * holds back 08 rows until their position comes, and a position until no quality row can follow.
 */
export class AttributeJoiner implements Stage<RecordOrAttribute> {
  private position: PositionRecord | SetUpRecord | SightRecord | null = null;
  private followsBadPosition = false;
  private upcoming: {attributes: KOFAttributes; line: number; rowCount: number} | null = null;

  constructor(
    private readonly next: Stage<KOFRecord>,
    private readonly summary: FileSummary,
    private readonly log: WarningLog
  ) {}

  push(item: RecordOrAttribute): void {
    switch (item.type) {
      case 'position':
      case 'sight':
      case 'set-up':
        return this.holdPosition(item);
      case 'coded-attribute':
        return this.addToNext(item.text, item.line);
      case 'quality':
        return this.addToPrevious(item.attributes, item.line);
      case 'skipped':
        return this.releasePosition();
      default:
        return this.forward(item);
    }
  }

  flush(): void {
    this.releasePosition();
    this.dropUpcoming();
  }

  private holdPosition(record: PositionRecord | SetUpRecord | SightRecord): void {
    this.releasePosition();
    if (this.upcoming) record.attributes = {...record.attributes, ...this.upcoming.attributes};
    this.position = record;
    this.followsBadPosition = false;
    this.upcoming = null;
  }

  private forward(record: KOFRecord): void {
    this.releasePosition();
    this.followsBadPosition = record.type === 'gap';
    // A `gap` stands for a row that was not read. Its 08 rows are dropped, so that they do not end
    // up on the next position.
    if (record.type === 'gap' && this.upcoming) {
      // The lengths of an ABC pole ("08 130 …") are kept: they apply until the next such row.
      const {abcPole} = this.upcoming.attributes;
      this.upcoming = abcPole ? {...this.upcoming, attributes: {abcPole}, rowCount: 1} : null;
    }
    if (record.type === 'header') this.dropUpcoming();
    this.next.push(record);
  }

  private addToNext(text: string, line: number): void {
    this.upcoming ??= {attributes: {}, line, rowCount: 0};
    const fault: Problem | null =
      ++this.upcoming.rowCount > MAX_ROWS_PER_POSITION
        ? {kind: 'too-many-attribute-rows', limit: MAX_ROWS_PER_POSITION}
        : addCodedAttribute(text, this.upcoming.attributes);
    if (!fault) return;
    this.log.report(line, fault);
    this.summary.counts.attributes--;
    this.summary.counts.bad++;
  }

  private addToPrevious(attributes: KOFAttributes, line: number): void {
    if (this.position) this.position.attributes = {...this.position.attributes, ...attributes};
    else if (!this.followsBadPosition) this.log.report(line, {kind: 'quality-without-position'});
  }

  private releasePosition(): void {
    const {position} = this;
    this.position = null;
    if (position) this.next.push(position);
  }

  private dropUpcoming(): void {
    if (this.upcoming && Object.keys(this.upcoming.attributes).some(name => name !== 'abcPole'))
      this.log.report(this.upcoming.line, {kind: 'attribute-without-position'});
    this.upcoming = null;
  }
}
