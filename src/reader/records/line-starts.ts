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
