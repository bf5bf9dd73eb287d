import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import {
  convertFromGeocentric,
  convertToGeocentric,
  EUREF89,
  getTransform,
  keepPosition,
  type Transform,
  type XY,
  type XYZ
} from '../../crs/systems/transform.js';
import {Vertex, type Systems, type VertexRow} from '../placing/vertex.js';
import {DEGREE} from './numbers.js';
import type {LocalPoint} from './polar.js';
import {EARTH_RADIUS, getHeightScale} from './reductions.js';
import type {KnownPoint} from '../placing/position-ring.js';

const [GRID_BLOCK, GEODETIC_BLOCK] = [5, 35];

export function toKnownPoint({system, east, north, height, attributes}: Vertex): KnownPoint {
  return {system, east, north, height, isEllipsoidal: attributes?.heightType === 'ellipsoidal'};
}

/** The horizontal distance in metres between two points, which may be in different systems. */
export function findGap(known: KnownPoint, vertex: Vertex, systems: Systems): number {
  const {x, y} = new SitePlane(known, known.system, systems).toLocal(toKnownPoint(vertex), false);
  return Math.hypot(x, y);
}

/** Rounds to a tenth of a millimetre, which hides floating-point noise. */
export function roundMetres(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

function convert(from: CoordinateSystem | null, to: CoordinateSystem | null): Transform {
  return from && to && from.id !== to.id ? getTransform(from, to) : keepPosition;
}

/** Converts between longitude and latitude, and the plane that touches the ellipsoid here. */
function touchEllipsoid([longitude, latitude]: XY): {toPlane: Transform; fromPlane: Transform} {
  const origin = convertToGeocentric([longitude, latitude, 0]);
  const [sinLon, cosLon] = [Math.sin(longitude * DEGREE), Math.cos(longitude * DEGREE)];
  const [sinLat, cosLat] = [Math.sin(latitude * DEGREE), Math.cos(latitude * DEGREE)];
  const east = [-sinLon, cosLon, 0];
  const north = [-sinLat * cosLon, -sinLat * sinLon, cosLat];
  const up = [cosLat * cosLon, cosLat * sinLon, sinLat];
  return {
    toPlane(otherLongitude, otherLatitude) {
      if (Number.isNaN(otherLongitude)) return [NaN, NaN];
      const point = convertToGeocentric([otherLongitude, otherLatitude, 0]);
      const along = (axis: number[]): number =>
        axis.reduce((sum, part, index) => sum + part * (point[index] - origin[index]), 0);
      return [along(east), along(north)];
    },
    fromPlane(x, y) {
      const drop = (x * x + y * y) / (2 * EARTH_RADIUS);
      if (!(drop < EARTH_RADIUS)) return [NaN, NaN];
      const point = origin.map((part, i) => part + x * east[i] + y * north[i] - drop * up[i]);
      return convertFromGeocentric(point as XYZ).slice(0, 2) as XY;
    }
  };
}

/**
 * The plane in which sights are computed. It touches the ellipsoid at a known point. Converting
 * from it to the file's system applies the projection's scale and distortion, and also works for
 * files in degrees. If the file's system is unknown, its grid is used as the plane.
 */
export class SitePlane {
  private readonly tangent: ReturnType<typeof touchEllipsoid> | null = null;
  /**
   * How far, in degrees, the origin moves when it is converted to `system` and back. A datum shift
   * is not exactly reversible, so `toSystem` subtracts this error.
   */
  private readonly drift: XY = [0, 0];

  /** Computed points are given in `system`. */
  constructor(
    private readonly origin: KnownPoint,
    private readonly system: CoordinateSystem | null,
    private readonly systems: Systems
  ) {
    const {east, north} = origin;
    if (!origin.system || !system) return;
    const degrees = convert(origin.system, EUREF89)(east, north);
    const back = convert(system, EUREF89)(...convert(EUREF89, system)(...degrees));
    if (Number.isNaN(back[0])) return;
    this.tangent = touchEllipsoid(degrees);
    this.drift = [back[0] - degrees[0], back[1] - degrees[1]];
  }

  /** The length in the plane of one horizontal metre that is measured at this height. */
  getScale(height: number, isEllipsoidal: boolean): number {
    return this.tangent ? getHeightScale(height, isEllipsoidal) : 1;
  }

  /**
   * Converts a point to the plane. Its height becomes NaN unless it is of the kind asked for:
   * ellipsoidal, or above sea level.
   */
  toLocal(point: KnownPoint, isEllipsoidal: boolean): LocalPoint {
    const {tangent, origin} = this;
    const height = point.isEllipsoidal === isEllipsoidal ? point.height : NaN;
    const [x, y] = convert(point.system, tangent ? EUREF89 : origin.system)(
      point.east,
      point.north
    );
    if (!tangent) return {x: x - origin.east, y: y - origin.north, height};
    const [east, north] = tangent.toPlane(x, y);
    return {x: east, y: north, height};
  }

  /** Makes a vertex of a point in the plane. `null` if the result's system cannot hold it. */
  toVertex(row: Omit<VertexRow, 'block'>, point: LocalPoint): Vertex | null {
    const {system, systems} = this;
    const [east, north] = this.toSystem(point).map(value =>
      !system || system.isMetric ? roundMetres(value) : value
    );
    const [x, y] = convert(system, systems.result)(east, north);
    if (!Number.isFinite(x + y)) return null;
    const block = system?.id === systems.grid?.id ? GRID_BLOCK : GEODETIC_BLOCK;
    return new Vertex({...row, block}, system, east, north, roundMetres(point.height), x, y);
  }

  private toSystem({x, y}: LocalPoint): XY {
    const {tangent, origin, system, drift} = this;
    if (!tangent) return convert(origin.system, system)(origin.east + x, origin.north + y);
    const [longitude, latitude] = tangent.fromPlane(x, y);
    return convert(EUREF89, system)(longitude - drift[0], latitude - drift[1]);
  }
}
