import type {Dot, MapView} from '../kepler-types.js';
import type {Camera} from '../camera.js';
import type {LabelSide} from './label-box.js';
import type {DrawnDots} from '../drawn-dots.js';
import type {LabelSpace} from './label-space.js';

/** Between a dot's edge and its label. */
const GAP_PIXELS = 2;

export interface LabelledLayer {
  drawn: DrawnDots;
  ground: number;
  /** Which side of its dot each label was on in the last layout, by the dot's row. */
  earlierSides: Map<number, LabelSide>;
}

/**
 * Dots that wait for a label, as indices into the arrays of `ScreenDots`. Those in `earlier` had a
 * label in the last layout.
 */
interface Queue {
  earlier: number[];
  others: number[];
}

/** A layer's dots on the screen. It uses typed arrays, since a layer may have 200,000 dots. */
export interface ScreenDots extends LabelledLayer {
  dots: Dot[];
  x: Float64Array;
  y: Float64Array;
  depth: Float32Array;
  /** The distance in pixels from the middle of each dot to its label. */
  gap: Float32Array;
  points: Queue;
  vertices: Queue;
}

/** Finds a layer's dots on the screen, adds them to `space`, and queues them for labels. */
export function projectDots(
  layer: LabelledLayer,
  view: MapView,
  camera: Camera,
  space: LabelSpace
): ScreenDots {
  const {drawn, ground, earlierSides} = layer;
  const projected = drawn.getProjected();
  const {dots} = projected;
  const [x, y] = [new Float64Array(dots.length), new Float64Array(dots.length)];
  const [depth, gap] = [new Float32Array(dots.length), new Float32Array(dots.length)];
  const [points, vertices]: Queue[] = [0, 1].map(() => ({earlier: [], others: []}));
  const radiusScale = drawn.getPixelsPerUnit(view);
  for (let at = 0; at < dots.length; at++) {
    const isInFront = camera.project(
      projected.x[at],
      projected.y[at],
      drawn.getMetresUp(dots[at], ground)
    );
    if (!isInFront || !space.addDot(camera.x, camera.y) || drawn.textLabels.length === 0) continue;
    x[at] = camera.x;
    y[at] = camera.y;
    depth[at] = camera.depth;
    gap[at] = (projected.radius[at] * radiusScale) / camera.depth + GAP_PIXELS;
    const queue = projected.isVertex[at] ? vertices : points;
    (earlierSides.has(dots[at].index) ? queue.earlier : queue.others).push(at);
  }
  return {...layer, dots, x, y, depth, gap, points, vertices};
}
