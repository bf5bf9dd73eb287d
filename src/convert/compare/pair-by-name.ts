/**
 * Pairs points of the same name. `partners` maps a planned index to a measured one. `repeated` has
 * the names that are on both sides, and more than once on either. Those are not paired, since
 * nothing tells which point is meant.
 */
export function pairByName(
  planned: string[],
  measured: string[]
): {partners: Map<number, number>; repeated: string[]} {
  const partners = new Map<number, number>();
  const repeated: string[] = [];
  const measuredByName = indexByName(measured);
  for (const [name, from] of indexByName(planned)) {
    const to = measuredByName.get(name);
    if (!name || !to) continue;
    if (from.length === 1 && to.length === 1) partners.set(from[0], to[0]);
    else repeated.push(name);
  }
  return {partners, repeated};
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
