import type {IndexPair} from './pair-repeats.js';

/**
 * Pairs points of the same name. `repeated` has the names that are on both sides but are not
 * paired, since nothing says which point is meant. Those are the names that are planned more than
 * once and, unless `repeats` is set, those that are measured more than once.
 */
export function pairByName(
  planned: string[],
  measured: string[],
  repeats: boolean
): {indexPairs: IndexPair[]; repeated: string[]} {
  const indexPairs: IndexPair[] = [];
  const repeated: string[] = [];
  const measuredByName = indexByName(measured);
  for (const [name, from] of indexByName(planned)) {
    const to = measuredByName.get(name);
    if (!name || !to) continue;
    if (from.length > 1 || (to.length > 1 && !repeats)) repeated.push(name);
    else for (const index of to) indexPairs.push([from[0], index]);
  }
  return {indexPairs, repeated};
}

function indexByName(names: string[]): Map<string, number[]> {
  const indices = new Map<string, number[]>();
  names.forEach((name, index) => {
    const earlier = indices.get(name);
    if (earlier) earlier.push(index);
    else indices.set(name, [index]);
  });
  return indices;
}
