import {LINE_CODES} from './layouts.js';

/** How many lines a code of block 09 starts: 2-9 for a saw (72-79) or a wave (82-89), else 1 or 0. */
export function countStartedLines(code: number): number {
  if (code >= LINE_CODES.line && code <= LINE_CODES.arc) return 1;
  return code >= 72 && code <= 89 && code % 10 >= 2 ? code % 10 : 0;
}
