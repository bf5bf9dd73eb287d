/** `examples` holds the first few texts that a problem concerns, and `count` counts them all. */
export type Examples = {examples: string[]; count: number};

const MAX_EXAMPLES = 3;

/**
 * Picks the few texts that a message quotes when many have the same problem, and counts them all.
 */
export function pickExamples(texts: Iterable<string>): Examples {
  const all = [...texts];
  return {examples: all.slice(0, MAX_EXAMPLES), count: all.length};
}
