import {onLayerClick, onLayerHover, updateMap} from '@kepler.gl/actions';
import {getMap, sendToMap} from '../map/map-store.js';
import {markedPoint, type FoundPoint, type Viewport} from '../map/view.js';
import type {Grid} from '../surveys/grid.js';
import {isOnPlan} from '../surveys/plan.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {isPoint, locatePoint, type Survey} from '../surveys/survey.js';
import {findGridAt, surveys} from '../surveys/surveys.js';
import {createState} from '../ui/shared-state.js';

/** One end of a measurement: a position on the map, and the point that it snapped to, if any. */
export interface End {
  position: number[];
  found?: FoundPoint;
}

export interface Ends {
  from?: End;
  to?: End;
}

export interface Result {
  grid: Grid;
  distance: number;
  /** Gon, clockwise from grid north. `null` between two points in one place. */
  bearing: number | null;
  /** `null` unless both ends have a height of the same kind. */
  heightDifference: number | null;
  slopeDistance: number | null;
  /** Rise over the grid distance, in per cent. */
  gradient: number | null;
}

export const SNAP_PIXELS = 14;

/** `null` when the user is not measuring. */
export const measurement = createState<Ends | null>(null);

export function toggleMeasuring(): void {
  if (measurement.get()) return measurement.set(null);
  sendToMap(onLayerClick(null));
  sendToMap(onLayerHover(null));
  markedPoint.set(null);
  measurement.set({});
  lookStraightDown();
}

/** On a tilted map the dots are drawn at their heights, away from their places. */
function lookStraightDown(): void {
  sendToMap(updateMap({pitch: 0}, 0));
}

export function toEnd(found: FoundPoint): End {
  return {position: found.point.geometry.coordinates.slice(0, 2), found};
}

function hasVisibleLayer({id}: Survey): boolean {
  return getMap().visState.layers.some(({config}) => config.dataId === id && config.isVisible);
}

/** Snaps a pixel to the nearest shown point within `SNAP_PIXELS`, if there is one. */
export function snap(viewport: Viewport, [x, y]: number[]): End {
  const position = viewport.unproject([x, y]).slice(0, 2);
  const longitudePerPixel = 360 / (512 * 2 ** viewport.zoom);
  const latitudePerPixel = longitudePerPixel * Math.cos((position[1] * Math.PI) / 180);
  let nearest: FoundPoint | undefined;
  let nearestSquare = SNAP_PIXELS ** 2;
  for (const survey of surveys.get().filter(hasVisibleLayer)) {
    for (const point of listShownFeatures(survey)) {
      if (!isPoint(point)) continue;
      const {coordinates} = point.geometry;
      const square =
        ((coordinates[0] - position[0]) / longitudePerPixel) ** 2 +
        ((coordinates[1] - position[1]) / latitudePerPixel) ** 2;
      // Where a point and a line's vertex coincide, take the point, as the map's label does.
      const isPreferred = square === nearestSquare && point.properties.vertexOf === undefined;
      if (square < nearestSquare || isPreferred)
        [nearest, nearestSquare] = [{survey, point}, square];
    }
  }
  return nearest ? toEnd(nearest) : {position};
}

/** A click sets the end that is missing, or starts a new measurement. */
export function pickEnd(ends: Ends, viewport: Viewport, pixel: number[]): void {
  markedPoint.set(null);
  if (viewport.pitch > 0) return lookStraightDown();
  const end = snap(viewport, pixel);
  if (ends.from && ends.to) measurement.set({from: end});
  else measurement.set({...ends, [ends.from ? 'to' : 'from']: end});
}

/** Measures in the grid of the first end. Returns `null` if that grid cannot hold both ends. */
export function measure(from: End, to: End): Result | null {
  const grid = (from.found ?? to.found)?.survey.grid ?? findGridAt(from.position);
  if (!grid || isOnPlan(from.position) !== isOnPlan(to.position)) return null;
  const [start, stop] = [from, to].map(({found, position}) =>
    found ? locatePoint(found.survey, found.point, grid) : grid.fromMap(position)
  );
  const [east, north] = [stop[0] - start[0], stop[1] - start[1]];
  const distance = Math.hypot(east, north);
  if (Number.isNaN(distance)) return null;
  const bearing =
    distance < 0.0005 ? null : ((Math.atan2(east, north) * 200) / Math.PI + 400) % 400;
  const rise = subtractHeights(from.found, to.found);
  return {
    grid,
    distance,
    bearing,
    heightDifference: rise,
    slopeDistance: rise === null ? null : Math.hypot(distance, rise),
    gradient: rise === null || bearing === null ? null : (100 * rise) / distance
  };
}

function subtractHeights(from?: FoundPoint, to?: FoundPoint): number | null {
  if (!from || !to) return null;
  const [start, stop] = [from, to].map(({point}) => point.properties);
  const datums = new Set([from, to].flatMap(({survey}) => survey.table.metadata.heightDatum ?? []));
  const isSameKind = start.heightType === stop.heightType && datums.size <= 1;
  return isSameKind && start.height !== null && stop.height !== null
    ? stop.height - start.height
    : null;
}
