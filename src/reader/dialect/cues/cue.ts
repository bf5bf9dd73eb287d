/**
 * A sign that makes one reading of a row more or less likely. Each cue that applies to a reading
 * adds its cost, and the reading with the lowest sum is chosen.
 */
export interface Cue<Subject> {
  /** What is usually true of rows. */
  cue: string;
  /**
   * A row that is misread or gets a warning without this cue. Some examples need other rows
   * around them, and test/reader/dialect/cue-cases.js has them.
   */
  example: string;
  /** A cost of 1 makes a reading 2.7 times less likely. A negative one favours the reading. */
  cost: number;
  /** Whether the cue applies to a reading. It may also return a number, to multiply `cost` by. */
  applies(subject: Subject): boolean | number;
}

/** A reading is certain if the next best costs this much more (is 20 times less likely). */
export const MARGIN = 3;
/** The cost of something that almost never happens. */
export const RARE = 5;

export function addCosts<Subject>(cues: Cue<Subject>[], subject: Subject): number {
  let sum = 0;
  for (const cue of cues) {
    const times = cue.applies(subject);
    if (times) sum += cue.cost * Number(times);
  }
  return sum;
}

export function count<Item>(items: Item[], test: (item: Item, index: number) => boolean): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) if (test(items[index], index)) total++;
  return total;
}
