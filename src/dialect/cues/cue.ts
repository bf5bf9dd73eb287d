/**
 * Something that makes one reading of a row less likely than another, or more. A row is read in
 * the way whose cues cost least.
 */
export interface Cue<Subject> {
  /** What is usually true of rows. */
  cue: string;
  /** A row that is misread or doubted without it. Its test has the rows around it, if it needs any. */
  example: string;
  /** A cost of 1 makes a reading 2.7 times less likely. A negative one speaks for the reading. */
  cost: number;
  /** Whether the cost falls on a reading, or how many times over. */
  applies(subject: Subject): boolean | number;
}

/** A reading is beyond doubt when the next costs this much more: it is twenty times as likely. */
export const MARGIN = 3;
/** The cost of what next to never happens. */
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
