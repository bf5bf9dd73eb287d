// Finds the further measurements of a planned point, which pairing one to one leaves out.
import RBush, {type BBox} from 'rbush';
// @ts-expect-error rbush-knn has no types.
import knn from 'rbush-knn';
import type {XY} from '../../crs/systems/transform.js';
import type {KOFProperties} from '../../reader/table/table.js';

interface Point {
  place: XY;
  height: number | null;
  properties: KOFProperties;
}

/** A planned index and a measured one. */
export type IndexPair = [planned: number, measured: number];

type Entry = BBox & {pair: IndexPair};

/** Several planned points can share a place, such as the top and the bottom of a manhole. */
const MAX_CANDIDATES = 8;
/** Added to `within`, so that floating-point noise cannot drop a point exactly that far away. */
const MARGIN_METRES = 1e-6;

/**
 * Pairs each measured point that `pairs` lacks with a paired planned point up to `within` metres
 * away. It must have the name or the code of that point's first measurement, so that a terrain
 * point beside a pile is not taken for the pile. The closest such measurement decides.
 */
export function pairNearbyRepeats(
  planned: Point[],
  measured: Point[],
  pairs: IndexPair[],
  within: number
): IndexPair[] {
  if (pairs.length === measured.length) return [];
  const tree = new RBush<Entry>().load(
    pairs.map(pair => {
      const [x, y] = planned[pair[0]].place;
      return {minX: x, minY: y, maxX: x, maxY: y, pair};
    })
  );
  const taken = new Set(pairs.map(([, to]) => to));
  return measured.flatMap((point, index): IndexPair[] => {
    if (taken.has(index)) return [];
    const nearby: Entry[] = knn(tree, ...point.place, MAX_CANDIDATES, null, within + MARGIN_METRES);
    const [closest] = nearby
      .map(({pair: [from, to]}) => ({from, first: measured[to]}))
      .filter(({first}) => sharesNameOrCode(first.properties, point.properties))
      .sort((a, b) => measureDistance(a.first, point) - measureDistance(b.first, point));
    return closest ? [[closest.from, index]] : [];
  });
}

function sharesNameOrCode(a: KOFProperties, b: KOFProperties): boolean {
  return a.fcode === b.fcode || (a.name !== '' && a.name === b.name);
}

function measureDistance(a: Point, b: Point): number {
  const rise = a.height === null || b.height === null ? 0 : a.height - b.height;
  return Math.hypot(a.place[0] - b.place[0], a.place[1] - b.place[1], rise);
}
