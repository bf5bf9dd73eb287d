import type {InSaw} from '../../problems/en/rows.js';
import type {Problem, WarningLog} from '../../problems/warning-log.js';
import type {Stage} from '../stage.js';
import {BLOCK} from '../text/blocks.js';
import type {RecordOrAttribute} from './attribute-joiner.js';
import {CHECK_CALC_CODE, LONE_POINT_CALC_CODE} from './layouts.js';
import {findSawPeriod} from './line-starts.js';
import {isStationBlock} from './records.js';

/** A position or a sight with a "-" before it. */
export interface SwitchedOffRow {
  line: number;
  block: number;
  name: string;
  calcCode: string;
}

const ORIENTATION_END_CODE = 39;
/** Limits memory use when a long stretch of a saw is switched off. */
const MAX_LISTED_ROWS = 1000;

/** Whether a position, a set-up or a sight of this block can be a vertex. */
export function mayTakeTurn(block: number): boolean {
  return block !== BLOCK.setUp && !isStationBlock(block);
}

/** Marks a bad row's problem, so that its message does not advise switching the row off. */
export function markInSaw(problem: Problem): Problem & InSaw {
  return {...problem, isInSaw: true};
}

/**
 * Warns when a switched-off row changes the order of a saw or wave. Such a row takes no turn, so
 * the rows below it go to other lines. The stage changes nothing, and holds nothing back.
 */
export class SawCheck implements Stage<RecordOrAttribute> {
  private period = 0;
  /** The name of the latest row in the saw, switched off or not. */
  private latestName = '';
  /** The switched-off rows since the latest row that took a turn, one for each point. */
  private skipped: SwitchedOffRow[] = [];
  /** True from an 02 row to its first sight, which is a backsight and takes no turn. */
  private expectsBacksight = false;

  constructor(
    private readonly next: Stage<RecordOrAttribute>,
    private readonly log: WarningLog
  ) {}

  get isInSaw(): boolean {
    return this.period > 0;
  }

  push(item: RecordOrAttribute): void {
    if (item.type === 'line-code') this.followCode(item.code);
    else if (this.period > 0) this.followRow(item);
    this.next.push(item);
  }

  flush(): void {}

  addSwitchedOff(row: SwitchedOffRow): void {
    if (!this.isInSaw || !this.takesTurn(row.block, row.calcCode)) return;
    // A second row of one point, such as a repeat or a second face, would take no turn of its own.
    if (row.name !== '' && row.name === this.latestName) return;
    this.latestName = row.name;
    if (this.skipped.push(row) >= MAX_LISTED_ROWS) this.addTurn('');
  }

  private followCode(code: number): void {
    // Sights just above an 09 39 were backsights.
    if (code === ORIENTATION_END_CODE) {
      this.skipped = this.skipped.filter(({block}) => block >= BLOCK.position);
      this.expectsBacksight = false;
    }
    const period = findSawPeriod(code);
    if (period !== null) this.restart(period);
  }

  private restart(period: number): void {
    this.period = period;
    this.latestName = '';
    this.skipped.length = 0;
    this.expectsBacksight = false;
  }

  private followRow(item: RecordOrAttribute): void {
    switch (item.type) {
      case 'header':
        return this.restart(0);
      case 'set-up':
        this.expectsBacksight = true;
        return;
      case 'gap':
        if (this.takesTurn(item.block, '')) this.addTurn('');
        return;
      case 'position':
      case 'sight':
        if (this.takesTurn(item.block, item.attributes?.calcCode)) this.addTurn(item.name);
        if (item.type === 'sight') this.expectsBacksight = false;
    }
  }

  private takesTurn(block: number, calcCode: string | undefined): boolean {
    if (!mayTakeTurn(block) || calcCode === LONE_POINT_CALC_CODE) return false;
    return block >= BLOCK.position || !(this.expectsBacksight || calcCode === CHECK_CALC_CODE);
  }

  private addTurn(name: string): void {
    this.latestName = name;
    if (this.skipped.length === 0) return;
    // A row with the name of a switched-off one measures again from there.
    const replaced = name === '' ? -1 : this.skipped.findIndex(row => row.name === name);
    const lost = replaced < 0 ? this.skipped : this.skipped.slice(0, replaced);
    this.skipped = [];
    // If whole rounds are switched off, the later rows keep their lines.
    if (lost.length % this.period === 0) return;
    for (const {line, name} of lost) this.log.report(line, {kind: 'saw-row-switched-off', name});
  }
}
