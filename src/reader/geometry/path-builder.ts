import type {XY} from '../../crs/systems/transform.js';
import type {Systems, Vertex} from '../placing/vertex.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {KOFAttributes} from '../records/attributes.js';
import {CurveBudget} from './curve-budget.js';
import {canSpan, findBends, type BendFinder, type CurveKind} from './curves.js';
import {projectToPlane, DistanceMeter} from './plane.js';
import {PositionList} from './position-list.js';
import type {GeometryOptions, Path} from './feature-receiver.js';

export interface PathStyle {
  kind: CurveKind | 'baseline' | null;
  isClosed: boolean;
}

interface Drawing {
  meter: DistanceMeter;
  /** The index of each vertex among the positions. */
  indices: number[];
}

/** Turns two or more measured vertices into a line or a polygon. */
export class PathBuilder {
  private readonly budget = new CurveBudget();
  private readonly positions = new PositionList();

  constructor(
    private readonly options: GeometryOptions,
    private readonly systems: Systems,
    private readonly log: WarningLog
  ) {}

  build(measured: Vertex[], {kind, isClosed}: PathStyle): Path {
    const [first] = measured;
    const {meter, indices} = this.draw(isClosed ? closeRing(measured) : measured, kind);
    if (isClosed && !meter.hasThreePoints) {
      this.log.report(first.line, {kind: 'polygon-too-short', name: first.name});
      return this.build(measured, {kind: null, isClosed: false});
    }
    const isArcTooShort = kind === 'arc' && measured.length < 3;
    if (isArcTooShort) this.log.report(first.line, {kind: 'arc-too-short', name: first.name});

    const attributes: KOFAttributes = {...first.attributes};
    if (kind && !isArcTooShort) attributes.kind = kind;
    if (isClosed) attributes.area = round(Math.abs(meter.signedArea));
    else attributes.length = round(meter.length);
    const dimensions = this.countDimensions(measured);
    markHeightType(attributes, measured);
    const isReversed = isClosed && meter.signedArea < 0;
    if (isReversed) this.positions.reverse();
    const last = this.positions.length - 1;
    return {
      type: isClosed ? 'Polygon' : 'LineString',
      name: first.name,
      fcode: first.fcode,
      line: first.line,
      dimensions,
      coordinates: this.positions.pack(dimensions, this.options.missingHeight),
      measured,
      indices: isReversed
        ? indices.map(index => (index % last === 0 ? index : last - index))
        : indices,
      attributes
    };
  }

  private draw(vertices: Vertex[], kind: PathStyle['kind']): Drawing {
    const {points, toResult} = projectToPlane(vertices, this.systems);
    const findBend = kind === 'baseline' ? null : this.findBends(vertices, points, kind);
    const share = findBend ? this.budget.findShare(findBend, vertices.length) : 1;
    if (share < 1) {
      this.log.report(vertices[0].line, {kind: 'curve-coarsened', name: vertices[0].name});
    }
    const {positions} = this;
    const meter = new DistanceMeter(points[0]);
    positions.length = 0;
    const indices = vertices.map(({x, y, height}, index) => {
      const bend = findBend?.(index);
      const count = bend ? Math.floor(bend.count * share) : 0;
      for (let step = 1; bend && step <= count; step++) {
        const fraction = step / (count + 1);
        const point = bend.locate(fraction);
        const [addedX, addedY] = toResult(...point);
        if (Number.isNaN(addedX)) continue;
        const startHeight = vertices[index - 1].height;
        meter.add(point);
        positions.add(addedX, addedY, startHeight + (height - startHeight) * fraction);
      }
      this.budget.spend(count);
      meter.add(points[index]);
      positions.add(x, y, height);
      return positions.length - 1;
    });
    return {meter, indices};
  }

  /** Finds a line's curves, and warns of radii that are too small. `null` if no curve is wanted. */
  private findBends(vertices: Vertex[], points: XY[], kind: CurveKind | null): BendFinder | null {
    const getRadius = (index: number): number | undefined =>
      vertices[index].attributes?.curveRadius;
    if (!this.options.curves) return null;
    let hasRadius = false;
    for (let index = 1; index < vertices.length; index++) {
      const radius = getRadius(index);
      if (!radius) continue;
      hasRadius = true;
      if (canSpan(points[index - 1], points[index], radius)) continue;
      const {name, line} = vertices[index];
      this.log.report(line, {kind: 'radius-too-small', name, radius});
    }
    return kind || hasRadius ? findBends(points, kind, getRadius) : null;
  }

  private countDimensions(vertices: Vertex[]): 2 | 3 {
    const flat = vertices.find(vertex => Number.isNaN(vertex.height));
    if (!flat || !Number.isNaN(this.options.missingHeight)) return 3;
    if (vertices.some(vertex => !Number.isNaN(vertex.height))) {
      this.log.report(flat.line, {kind: 'vertex-without-height', name: flat.name});
    }
    return 2;
  }
}

/**
 * Closes a ring by adding its first vertex at the end, unless the last vertex repeats the first. A
 * repeat has the same x, y and height. The heights are not compared if any vertex lacks one.
 */
function closeRing(vertices: Vertex[]): Vertex[] {
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  const isRepeat =
    first.x === last.x &&
    first.y === last.y &&
    (Object.is(first.height, last.height) || vertices.some(({height}) => Number.isNaN(height)));
  if (!isRepeat) return [...vertices, first];
  return [...vertices.slice(0, -1), {...last, height: first.height}];
}

function markHeightType(attributes: KOFAttributes, vertices: Vertex[]): void {
  const isEllipsoidal = (vertex: Vertex): boolean =>
    vertex.attributes?.heightType === 'ellipsoidal';
  if (!vertices.some(isEllipsoidal)) return;
  const isMixed = vertices.some(vertex => !isEllipsoidal(vertex) && !Number.isNaN(vertex.height));
  attributes.heightType = isMixed ? 'mixed' : 'ellipsoidal';
}

/** Rounds to four decimals, which hides floating-point noise. */
function round(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
