import KDBush from 'kdbush';
import type {XY} from '../../crs/systems/transform.js';

/** The first round looks no further than this, in metres. */
const FIRST_RADIUS = 0.1;
const RADIUS_GROWTH = 3;
/** Added to the radius, so that floating-point noise cannot drop a point exactly `within` away. */
const MARGIN_METRES = 1e-6;

/**
 * Pairs places one to one, the closest two first. Returns a map from planned to measured index. The
 * search radius grows in rounds, each over the places still unpaired, so that a generous `within`
 * does not make every point a candidate for every other.
 */
export function pairNearest(planned: XY[], measured: XY[], within: number): Map<number, number> {
  const partners = new Map<number, number>();
  const taken = new Set<number>();
  for (let radius = FIRST_RADIUS; ; radius *= RADIUS_GROWTH) {
    const free = [...measured.keys()].filter(index => !taken.has(index));
    if (free.length === 0 || partners.size === planned.length) return partners;
    const tree = new KDBush(free.length);
    for (const index of free) tree.add(...measured[index]);
    tree.finish();

    const candidates = planned.flatMap(([east, north], from) => {
      if (partners.has(from)) return [];
      return tree.within(east, north, Math.min(radius, within) + MARGIN_METRES).map(found => {
        const to = free[found];
        return {from, to, distance: Math.hypot(measured[to][0] - east, measured[to][1] - north)};
      });
    });
    candidates.sort((a, b) => a.distance - b.distance || a.from - b.from || a.to - b.to);
    for (const {from, to} of candidates) {
      if (partners.has(from) || taken.has(to)) continue;
      partners.set(from, to);
      taken.add(to);
    }
    if (radius >= within) return partners;
  }
}
