import {detach} from '../text/line-splitter.js';
import type {KOFHeader} from './records.js';
import {dropComment, parseNumber, splitWords} from '../text/scan.js';

/** Keeps memory flat when a streamed file has a comment on every point. */
export const MAX_KEPT_TEXTS = 10_000;

/** Block 20: what has already been applied to the file's distances. */
export interface KOFDistanceCorrection {
  scale: number | null;
  offset: number | null;
}

/** Collects what the file says about itself. */
export class FileNotes {
  header: KOFHeader | null = null;
  distanceCorrection: KOFDistanceCorrection | null = null;
  readonly comments: string[] = [];
  readonly jobData: string[] = [];

  addComment(text: string): void {
    if (this.comments.length < MAX_KEPT_TEXTS) this.comments.push(detach(text));
  }

  addJobData(text: string): void {
    if (this.jobData.length < MAX_KEPT_TEXTS) this.jobData.push(detach(text));
  }

  /** Returns a fault, or `null`. */
  addDistanceCorrection(text: string): string | null {
    const values = splitWords(dropComment(text)).map(parseNumber);
    if (values.slice(0, 2).some(Number.isNaN)) return 'its scale or offset is no number';
    this.distanceCorrection ??= {scale: values[0] ?? null, offset: values[1] ?? null};
    return null;
  }
}
