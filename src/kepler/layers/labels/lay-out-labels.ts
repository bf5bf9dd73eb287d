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

/** A label must be this much nearer to its own dot than to any other dot. */
const CLEARANCE_PIXELS = 5;
/** The smallest gap between two labels. */
const SPACING_PIXELS = 1.5;

export interface Label extends Dot {
  texts: string[];
  /** For each text, its [x, y] offset from the dot, in pixels. */
  offsets: number[][];
  side: LabelSide;
  /** The dot's `Camera.depth`. deck.gl divides the label's size by it. */
  depth: number;
  /**
   * Whether the label is about as near to another dot as to its own. If so, its own dot gets a
   * ring.
   */
  isInCluster: boolean;
}

/** A label that is measured, but not yet placed beside its dot. */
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
 * Chooses and places the labels of each layer. A label goes where no other dot is as near as its
 * own. Where the dots are too dense for that, a few labels go where they hide the fewest dots.
 * Points get labels before vertices do. `isPan` says that the map has only been panned since the
 * last layout.
 */
export function layOutLabels(view: MapView, layers: LabelledLayer[], isPan: boolean): Label[][] {
  const camera = new Camera(view);
  const space = new LabelSpace(view, camera.pan);
  const labellers = layers.map(
    layer => new Labeller(projectDots(layer, view, camera, space), space, camera)
  );
  // A label that is placed early gets the room. So dots that had a label in the last layout go
  // before the others, and lone points go before the vertices of lines.
  const kinds = ['points', 'vertices'] as const;
  for (const labeller of isPan ? labellers : []) {
    for (const kind of kinds)
      for (const at of labeller.screen[kind].earlier) labeller.keepLabel(at);
  }
  for (const kind of kinds) {
    for (const method of ['labelInClear', 'labelInCluster'] as const) {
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
 * Labels the dots of one layer. Most dots of a large file get no label, so the methods return as
 * early as they can. Their parameter `at` is a dot's index in the arrays of `screen`.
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

  /** Labels a dot on the same side as in the last layout, so that a pan moves no label. */
  keepLabel(at: number): void {
    const candidate = this.measure(at);
    const side = this.screen.earlierSides.get(this.screen.dots[at].index);
    if (!candidate || !side || this.hitsLabel(candidate, side, SPACING_PIXELS)) return;
    this.claim(candidate);
    this.addLabel(at, candidate, side);
  }

  /** Labels a dot on the first side where the label cannot seem to belong to another dot. */
  labelInClear(at: number): void {
    const {space} = this;
    const {x, y, gap} = this.screen;
    if (space.isSurrounded(x[at], y[at], gap[at]) || space.isFull(x[at], y[at])) return;
    const candidate = this.measure(at);
    if (!candidate || !this.claim(candidate)) return;
    const side = this.orderSides(at, candidate).find(
      each =>
        !this.countCompetingDots(candidate, each, 1) &&
        !this.hitsLabel(candidate, each, SPACING_PIXELS)
    );
    if (side) this.addLabel(at, candidate, side);
  }

  /**
   * Labels a dot in a crowded area, on the side with the fewest other dots. Skips the dot if
   * another label is near it.
   */
  labelInCluster(at: number): void {
    if (this.space.isNearLabel(this.screen.x[at], this.screen.y[at])) return;
    const candidate = this.measure(at);
    if (!candidate) return;
    let [best, fewest]: [LabelSide | undefined, number] = [undefined, Infinity];
    for (const side of this.orderSides(at, candidate)) {
      // `gap` is the distance from a dot to its label. Stay twice that far from other labels, so as
      // not to cover their dots.
      if (this.hitsLabel(candidate, side, 2 * candidate.gap)) continue;
      const alternatives = this.countCompetingDots(candidate, side, fewest);
      if (alternatives < fewest) [best, fewest] = [side, alternatives];
    }
    if (!best) return;
    this.claim(candidate);
    this.addLabel(at, candidate, best);
  }

  /** Measures a dot's label. Gives `undefined` if the dot has no text, or is labelled already. */
  private measure(at: number): Candidate | undefined {
    const {drawn, dots, x, y, gap} = this.screen;
    const texts = drawn.readTexts(dots[at]);
    if (this.labelled.has(at) || !texts.some(Boolean)) return undefined;
    const sizes = measureTexts(texts, drawn.textLabels);
    const width = Math.max(...sizes.map(size => size[0]));
    const height = sizes.reduce((sum, size) => sum + size[1], 0);
    return {x: x[at], y: y[at], gap: gap[at], texts, sizes, width, height};
  }

  /** Orders the sides to try. Sides where a vertex's label would cover its line come last. */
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

  /** Counts the other dots that are so near that the label could seem to be theirs. */
  private countCompetingDots(candidate: Candidate, side: LabelSide, limit: number): number {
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
      isInCluster: this.countCompetingDots(candidate, side, 1) > 0
    });
    this.space.addLabel(findBox(candidate, side));
    this.labelled.add(at);
  }
}
