import type {Examples} from '../problems/en/exports.js';

const MAX_EXAMPLES = 3;

/** What a message shows of many texts that have the same problem. */
export function pickExamples(texts: Iterable<string>): Examples {
  const all = [...texts];
  return {examples: all.slice(0, MAX_EXAMPLES), count: all.length};
}
