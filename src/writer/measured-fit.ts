// Whether the measured points of a line still describe its geometry, which an app may have edited.
import {findUtmSystem} from '../crs/choice/utm-zone.js';
import {listCrs} from '../crs/systems/catalogue.js';
import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {
  getTransform,
  keepPosition,
  WGS84,
  type Transform,
  type XY
} from '../crs/systems/transform.js';
import {findBends, measureDistance, type CurveKind} from '../reader/geometry/curves.js';
import {DistanceMeter} from '../reader/geometry/plane.js';
import type {KOFMeasuredPoint} from '../reader/table/table.js';
import type {SimpleGeometry} from './flatten.js';
import type {Origin} from './origins.js';
import {invertExactly} from './target.js';

export interface MeasuredLine extends SimpleGeometry {
  measured: KOFMeasuredPoint[];
  kind: CurveKind | null;
  /** The feature's `length` property, or `area` for a polygon. */
  size: unknown;
  missingHeight: number | null;
}

/** The system of a line's `northing` and `easting`. */
export interface Grid {
  /** `null` if the file's own coordinates were kept, and their grid is not known. */
  system: CoordinateSystem | null;
  toGrid: Transform;
  /** About a millimetre, in the system's unit. Positions this close count as the same. */
  step: number;
}

const HEIGHT_TOLERANCE = 0.001;
/** How far a position between two measured points may lie from their curve, in metres. */
const CURVE_TOLERANCE = 0.012;

function createGrid(system: CoordinateSystem, current: CoordinateSystem): Grid {
  return {system, toGrid: invertExactly(system, current), step: system.isGeographic ? 1e-8 : 0.001};
}

function isAt(place: XY, {easting, northing}: KOFMeasuredPoint, step: number): boolean {
  return measureDistance(place, [easting ?? NaN, northing ?? NaN]) <= step;
}

/**
 * Finds the grid that a line's measured points are in, by trying systems on its vertices. The
 * metadata does not always say: features may come without it, or from several tables.
 */
export class GridFinder {
  private systems: CoordinateSystem[] | undefined;
  private lastFound: CoordinateSystem | null = null;

  find({positions, measured}: MeasuredLine, {current, grid}: Origin): Grid | null {
    if (!current) return {system: null, toGrid: keepPosition, step: 0.001};
    const inGrid = measured.filter(point => point.northing !== null);
    // The test uses the two vertices at each end of the line, since an edit seldom moves all four.
    const samples = [0, 1, -2, -1].map(index => positions.at(index) ?? positions[0]);
    const fits = (system: CoordinateSystem | null): boolean => {
      if (!system) return false;
      const {toGrid, step} = createGrid(system, current);
      return samples.some(([x, y]) => {
        const place = toGrid(x, y);
        return inGrid.some(point => isAt(place, point, step));
      });
    };
    const found =
      [grid, this.lastFound].find(fits) ??
      (inGrid.length > 0
        ? (this.systems ??= listCrs().map(({id}) => resolveSystem(id, 'crs'))).find(fits)
        : null);
    this.lastFound = found ?? this.lastFound;
    const system = found ?? grid;
    return system && createGrid(system, current);
  }
}

/**
 * Returns a transform from `system` to the UTM zone of this position. The reader draws a line in
 * that zone when the file's own system is not in metres.
 */
export function findPlane(system: CoordinateSystem, [x, y]: number[]): Transform {
  return getTransform(system, findUtmSystem(...getTransform(system, WGS84)(x, y)));
}

/**
 * Returns each measured point's straight distance from the one before, in the plane where the line
 * was drawn. The first point gets the length of the last segment, which in a ring leads to it.
 * Returns `null` if the measured points no longer fit the geometry.
 */
export function fitMeasured(
  line: MeasuredLine,
  grid: Grid | null,
  origin: Origin
): number[] | null {
  const {type, positions, measured} = line;
  const last = positions.length - 1;
  const isRing = type === 'Polygon';
  const closed =
    isRing && measured.at(-1)?.index !== last
      ? [...measured, {...measured[0], index: last}]
      : measured;
  const isInPlace = (point: KOFMeasuredPoint): boolean =>
    positions[point.index] !== undefined &&
    (!grid ||
      point.northing === null ||
      isAt(grid.toGrid(...(positions[point.index] as XY)), point, grid.step));
  if (closed[0].index !== 0 || closed.at(-1)?.index !== last) return null;
  if (!closed.every(isInPlace) || !hasSameHeights(line)) return null;

  const isFlat = grid && grid.system?.isMetric !== false;
  const toPlane = isFlat ? grid.toGrid : findPlane(origin.current ?? WGS84, positions[0]);
  const drawn = positions.map(([x, y]) => toPlane(x, y));
  if (!grid || measured.some(point => point.northing === null)) {
    // With no northing and easting to compare, only the line's `length` or `area` can show that a
    // point was moved.
    const meter = new DistanceMeter(drawn[0]);
    for (const point of drawn) meter.add(point);
    const size = isRing ? Math.abs(meter.signedArea) : meter.length;
    if (Math.abs(size - Number(line.size)) > 0.001 + size * (grid ? 1e-6 : 0.01)) return null;
  }
  // Prefer the file's own northing and easting to converted ones. If an arc is nearly a half
  // circle, a tiny error in its ends moves it far.
  const points = closed.map(({index, easting, northing}): XY =>
    isFlat && easting !== null && northing !== null ? [easting, northing] : drawn[index]
  );
  const isDrawn = (direction: 1 | -1): boolean =>
    isDrawnFrom(line, closed, points, drawn, direction);
  if (!isDrawn(1) && !(isRing && isDrawn(-1))) return null;
  return measured.map((_, turn) =>
    turn > 0
      ? measureDistance(points[turn - 1], points[turn])
      : measureDistance(points[points.length - 2], points[points.length - 1])
  );
}

function hasSameHeights({type, positions, measured, missingHeight}: MeasuredLine): boolean {
  const isPartial = measured.some(({height}) => height === null);
  if (isPartial && positions.every(position => position[2] === undefined)) return true;
  return measured.every(({index, height}) => {
    // Skip the last position of a ring that lacks some heights. The reader gave it the height of
    // the first position, which may differ from its own measured height.
    if (isPartial && type === 'Polygon' && index === positions.length - 1) return true;
    const z = positions[index][2];
    if (height === null) return missingHeight === null || z === missingHeight;
    return Math.abs(z - height) <= HEIGHT_TOLERANCE;
  });
}

/** Whether the positions between the measured ones lie where the reader would have drawn them. */
function isDrawnFrom(
  {positions, kind}: MeasuredLine,
  measured: KOFMeasuredPoint[],
  points: XY[],
  drawn: XY[],
  direction: 1 | -1
): boolean {
  const last = positions.length - 1;
  const findBend = findBends(points, kind, turn => measured[turn].curveRadius);
  const indices = measured.map(({index}) =>
    direction < 0 && index % last === 0 ? last - index : index
  );
  return measured.every(({height}, turn) => {
    if (turn === 0) return true;
    const steps = (indices[turn] - indices[turn - 1]) * direction;
    const bend = steps > 1 ? findBend(turn) : null;
    const startHeight = measured[turn - 1].height;
    for (let step = 1; bend && step < steps; step++) {
      const index = indices[turn - 1] + step * direction;
      if (!(measureDistance(drawn[index], bend.locate(step / steps)) <= CURVE_TOLERANCE))
        return false;
      if (height === null || startHeight === null) continue;
      const z = startHeight + ((height - startHeight) * step) / steps;
      if (Math.abs(positions[index][2] - z) > HEIGHT_TOLERANCE) return false;
    }
    return steps === 1 || bend !== null;
  });
}

/**
 * For each position of an edited line, finds the measured point at the same place, if any. If the
 * edit only moved vertices, they are matched by index instead, so a moved vertex keeps its point.
 */
export function matchEdited(
  {type, positions, measured}: MeasuredLine,
  grid: Grid | null
): (KOFMeasuredPoint | undefined)[] {
  // Points match when they round to the same millimetre. A number such as 100.0005 lies right
  // between two, and the least error could round it either way. Adding 0.123 moves that border.
  const getCell = (point: (number | null)[]): string =>
    point.map(value => Math.round((value ?? NaN) / (grid?.step ?? 1) + 0.123)).join();
  const byCell = new Map<string, KOFMeasuredPoint[]>();
  for (const point of measured.filter(({northing}) => northing !== null)) {
    const cell = getCell([point.easting, point.northing]);
    byCell.set(cell, [...(byCell.get(cell) ?? []), point]);
  }
  const matched = positions.map(([x, y]) =>
    grid ? byCell.get(getCell(grid.toGrid(x, y)))?.shift() : undefined
  );
  const byIndex = new Map(measured.map(point => [point.index, point]));
  const count = positions.length - Number(type === 'Polygon' && !byIndex.has(positions.length - 1));
  const highest = measured.reduce((most, {index}) => Math.max(most, index), 0);
  // A line has kept its number of vertices if its last measured point still has the last index. A
  // ring may end in positions drawn along an arc, so it is only tested for having become shorter:
  // `highest` must lie before its last index, or still match a measured point.
  const isSameCount =
    type === 'Polygon' && matched.some(Boolean)
      ? highest < positions.length - 1 || Boolean(matched[highest])
      : highest === count - 1;
  const isOnlyMoved =
    isSameCount && matched.every((point, index) => !point || point.index === index);
  return isOnlyMoved ? positions.map((_, index) => byIndex.get(index)) : matched;
}
