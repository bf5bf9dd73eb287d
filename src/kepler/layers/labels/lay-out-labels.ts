import type {Dot, MapView} from '../kepler-types.js';
import {projectToPixels} from '../view.js';
import {Camera} from '../camera.js';
import {
  findBox,
  findOffsets,
  isCrossed,
  listSides,
  measureTexts,
  type LabelSide
} from './label-box.js';
import {addMargin, LabelSpace} from './label-space.js';
import {projectDots, type LabelledLayer, type ScreenDots} from './screen-dots.js';

/** Every other dot must be this much farther from a label than its own. */
const CLEARANCE_PIXELS = 5;
/** Between two labels, at the least. */
const SPACING_PIXELS = 1.5;

export interface Label extends Dot {
  texts: string[];
  /** Pixels from the dot, for each text. */
  offsets: number[][];
  side: LabelSide;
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
 * leaves no such room, a few go where they hide least. Points come before vertices.
 */
export function layOutLabels(view: MapView, layers: LabelledLayer[], isPan: boolean): Label[][] {
  const camera = new Camera(view);
  const space = new LabelSpace(view, camera.pan);
  const labellers = layers.map(
    layer => new Labeller(projectDots(layer, view, camera, space), space, camera)
  );
  // First come, first served. Dots that had a label in the last scene go before the others.
  const kinds = ['points', 'vertices'] as const;
  for (const labeller of isPan ? labellers : []) {
    for (const kind of kinds)
      for (const at of labeller.screen[kind].earlier) labeller.keepLabel(at);
  }
  for (const kind of kinds) {
    for (const method of ['labelInClear', 'labelInCrowd'] as const) {
      for (const turn of ['earlier', 'others'] as const) {
        for (const labeller of labellers) {
          for (const at of labeller.screen[kind][turn]) labeller[method](at);
        }
      }
    }
  }
  return labellers.map(({labels}) => labels);
}

/**
 * The ways to label a dot of one layer. Each gives up early, since most dots of a large file get none.
 * `at` is the dot's index in the arrays of `screen`.
 */
class Labeller {
  readonly labels: Label[] = [];
  private readonly sides: LabelSide[];
  private readonly labelled = new Set<number>();

  constructor(
    readonly screen: ScreenDots,
    private readonly space: LabelSpace,
    private readonly camera: Camera
  ) {
    this.sides = screen.drawn.textLabels.length > 0 ? listSides(screen.drawn.textLabels[0]) : [];
  }

  /** On the side that it had, so that a pan moves no label. */
  keepLabel(at: number): void {
    const candidate = this.measure(at);
    const side = this.screen.earlierSides.get(this.screen.dots[at].index);
    if (!candidate || !side || this.hitsLabel(candidate, side, SPACING_PIXELS)) return;
    this.claim(candidate);
    this.addLabel(at, candidate, side);
  }

  /** On the first side where no other dot could be taken for the label's own. */
  labelInClear(at: number): void {
    const {space} = this;
    const {x, y, gap} = this.screen;
    if (space.isHemmedIn(x[at], y[at], gap[at]) || space.isFull(x[at], y[at])) return;
    const candidate = this.measure(at);
    if (!candidate || !this.claim(candidate)) return;
    const side = this.orderSides(at, candidate).find(
      each =>
        !this.countRivals(candidate, each, 1) && !this.hitsLabel(candidate, each, SPACING_PIXELS)
    );
    if (side) this.addLabel(at, candidate, side);
  }

  /** On the side with the fewest other dots, and only far from all labels. */
  labelInCrowd(at: number): void {
    if (this.space.isNearLabel(this.screen.x[at], this.screen.y[at])) return;
    const candidate = this.measure(at);
    if (!candidate) return;
    let [best, fewest]: [LabelSide | undefined, number] = [undefined, Infinity];
    for (const side of this.orderSides(at, candidate)) {
      // Twice the gap, so that it does not cover the other label's dot either.
      if (this.hitsLabel(candidate, side, 2 * candidate.gap)) continue;
      const rivals = this.countRivals(candidate, side, fewest);
      if (rivals < fewest) [best, fewest] = [side, rivals];
    }
    if (!best) return;
    this.claim(candidate);
    this.addLabel(at, candidate, best);
  }

  /** Nothing for a dot that has no text, or has its label already. */
  private measure(at: number): Candidate | undefined {
    const {drawn, dots, x, y, gap} = this.screen;
    const texts = drawn.readTexts(dots[at]);
    if (this.labelled.has(at) || !texts.some(Boolean)) return undefined;
    const sizes = measureTexts(texts, drawn.textLabels);
    const width = Math.max(...sizes.map(size => size[0]));
    const height = sizes.reduce((sum, size) => sum + size[1], 0);
    return {x: x[at], y: y[at], gap: gap[at], texts, sizes, width, height};
  }

  /** A vertex's label goes over its own line only when no other side is free. */
  private orderSides(at: number, candidate: Candidate): LabelSide[] {
    const {camera, screen, sides} = this;
    const segments = screen.drawn.survey
      .listAdjacentPositions(screen.dots[at].index, screen.ground)
      .flatMap(position =>
        camera.project(...projectToPixels(position, 0), position[2])
          ? [[camera.x - candidate.x, camera.y - candidate.y]]
          : []
      );
    if (segments.length === 0) return sides;
    const crossed = sides.filter(side => {
      const box = findBox({...candidate, x: 0, y: 0}, side);
      return segments.some(segment => isCrossed(box, segment));
    });
    return [...sides.filter(side => !crossed.includes(side)), ...crossed];
  }

  private claim({x, y, texts}: Candidate): boolean {
    return this.space.claim(x, y, texts.join());
  }

  private hitsLabel(candidate: Candidate, side: LabelSide, spacing: number): boolean {
    return this.space.hitsLabel(addMargin(findBox(candidate, side), spacing));
  }

  /** The other dots that the label could be thought to name. */
  private countRivals(candidate: Candidate, side: LabelSide, limit: number): number {
    const reach = candidate.gap + CLEARANCE_PIXELS;
    return this.space.countDots(findBox(candidate, side), reach, candidate, limit);
  }

  private addLabel(at: number, candidate: Candidate, side: LabelSide): void {
    const {drawn, dots, ground, depth} = this.screen;
    this.labels.push({
      ...drawn.lift(dots[at], ground),
      texts: candidate.texts,
      offsets: findOffsets(candidate.sizes, findBox({...candidate, x: 0, y: 0}, side), side),
      side,
      depth: depth[at],
      isInCrowd: this.countRivals(candidate, side, 1) > 0
    });
    this.space.addLabel(findBox(candidate, side));
    this.labelled.add(at);
  }
}
