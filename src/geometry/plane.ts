import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {
  getTransform,
  keepPosition,
  WGS84,
  type Transform,
  type XY
} from '../crs/systems/transform.js';
import {findUtmSystem} from '../crs/choice/utm-zone.js';
import type {Vertex} from './shapes.js';

/** The systems in force where a line ends. `null` is a grid that is kept without being known. */
export interface Systems {
  grid: CoordinateSystem | null;
  result: CoordinateSystem | null;
}

/** The grid in which a line is drawn and measured. */
export interface Plane {
  points: XY[];
  toResult: Transform;
}

/** Uses the file's grid if that is in metres on the ground, else the UTM zone of the place. */
export function projectToPlane(vertices: Vertex[], {grid, result}: Systems): Plane {
  const [{system, east, north}] = vertices;
  if (!system)
    return {points: vertices.map(vertex => [vertex.east, vertex.north]), toResult: keepPosition};
  const plane =
    [system, grid].find(candidate => candidate?.isMetric) ??
    findUtmSystem(...getTransform(system, WGS84)(east, north));
  return {
    points: vertices.map(vertex =>
      !vertex.system || vertex.system === plane
        ? [vertex.east, vertex.north]
        : getTransform(vertex.system, plane)(vertex.east, vertex.north)
    ),
    toResult: getTransform(plane, result ?? system)
  };
}

export function measureLength(points: XY[]): number {
  let length = 0;
  for (let index = 1; index < points.length; index++) {
    const east = points[index][0] - points[index - 1][0];
    const north = points[index][1] - points[index - 1][1];
    length += Math.sqrt(east * east + north * north);
  }
  return length;
}

/** Positive for a counter-clockwise ring. */
export function measureSignedArea(ring: XY[]): number {
  // From the first point, since products of whole UTM numbers would lose the decimals.
  const [x0, y0] = ring[0];
  let twiceArea = 0;
  for (let index = 2; index < ring.length; index++) {
    const [a, b] = [ring[index - 1], ring[index]];
    twiceArea += (a[0] - x0) * (b[1] - y0) - (b[0] - x0) * (a[1] - y0);
  }
  return twiceArea / 2;
}
