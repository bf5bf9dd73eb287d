import type {Systems} from '../geometry/plane.js';
import {solveFreeStation, type FreeStationFault} from './resection.js';
import {average, isGiven} from './numbers.js';
import type {Backsight, Instrument} from './polar.js';
import {averageLegs, type Target} from './sets.js';
import type {KnownPoint} from '../placing/position-ring.js';
import {SitePlane} from './site-plane.js';

/** An instrument that has found its place. */
export interface Stand {
  plane: SitePlane;
  instrument: Instrument;
  /** The kind of height that it has, and gives its points. */
  isEllipsoidal: boolean;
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
  {plane, isEllipsoidal}: Omit<Stand, 'instrument'>
): Backsight[] {
  return listKnown(targets).map(({target, point}) => ({
    leg: averageLegs(target.legs),
    target: plane.toPlace(point, isEllipsoidal)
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

export function standOnPoint(
  station: KnownPoint,
  instrumentHeight: number,
  targets: Target[],
  systems: Systems
): Stand {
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
export function standFreely(targets: Target[], systems: Systems): Stand | FreeStationFault {
  const points = listKnown(targets).map(({point}) => point);
  if (points.length === 0) return 'too-few';
  const plane = createPlane(points[0], systems);
  const isEllipsoidal = hasOnlyEllipsoidalHeights(points);
  const backsights = listBacksights(targets, {plane, isEllipsoidal});
  let instrument = solveFreeStation(backsights, getScaleAmong(points, plane));
  // The distances are reduced from the station's own height, which only the first solution tells.
  if (typeof instrument !== 'string' && isGiven(instrument.height)) {
    instrument = solveFreeStation(backsights, plane.getScale(instrument.height, isEllipsoidal));
  }
  return typeof instrument === 'string' ? instrument : {plane, instrument, isEllipsoidal};
}

/** Tries the circles with the most known points first. */
export function standOnBestCircle(circles: Target[][], systems: Systems): Stand | FreeStationFault {
  let fault: FreeStationFault = 'too-few';
  for (const targets of [...circles].sort((a, b) => listKnown(b).length - listKnown(a).length)) {
    const stand = standFreely(targets, systems);
    if (typeof stand !== 'string') return stand;
    if (fault === 'too-few') fault = stand;
  }
  return fault;
}
