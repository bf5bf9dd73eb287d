import type {XY} from '../crs/systems/transform.js';
import type {WarningLog} from '../diagnostics/warning-log.js';
import type {KOFAttributes} from '../records/attributes.js';
import {drawCurve, drawRadius, isSamePlace, type Bend, type CurveKind} from './curves.js';
import {
  measureLength,
  measureSignedArea,
  projectToPlane,
  type Plane,
  type Systems
} from './plane.js';
import type {GeometryOptions, Path, Vertex} from './shapes.js';

export interface PathStyle {
  kind: CurveKind | 'baseline' | null;
  isClosed: boolean;
}

/** A path with its curves drawn: each position in the plane, and as x, y, height of the result. */
interface Drawing {
  points: XY[];
  coordinates: number[];
}

/** Turns two or more measured vertices into a line or a polygon. */
export class PathBuilder {
  constructor(
    private readonly options: GeometryOptions,
    private readonly systems: Systems,
    private readonly log: WarningLog
  ) {}

  build(measured: Vertex[], {kind, isClosed}: PathStyle): Path {
    const [first] = measured;
    const drawing = this.draw(isClosed ? closeRing(measured) : measured, kind);
    if (isClosed && !hasThreePlaces(drawing.points)) {
      const message =
        'A polygon needs three vertices, so this is drawn as a line. Check for a missing row.';
      this.log.add('too-few-vertices', first.line, message);
      return this.build(measured, {kind: null, isClosed: false});
    }
    const isArcTooShort = kind === 'arc' && measured.length < 3;
    if (isArcTooShort) {
      const message =
        'An arc needs three vertices, so this is drawn straight. Check for a missing row.';
      this.log.add('too-few-vertices', first.line, message);
    }

    const attributes: KOFAttributes = {...first.attributes};
    if (kind && !isArcTooShort) attributes.kind = kind;
    const signedArea = isClosed ? measureSignedArea(drawing.points) : 0;
    if (isClosed) attributes.area = round(Math.abs(signedArea));
    else attributes.length = round(measureLength(drawing.points));
    const dimensions = this.countDimensions(measured);
    markHeightType(attributes, measured);
    return {
      type: isClosed ? 'Polygon' : 'LineString',
      name: first.name,
      fcode: first.fcode,
      line: first.line,
      dimensions,
      coordinates: this.arrange(drawing.coordinates, dimensions, signedArea < 0),
      attributes
    };
  }

  private draw(vertices: Vertex[], kind: PathStyle['kind']): Drawing {
    const plane = projectToPlane(vertices, this.systems);
    const bends =
      this.options.curves && kind !== 'baseline' ? this.bend(vertices, plane, kind) : [];
    const drawing: Drawing = {points: [], coordinates: []};
    vertices.forEach(({x, y, height}, index) => {
      bends[index]?.forEach((point, step, bend) => {
        const [addedX, addedY] = plane.toResult(...point);
        if (Number.isNaN(addedX)) return;
        const startHeight = vertices[index - 1].height;
        const fraction = (step + 1) / (bend.length + 1);
        drawing.points.push(point);
        drawing.coordinates.push(addedX, addedY, startHeight + (height - startHeight) * fraction);
      });
      drawing.points.push(plane.points[index]);
      drawing.coordinates.push(x, y, height);
    });
    return drawing;
  }

  private bend(vertices: Vertex[], {points}: Plane, kind: CurveKind | null): (Bend | undefined)[] {
    const bends = kind ? drawCurve(points, kind) : [];
    for (let index = 1; index < vertices.length; index++) {
      // Road design programs write radius 0 for a straight.
      const radius = vertices[index].attributes?.curveRadius;
      if (!radius) continue;
      const bend = drawRadius(points[index - 1], points[index], radius);
      bends[index] = bend ?? [];
      if (!bend) {
        const message = `Radius ${radius} is less than half the distance from the point before, so the segment is drawn straight. Check the radius.`;
        this.log.add('radius-too-small', vertices[index].line, message);
      }
    }
    return bends;
  }

  private countDimensions(vertices: Vertex[]): 2 | 3 {
    const flat = vertices.find(vertex => Number.isNaN(vertex.height));
    if (!flat || !Number.isNaN(this.options.missingHeight)) return 3;
    if (vertices.some(vertex => !Number.isNaN(vertex.height))) {
      const message =
        'This vertex has no height, so its whole line is given without heights. Add one, or set kof.missingHeight.';
      this.log.add('partial-heights', flat.line, message);
    }
    return 2;
  }

  private arrange(triples: number[], dimensions: number, isReversed: boolean): number[] {
    const coordinates: number[] = [];
    for (let step = 0; step < triples.length; step += 3) {
      const index = isReversed ? triples.length - 3 - step : step;
      const height = triples[index + 2];
      coordinates.push(triples[index], triples[index + 1]);
      if (dimensions === 3)
        coordinates.push(Number.isNaN(height) ? this.options.missingHeight : height);
    }
    return coordinates;
  }
}

/** A last vertex that repeats the first closes the ring, unless it brings a height of its own. */
function closeRing(vertices: Vertex[]): Vertex[] {
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  const isRepeat =
    first.x === last.x &&
    first.y === last.y &&
    (Object.is(first.height, last.height) || vertices.some(({height}) => Number.isNaN(height)));
  if (!isRepeat) return [...vertices, first];
  return [...vertices.slice(0, -1), {...last, height: first.height}];
}

function hasThreePlaces(points: XY[]): boolean {
  const second = points.find(point => !isSamePlace(point, points[0]));
  return points.some(
    point => second && !isSamePlace(point, points[0]) && !isSamePlace(point, second)
  );
}

function markHeightType(attributes: KOFAttributes, vertices: Vertex[]): void {
  const isEllipsoidal = (vertex: Vertex): boolean =>
    vertex.attributes?.heightType === 'ellipsoidal';
  if (!vertices.some(isEllipsoidal)) return;
  const isMixed = vertices.some(vertex => !isEllipsoidal(vertex) && !Number.isNaN(vertex.height));
  attributes.heightType = isMixed ? 'mixed' : 'ellipsoidal';
}

/** To a tenth of a millimetre, which hides the noise of the arithmetic. */
function round(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
