import type {Dot, MapView} from '../kepler-types.js';
import {Camera} from './camera.js';
import {findBox, findOffsets, listSides, measureLines, type Side} from './label-box.js';
import type {LabelSource} from './label-source.js';
import {grow, LabelSpace} from './label-space.js';

/** Between a dot's edge and its label. */
const GAP_PIXELS = 2;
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

export interface Layer {
  source: LabelSource;
  ground: number;
  /** The sides of the labels that it had in the last picture, by row. */
  earlier: Map<number, Side>;
}

/** A dot that may get a label. */
interface Candidate {
  layer: number;
  dot: Dot;
  x: number;
  y: number;
  depth: number;
  gap: number;
  texts: string[];
  sizes: number[][];
  width: number;
  height: number;
  /** Those to try, best first. */
  sides: Side[];
  earlierSide: Side | undefined;
  isPlaced: boolean;
}

/**
 * Gives each layer's labels. A label goes where no other dot is as near as its own. Where a crowd
 * leaves no such place, a few go where they hide least. Points come before vertices.
 */
export function placeLabels(view: MapView, layers: Layer[], isPan: boolean): Label[][] {
  const camera = new Camera(view);
  const space = new LabelSpace(view, camera.pan);
  const labels = layers.map((): Label[] => []);

  const hitsLabel = (candidate: Candidate, side: Side): boolean =>
    space.hitsLabel(grow(findBox(candidate, side), SPACING_PIXELS));
  const countRivals = (candidate: Candidate, side: Side, limit: number): number =>
    space.countDots(findBox(candidate, side), candidate.gap + CLEARANCE_PIXELS, candidate, limit);

  function place(candidate: Candidate, side: Side | undefined): void {
    if (!side) return;
    const {layer, dot, texts, sizes, depth} = candidate;
    const {source, ground} = layers[layer];
    const offsets = findOffsets(sizes, findBox({...candidate, x: 0, y: 0}, side), side);
    const isInCrowd = countRivals(candidate, side, 1) > 0;
    labels[layer].push({...source.lift(dot, ground), texts, offsets, side, depth, isInCrowd});
    space.addLabel(findBox(candidate, side));
    candidate.isPlaced = true;
  }

  function findClearSide(candidate: Candidate): Side | undefined {
    return candidate.sides.find(
      side => !countRivals(candidate, side, 1) && !hitsLabel(candidate, side)
    );
  }

  function findSideInCrowd(candidate: Candidate): Side | undefined {
    if (space.isNearLabel(candidate.x, candidate.y)) return undefined;
    let [best, fewest]: [Side | undefined, number] = [undefined, Infinity];
    for (const side of candidate.sides) {
      // Wide enough to spare the dots of other labels too.
      if (space.hitsLabel(grow(findBox(candidate, side), 2 * candidate.gap))) continue;
      const rivals = countRivals(candidate, side, fewest);
      if (rivals < fewest) [best, fewest] = [side, rivals];
    }
    return best;
  }

  const ranks = listCandidates(view, layers, camera, space);
  if (isPan) {
    for (const candidate of ranks.flat()) {
      const side = candidate.earlierSide;
      if (side && !hitsLabel(candidate, side)) place(candidate, side);
    }
  }
  for (const candidates of ranks) {
    for (const findSide of [findClearSide, findSideInCrowd]) {
      for (const candidate of candidates)
        if (!candidate.isPlaced) place(candidate, findSide(candidate));
    }
  }
  return labels;
}

/** Adds every dot to the space. Gives the points and the vertices, each with those labelled earlier first. */
function listCandidates(
  view: MapView,
  layers: Layer[],
  camera: Camera,
  space: LabelSpace
): Candidate[][] {
  const project = ({source, ground}: Layer, index: number): boolean => {
    const {dots, x, y} = source.getShown();
    return camera.project(x[index], y[index], source.getMetresUp(dots[index], ground));
  };
  // Indices into each layer's dots: earlier points, points, earlier vertices and vertices.
  const queues = layers.map(layer => {
    const queue: number[][] = [[], [], [], []];
    const {source, earlier} = layer;
    source.getShown().dots.forEach((dot, index) => {
      if (!project(layer, index) || !space.addDot(camera.x, camera.y) || !source.lines.length)
        return;
      queue[(source.site.isVertex(dot.index) ? 2 : 0) + (earlier.has(dot.index) ? 0 : 1)].push(
        index
      );
    });
    return queue;
  });

  const takeFromQueue = (turn: number): Candidate[] =>
    layers.flatMap((layer, layerIndex) => {
      const {source, earlier} = layer;
      const sides = source.lines.length > 0 ? listSides(source.lines[0]) : [];
      const candidates: Candidate[] = [];
      for (const index of queues[layerIndex][turn]) {
        project(layer, index);
        const {x, y, depth} = camera;
        if (space.isFull(x, y)) continue;
        const dot = source.getShown().dots[index];
        const texts = source.readTexts(dot);
        if (!texts.some(Boolean) || !space.claim(x, y, texts.join())) continue;
        const sizes = measureLines(texts, source.lines);
        candidates.push({
          layer: layerIndex,
          dot,
          x,
          y,
          depth,
          texts,
          sizes,
          sides,
          gap: source.measureRadius(dot, view) / depth + GAP_PIXELS,
          width: Math.max(...sizes.map(([width]) => width)),
          height: sizes.reduce((sum, [, height]) => sum + height, 0),
          earlierSide: earlier.get(dot.index),
          isPlaced: false
        });
      }
      return candidates;
    });
  return [
    [0, 1],
    [2, 3]
  ].map(turns => turns.flatMap(takeFromQueue));
}
