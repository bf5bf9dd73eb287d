import RBush, {type BBox} from 'rbush';
// @ts-expect-error rbush-knn has no types.
import knn from 'rbush-knn';

/** Metres in a grid. */
export type GridPosition = readonly [east: number, north: number, height?: number | null];

interface Point {
  index: number;
  east: number;
  north: number;
  height: number;
  isPaired: boolean;
}

/** The points that have the same east and north, as a range of their side's sorted points. */
interface Stack extends BBox {
  start: number;
  end: number;
  unpairedCount: number;
}

/**
 * The most that a difference in height adds to a distance. Two measurements of one manhole are some
 * centimetres apart, so a smaller difference in distance cannot tell its top from its bottom.
 */
const MAX_HEIGHT_COST = 0.1;
/** Stands for a missing height, which is then far from every height but another missing one. */
const NO_HEIGHT = 1e5;
/** Limits a search, which would otherwise visit every point of a cluster a few centimetres wide. */
const MAX_STACKS_VISITED = 16;
/** Floating-point noise must not drop a point that is exactly at a limit. */
const MARGIN_METRES = 1e-6;

/**
 * Pairs points one to one, the closest two first, up to `within` metres apart horizontally. Height
 * decides between points that are about equally near, and then the order of the input. Returns a
 * map from planned to measured index.
 *
 * It follows a chain of nearest neighbours from side to side, until two points are each other's
 * nearest. No closer pair can take either of them, so they are paired and the chain steps back.
 */
export function pairNearest(
  planned: GridPosition[],
  measured: GridPosition[],
  within: number
): Map<number, number> {
  const sides = [new PointIndex(planned), new PointIndex(measured)];
  const partners = new Map<number, number>();
  for (const start of sides[0].points) {
    // Planned points are at the even places of the chain, and measured points at the odd ones.
    const chain = [start];
    while (chain.length > 0) {
      const last = chain[chain.length - 1];
      const previous = chain.at(-2);
      const otherSide = chain.length % 2;
      const nearest = last.isPaired ? null : sides[otherSide].findNearest(last, within, previous);
      if (!nearest) chain.pop();
      else if (nearest !== previous) chain.push(nearest);
      else {
        const [from, to] = otherSide === 1 ? [last, nearest] : [nearest, last];
        partners.set(from.index, to.index);
        sides[0].remove(from);
        sides[1].remove(to);
      }
    }
  }
  return partners;
}

/** The horizontal distance, plus 1 cm for 11 cm of height, 5 cm for 1 m, and never over 10 cm. */
function measureCost(a: Point, b: Point): number {
  const rise = Math.abs(a.height - b.height);
  return Math.hypot(a.east - b.east, a.north - b.north) + (MAX_HEIGHT_COST * rise) / (1 + rise);
}

/** One side's points. A search finds only those that are still unpaired. */
class PointIndex {
  /** Sorted by east, north, height and index. */
  readonly points: Point[];
  private readonly stackByIndex: Stack[];
  private readonly tree = new RBush<Stack>();
  // Paired points stay in `points`, since taking them out of a large stack is slow. These lead from
  // a paired point towards the next unpaired one in each direction.
  private readonly upwards: Int32Array;
  private readonly downwards: Int32Array;

  constructor(positions: GridPosition[]) {
    this.points = positions
      .map(([east, north, height], index) => ({
        index,
        east,
        north,
        height: height ?? NO_HEIGHT,
        isPaired: false
      }))
      .filter(({east, north}) => Number.isFinite(east + north))
      .sort((a, b) => a.east - b.east || a.north - b.north || a.height - b.height);
    this.upwards = Int32Array.from(this.points, (_, at) => at + 1);
    this.downwards = Int32Array.from(this.points, (_, at) => at - 1);
    this.stackByIndex = new Array(positions.length);
    const stacks: Stack[] = [];
    this.points.forEach(({index, east: x, north: y}, at) => {
      let stack = stacks.at(-1);
      if (stack?.minX !== x || stack.minY !== y) {
        stack = {minX: x, minY: y, maxX: x, maxY: y, start: at, end: at, unpairedCount: 0};
        stacks.push(stack);
      }
      stack.end++;
      stack.unpairedCount++;
      this.stackByIndex[index] = stack;
    });
    this.tree.load(stacks);
  }

  /** The result is never worse than `known`, so a chain cannot go round in a circle. */
  findNearest(target: Point, within: number, known?: Point): Point | null {
    let best = known && !known.isPaired ? known : null;
    let bestCost = best ? measureCost(target, best) : Infinity;
    let visited = 0;
    // `knn` visits the stacks from the nearest outwards, until this returns true.
    const visit = (stack: Stack): boolean => {
      const distance = Math.hypot(stack.minX - target.east, stack.minY - target.north);
      if (distance > bestCost + MARGIN_METRES) return true;
      for (const point of this.findHeightNeighbours(stack, target.height)) {
        const cost = measureCost(target, point);
        if (!best || cost < bestCost || (cost === bestCost && point.index < best.index)) {
          best = point;
          bestCost = cost;
        }
      }
      return ++visited === MAX_STACKS_VISITED;
    };
    knn(this.tree, target.east, target.north, 1, visit, within + MARGIN_METRES);
    return best;
  }

  remove(point: Point): void {
    point.isPaired = true;
    const stack = this.stackByIndex[point.index];
    if (--stack.unpairedCount === 0) this.tree.remove(stack);
  }

  /** The first unpaired point at or above `height`, and the first at the nearest height below. */
  private findHeightNeighbours(stack: Stack, height: number): Point[] {
    const findFirstUnpaired = (from: number): number =>
      this.skipPaired(this.findFirstFrom(stack, from), this.upwards);
    const above = findFirstUnpaired(height);
    const below = this.skipPaired(Math.min(above, stack.end) - 1, this.downwards);
    const found = above < stack.end ? [above] : [];
    if (below >= stack.start) found.push(findFirstUnpaired(this.points[below].height));
    return found.map(at => this.points[at]);
  }

  /** A binary search for the first point of the stack that is not below `height`. */
  private findFirstFrom({start, end}: Stack, height: number): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (this.points[middle].height < height) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  /** Follows the links past paired points, and shortens them for the next search. */
  private skipPaired(at: number, links: Int32Array): number {
    for (; this.points[at]?.isPaired; at = links[at])
      if (this.points[links[at]]?.isPaired) links[at] = links[links[at]];
    return at;
  }
}
