import type {Dot, MapView} from '../kepler-types.js';
import {projectToPixels} from '../view.js';
import {Camera} from '../camera.js';
import {findBox, findOffsets, isCrossed, listSides, measureLines, type Side} from './label-box.js';
import {grow, LabelSpace} from './label-space.js';
import {projectDots, type Layer, type ScreenDots} from './screen-dots.js';

/** Every other dot must be this much farther from a label than its own. */
const CLEARANCE_PIXELS = 5;
/** Between two labels, at the least. */
const SPACING_PIXELS = 1.5;

export interface Label extends Dot {
  texts: string[];
  /** Pixels from the dot, for each text. */
  offsets: number[][];
  side: Side;
  /** What perspective divides its size by. */
  depth: number;
  /** Other dots are as near as its own, which therefore needs a mark. */
  isInCrowd: boolean;
}

/** A label that has no side yet. */
interface Candidate {
  x: number;
  y: number;
  gap: number;
  texts: string[];
  sizes: number[][];
  width: number;
  height: number;
}

/**
 * Gives each layer's labels. A label goes where no other dot is as near as its own. Where a crowd
 * leaves no such place, a few go where they hide least. Points come before vertices.
 */
export function placeLabels(view: MapView, layers: Layer[], isPan: boolean): Label[][] {
  const camera = new Camera(view);
  const space = new LabelSpace(view, camera.pan);
  const placers = layers.map(
    layer => new Placer(projectDots(layer, view, camera, space), space, camera)
  );
  const ranks = ['points', 'vertices'] as const;
  for (const placer of isPan ? placers : []) {
    for (const rank of ranks) for (const at of placer.screen[rank].earlier) placer.keep(at);
  }
  for (const rank of ranks) {
    for (const way of ['placeInClear', 'placeInCrowd'] as const) {
      for (const turn of ['earlier', 'others'] as const) {
        for (const placer of placers) for (const at of placer.screen[rank][turn]) placer[way](at);
      }
    }
  }
  return placers.map(({labels}) => labels);
}

/** The ways to label a dot of one layer. Each gives up early, since most dots of a large file get none. */
class Placer {
  readonly labels: Label[] = [];
  private readonly sides: Side[];
  private readonly placed = new Set<number>();

  constructor(
    readonly screen: ScreenDots,
    private readonly space: LabelSpace,
    private readonly camera: Camera
  ) {
    this.sides = screen.source.lines.length > 0 ? listSides(screen.source.lines[0]) : [];
  }

  keep(at: number): void {
    const candidate = this.measure(at);
    const side = this.screen.earlier.get(this.screen.dots[at].index);
    if (!candidate || !side || this.hitsLabel(candidate, side, SPACING_PIXELS)) return;
    this.claim(candidate);
    this.place(at, candidate, side);
  }

  placeInClear(at: number): void {
    const {
      screen: {x, y, gap},
      space
    } = this;
    if (space.isHemmedIn(x[at], y[at], gap[at]) || space.isFull(x[at], y[at])) return;
    const candidate = this.measure(at);
    if (!candidate || !this.claim(candidate)) return;
    const side = this.orderSides(at, candidate).find(
      each =>
        !this.countRivals(candidate, each, 1) && !this.hitsLabel(candidate, each, SPACING_PIXELS)
    );
    if (side) this.place(at, candidate, side);
  }

  placeInCrowd(at: number): void {
    if (this.space.isNearLabel(this.screen.x[at], this.screen.y[at])) return;
    const candidate = this.measure(at);
    if (!candidate) return;
    let [best, fewest]: [Side | undefined, number] = [undefined, Infinity];
    for (const side of this.orderSides(at, candidate)) {
      // Wide enough to spare the dots of other labels too.
      if (this.hitsLabel(candidate, side, 2 * candidate.gap)) continue;
      const rivals = this.countRivals(candidate, side, fewest);
      if (rivals < fewest) [best, fewest] = [side, rivals];
    }
    if (!best) return;
    this.claim(candidate);
    this.place(at, candidate, best);
  }

  /** Nothing for a dot that has no text, or has its label already. */
  private measure(at: number): Candidate | undefined {
    const {source, dots, x, y, gap} = this.screen;
    const texts = source.readTexts(dots[at]);
    if (this.placed.has(at) || !texts.some(Boolean)) return undefined;
    const sizes = measureLines(texts, source.lines);
    const width = Math.max(...sizes.map(size => size[0]));
    const height = sizes.reduce((sum, size) => sum + size[1], 0);
    return {x: x[at], y: y[at], gap: gap[at], texts, sizes, width, height};
  }

  /** A vertex's label goes over its own line only when no other side is free. */
  private orderSides(at: number, candidate: Candidate): Side[] {
    const {camera, screen, sides} = this;
    const arms = screen.source.site
      .listNeighbours(screen.dots[at].index, screen.ground)
      .flatMap(position =>
        camera.project(...projectToPixels(position, 0), position[2])
          ? [[camera.x - candidate.x, camera.y - candidate.y]]
          : []
      );
    if (arms.length === 0) return sides;
    const crossed = sides.filter(side => {
      const box = findBox({...candidate, x: 0, y: 0}, side);
      return arms.some(arm => isCrossed(box, arm));
    });
    return [...sides.filter(side => !crossed.includes(side)), ...crossed];
  }

  private claim({x, y, texts}: Candidate): boolean {
    return this.space.claim(x, y, texts.join());
  }

  private hitsLabel(candidate: Candidate, side: Side, spacing: number): boolean {
    return this.space.hitsLabel(grow(findBox(candidate, side), spacing));
  }

  private countRivals(candidate: Candidate, side: Side, limit: number): number {
    const reach = candidate.gap + CLEARANCE_PIXELS;
    return this.space.countDots(findBox(candidate, side), reach, candidate, limit);
  }

  private place(at: number, candidate: Candidate, side: Side): void {
    const {source, dots, ground, depth} = this.screen;
    this.labels.push({
      ...source.lift(dots[at], ground),
      texts: candidate.texts,
      offsets: findOffsets(candidate.sizes, findBox({...candidate, x: 0, y: 0}, side), side),
      side,
      depth: depth[at],
      isInCrowd: this.countRivals(candidate, side, 1) > 0
    });
    this.space.addLabel(findBox(candidate, side));
    this.placed.add(at);
  }
}
