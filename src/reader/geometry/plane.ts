import {
  getTransform,
  keepPosition,
  WGS84,
  type Transform,
  type XY
} from '../../crs/systems/transform.js';
import {findUtmSystem} from '../../crs/choice/utm-zone.js';
import {isSamePoint} from './curves.js';
import type {Systems, Vertex} from '../placing/vertex.js';

/** The grid in which a line is drawn and measured. */
export interface Plane {
  points: XY[];
  toResult: Transform;
}

/**
 * Puts the vertices on a flat grid in metres, where curves and lengths can be computed. That is the
 * file's grid if it is in true metres, or else the UTM zone of the first vertex.
 */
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

/** A measuring tape: it measures a line point by point, so that the points need not be kept. */
export class DistanceMeter {
  length = 0;
  /** The area of the ring, once it is closed. It is positive if the ring runs counter-clockwise. */
  signedArea = 0;
  /** Whether the line has three different points, which a polygon needs. */
  hasThreePoints = false;
  // The latest point, relative to `start`. Products of full UTM coordinates would lose decimals.
  private east = 0;
  private north = 0;
  private second: XY | null = null;

  constructor(private readonly start: XY) {}

  add(point: XY): void {
    const east = point[0] - this.start[0];
    const north = point[1] - this.start[1];
    this.length += Math.sqrt((east - this.east) ** 2 + (north - this.north) ** 2);
    this.signedArea += (this.east * north - east * this.north) / 2;
    this.east = east;
    this.north = north;
    if (this.hasThreePoints || isSamePoint(point, this.start)) return;
    this.second ??= point;
    this.hasThreePoints = !isSamePoint(point, this.second);
  }
}
