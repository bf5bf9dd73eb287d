import {KOFError} from '../diagnostics/kof-error.js';

export type KOFWriterWarningCode =
  | 'text-too-long'
  | 'text-changed'
  | 'ambiguous-encoding'
  | 'number-rounded'
  | 'attribute-dropped'
  | 'hole-dropped'
  | 'bad-geometry'
  | 'mixed-heights'
  | 'crs-not-named'
  | 'outside-crs-area';

/** Something that KOF cannot hold, and what was written for it. */
export interface KOFWriterWarning {
  code: KOFWriterWarningCode;
  /** The row of the written file where it stands or would have stood, counted from 1. */
  line: number;
  /** Its index among the features; `null` for the file as a whole. */
  featureIndex: number | null;
  message: string;
}

/** Tells the caller of each loss, or stops at the first when nobody listens. */
export class Losses {
  featureIndex: number | null = null;
  private readonly toldOfFeature = new Set<string>();

  constructor(
    private readonly onWarning: ((warning: KOFWriterWarning) => void) | null,
    private readonly getLine: () => number
  ) {}

  startFeature(index: number | null): void {
    this.featureIndex = index;
    this.toldOfFeature.clear();
  }

  /** The same loss is told once for a feature, however many vertices or parts it has. */
  report(code: KOFWriterWarningCode, cause: string): void {
    if (this.toldOfFeature.has(cause)) return;
    this.toldOfFeature.add(cause);
    const {featureIndex} = this;
    const message = featureIndex === null ? `${cause}.` : `${cause} (feature ${featureIndex}).`;
    const line = this.getLine();
    if (!this.onWarning) {
      throw new KOFError(
        'cannot-write',
        `${message} Change the data, or pass kof.onWarning to accept this.`,
        {line}
      );
    }
    this.onWarning({code, line, featureIndex, message});
  }
}
