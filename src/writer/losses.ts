import type {KOFWriterWarningCode} from '../problems/codes.js';
import {TABLE_LOSSES, type TableLoss} from '../problems/en/table-losses.js';
import {KOF_LOSSES, WRITER_PROBLEMS, type KofLoss} from '../problems/en/writer.js';
import {createErrorFrom} from '../problems/kof-error.js';
import {toMessage, type ProblemDetails} from '../problems/wording.js';

/** Something that KOF cannot hold, and what was written for it. */
export interface KOFWriterWarning {
  code: KOFWriterWarningCode;
  /** The row of the written file where the value stands or would have stood, counted from 1. */
  line: number;
  /** The index of the feature that it is about; `null` for the file as a whole. */
  featureIndex: number | null;
  message: string;
  /** What `describeKofProblem` needs, as plain JSON. */
  details?: ProblemDetails;
}

/**
 * Reports losses to `onWarning`. A loss is something that KOF cannot hold. Without `onWarning`, a
 * loss in a feature's own geometry or properties throws. Other losses, such as a comment that is
 * cut, only go to the console: they must not make a program's write fail.
 */
export class Losses {
  private featureIndex: number | null = null;
  private isTolerant = false;
  private readonly featureMessages = new Set<string>();
  /** The losses that neither threw nor went to `onWarning`. `finish` logs them to the console. */
  private readonly unreported = {count: 0, first: ''};

  constructor(
    private readonly onWarning: ((warning: KOFWriterWarning) => void) | null,
    private readonly getLine: () => number
  ) {}

  /** Whether a loss that is reported at this point throws, when there is no `onWarning`. */
  get isStrict(): boolean {
    return !this.isTolerant;
  }

  startFeature(index: number | null): void {
    this.featureIndex = index;
    this.featureMessages.clear();
  }

  /** Runs `write`. The losses that it reports never throw, even without `onWarning`. */
  tolerate<Result>(write: () => Result): Result {
    const {isTolerant} = this;
    this.isTolerant = true;
    const result = write();
    this.isTolerant = isTolerant;
    return result;
  }

  /** Reports a loss that never stops the writing. */
  reportTolerated(loss: KofLoss): void {
    this.tolerate(() => this.report(loss));
  }

  /** Reports something that the table knows and the file does not say. This never throws. */
  reportFact(loss: TableLoss, featureIndex: number | null): void {
    this.send({...toMessage(TABLE_LOSSES[loss.kind], loss), line: 1, featureIndex});
  }

  /** The same loss is reported once for a feature, however many vertices or rings it has. */
  report(loss: KofLoss): void {
    const {featureIndex} = this;
    const inFeature = {...loss, featureIndex};
    const {code, message, details} = toMessage(KOF_LOSSES[loss.kind], inFeature);
    if (this.featureMessages.has(message)) return;
    this.featureMessages.add(message);
    const line = this.getLine();
    if (!this.onWarning && !this.isTolerant) {
      const problem = {kind: 'loss-not-accepted', loss: details};
      throw createErrorFrom(WRITER_PROBLEMS['loss-not-accepted'], problem, {line});
    }
    this.send({code, line, featureIndex, message, details});
  }

  finish(): void {
    const {count, first} = this.unreported;
    if (count === 0) return;
    const more = count > 1 ? ` ${count - 1} more followed.` : '';
    console.warn('%s', `KOFWriter: ${first}${more} Pass kof.onWarning to get each warning.`);
  }

  private send(warning: KOFWriterWarning): void {
    if (this.onWarning) {
      this.onWarning(warning);
    } else {
      this.unreported.count++;
      this.unreported.first ||= warning.message;
    }
  }
}
