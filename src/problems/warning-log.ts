export type KOFWarningCode =
  | 'bad-row'
  | 'doubtful-row'
  | 'unsupported-block'
  | 'unsupported-code'
  | 'stray-attribute'
  | 'no-features'
  | 'mixed-encoding'
  | 'damaged-text'
  | 'crs-inferred'
  | 'crs-conflict'
  | 'outside-crs-area'
  | 'datum-unknown'
  | 'axes-swapped'
  | 'outlier'
  | 'suspect-height'
  | 'station-unsolved'
  | 'observation-misfit'
  | 'observations-capped'
  | 'curves-coarsened'
  | 'unclosed-line'
  | 'stray-end'
  | 'too-few-vertices'
  | 'partial-heights'
  | 'radius-too-small';

/** Something that was left out, guessed or put right. */
export interface KOFWarning {
  code: KOFWarningCode;
  /** Counted from 1. A warning about the whole file points at the first line it concerns. */
  line: number;
  message: string;
}

const MAX_WARNINGS_PER_CODE = 100;

/** Keeps the first warnings of each code, and counts them all. */
export class WarningLog {
  readonly totals: Partial<Record<KOFWarningCode, number>> = {};
  /** In the order they were found, which is not always line order. */
  readonly warnings: KOFWarning[] = [];

  add(code: KOFWarningCode, line: number, message: string): void {
    const total = (this.totals[code] ?? 0) + 1;
    this.totals[code] = total;
    if (total <= MAX_WARNINGS_PER_CODE) this.warnings.push({code, line, message});
  }

  addBadRow(line: number, reason: string): void {
    this.add('bad-row', line, `Row left out: ${reason}. Correct it, or start it with "-".`);
  }

  listByLine(): KOFWarning[] {
    return [...this.warnings].sort((a, b) => a.line - b.line);
  }
}
