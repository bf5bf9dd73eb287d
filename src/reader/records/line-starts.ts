import {LINE_CODES} from './layouts.js';

/**
 * How many lines a code of block 09 starts. 91-93 start one. A saw (72-79) or a wave (82-89) starts
 * several lines that are measured by turns, and its last digit says how many. Other codes start
 * none.
 */
export function countStartedLines(code: number): number {
  if (code >= LINE_CODES.line && code <= LINE_CODES.arc) return 1;
  return code >= 72 && code <= 89 && code % 10 >= 2 ? code % 10 : 0;
}

export function isWaveCode(code: number): boolean {
  return code >= 82 && code <= 89;
}

/**
 * The number of rows after which a saw or wave repeats its order. It is 0 for any other code that
 * starts or ends lines, and `null` for a code that does neither.
 */
export function findSawPeriod(code: number): number | null {
  const count = countStartedLines(code);
  if (count > 1) return isWaveCode(code) ? 2 * count : count;
  return Object.values<number>(LINE_CODES).includes(code) ? 0 : null;
}
