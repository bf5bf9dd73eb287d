import {detach} from '../text/line-splitter.js';
import type {KOFHeader} from './records.js';

/** Keeps memory flat when a streamed file has a comment on every point. */
export const MAX_KEPT_TEXTS = 10_000;

/** Every row of a file is of exactly one kind. */
export type RowKind =
  | 'positions'
  | 'lineCodes'
  | 'attributes'
  | 'stations'
  | 'observations'
  | 'headers'
  | 'comments'
  | 'disabled'
  | 'blank'
  | 'unsupported'
  | 'bad';

/** Block 20: what has already been applied to the file's distances. */
export interface KOFDistanceCorrection {
  scale: number | null;
  offset: number | null;
}

/** What the rows say about their file, for its metadata. The stages from lines to records fill it in. */
export class FileSummary {
  /**
   * Whether the content is known to be a survey. Until it is, `strict` does not throw on a bad row,
   * so that a file of another format fails with `not-kof` instead.
   */
  isKof = false;
  header: KOFHeader | null = null;
  distanceCorrection: KOFDistanceCorrection | null = null;
  readonly comments: string[] = [];
  readonly jobData: string[] = [];
  readonly counts: Record<RowKind, number> = {
    positions: 0,
    lineCodes: 0,
    attributes: 0,
    stations: 0,
    observations: 0,
    headers: 0,
    comments: 0,
    disabled: 0,
    blank: 0,
    unsupported: 0,
    bad: 0
  };
  /** How many of the rows that are switched off hold a position. */
  switchedOffPositions = 0;
  /** How many rows were skipped because their block is not read, by two-digit block number. */
  readonly unsupportedBlocks: Record<string, number> = {};

  addComment(text: string): void {
    if (this.comments.length < MAX_KEPT_TEXTS) this.comments.push(detach(text));
  }

  addJobData(text: string): void {
    if (this.jobData.length < MAX_KEPT_TEXTS) this.jobData.push(detach(text));
  }
}
