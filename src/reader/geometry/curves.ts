import type {XY} from '../../crs/systems/transform.js';

export type CurveKind = 'arc' | 'spline';

/** The curve between two vertices. */
export interface Bend {
  /** How many positions to add between them, at equal steps, to draw it within a centimetre. */
  count: number;
  locate(fraction: number): XY;
}

/** A curve this close to its chord stays straight. */
const STRAIGHT_METRES = 0.0095;
/**
 * A curve is drawn as straight pieces, which may stray this far from it. The value is below
 * `STRAIGHT_METRES`, so that a curve that is written out and read again gets no more vertices.
 */
const TOLERANCE_METRES = 0.008;
export const MAX_ADDED_VERTICES = 1000;
/**
 * The limit for half the angle that an arc turns through. Beyond it, the arc is almost a whole
 * circle, over ten times as wide as its chord. The points are then more likely a straight line that
 * doubles back, and no arc is drawn.
 */
const MAX_HALF_SWEEP = Math.PI - 0.1;

export function measureDistance(a: XY, b: XY): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function createBend(pieceCount: number, locate: Bend['locate']): Bend {
  return {count: Math.min(Math.ceil(pieceCount) - 1, MAX_ADDED_VERTICES), locate};
}

/**
 * Draws an arc. `halfSweep` is half the angle that it turns through, positive for a left turn. The
 * arc is computed from its chord, since the centre of a nearly straight arc is far off and
 * imprecise.
 */
function drawArc(from: XY, to: XY, halfSweep: number): Bend | null {
  const chord = measureDistance(from, to);
  const angle = Math.abs(halfSweep);
  if (angle > MAX_HALF_SWEEP || (chord / 2) * Math.tan(angle / 2) <= STRAIGHT_METRES) return null;
  const radius = chord / (2 * Math.sin(angle));
  const pieceAngle = 2 * Math.asin(Math.min(1, Math.sqrt(TOLERANCE_METRES / (2 * radius))));
  const bearing = Math.atan2(to[1] - from[1], to[0] - from[0]);
  return createBend(angle / pieceAngle, fraction => {
    const distance = 2 * radius * Math.sin(fraction * angle);
    const direction = bearing - (1 - fraction) * halfSweep;
    return [from[0] + distance * Math.cos(direction), from[1] + distance * Math.sin(direction)];
  });
}

/**
 * Whether an arc of this radius can join the two points. Coordinates are rounded to the millimetre,
 * so the radius of a half circle may be that much too short.
 */
export function canSpan(from: XY, to: XY, radius: number): boolean {
  return measureDistance(from, to) / 2 <= Math.abs(radius) + 0.001;
}

/** The shorter arc, turning right for a positive radius. */
function drawRadius(from: XY, to: XY, radius: number): Bend | null {
  if (!canSpan(from, to, radius)) return null;
  const sine = Math.min(1, measureDistance(from, to) / 2 / Math.abs(radius));
  return drawArc(from, to, -Math.sign(radius) * Math.asin(sine));
}

/**
 * Draws the arc from `from` to `to` on the circle through all three points. Of the two such arcs,
 * it is the one without `third`.
 */
function drawArcOpposite(from: XY, to: XY, third: XY): Bend | null {
  const [ax, ay] = [from[0] - third[0], from[1] - third[1]];
  const [bx, by] = [to[0] - third[0], to[1] - third[1]];
  return drawArc(from, to, Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
}

/**
 * Draws the segment that starts at `index`, in a chain of arcs. Points 1-3 give one arc, 3-5 the
 * next, and so on. A segment left over at the end follows the circle through the last three points.
 */
function drawArcs(points: XY[], index: number): Bend | null {
  const isFirstOfPair = index % 2 === 0 && index + 2 < points.length;
  return drawArcOpposite(
    points[index],
    points[index + 1],
    points[isFirstOfPair ? index + 2 : index - 1]
  );
}

/** The Bézier handle at `point`, towards `next`, of a centripetal Catmull-Rom spline. */
function findHandle(previous: XY, point: XY, next: XY): XY {
  const before = Math.sqrt(measureDistance(previous, point));
  const after = Math.sqrt(measureDistance(point, next));
  const [x, y] = [0, 1].map(axis => {
    const tangent =
      ((point[axis] - previous[axis]) / before) * after +
      ((next[axis] - point[axis]) / after) * before;
    return point[axis] + ((tangent / (before + after)) * after) / 3;
  });
  return [x, y];
}

/**
 * Draws one segment of a Catmull-Rom spline. The spline is centripetal, because that kind never
 * loops or overshoots between unevenly spaced points.
 */
function drawSpline(points: XY[], index: number, isClosed: boolean): Bend | null {
  const [from, to] = [points[index], points[index + 1]];
  const before = points[index - 1] ?? (isClosed ? points.at(-2) : undefined);
  const after = points[index + 2] ?? (isClosed ? points[1] : undefined);
  const inner = [before && findHandle(before, from, to), after && findHandle(after, to, from)];
  // Each end of the segment has a Bézier handle. An open line's first and last points get theirs
  // halfway to the segment's other handle, so that the curve straightens out there.
  const halfway = (end: XY, handle: XY): XY => [(end[0] + handle[0]) / 2, (end[1] + handle[1]) / 2];
  const out = inner[0] ?? halfway(from, inner[1] ?? to);
  const into = inner[1] ?? halfway(to, out);

  const offChord = ([x, y]: XY): number =>
    Math.abs((x - from[0]) * (to[1] - from[1]) - (y - from[1]) * (to[0] - from[0])) /
    measureDistance(from, to);
  if (0.75 * Math.max(offChord(out), offChord(into)) <= STRAIGHT_METRES) return null;

  // Wang's bound on how many straight pieces a cubic needs.
  const sharpness = (a: XY, b: XY, c: XY): number =>
    Math.hypot(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]);
  const sharpest = Math.max(sharpness(from, out, into), sharpness(out, into, to));
  return createBend(Math.sqrt((0.75 * sharpest) / TOLERANCE_METRES), t => {
    const s = 1 - t;
    const [x, y] = [0, 1].map(
      axis =>
        s * s * s * from[axis] + 3 * s * t * (s * out[axis] + t * into[axis]) + t * t * t * to[axis]
    );
    return [x, y];
  });
}

export function isSamePoint(a: XY, b: XY): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Gives the curve that ends at the point with this index, or `null` for a straight segment. */
export type BendFinder = (index: number) => Bend | null;

/**
 * Finds the curves of a line. If it is closed, `points` must end with its first point again. A
 * point's radius (08 141) overrules `kind` for the segment that ends there. A radius of 0 is
 * ignored, since road design programs write it for a straight.
 */
export function findBends(
  points: XY[],
  kind: CurveKind | null,
  getRadius: (index: number) => number | undefined
): BendFinder {
  const findCurve = kind && findCurves(points, kind);
  return index => {
    if (index === 0) return null;
    const radius = getRadius(index);
    return radius
      ? drawRadius(points[index - 1], points[index], radius)
      : findCurve && findCurve(index);
  };
}

function findCurves(points: XY[], kind: CurveKind): BendFinder | null {
  // A point that is measured twice in a row has no direction to curve in, so it counts once.
  const distinct: XY[] = [];
  const segments = points.map((point, index) =>
    index > 0 && isSamePoint(point, points[index - 1]) ? -1 : distinct.push(point) - 2
  );
  const isClosed = isSamePoint(distinct[0], distinct[distinct.length - 1]);
  if (distinct.length < (isClosed ? 4 : 3)) return null;
  return index => {
    const segment = segments[index];
    if (segment < 0) return null;
    return kind === 'arc' ? drawArcs(distinct, segment) : drawSpline(distinct, segment, isClosed);
  };
}
