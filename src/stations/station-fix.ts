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
  /** The kind of height that it has, and gives its points. */
  isEllipsoidal: boolean;
}

/** A height of the other kind than the station's is left out. */
export function toLocal(
  {plane, isEllipsoidal}: Omit<StationFix, 'instrument'>,
  point: KnownPoint
): LocalPoint {
  return plane.toLocal(point, isEllipsoidal);
}

/** The known points among the targets, but for those that only check. */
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

/** Ordinary heights are preferred, since the two kinds cannot be mixed. */
function hasOnlyEllipsoidalHeights(points: KnownPoint[]): boolean {
  const withHeight = points.filter(({height}) => isGiven(height));
  return withHeight.length > 0 && withHeight.every(({isEllipsoidal}) => isEllipsoidal);
}

function getScaleAmong(points: KnownPoint[], plane: SitePlane): number {
  const height = average(points.map(point => point.height));
  return plane.getScale(height, hasOnlyEllipsoidalHeights(points));
}

/** For a known station. Without a height of its own, its distances are reduced from the targets'. */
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

/** `targets` are on one circle. */
function fixFromCircle(targets: Target[], systems: Systems): StationFix | ResectionFault {
  const points = listKnown(targets).map(({point}) => point);
  if (points.length === 0) return 'too-few';
  const plane = createPlane(points[0], systems);
  const isEllipsoidal = hasOnlyEllipsoidalHeights(points);
  const backsights = listBacksights(targets, {plane, isEllipsoidal});
  let instrument = solveResection(backsights, getScaleAmong(points, plane));
  // The distances are reduced from the station's own height, which only the first solution tells.
  if (typeof instrument !== 'string' && isGiven(instrument.height)) {
    instrument = solveResection(backsights, plane.getScale(instrument.height, isEllipsoidal));
  }
  return typeof instrument === 'string' ? instrument : {plane, instrument, isEllipsoidal};
}

/** Whether every backsight is met in plan. */
export function meetsBacksights(fix: StationFix, circles: Target[][]): boolean {
  return circles.every(targets => {
    const backsights = listBacksights(targets, fix);
    const orientation = findOrientation(fix.instrument, backsights);
    return backsights.every(
      backsight => !findMisfit(findResidual(fix.instrument, orientation, backsight))?.plan
    );
  });
}

/** For a free station. Directions on different circles do not mix, so the fullest is tried first. */
export function fixByResection(circles: Target[][], systems: Systems): StationFix | ResectionFault {
  let fault: ResectionFault = 'too-few';
  for (const targets of [...circles].sort((a, b) => listKnown(b).length - listKnown(a).length)) {
    const fix = fixFromCircle(targets, systems);
    if (typeof fix !== 'string') return fix;
    if (fault === 'too-few') fault = fix;
  }
  return fault;
}
