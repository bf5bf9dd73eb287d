import type {WarningLog} from '../problems/warning-log.js';

const OBSERVATIONS =
  'They hold observations, not coordinates: compute the points in your survey program and export them as 05 rows.';

const BLOCK_NAMES: Record<number, string> = {
  2: 'total station set-ups',
  3: 'total station sightings',
  4: 'total station sightings',
  6: 'profile measurements',
  82: 'levelling',
  84: 'levelling',
  85: 'levelling'
};

export function isObservationBlock(block: number): boolean {
  return block in BLOCK_NAMES;
}

/** Counts the rows that give no position, to report each block once. */
export class UnsupportedBlocks {
  /** By two-digit block number. */
  readonly rowCounts: Record<string, number> = {};
  private readonly firstLines = new Map<number, number>();

  add(block: number, line: number): void {
    const key = formatBlock(block);
    this.rowCounts[key] = (this.rowCounts[key] ?? 0) + 1;
    if (!this.firstLines.has(block)) this.firstLines.set(block, line);
  }

  report(log: WarningLog): void {
    for (const [block, line] of this.firstLines) {
      const key = formatBlock(block);
      const count = this.rowCounts[key];
      const rows = `${count} ${count === 1 ? 'row' : 'rows'} of block ${key}`;
      const message = isObservationBlock(block)
        ? `Not drawn: ${rows} (${BLOCK_NAMES[block]}). ${OBSERVATIONS}`
        : `Not drawn: ${rows}, which gives no position. A point's row starts with 05.`;
      log.add('unsupported-block', line, message);
    }
  }
}

export function formatBlock(block: number): string {
  return String(block).padStart(2, '0');
}
