import type {ObservationKind} from '../../problems/en/rows.js';
import type {WarningLog} from '../../problems/warning-log.js';

const OBSERVATION_BLOCKS: Record<number, ObservationKind | undefined> = {
  2: 'set-ups',
  3: 'sights',
  4: 'sights',
  6: 'profiles',
  82: 'levelling',
  84: 'levelling',
  85: 'levelling'
};

export function isObservationBlock(block: number): boolean {
  return block in OBSERVATION_BLOCKS;
}

/** Counts the rows of the blocks that are not read, so that each block gets only one warning. */
export class UnsupportedBlocks {
  private readonly firstLines = new Map<number, number>();

  /** The counts are written to `rowCounts`, with the two-digit block number as key. */
  constructor(private readonly rowCounts: Record<string, number>) {}

  add(block: number, line: number): void {
    const key = formatBlock(block);
    this.rowCounts[key] = (this.rowCounts[key] ?? 0) + 1;
    if (!this.firstLines.has(block)) this.firstLines.set(block, line);
  }

  report(log: WarningLog): void {
    for (const [number, line] of this.firstLines) {
      const block = formatBlock(number);
      const count = this.rowCounts[block];
      const holds = OBSERVATION_BLOCKS[number];
      log.report(
        line,
        holds
          ? {kind: 'observation-block', block, count, holds}
          : {kind: 'unknown-block', block, count}
      );
    }
  }
}

export function formatBlock(block: number): string {
  return String(block).padStart(2, '0');
}
