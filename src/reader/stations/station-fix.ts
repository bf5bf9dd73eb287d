import type {Systems} from '../placing/vertex.js';
import {solveResection, type ResectionFault} from './resection.js';
import {average, isGiven} from './numbers.js';
import {findMisfit} from './misfits.js';
import {
  findOrientation,
  findResidual,
  type Backsight,
  type Instrument,
  type LocalPoint
} from './polar.js';
import {averageLegs, type Target} from './sets.js';
import type {KnownPoint} from '../placing/position-ring.js';
import {SitePlane} from './site-plane.js';

/** Where the instrument stands, in the plane in which its sights are computed. */
export interface StationFix {
  plane: SitePlane;
  instrument: Instrument;
  /** Whether the heights of the instrument, and of the points that it measures, are ellipsoidal. */
  isEllipsoidal: boolean;
}

/** Converts to the station's plane. A height of another kind than the station's becomes NaN. */
export function toLocal(
  {plane, isEllipsoidal}: Omit<StationFix, 'instrument'>,
  point: KnownPoint
): LocalPoint {
  return plane.toLocal(point, isEllipsoidal);
}

/** The known points among the targets, except those that are only sighted as a check. */
function listKnown(targets: Target[]): {target: Target; point: KnownPoint}[] {
  return targets.flatMap(target => {
    const [{known, isCheck}] = target.sights;
    return known && !isCheck ? [{target, point: known}] : [];
  });
}

export function listBacksights(
  targets: Target[],
  fix: Omit<StationFix, 'instrument'>
): Backsight[] {
  return listKnown(targets).map(({target, point}) => ({
    leg: averageLegs(target.legs),
    target: toLocal(fix, point)
  }));
}

function createPlane(origin: KnownPoint, systems: Systems): SitePlane {
  return new SitePlane(origin, systems.grid ?? origin.system, systems);
}

/** Ellipsoidal and sea-level heights cannot be mixed. If both occur, sea-level heights are used. */
function hasOnlyEllipsoidalHeights(points: KnownPoint[]): boolean {
  const withHeight = points.filter(({height}) => isGiven(height));
  return withHeight.length > 0 && withHeight.every(({isEllipsoidal}) => isEllipsoidal);
}

function getScaleAmong(points: KnownPoint[], plane: SitePlane): number {
  const height = average(points.map(point => point.height));
  return plane.getScale(height, hasOnlyEllipsoidalHeights(points));
}

/**
 * Places the instrument over a known point. If that point has no height, the mean height of the
 * known targets is used to reduce distances to the ellipsoid.
 */
export function fixOnPoint(
  station: KnownPoint,
  instrumentHeight: number,
  targets: Target[],
  systems: Systems
): StationFix {
  const plane = createPlane(station, systems);
  const {isEllipsoidal} = station;
  const height = station.height + instrumentHeight;
  const others = listKnown(targets).map(({point}) => point);
  const scale = isGiven(height)
    ? plane.getScale(height, isEllipsoidal)
    : getScaleAmong(others, plane);
  return {plane, instrument: {x: 0, y: 0, height, scale}, isEllipsoidal};
}

/** Finds a free station from targets whose directions are all counted from the same zero. */
function fixFromCircle(targets: Target[], systems: Systems): StationFix | ResectionFault {
  const points = listKnown(targets).map(({point}) => point);
  if (points.length === 0) return 'too-few';
  const plane = createPlane(points[0], systems);
  const isEllipsoidal = hasOnlyEllipsoidalHeights(points);
  const backsights = listBacksights(targets, {plane, isEllipsoidal});
  let instrument = solveResection(backsights, getScaleAmong(points, plane));
  // The scale of the distances depends on the station's height, which the first solution gives. So
  // the station is solved again with that scale.
  if (typeof instrument !== 'string' && isGiven(instrument.height)) {
    instrument = solveResection(backsights, plane.getScale(instrument.height, isEllipsoidal));
  }
  return typeof instrument === 'string' ? instrument : {plane, instrument, isEllipsoidal};
}

/** Whether no backsight has a horizontal misfit, as seen from `fix`. */
export function meetsBacksights(fix: StationFix, circles: Target[][]): boolean {
  return circles.every(targets => {
    const backsights = listBacksights(targets, fix);
    const orientation = findOrientation(fix.instrument, backsights);
    return backsights.every(
      backsight => !findMisfit(findResidual(fix.instrument, orientation, backsight))?.plan
    );
  });
}

/**
 * Finds a free station. Each of `circles` counts its directions from a zero of its own, so they are
 * tried one by one, starting with the one that has the most known points.
 */
export function fixByResection(circles: Target[][], systems: Systems): StationFix | ResectionFault {
  let fault: ResectionFault = 'too-few';
  for (const targets of [...circles].sort((a, b) => listKnown(b).length - listKnown(a).length)) {
    const fix = fixFromCircle(targets, systems);
    if (typeof fix !== 'string') return fix;
    if (fault === 'too-few') fault = fix;
  }
  return fault;
}
