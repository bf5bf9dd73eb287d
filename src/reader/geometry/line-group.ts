import type {Vertex} from '../placing/vertex.js';
import {LINE_CODES} from '../records/layouts.js';
import {countStartedLines, isWaveCode} from '../records/line-starts.js';
import type {CurveKind} from './curves.js';

/** The one to nine lines that a start code opens. It tracks which of them gets the next vertex. */
export class LineGroup {
  readonly lines: Vertex[][] = [];
  readonly kind: CurveKind | null;
  private readonly isWave: boolean;
  private turn = 0;

  /** `null` if the code starts no line. */
  static start(code: number, line: number): LineGroup | null {
    const lineCount = countStartedLines(code);
    return lineCount > 0 ? new LineGroup(code, lineCount, line) : null;
  }

  private constructor(
    code: number,
    lineCount: number,
    readonly startLine: number
  ) {
    while (this.lines.length < lineCount) this.lines.push([]);
    this.kind = code === LINE_CODES.arc ? 'arc' : code === LINE_CODES.spline ? 'spline' : null;
    this.isWave = isWaveCode(code);
  }

  get isEmpty(): boolean {
    return this.lines.every(vertices => vertices.length === 0);
  }

  /** The line that the next row belongs to. Saw order is A B C A B C, wave order A B C C B A. */
  takeTurn(): Vertex[] {
    const count = this.lines.length;
    const index = this.turn % count;
    const isReturning = this.isWave && this.turn % (2 * count) >= count;
    this.turn++;
    return this.lines[isReturning ? count - 1 - index : index];
  }
}
