import {LINE_CODES} from '../records/layouts.js';
import {countStartedLines} from '../records/line-starts.js';

export const ABC_CODES = {startPairs: 62, endPairs: 63, onePair: 64} as const;

/** What a code of block 09 means to a set-up. */
export type CodeKind =
  'orientation-end' | 'set' | 'half-set' | 'abc' | 'line-start' | 'line-end' | 'other';

export function classifyCode(code: number): CodeKind {
  if (code === 39) return 'orientation-end';
  if (code === 40) return 'set';
  if (code === 41) return 'half-set';
  if (code >= ABC_CODES.startPairs && code <= ABC_CODES.onePair) return 'abc';
  if (code === LINE_CODES.end || code === LINE_CODES.close) return 'line-end';
  return code === LINE_CODES.loosePoints || countStartedLines(code) > 0 ? 'line-start' : 'other';
}
